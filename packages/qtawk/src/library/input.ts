// The main input: the files among the operands in turn, or else the run's own input.
import { LvalueError, type Run } from '@lvalue/core';
import type { RuleSet } from '../rule-set.js';
import { toKey, toNumber, toText } from '../values/convert.js';
import { unescape } from '../values/escapes.js';
import { Table } from '../values/table.js';
import { Counter } from './counter.js';
import { gawkVariableWarning, isGawkSetting } from './gawk-variables.js';
import { LineCounter } from './line-counter.js';
import type { Eventually, RecordReader } from './reader.js';
import type { InputRecord } from './record.js';
import type { Settings } from './settings.js';
import type { Source, Streams } from './streams.js';

/** An operand that assigns a variable, and is no file. */
export const ASSIGNMENT = /^([A-Za-z_]\w*)=([^]*)$/;

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly ruleSet: RuleSet;
  readonly settings: Settings;
  readonly record: InputRecord;
  readonly streams: Streams;
}

export class MainInput {
  /** NR, FNR and ARGI. */
  readonly records = new Counter(0);
  readonly recordsInFile = new Counter(0);
  readonly nextOperand = new Counter(1);
  lines: LineCounter | undefined = undefined;
  private source: Source | undefined = undefined;
  private fileName = '';
  private hasOpened = false;

  constructor(private readonly runtime: Needs) {}

  countLines(): LineCounter {
    return (this.lines ??= new LineCounter(this.runtime.settings));
  }

  /** Says whether a file is open, having opened the next if need be. `at` is where its writes are placed. */
  open(at: number): boolean {
    if (this.source) return true;
    const operand = this.findFile(at);
    if (operand === undefined && this.hasOpened) return false;
    this.hasOpened = true;
    this.source = this.runtime.streams.openFile(operand ?? '-');
    this.fileName = operand ?? '';
    this.recordsInFile.set(0);
    this.lines?.startFile();
    const { run, ruleSet } = this.runtime;
    if (operand !== undefined) run.variables.handle('FILENAME', { at }).set(ruleSet.numerals.typed(operand));
    return true;
  }

  close(): void {
    this.source?.close();
    this.source = undefined;
  }

  /** Makes the next record of the open file the current one. */
  advance(): Eventually<boolean> {
    const { source, runtime } = this;
    if (source === undefined) return false;
    const found = source.reader.next(runtime.settings.terminator);
    if (typeof found === 'boolean') return found && this.take(source.reader);
    return found.then((settled) => settled && this.take(source.reader));
  }

  /** For `getline`: the text of the next record, or 0 at the end. */
  getLine(at: number, leavesFile: boolean): Eventually<string | number> {
    while (this.open(at)) {
      const { reader } = this.source as Source;
      const finish = (found: boolean): string | number | undefined => {
        if (found) return this.count(reader).text();
        if (!leavesFile) return 0;
        this.close();
        return undefined;
      };
      const found = reader.next(this.runtime.settings.terminator);
      if (typeof found !== 'boolean')
        return found.then((settled) => finish(settled) ?? this.getLine(at, leavesFile));
      const result = finish(found);
      if (result !== undefined) return result;
    }
    return 0;
  }

  /** The text that ended the record just read. */
  terminator(): string {
    return this.source?.reader.terminator() ?? '';
  }

  /** What the trace and a loss say the program is working on. */
  describe(): string | undefined {
    if (!this.source || this.recordsInFile.number === 0) return undefined;
    const { lines, recordsInFile } = this;
    const place = lines ? `${lines.unit} ${lines.firstInFile}` : `record ${recordsInFile.number}`;
    return `${place}${this.fileName ? ` of ${this.fileName}` : ''}`;
  }

  private take(reader: RecordReader): true {
    this.runtime.record.take(this.count(reader));
    return true;
  }

  private count(reader: RecordReader): RecordReader {
    this.lines?.count(reader);
    this.records.step();
    this.recordsInFile.step();
    return reader;
  }

  /** Carries out the assignments among the operands, up to the next file. */
  private findFile(at: number): string | undefined {
    const { run, ruleSet } = this.runtime;
    const { variables } = run;
    while (this.nextOperand.number < toNumber(variables.handle('ARGC').get(), run)) {
      run.spend(1);
      const operands = variables.handle('ARGV').get();
      if (!(operands instanceof Table)) throw new LvalueError('type', 'ARGV is no longer an array');
      const operand = toText(operands.get(toKey(this.nextOperand.number, run)), run);
      this.nextOperand.step();
      const [, name, text] = ASSIGNMENT.exec(operand) ?? [];
      if (name && isGawkSetting(name)) run.warn(gawkVariableWarning(name), at);
      if (name) variables.handle(name, { at }).set(ruleSet.numerals.typed(unescape(text, ruleSet.posix)));
      else if (operand !== '') return operand;
    }
    return undefined;
  }
}
