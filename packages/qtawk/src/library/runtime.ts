// All that one run keeps besides the program's variables.
import type { Run, RunOptions } from '@lvalue/core';
import { wholeDigits } from '@lvalue/core/digits';
import type { Match } from '../regex/pattern.js';
import { AWK, QTAWK, type RuleSet } from '../rule-set.js';
import { toText } from '../values/convert.js';
import { isInteger, plainNumber, WholeFloat } from '../values/values.js';
import { Fields } from './fields.js';
import { assumeRawBytes } from '../values/bytes.js';
import { Format } from './format.js';
import { MainInput } from './input.js';
import { Random } from './math.js';
import { Patterns } from './patterns.js';
import { InputRecord } from './record.js';
import { Settings } from './settings.js';
import { Streams } from './streams.js';

const MOST_FORMATS = 200;

/** Each part is handed the whole, and declares which of the others it needs. */
export class Runtime {
  readonly settings: Settings = new Settings(this);
  readonly patterns: Patterns = new Patterns(this);
  readonly record: InputRecord = new InputRecord(this);
  readonly input: MainInput = new MainInput(this);
  readonly streams: Streams = new Streams(this);
  readonly random = new Random();
  /** What `split` works in. */
  readonly pieces = new Fields(this.ruleSet);
  /** The last successful match, for the tag operator. */
  lastMatch: { text: string; match: Match } | undefined = undefined;
  private readonly formats = new Map<string, Format>();

  constructor(
    readonly run: Run,
    readonly ruleSet: RuleSet,
  ) {
    if ('scope' in run.options) assumeRawBytes();
    if ((run.options as RunOptions).lossy) this.input.countLines();
    run.context = () => this.input.describe();
  }

  format(text: string): Format {
    let format = this.formats.get(text);
    if (!format) {
      if (this.formats.size >= MOST_FORMATS) this.formats.clear();
      this.formats.set(text, (format = new Format(text)));
    }
    return format;
  }

  numberText(value: number, setting: 'CONVFMT' | 'OFMT'): string {
    if (this.ruleSet.posix && Number.isInteger(value)) return wholeDigits(value);
    if (this.ruleSet.posix && value === Infinity) return '+inf';
    return this.format(this.settings.text(setting)).applyToNumber(value, this.run);
  }

  /** A value as `print` writes it. */
  printed(value: unknown): string {
    if (typeof value === 'string') return value;
    const { run, settings } = this;
    const isFloat = value instanceof WholeFloat || (typeof value === 'number' && !isInteger(value));
    if (!isFloat) return toText(value, run);
    if (run.shortcuts) return this.numberText(plainNumber(value), 'OFMT');
    return run.convert(value, settings.texts.OFMT === settings.texts.CONVFMT ? 'string' : 'output') as string;
  }
}

const awkRuntime = (run: Run): Runtime => new Runtime(run, AWK);
const qtawkRuntime = (run: Run): Runtime => new Runtime(run, QTAWK);

/** For `run.state`, which keeps one runtime for each such function. */
export function runtimeOf({ posix }: RuleSet): (run: Run) => Runtime {
  return posix ? awkRuntime : qtawkRuntime;
}
