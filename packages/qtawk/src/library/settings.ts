// The built-in variables that steer input, output and conversion, kept in the forms in which they are used.
import type { Run } from '@lvalue/core';
import type { AwkOptions } from '../options.js';
import { toText } from '../values/convert.js';
import { Regex } from '../values/values.js';
import { CSV_SPLITTER, splitterOf, type Splitter } from './fields.js';
import type { Patterns } from './patterns.js';
import { ALL_BLANK_LINES, CSV_LINE, type Terminator } from './reader.js';

const DEFAULTS = { CONVFMT: '%.6g', FS: ' ', OFMT: '%.6g', OFS: ' ', ORS: '\n', RS: '\n', SUBSEP: '\x1c' };

export type Setting = keyof typeof DEFAULTS;
export const SETTINGS = Object.keys(DEFAULTS) as Setting[];

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly patterns: Patterns;
}

export class Settings {
  readonly texts: Record<Setting, string> = { ...DEFAULTS };
  private readonly values: Record<Setting, unknown> = { ...DEFAULTS };
  private ownSplitter: Splitter | undefined = undefined;
  private ownTerminator: Terminator | undefined = undefined;
  private readonly overridden = new Set<Setting>();
  private keepsTerminators = false;
  readonly csv: boolean;

  constructor(private readonly runtime: Needs) {
    this.csv = Boolean((runtime.run.options as AwkOptions).csv);
  }

  get(name: Setting): unknown {
    return this.values[name];
  }

  text(name: Setting): string {
    return this.texts[name];
  }

  set(name: Setting, value: unknown): void {
    this.texts[name] = toText(value, this.runtime.run);
    this.values[name] = value;
    if (name === 'FS' || name === 'RS') this.ownSplitter = this.ownTerminator = undefined;
  }

  /** The program reads RT. */
  keepTerminators(): void {
    this.keepsTerminators = true;
  }

  get splitter(): Splitter {
    return (this.ownSplitter ??= this.makeSplitter());
  }

  get terminator(): Terminator {
    return (this.ownTerminator ??= this.makeTerminator());
  }

  private makeSplitter(): Splitter {
    if (!this.csv) return splitterOf(this.runtime, this.values.FS, this.texts.RS === '');
    this.warnIfOverridden('FS', [' ', ',']);
    return CSV_SPLITTER;
  }

  private makeTerminator(): Terminator {
    if (this.csv) {
      this.warnIfOverridden('RS', ['\n', '\r\n', '\r?\n']);
      return CSV_LINE;
    }
    const value = this.values.RS;
    const text = this.texts.RS;
    if (text === '' && this.keepsTerminators) return ALL_BLANK_LINES;
    return value instanceof Regex || [...text].length > 1 ? this.runtime.patterns.single(value) : text;
  }

  private warnIfOverridden(name: Setting, harmless: readonly string[]): void {
    if (harmless.includes(this.texts[name]) || this.overridden.has(name)) return;
    this.overridden.add(name);
    this.runtime.run.warn({
      code: 'csv',
      message: `${name} has no effect on CSV`,
      hint: 'leave out --csv to use it',
    });
  }
}
