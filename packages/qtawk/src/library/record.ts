// The current record and its fields. It is the value of the built-in variable `$`.
import { checkSize, LvalueError, spend, type Run } from '@lvalue/core';
import type { RuleSet } from '../rule-set.js';
import { characterCount } from '../values/characters.js';
import { toNumber, toNumeric, toText } from '../values/convert.js';
import { keyOfText, Table, type Key } from '../values/table.js';
import type { Numeric } from '../values/values.js';
import { Fields, type Splitter } from './fields.js';
import { Chunk, type RecordReader } from './reader.js';
import type { Settings } from './settings.js';

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly ruleSet: RuleSet;
  readonly settings: Settings;
  printed(value: unknown): string;
}

export class InputRecord {
  /** The chunk that the record is a line of, while it is as it was read. */
  lines: Chunk | undefined = undefined;
  start = 0;
  end = 0;
  private chunk = new Chunk('', undefined);
  private readonly fields: Fields;
  /** The text of the whole, once it has been asked for. */
  private whole: string | undefined = '';
  /** All the fields, once one has been assigned. One that is still as it was read is null, which no value is. */
  private edited: unknown[] | undefined = undefined;
  /** What was assigned to `$0`, in POSIX awk, or else null. QTAwk types the record by its text. */
  private assigned: unknown = null;
  /** What was assigned to NF, if that was the last edit. */
  private assignedCount: unknown = undefined;
  /** OFS as it was at the last edit. */
  private joiner = ' ';
  /** The last field that was used as a subscript. Programs use one for several arrays. */
  private lastField = 0;
  private lastKey: Key = '';

  constructor(private readonly runtime: Needs) {
    this.fields = new Fields(runtime.ruleSet);
  }

  /** Becomes the record that the reader has just found. */
  take({ chunk, start, end, foundLine, rewritten }: RecordReader): void {
    const { splitter } = this.runtime.settings;
    // To store a young object in an old one costs more than to see that it is there already.
    if (this.chunk !== chunk) this.chunk = chunk;
    if (!foundLine) this.lines = undefined;
    else if (this.lines !== chunk) this.lines = chunk;
    this.start = start;
    this.end = end;
    this.whole = rewritten;
    this.edited = undefined;
    this.assigned = null;
    this.lastField = 0;
    if (chunk.codes && rewritten === undefined)
      this.fields.loadPart(chunk.text, chunk.codes, start, end, splitter);
    else this.fields.load(this.line(), splitter);
  }

  /** `$0` */
  line(): string {
    return (this.whole ??= this.edited
      ? this.joined(this.edited)
      : this.chunk.text.slice(this.start, this.end));
  }

  length(): number {
    return this.lines?.codes ? this.end - this.start : characterCount(this.line());
  }

  count(): number {
    return this.edited ? this.edited.length : this.fields.count();
  }

  /** NF */
  countValue(): unknown {
    return this.edited ? (this.assignedCount ?? this.edited.length) : this.fields.count();
  }

  value(index: number): unknown {
    const field = fieldNumber(index);
    if (field === 0) return this.wholeValue();
    const value = this.editOf(field);
    return value === null ? this.fields.value(field) : value;
  }

  text(index: number): string {
    const field = fieldNumber(index);
    if (field === 0) return this.line();
    const value = this.editOf(field);
    return value === null ? this.fields.text(field) : toText(value, this.runtime.run);
  }

  key(index: number): Key {
    if (!this.isAsRead(index)) return keyOfText(this.text(index));
    if (index === this.lastField) return this.lastKey;
    this.lastKey = this.fields.key(fieldNumber(index));
    this.lastField = index;
    return this.lastKey;
  }

  printed(index: number): string {
    return index >= 1 && !this.isAsRead(index) ? this.runtime.printed(this.value(index)) : this.text(index);
  }

  /** Gives `pieces` the text of a field to split, where it stands if it can. */
  lend(index: number, pieces: Fields, splitter: Splitter): void {
    if (this.isAsRead(index)) this.fields.lend(fieldNumber(index), pieces, splitter);
    else if (fieldNumber(index) === 0 && this.lines?.codes)
      pieces.loadPart(this.lines.text, this.lines.codes, this.start, this.end, splitter);
    else pieces.load(this.text(index), splitter);
  }

  number(index: number): number {
    const number = this.decimal(index);
    return number === number ? number : toNumber(this.value(index), this.runtime.run);
  }

  numeric(index: number): Numeric {
    const number = this.decimal(index);
    return number === number ? this.fields.kept(number) : toNumeric(this.value(index), this.runtime.run);
  }

  /** A value that compares with a number as the field does. */
  comparable(index: number): unknown {
    const number = this.decimal(index);
    return number === number ? number : this.value(index);
  }

  set(index: number, value: unknown): void {
    const field = fieldNumber(index);
    if (field > 0) {
      this.edit(Math.max(field, this.count()))[field - 1] = value;
      return;
    }
    this.whole = toText(value, this.runtime.run);
    if (this.runtime.ruleSet.posix) this.assigned = value;
    this.edited = this.lines = undefined;
    this.lastField = 0;
    this.fields.load(this.whole, this.runtime.settings.splitter);
  }

  /** Assigning to NF. */
  resize(value: unknown): void {
    const count = toNumber(value, this.runtime.run);
    if (!(count >= 0)) throw new LvalueError('index', `NF cannot be ${count}`);
    this.edit(Math.trunc(count));
    this.assignedCount = value;
  }

  toTable(): Table {
    const table = new Table();
    for (let field = 0; field <= this.count(); field++) table.set(field, this.value(field));
    return table;
  }

  private wholeValue(): unknown {
    const { posix, numerals } = this.runtime.ruleSet;
    // Fields that have been joined are a string, as any concatenation is.
    if (posix && this.edited) return this.line();
    return this.assigned === null ? numerals.typed(this.line()) : this.assigned;
  }

  /** What has been assigned to a field, or null. */
  private editOf(field: number): unknown {
    const { edited } = this;
    return edited === undefined ? null : field <= edited.length ? edited[field - 1] : '';
  }

  private isAsRead(index: number): boolean {
    return index >= 1 && (this.edited === undefined || this.editOf(fieldNumber(index)) === null);
  }

  private decimal(index: number): number {
    return this.isAsRead(index) ? this.fields.decimal(fieldNumber(index)) : NaN;
  }

  private edit(count: number): unknown[] {
    checkSize('container', count);
    const edited = (this.edited ??= nulls(Math.min(count, this.fields.count())));
    if (edited.length > count) edited.length = count;
    else if (edited.length < count) spend((count - edited.length) >> 4);
    while (edited.length < count) edited.push('');
    this.whole = this.lines = this.assignedCount = undefined;
    this.joiner = this.runtime.settings.texts.OFS;
    return edited;
  }

  private joined(values: readonly unknown[]): string {
    const { fields, joiner } = this;
    const joinerCode = joiner.length === 1 && joiner.charCodeAt(0) < 128 ? joiner.charCodeAt(0) : -1;
    let text = '';
    spend(values.length >> 4);
    for (let field = 1; field <= values.length; field++) {
      const first = field;
      const value = values[field - 1];
      // Unchanged fields that already have the joiner between them are taken as one piece.
      while (
        value === null &&
        field < values.length &&
        values[field] === null &&
        fields.isFollowedBy(field, joinerCode)
      )
        field++;
      if (first > 1) text += joiner;
      text += value === null ? fields.stretch(first, field) : toText(value, this.runtime.run);
      checkSize('string', text.length);
    }
    return text;
  }
}

/** `fill` would leave the compiled code, which takes longer than this loop. */
function nulls(count: number): unknown[] {
  const values = new Array<unknown>(count);
  for (let index = 0; index < count; index++) values[index] = null;
  return values;
}

function fieldNumber(index: number): number {
  if (index >= 0 && index <= 0x3fffffff) return index | 0;
  if (index > -1) return index > 0 ? Math.trunc(index) : 0;
  throw new LvalueError('index', `there is no field $${index}`);
}
