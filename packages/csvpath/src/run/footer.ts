// Warns where a file ends in totals or notices, which a csvpath would take for data.
import { Conventions, type Evidence } from '../input/conventions.js';
import type { Line } from '../input/line.js';
import type { RowQueue } from '../input/row-queue.js';
import { cellsOf, type Row } from '../input/row.js';
import { toText } from '../values/text.js';
import { ColumnSums } from './column-sums.js';
import type { Scan } from './scan.js';

/** One of the file's last rows. */
interface Ending {
  readonly row: Row;
  readonly cells: readonly string[];
  /** Those of the cells that are not empty. */
  readonly filled: readonly string[];
}

const TOTAL =
  '(?:(?:grand|sub|net|overall)[ -]?)?(?:totals?|sum)|summe|gesamt(?:summe|betrag)?|insgesamt|totaa?le?n?|totaux|totalt|somme|summa|suma|soma|razem|итого|всего|合計|合计|总计|総計|합계';
const TOTAL_ALONE = new RegExp(
  `^[-=* ]*(?:${TOTAL})(?: (?:amount|due|sales|general|général))?(?: ?\\(.*\\))?[-=*:. ]*$`,
  'i',
);
const TOTAL_AMONG_WORDS = new RegExp(`^(?:${TOTAL})[ :]| totals?:?$`, 'i');
const NOTICE_MARKS = /^[-*=#©]|: /;
const LETTER = /[a-z\u00C0-\u1FFF\u3040-\uD7FF]/i;

export class FooterWatch {
  /** False once no column is left to add up. */
  wantsLines = true;
  private readonly sums: ColumnSums;
  private width = 0;
  /** Of the first line below the header. */
  private firstPlace = 0;

  constructor(
    private readonly scan: Scan,
    private readonly evidence: Evidence['file'],
  ) {
    // Its own conventions, so that it settles nothing for the csvpath and warns of no cell that is not used.
    const style = new Conventions({ file: evidence, warn: () => undefined });
    const addsUp = scan.plan.needs.has('adds-up');
    this.sums = new ColumnSums(style, (index) => addsUp && scan.headers.isNamed(index));
  }

  /** Each line below the header, before the csvpath can change it. */
  add(line: Line): void {
    if (this.firstPlace === 0) [this.firstPlace, this.width] = [line.place, this.scan.headers.widthInFile];
    this.sums.add(line, this.width);
    this.wantsLines = this.sums.columns.length > 0;
  }

  finish({ latest, passedOver }: RowQueue): void {
    if (this.firstPlace === 0) return;
    const endings = latest.filter(({ place }) => place >= this.firstPlace).map((row) => this.endingOf(row));
    const notices = this.startOfNotices(endings);
    let start = notices;
    for (let total; (total = this.totalBefore(endings, start)) !== undefined;) start = total;
    if (start === endings.length) return;
    const message =
      start < notices
        ? 'this looks like a row of totals, but is read as data, so a sum counts it too'
        : 'this looks like a notice below the table, but is read as data';
    const lines = endings
      .slice(lastFilledBefore(endings, start) + 1)
      .reduce((sum, { row }) => sum + row.count, passedOver);
    const hint = `to pass over the end of the file, give --footer-lines ${lines}, or footerLines in the library`;
    this.scan.file.warn(
      { code: start < notices ? 'total-row' : 'footer', message, hint },
      endings[start].row.place,
    );
  }

  private endingOf(row: Row): Ending {
    const cells = cellsOf(row, this.evidence.delimiter).map((cell) => toText(cell).trim());
    return { row, cells, filled: cells.filter(Boolean) };
  }

  /** Notices are words that do not fill a row: a sentence alone, or anything narrow below an empty line. */
  private startOfNotices(endings: readonly Ending[]): number {
    let start = endings.length;
    for (let index = endings.length - 1; index > 0; index--) {
      const { cells, filled } = endings[index];
      if (filled.length === 0) continue;
      const isAlone = filled.length === 1 && cells[0] !== '' && this.width > 1;
      if (!isAlone && cells.length >= this.width) break;
      const words = filled.join(' ');
      const mayBeCell = cells.length >= this.width && !NOTICE_MARKS.test(words);
      const isSentence = isAlone && words.split(' ').length > (mayBeCell ? 3 : 1);
      if (LETTER.test(words) && (isSentence || endings[index - 1].filled.length === 0)) start = index;
    }
    return start;
  }

  /** The index of the last row above this one, if it is one of totals. */
  private totalBefore(endings: readonly Ending[], end: number): number | undefined {
    const index = lastFilledBefore(endings, end);
    const above = lastFilledBefore(endings, index);
    if (above < 0) return undefined;
    const { cells, filled } = endings[index];
    const labels = filled.filter((cell) => this.sums.amountIn(cell) === undefined);
    const hasGaps = endings[above].cells.some((cell, column) => cell !== '' && !cells[column]);
    const isLabelled =
      labels.length > 0 &&
      (TOTAL_ALONE.test(labels[0])
        ? labels.length === 1 || labels[0] === cells[0]
        : hasGaps && labels.length === 1 && TOTAL_AMONG_WORDS.test(labels[0]));
    return isLabelled || this.holdsSums(endings.slice(index), endings[above], hasGaps) ? index : undefined;
  }

  /** Small numbers add up by chance, as 1, 2 and 3 do, so they count only in a row that stands out. */
  private holdsSums(rows: readonly Ending[], above: Ending, hasGaps: boolean): boolean {
    const verdicts = this.sums.columns.flatMap(({ index, sum, count }) => {
      const amounts = rows.map(({ cells }) => this.sums.amountIn(cells[index]));
      const [total] = amounts;
      const terms = count - amounts.filter((amount) => amount !== undefined).length;
      if (!total || terms < 2) return [];
      const rest = amounts.reduce<number>((left, amount) => left - (amount ?? 0), sum);
      const isSum =
        Math.abs(rest - total) <= Math.min(0.005, Math.abs(total) / 1000) + Math.abs(total) / 1e12;
      const last = this.sums.amountIn(above.cells[index]) ?? 0;
      const isSeries = terms === 2 && Math.abs(3 * last - 2 * total) < 1e-9;
      return [
        {
          isSum,
          isTelling: !isSeries && last !== total && (Math.abs(total) >= 10 || !Number.isInteger(total)),
        },
      ];
    });
    const sums = verdicts.filter(({ isSum }) => isSum);
    if (hasGaps) return sums.length > 0;
    return sums.some(({ isTelling }) => isTelling) && (sums.length > 1 || sums.length === verdicts.length);
  }
}

function lastFilledBefore(endings: readonly Ending[], end: number): number {
  return endings.slice(0, Math.max(end, 0)).findLastIndex(({ filled }) => filled.length > 0);
}
