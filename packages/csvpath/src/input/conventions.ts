// How a file writes its numbers and dates. Where one cell is ambiguous, the others may settle it.
import type { Problem } from '@lvalue/core';
import type { DateStyle } from '../values/date-spellings.js';
import type { NumberStyle } from '../values/numbers.js';

export interface Evidence {
  readonly file: { readonly nearby: string; readonly delimiter: string };
  warn(problem: Problem): void;
}

// A number at the very end of the text may have been cut short, so it proves nothing.
const DECIMAL_COMMA = /(?<![\d.,])(?:\d+,(?:\d\d?|\d{4,})|0,\d{3}|\d{1,3}(?:\.\d{3})+,\d+)[^\d.,]/;
const DECIMAL_POINT = /(?<![\d.,:])(?:\d+\.(?:\d\d?|\d{4,})|0\.\d{3}|\d{1,3}(?:,\d{3})+\.\d+)[^\d.,]/;
const DAY_FIRST = /(?<![\d./-])(?:1[3-9]|2\d|3[01])([-/.])(?:0?[1-9]|1[0-2])\1(?:\d\d){1,2}(?![\d./-])/;
const MONTH_FIRST = /(?<![\d./-])(?:0?[1-9]|1[0-2])([-/.])(?:1[3-9]|2\d|3[01])\1(?:\d\d){1,2}(?![\d./-])/;

/** A choice between two conventions, made when a part of the file shows just one of them. */
class Choice {
  private made: boolean | undefined;
  private examined: string | undefined;

  constructor(
    private readonly sign: RegExp,
    private readonly contrarySign: RegExp,
  ) {}

  from(text: string): boolean | undefined {
    if (this.made !== undefined || text === this.examined) return this.made;
    this.examined = text;
    const isShown = this.sign.test(text);
    if (isShown !== this.contrarySign.test(text)) this.made = isShown;
    return this.made;
  }

  /** Takes a cell that can be read only one way, and says whether it agrees with the choice so far. */
  confirm(shown: boolean): boolean {
    return (this.made ??= shown) === shown;
  }
}

export class Conventions implements NumberStyle, DateStyle {
  private readonly decimalComma = new Choice(DECIMAL_COMMA, DECIMAL_POINT);
  private readonly dayFirst = new Choice(DAY_FIRST, MONTH_FIRST);

  constructor(
    private readonly evidence?: Evidence,
    readonly asIs = false,
  ) {}

  /** Between commas, a decimal comma is too rare to be assumed of any cell that does not prove it. */
  get hasDecimalCommas(): boolean | undefined {
    const file = this.evidence?.file;
    return file && !this.asIs && file.delimiter !== ',' ? this.decimalComma.from(file.nearby) : false;
  }

  groupsThousands(text: string, mark: ',' | '.'): boolean {
    const { hasDecimalCommas } = this;
    if (hasDecimalCommas === undefined && this.evidence?.file.delimiter === ';') {
      this.evidence.warn({
        code: 'ambiguous-number',
        message: `the '${mark}' in ${text} could mark thousands or decimals, and is read as ${mark === ',' ? 'thousands' : 'decimals'}`,
        hint: 'if that is wrong, rewrite the cell with alter() before it is used as a number',
      });
    }
    return mark === (hasDecimalCommas ? '.' : ',');
  }

  isDayFirst(text: string, first: number, second: number): boolean {
    if (first === second || (first > 12 && second > 12)) return false;
    if (this.asIs) return first > 12;
    const hint = 'give the format, as in date(#day, "%d/%m/%Y")';
    if (first > 12 || second > 12) {
      if (!this.dayFirst.confirm(first > 12)) {
        const message = `${text} has its day and month the other way round from earlier dates`;
        this.evidence?.warn({ code: 'ambiguous-date', message, hint });
      }
      return first > 12;
    }
    const isDayFirst = this.dayFirst.from(this.evidence?.file.nearby ?? '');
    if (isDayFirst === undefined) {
      const message = `${text} is ambiguous: it could have the day or the month first, and is read with the month first`;
      this.evidence?.warn({ code: 'ambiguous-date', message, hint });
    }
    return isDayFirst ?? false;
  }
}
