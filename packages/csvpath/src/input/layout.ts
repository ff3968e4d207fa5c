// What the first lines of a file say about the rest: its line ending, its delimiter and where its header is.
import { cutRows } from './cutting.js';
import type { Marks } from './quoted.js';
import type { Reading } from './reading.js';
import { separated } from './row.js';
import { TidyQuotes } from './tidy-quotes.js';
import { headerBelowTitle, looksForHeader, startsWithHeader, TITLE_LINES, type Sample } from './title.js';

export interface Layout extends Marks {
  /** Lines end with a bare carriage return. */
  readonly usesReturns: boolean;
  /** The lines above the header that are not part of the data. */
  readonly skipped: number;
  /** The line that looks like the header, where the first looks like a title. */
  readonly likelyHeaderLine: number | undefined;
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINE_ENDING = /\r{0,2}\n|\r/;
const SAMPLED_LINES = 20;
const SAMPLED_CHARACTERS = 1 << 16;

/** Nothing while the text is too short to tell. A slow stream is not kept waiting for more than it must be. */
export function detectLayout(text: string, isWhole: boolean, reading: Reading): Layout | undefined {
  if (reading.asIs) return givenLayout(reading);
  const layout = layoutFrom(text, isWhole, reading);
  if (!layout || !looksForHeader(reading)) return layout;
  const lines = text.split(LINE_ENDING, TITLE_LINES + 1);
  const top = lines.slice(layout.skipped, TITLE_LINES).join('\n');
  const sampleFor = (delimiter: string): Sample => {
    const { rows } = cutRows(top, layout.skipped + 1, new TidyQuotes({ ...layout, delimiter }), true);
    return { delimiter, rows: separated(rows) };
  };
  if (startsWithHeader(sampleFor(layout.delimiter), reading)) return layout;
  if (!isWhole && lines.length <= TITLE_LINES) return undefined;
  const given = reading.delimiter ?? declaredDelimiter(lines[0]);
  const headerLine = headerBelowTitle((given ? [given] : DELIMITERS).map(sampleFor), reading);
  return headerLine === undefined ? layout : layoutFrom(text, true, { ...reading, headerLine });
}

function givenLayout({ delimiter = ',', quote = '"', headerLine = 1 }: Reading): Layout {
  const skipped = headerLine - 1;
  return { delimiter, quote, ignoresSpaces: false, usesReturns: false, skipped, likelyHeaderLine: undefined };
}

/** Excel's way to name it, on a line of its own. */
function declaredDelimiter(line: string): string | undefined {
  return /^"?sep=(.)"?$/i.exec(line)?.[1];
}

function layoutFrom(text: string, isWhole: boolean, reading: Reading): Layout | undefined {
  const { quote = '"', headerLine = 1 } = reading;
  const sampled = headerLine + 2 * SAMPLED_LINES;
  const all = text.split(LINE_ENDING, sampled + 1);
  const declared = declaredDelimiter(all[0]);
  const skipped = Math.max(headerLine - 1, declared ? 1 : 0);
  const complete = all.slice(skipped, isWhole ? sampled : -1);
  const rows = outsideQuotes(complete, quote).map((row) => (/^ +$/.test(row) ? '' : row));
  const filled = rows.filter((row) => row !== '').slice(0, SAMPLED_LINES);
  const given = reading.delimiter ?? declared;
  const hasPlenty = all.length > sampled || (complete.length > 0 && text.length >= SAMPLED_CHARACTERS);
  if (!isWhole && !hasPlenty && filled.length < rowsNeeded(filled[0] ?? '', given)) return undefined;
  const belowTitle = reading.headerLine === undefined ? likelyHeader(rows) : undefined;
  return {
    delimiter: given ?? likeliestDelimiter(filled),
    quote,
    ignoresSpaces: true,
    usesReturns: LINE_ENDING.exec(text)?.[0] === '\r',
    skipped,
    likelyHeaderLine: belowTitle === undefined ? undefined : skipped + belowTitle + 1,
  };
}

/** Only a header with several kinds of delimiter needs the whole sample. One with none may be a title. */
function rowsNeeded(header: string, given: string | undefined): number {
  const kinds = DELIMITERS.filter((delimiter) => header.includes(delimiter)).length;
  return kinds === 0 ? 3 : kinds === 1 || given !== undefined ? 2 : SAMPLED_LINES;
}

/** The lines with each quoted cell cut down to a letter. A line that continues a cell is left empty. */
function outsideQuotes(lines: readonly string[], quote: string): string[] {
  let breaks = '';
  const parts = lines.join('\n').split(quote);
  const masked = parts.map((part, index) => {
    if (index % 2 === 1) {
      breaks += part.replace(/[^\n]/g, '');
      return 'x';
    }
    if (!part.includes('\n')) return part;
    const owed = breaks;
    breaks = '';
    return part.replace('\n', `\n${owed}`);
  });
  return masked.join('').split('\n');
}

function countOf(delimiter: string, row: string): number {
  return row.split(delimiter).length - 1;
}

/** The one that divides the header, and most of the rows into as many cells. A comma wins a tie. */
function likeliestDelimiter([header = '', ...rows]: readonly string[]): string {
  const candidates = DELIMITERS.filter((delimiter) => header.includes(delimiter)).map((delimiter) => {
    const count = countOf(delimiter, header);
    const agreeing = rows.filter((row) => countOf(delimiter, row) === count).length;
    return { delimiter, count, agreeing, present: rows.filter((row) => row.includes(delimiter)).length };
  });
  candidates.sort((a, b) => b.agreeing - a.agreeing || b.present - a.present || b.count - a.count);
  return candidates[0]?.delimiter ?? ',';
}

/** A title is a first row of one cell, above rows that agree on more. */
function likelyHeader(rows: readonly string[]): number | undefined {
  for (const delimiter of DELIMITERS) {
    const widths = rows.map((row) => row.split(delimiter).filter((cell) => cell.trim() !== '').length);
    const first = rows.findIndex((row) => row !== '');
    const header = widths.findIndex((width) => width > 1);
    if (header < 0) continue;
    if (header === first) return undefined;
    const next = rows.slice(header + 1).find((row) => row !== '');
    const isTable = next !== undefined && countOf(delimiter, next) === countOf(delimiter, rows[header]);
    const isDivided = DELIMITERS.some((other) => other !== delimiter && rows[first].includes(other));
    if (isTable && !isDivided) return header;
  }
  return undefined;
}
