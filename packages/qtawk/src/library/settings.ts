// The built-in variables that steer input, output and conversion, kept in the forms in which they are used.
import type { Run } from '@lvalue/core';
import { toText } from '../values/convert.js';
import { Regex } from '../values/values.js';
import { splitterOf, type Splitter } from './fields.js';
import type { Patterns } from './patterns.js';
import type { Terminator } from './reader.js';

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

  constructor(private readonly runtime: Needs) {}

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

  get splitter(): Splitter {
    return (this.ownSplitter ??= splitterOf(this.runtime, this.values.FS, this.texts.RS === ''));
  }

  get terminator(): Terminator {
    return (this.ownTerminator ??= this.makeTerminator());
  }

  private makeTerminator(): Terminator {
    const value = this.values.RS;
    const text = this.texts.RS;
    return value instanceof Regex || [...text].length > 1 ? this.runtime.patterns.single(value) : text;
  }
}
