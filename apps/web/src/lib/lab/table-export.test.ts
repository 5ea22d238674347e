import { expect, test } from 'vitest';
import { formatLatex, formatSvg } from './table-export.ts';

test('LaTeX shows special characters as themselves', () => {
  const table = [
    ['|W(t, Δ)|', '50%'],
    ['[A_1]', '\\input{x}'],
  ];
  expect(formatLatex(table).split('\n')).toEqual([
    '\\begin{tabular}{l|c}',
    '  $|$W(t, $\\Delta$)$|$ & 50\\% \\\\',
    '  \\hline',
    '  {[}A\\_1] & \\textbackslash{}input\\{x\\} \\\\',
    '\\end{tabular}',
    '',
  ]);
});

test('SVG keeps text as text', () => {
  const svg = formatSvg([['<script>', 0]], 'a & b');
  expect(svg).not.toContain('<script>');
  expect(svg).toContain('<title>a &#38; b</title>');
  expect(svg).toContain('>0</text>');
});

test('LaTeX rounds a fraction, and never a count', () => {
  expect(
    formatLatex([
      ['x', 'y'],
      [12_345_678, 2 / 3],
    ]),
  ).toContain('12345678 & 0.666667 ');
});
