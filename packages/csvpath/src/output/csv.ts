import { asText } from '../values/convert.js';
import { readPlainNumber } from '../values/numbers.js';
import { joined } from '../values/text.js';
import type { Value } from '../values/value.js';

/** One line of CSV, with its ending, quoted so that each cell reads back as it was. */
export function csvLine(cells: readonly Value[], escapesFormulas = false): string {
  const texts = cells.map((cell) => {
    const text = cell === null ? '' : asText(cell);
    return quoted(escapesFormulas && isFormula(text) ? `'${text}` : text);
  });
  // A lone empty cell would be a blank line.
  return `${joined(texts, ',') || '""'}\n`;
}

function quoted(text: string): string {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet would compute it. A signed number is left a number. */
function isFormula(text: string): boolean {
  return /^(?:[\t\r]|\s*[-=+@])/.test(text) && !Number.isFinite(readPlainNumber(text));
}
