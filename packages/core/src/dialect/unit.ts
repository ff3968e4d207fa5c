// One parsed file, and each form that it has been compiled to.
import { buildClosures } from '../compile/closures/build.js';
import { emitFile } from '../compile/emit/program.js';
import type { Variant } from '../compile/emit/variant.js';
import { canGenerate, generate } from '../compile/javascript/print.js';
import type { ProgramRun } from '../runtime/program-run.js';
import type { RunningFile } from '../runtime/running-file.js';
import { diagnose, fromDiagnostic, locate, LvalueError, toDiagnostic } from '../base/error.js';
import type { Diagnostic } from '../base/error.js';
import { findSlips, withSlips } from '../base/slips.js';
import { teach, teachError } from '../base/teach.js';
import { Source } from '../base/source.js';
import { tooDeep, type Parser } from '../kit/parse/parser.js';
import type { KnownFrame } from '../compile/resolve/frames.js';
import type { Resolution } from '../compile/resolve/resolution.js';
import { resolve } from '../compile/resolve/resolve.js';
import { keyOf } from '../model/scoping.js';
import { isStackOverflow, type Limits } from '../base/limits.js';
import { renewalOf } from '../model/tree/renewal.js';
import type { FullMembers } from '../scope/paths.js';
import { instrument } from '../trace/causes/instrument.js';
import type { Lowering, Plugin } from './plugin.js';

/** A dialect, as the compiler holds it. */
export interface Compiler {
  readonly parser: Parser<unknown>;
  readonly plugin: Plugin;
  readonly members: FullMembers;
  /** The coercion table is the one that the dialect's fast paths stand for. */
  readonly isStock: boolean;
}

export interface Generated {
  start(run: ProgramRun, file: RunningFile): unknown;
  /** `start` gives a promise. */
  readonly isAsync: boolean;
}

export interface Request {
  readonly variant: Variant;
  readonly known: readonly KnownFrame[];
  readonly options: object;
  readonly loaded: boolean;
}

export interface Lookup {
  readonly at: number;
  readonly name: string | undefined;
}

export interface Analysis {
  readonly lookups: readonly Lookup[];
  readonly resolution: Resolution;
  /** In the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** The options that the lowering read. */
  readonly read: [name: string, value: unknown][];
}

export class Unit {
  readonly source: Source;
  private readonly syntax: unknown;

  constructor(
    private readonly compiler: Compiler,
    content: string | Uint8Array,
    file: string,
    limits: Partial<Limits> | undefined,
  ) {
    if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
      throw new LvalueError('usage', 'the source must be a string or bytes');
    }
    this.source = new Source(content, file);
    try {
      this.syntax = compiler.parser.parse(content, { file, limits });
    } catch (error) {
      if (!(error instanceof LvalueError)) throw error;
      // A parser that goes on after an error lists the later ones too.
      const later = error.diagnostics.slice(1);
      error.diagnostics = [toDiagnostic(teachError(compiler.plugin.habits, error, this.source)), ...later];
      throw error;
    }
  }

  analyse(request: Request, warns: boolean): Analysis {
    const { source } = this;
    const { plugin } = this.compiler;
    const { variant, known } = request;
    const reported: Diagnostic[] = [];
    const read: Analysis['read'] = [];
    const lookups: Lookup[] = [];
    const resolution = this.guarded(() => {
      const lowered = plugin.lower(this.syntax, this.lowering(request, read, reported, lookups, warns));
      const tree = variant.traced ? instrument(lowered, source) : lowered;
      const functions = plugin.callsHost ? [] : functionNames(request.options);
      return resolve(tree, { rules: plugin.rules, source, known, functions, traced: variant.traced, warns });
    });
    const found = [...reported, ...resolution.diagnostics].map((one) => teach(plugin.habits, one));
    const slips = warns ? findSlips(plugin.habits, source) : [];
    return { resolution, read, lookups, diagnostics: inOrder(withSlips(found, slips)) };
  }

  /** An analysis with no errors. */
  accept(request: Request): Analysis {
    const analysis = this.analyse(request, false);
    const { diagnostics } = analysis;
    const first = diagnostics.find(({ severity }) => severity === 'error');
    if (first) throw Object.assign(fromDiagnostic(first, 'compile'), { diagnostics });
    return analysis;
  }

  generate({ resolution }: Analysis, variant: Variant): Generated {
    return this.guarded(() => {
      const code = emitFile(resolution, this.compiler.plugin, this.compiler.members, variant);
      const start = !variant.closures && canGenerate() ? generate(code) : buildClosures(code);
      return { start: start as Generated['start'], isAsync: code.main.mode === 'async' };
    });
  }

  private lowering(
    request: Request,
    read: Analysis['read'],
    reported: Diagnostic[],
    lookups: Lookup[],
    warns: boolean,
  ): Lowering {
    const { source } = this;
    const { rules } = this.compiler.plugin;
    const { variant, known, options, loaded } = request;
    return {
      text: source.text,
      file: source.file,
      rules,
      async: variant.async,
      waits: variant.waits,
      shortcuts: this.compiler.isStock && !variant.traced && !variant.lossy,
      functions: functionNames(options),
      javascript: variant.javascript,
      loaded,
      checking: warns,
      option(name) {
        const value = (options as Record<string, unknown>)[name];
        if (!read.some(([other]) => other === name)) read.push([name, value]);
        return value;
      },
      inherited(name) {
        const key = keyOf(rules, name);
        return known.findLast(({ bindings }) => bindings.get(key))?.bindings.get(key)?.kind;
      },
      renewal: (code) => renewalOf(this.compiler.plugin, code),
      looksUp: (at, name) => void lookups.push({ at, name }),
      error: (problem, at) => void reported.push(diagnose('error', problem, { source, at })),
      warn: (problem, at) => void (warns && reported.push(diagnose('warning', problem, { source, at }))),
    };
  }

  /** A long chain of operators is a deep tree, though it nests no brackets. */
  private guarded<Result>(phase: () => Result): Result {
    try {
      return phase();
    } catch (thrown) {
      const error = isStackOverflow(thrown) ? tooDeep() : thrown;
      if (!(error instanceof LvalueError)) throw error;
      locate(error, { source: this.source, at: 0 }, 'compile').diagnostics = [toDiagnostic(error)];
      throw error;
    }
  }
}

/** A lowering may emit one name twice, as for `x += 1`, and its reader needs telling once. */
function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const one of diagnostics)
    distinct.set(`${one.location.line}:${one.location.column}:${one.message}`, one);
  return [...distinct.values()].sort(
    ({ location: left }, { location: right }) => left.line - right.line || left.column - right.column,
  );
}

export function functionNames({ functions = [] }: { functions?: object }): readonly string[] {
  return Array.isArray(functions) ? (functions as string[]) : Object.keys(functions);
}
