// What a method of `Scope` works in: variables and conversions, with no program and no host. Hooks and conversions
// are handed a `Run`, so this is one. A program's run builds on it.
import { LvalueError, type Problem } from '../base/error.js';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import { forbidden } from '../model/coercion.js';
import type { Grant, Host, Input } from '../model/host.js';
import { toPlain, Importer, type ImportingRun } from '../model/crossing.js';
import type { Language } from '../model/language.js';
import type { CompiledFile, Reader, Run, Variables } from '../model/run.js';
import { rowOf } from '../model/walk.js';
import type { FullMembers } from './paths.js';
import type { Writer } from './proposal.js';
import type { Frames } from './stored.js';
import type { Tracer } from './tracer.js';
import { Transaction, type Purpose } from './transaction.js';
import { NONE } from './use.js';
import { FrameVariables } from './variables.js';

export const NOTHING: Host = Object.freeze({});
const NO_INPUT: Reader = { read: () => undefined, readLine: () => undefined };

export class BareRun implements Writer, ImportingRun {
  readonly transaction: Transaction;
  host: Host = NOTHING;
  limits: Limits = DEFAULT_LIMITS;
  options: { readonly args?: readonly string[] } = NOTHING as object;
  async = false;
  waits = false;
  shortcuts = false;
  isLossy = false;
  tracer: Tracer | undefined = undefined;
  status = 0;
  context: (() => string | undefined) | undefined = undefined;
  private states: Map<unknown, unknown> | undefined = undefined;

  constructor(
    readonly language: Language,
    readonly members: FullMembers,
    stored: Frames,
    purpose: Purpose,
  ) {
    this.transaction = new Transaction(this, stored, purpose);
  }

  get args(): readonly string[] {
    return this.options.args ?? NONE;
  }

  get file(): string {
    return '<host>';
  }

  get input(): Reader {
    return NO_INPUT;
  }

  get variables(): Variables {
    return new FrameVariables(this, this.transaction.innermost, undefined);
  }

  state<State>(create: (run: Run) => State): State {
    const states = (this.states ??= new Map());
    const existing = states.get(create) as State | undefined;
    if (existing !== undefined) return existing;
    const state = create(this);
    states.set(create, state);
    return state;
  }

  forgetStates(): void {
    this.states = undefined;
  }

  convert(value: unknown, target: string): unknown {
    const { types } = this.language;
    const type = types.typeOf(value);
    const conversion = rowOf(types, type).to?.[target];
    if (!conversion && type === target) return value;
    if (!conversion) throw forbidden(types, value, type, target);
    const result = conversion(value as never, this);
    if (type !== target && result !== value) this.tracer?.coerced(type, target, value, result);
    const lost = this.isLossy
      ? rowOf(types, type).loses?.[target]?.(value as never, result as never, this)
      : undefined;
    if (lost) this.lose(value, lost);
    return result;
  }

  toPlain(value: unknown): unknown {
    return toPlain(this.language.types, value);
  }

  fromPlain(plain: unknown): unknown {
    return new Importer(this.language.types, this).import(plain);
  }

  grant<Name extends Grant>(name: Name, purpose: string): NonNullable<Host[Name]> {
    const granted = this.host[name];
    if (granted) return granted;
    throw new LvalueError('denied', `cannot ${purpose}: the host has not granted '${name}'`, {
      hint: `grant host.${name} in the library, or run the command without --sandbox`,
    });
  }

  // With no program there is nowhere to write, nothing to count and nothing to wait for.
  write(_text: string): void {}
  writeBytes(_bytes: Uint8Array): void {}
  writeError(_text: string): void {}
  warn(_problem: Problem, _at?: number): void {}
  lose(_value: unknown, _words: string, _shown?: string): void {}
  spend(_steps: number): void {}
  checkTime(): void {}
  rethrowFatal(_error: unknown): void {}
  onEnd(_action: () => void): void {}
  keepAlive(_promise: Promise<unknown>): void {}

  drained(): Promise<unknown> | undefined {
    return undefined;
  }

  reader(_input: Input): Reader {
    throw needsProgram('read input');
  }

  callHost(_name: string, _values: readonly unknown[]): unknown {
    throw needsProgram("call the host's functions");
  }

  after(_promise: Promise<unknown>, _next: (value: unknown) => unknown): Promise<unknown> {
    throw needsProgram('wait');
  }

  exit(_status: number): never {
    throw needsProgram('exit');
  }

  compile(_content: string | Uint8Array, _file: string): CompiledFile {
    throw needsProgram('load a file');
  }

  execute(_file: CompiledFile): unknown {
    throw needsProgram('load a file');
  }
}

function needsProgram(action: string): LvalueError {
  return new LvalueError('usage', `only a running program can ${action}`);
}
