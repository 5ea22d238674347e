import { strToU8, zipSync } from 'fflate';

const NAMESPACE = 'http://schemas.openxmlformats.org';

/** The XML of rows that start at A1. */
export function sheetRows(rows: (string | number)[][]) {
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows
    .map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((value, i) => cell(value, `${'ABCDEFGH'[i]}${row + 1}`)).join('')}</row>`,
    )
    .join('');
}

/** The smallest .xlsx file with these sheets. Each claims the whole grid, as files from some exporters do. */
export function workbook(...sheets: string[]) {
  const list = (entry: (n: number) => string) => sheets.map((_, index) => entry(index + 1)).join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${NAMESPACE}/officeDocument/2006/relationships"><sheets>${list((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((n) => `<Relationship Id="r${n}" Type="${NAMESPACE}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}
