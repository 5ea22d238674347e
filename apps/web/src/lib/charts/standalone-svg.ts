import { labelWidth } from './plot.ts';
import { seriesStyle, SYMBOL_PATHS } from './series.ts';

const MARGIN = 16;
const LINE_HEIGHT = 22;
const SWATCH_WIDTH = 44;

function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/** Read from the style sheet, since computed values would be the dark ones on a dark screen. */
function lightColour(token: string): string {
  const rules = [...document.styleSheets].flatMap((sheet) =>
    sheet.href?.startsWith(location.origin) === false ? [] : [...sheet.cssRules],
  );
  const values = rules.map((rule) =>
    rule instanceof CSSStyleRule && rule.selectorText === ':root' ? rule.style.getPropertyValue(token) : '',
  );
  return values.find(Boolean)?.trim() ?? 'none';
}

function drawLegend(names: string[], width: number): { entries: Element[]; height: number } {
  let [x, y] = [0, 0];
  const entries = names.map((name, index) => {
    const { colour, dash, symbol } = seriesStyle(index);
    const room = SWATCH_WIDTH + labelWidth([name]) + MARGIN;
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE_HEIGHT];
    const transform = `translate(${x + 18} ${y + 8})`;
    x += room;
    return element(
      'g',
      { transform },
      element('path', { d: 'M-18 0h36', stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash }),
      element('path', { d: SYMBOL_PATHS[symbol], fill: colour }),
      element('text', { x: SWATCH_WIDTH - 18, y: 4.5, fill: 'var(--text)' }, name),
    );
  });
  return { entries, height: names.length > 0 ? y + LINE_HEIGHT : 0 };
}

/** A drawing with its legend, dark on white, as a file that needs nothing of the page. */
export function standaloneSvg(drawing: Element, title: string, seriesNames: string[]): string {
  const [width, height] = ['width', 'height'].map((side) => Number(drawing.getAttribute(side)));
  const legend = drawLegend(seriesNames, width);
  const size = { width: width + 2 * MARGIN, height: height + legend.height + 2 * MARGIN };
  const file = element(
    'svg',
    {
      ...size,
      viewBox: `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`,
      role: 'img',
      'font-family': 'sans-serif',
      'font-size': 13,
    },
    element('title', {}, title),
    element('rect', { x: -MARGIN, y: -MARGIN, ...size, fill: 'var(--surface)' }),
    ...legend.entries,
    element(
      'g',
      { transform: `translate(0 ${legend.height})`, fill: 'currentColor', 'text-anchor': 'middle' },
      ...drawing.children,
    ),
  );
  for (const part of file.querySelectorAll('*')) {
    // Slide programs know neither variables nor the order of painting, and a halo would blot out its text.
    if (part.hasAttribute('paint-order')) part.removeAttribute('stroke');
    for (const attribute of part.attributes) {
      attribute.value = attribute.value
        .replace('currentColor', 'var(--text-muted)')
        .replace(/var\((--[\w-]+)\)/, (_, token: string) => lightColour(token));
    }
  }
  return `${new XMLSerializer().serializeToString(file)}\n`;
}
