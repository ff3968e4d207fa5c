// Reads one sheet of an .xlsx workbook. The archive is kept whole, since its directory is at its end.
import { joinBytes, spend } from '@lvalue/core';
import { namesWorkbook } from '../file-names.js';
import type { Reading } from '../reading.js';
import { rowOf, type Row } from '../row.js';
import { headerBelowTitle, looksForHeader, TITLE_LINES } from '../title.js';
import { Archive, encrypted, tooLarge } from './archive.js';
import { openBook } from './book.js';
import { SheetVisitor, type SheetRow } from './sheet.js';
import { visitInPieces } from './xml.js';

export const SIGNATURE_BYTES = 4;
const ZIP = 'PK\x03\x04';
/** The container of both .xls files and encrypted workbooks. */
const COMPOUND_FILE = '\xD0\xCF\x11\xE0';
/** So many rows are read before the first is given, to find the header and the table's width. */
const FIRST_ROWS = 1000;
const BATCH = 100;

export function isWorkbook(start: Uint8Array, name: string): boolean {
  const signature = String.fromCharCode(...start.subarray(0, SIGNATURE_BYTES));
  if (signature === COMPOUND_FILE) throw encrypted(name);
  return signature === ZIP || namesWorkbook(name);
}

export class WorkbookReader {
  /** The first rows, as evidence of how dates that were typed as text are written. */
  nearby = '';
  private readonly chunks: Uint8Array[] = [];
  private size = 0;
  private width = 0;
  /** The number of the row to give next, once the first is known. */
  private place: number | undefined;

  constructor(private readonly reading: Reading) {}

  keep(chunk: Uint8Array): void {
    if ((this.size += chunk.length) > this.reading.mostUnpacked) throw tooLarge(this.reading);
    // The caller may fill the same buffer again.
    this.chunks.push(Uint8Array.from(chunk));
  }

  *rows(): Generator<Row[]> {
    const archive = new Archive(joinBytes(this.chunks.splice(0)), this.reading);
    const book = openBook(archive);
    const sheet = new SheetVisitor(book, this.reading.name);
    const pieces = visitInPieces(archive, book.sheetPath, sheet);
    while (!pieces.next().done) {
      if (this.place !== undefined || sheet.rows.length >= FIRST_ROWS)
        yield* this.release(sheet.rows.splice(0));
    }
    yield* this.release(sheet.rows);
  }

  private *release(gathered: readonly SheetRow[]): Generator<Row[]> {
    const first = (this.place ??= this.begin(gathered));
    const wanted = gathered.filter(({ number }) => number >= first);
    this.width = wanted.reduce((most, { cells }) => Math.max(most, cells.length), this.width);
    for (let at = 0; at < wanted.length; at += BATCH)
      yield wanted.slice(at, at + BATCH).flatMap((row) => this.rowsUpTo(row));
  }

  /** The number of the header's row. A table need not start on the first. */
  private begin(gathered: readonly SheetRow[]): number {
    const { reading } = this;
    const top = gathered
      .slice(0, TITLE_LINES)
      .map(({ number, cells }) => rowOf(number, filled(cells, cells.length)));
    this.nearby = top.map(({ cells }) => `${cells?.filter(Boolean).join('\t')}\n`).join('');
    const named = looksForHeader(reading)
      ? headerBelowTitle([{ rows: top, delimiter: ',' }], reading)
      : undefined;
    return reading.headerLine ?? named ?? (reading.asIs ? 1 : (gathered.at(0)?.number ?? 1));
  }

  /** A sheet stores nothing for its empty rows. One stands for all those above this row. */
  private rowsUpTo({ number, cells, doubt }: SheetRow): Row[] {
    const place = this.place as number;
    this.place = number + 1;
    spend(this.width >> 4);
    const row = rowOf(number, filled(cells, this.width));
    row.doubt = doubt;
    if (place === number) return [row];
    const gap = rowOf(place, filled([], this.width), 'separators');
    gap.count = number - place;
    return [gap, row];
  }
}

function filled(cells: SheetRow['cells'], width: number): string[] {
  const texts: string[] = [];
  for (let index = 0; index < width; index++) texts.push(cells[index] ?? '');
  return texts;
}
