// The commands that one run can reach, beyond the built-in ones and its subscripts.
import {
  joinBytes,
  LvalueError,
  nearest,
  type Problem,
  type Run,
  type RunOptions,
  type Variables,
} from '@lvalue/core';
import type { BuiltIns } from '../library/built-in.js';
import { fold, SUBSCRIPTS } from '../names.js';
import { Arguments } from './arguments.js';
import type { ChelOptions } from './definition.js';
import { hostCommands, HostFunction, type HostCommand } from './host.js';
import { ScriptFolder } from './scripts.js';
import type { Callable, CallSite, Outcome } from './site.js';
import { Subscript } from './subscript.js';

export class Session {
  readonly commands: ReadonlyMap<string, HostCommand>;
  private readonly functions: ReadonlyMap<string, HostFunction>;
  readonly folder: ScriptFolder;
  /** The parameters of the script that is about to start. */
  starting: Arguments | undefined = undefined;
  private readonly loaded = new Map<string, Subscript>();

  constructor(
    private readonly run: Run,
    readonly builtIns: BuiltIns,
  ) {
    this.commands = commandsOf((run.options as ChelOptions).commands, builtIns);
    const { functions = {} } = run.options as RunOptions;
    this.functions = new Map(Object.keys(functions).map((name) => [fold(name), new HostFunction(name)]));
    this.folder = new ScriptFolder(run.host.files, run.file);
  }

  mainArguments(): Arguments {
    const { file, args } = this.run;
    return Arguments.fromWords(file.startsWith('<') ? 'the script' : file, args);
  }

  hostCommand(key: string): HostCommand | undefined {
    return this.commands.size === 0 ? undefined : this.commands.get(key);
  }

  /** One of the host's commands, or else of its functions. */
  fromHost(key: string): Callable | undefined {
    return this.hostCommand(key) ?? (this.functions.size === 0 ? undefined : this.functions.get(key));
  }

  /** The last place to look for a command. A run compiles each script once. */
  script({ name }: CallSite, variables: Variables): Subscript {
    let script = this.loaded.get(name);
    if (!script) this.loaded.set(name, (script = this.load(name, variables)));
    return script;
  }

  unknown(name: string, variables: Variables): LvalueError {
    const known = [
      ...this.commands.keys(),
      ...this.functions.keys(),
      ...variables.names(SUBSCRIPTS),
      ...this.folder.names(),
      ...this.builtIns.keys(),
    ];
    const { code, message, hint } = unknownCommand(name, known);
    const ungranted = "no script was looked for, as the host has not granted 'files'";
    return new LvalueError(code, message, { hint: hint ?? (this.folder.isGranted ? undefined : ungranted) });
  }

  private load(name: string, variables: Variables): Subscript {
    const { run } = this;
    const path = this.folder.find(name);
    if (path === undefined) throw this.unknown(name, variables);
    const file = run.compile(joinBytes(run.grant('files', `read ${path}`).read(path)), path);
    return new Subscript(name, (given) => {
      this.starting = given;
      return run.execute(file) as Outcome;
    });
  }
}

export function commandsOf(
  commands: ChelOptions['commands'],
  builtIns: BuiltIns,
): ReadonlyMap<string, HostCommand> {
  return hostCommands(commands, (key) => builtIns.has(key));
}

export function unknownCommand(name: string, known: readonly string[]): Problem {
  if (name.toLowerCase() === 'bind') {
    const hint = 'a host adds commands with the option commands';
    return { code: 'unsupported', message: 'bind, which loads .NET code, is not supported', hint };
  }
  const inModule = known.find((other) => other.toLowerCase().endsWith(`:${name.toLowerCase()}`));
  const similar = inModule ?? nearest(name, known);
  const hint = similar && `did you mean '${similar}'?`;
  return { code: 'unknown-function', message: `unknown command '${name}'`, hint };
}
