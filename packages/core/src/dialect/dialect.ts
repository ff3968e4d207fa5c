import { LvalueError, toDiagnostic, type Diagnostic } from '../base/error.js';
import type { Parser } from '../kit/parse/parser.js';
import { isStock } from '../model/coercion.js';
import type { Hook } from '../model/hooks.js';
import { membersOf } from '../scope/paths.js';
import { restoreFrames } from '../scope/saving/restore.js';
import { Scope } from '../scope/scope.js';
import { topFrames } from '../scope/stored.js';
import { checkOptions } from './check-options.js';
import { inPlainValues } from './host-hooks.js';
import type { CompileOptions, Result, RunOptions } from './options.js';
import type { Plugin } from './plugin.js';
import { CompiledProgram, type Program } from './program.js';
import type { Compiler } from './unit.js';
import { validatePlugin } from './validate.js';

/** A language. `Options` are the run options that only it knows, and `Extras` the fields it adds to a result. */
export interface Dialect<Options extends object = object, Extras extends object = object> {
  readonly name: string;
  readonly parser: Parser<unknown>;
  readonly plugin: Plugin;
  run(source: string | Uint8Array, options?: RunOptions & Options): Result & Extras;
  /** For streams, and for programs that wait. */
  runAsync(source: string | Uint8Array, options?: RunOptions & Options): Promise<Result & Extras>;
  compile(source: string | Uint8Array, options?: CompileOptions & Options): Program<Options, Extras>;
  /** Every static error and warning. Nothing runs. */
  check(source: string | Uint8Array, options?: CompileOptions & Options): Diagnostic[];
  /** The names that a program needs from its host, in the order of the source. */
  inputs(source: string | Uint8Array, options?: CompileOptions & Options): string[];
  /** An empty scope under this dialect's rules. */
  scope(): Scope;
  /** The scope that `save` gave this text for. No code runs. */
  restore(text: string): Scope;
  /** The same language with more hooks, which run after its own and see plain JavaScript values. */
  withHooks(...hooks: readonly Hook[]): Dialect<Options, Extras>;
}

export function defineDialect<Syntax, Value, Extras extends object = object>(
  parser: Parser<Syntax>,
  plugin: Plugin<Syntax, Value, Extras>,
): Dialect<object, Extras> {
  if (typeof parser?.parse !== 'function') throw new LvalueError('plugin', 'parser.parse is missing');
  validatePlugin(plugin);
  const compiler = compilerOf(parser, plugin);
  const programFor = (source: string | Uint8Array, options: RunOptions): CompiledProgram => {
    checkOptions(plugin, options);
    const { file, limits, variables } = options;
    return new CompiledProgram(compiler, source, { file, limits, variables: Object.keys(variables ?? {}) });
  };
  const dialect: Dialect = {
    name: plugin.name,
    parser,
    plugin,
    run: (source, options = {}) => programFor(source, options).run(options),
    runAsync: async (source, options = {}) => programFor(source, options).runAsync(options),
    compile: (source, options = {}) => new CompiledProgram(compiler, source, options).verify(),
    check: (source, options = {}) => check(compiler, source, options),
    inputs: (source, options = {}) => new CompiledProgram(compiler, source, options).inputs(),
    scope: () => Scope.of(plugin, topFrames(plugin.rules)),
    restore: (text) => Scope.of(plugin, restoreFrames(plugin, text)),
    withHooks(...added) {
      const hooks = [...(plugin.rules.hooks ?? []), ...added.map(inPlainValues)];
      return defineDialect(parser, { ...plugin, rules: { ...plugin.rules, hooks } });
    },
  };
  return Object.freeze(dialect) as Dialect<object, Extras>;
}

export function compilerOf(parser: Parser<unknown>, plugin: Plugin): Compiler {
  return { parser, plugin, members: membersOf(plugin), isStock: isStock(plugin.types) };
}

function check(compiler: Compiler, source: string | Uint8Array, options: CompileOptions): Diagnostic[] {
  try {
    return [...new CompiledProgram(compiler, source, options).check()];
  } catch (error) {
    if (error instanceof LvalueError && error.phase !== 'run')
      return [toDiagnostic(error), ...error.diagnostics.slice(1)];
    throw error;
  }
}
