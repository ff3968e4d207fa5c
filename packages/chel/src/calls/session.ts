// The commands that one run can reach, beyond the built-in ones and its subscripts.
import { joinBytes, LvalueError, nearest, type Problem, type Run, type Variables } from '@lvalue/core';
import type { BuiltIns } from '../library/built-in.js';
import { subscriptIn } from '../names.js';
import { Arguments } from './arguments.js';
import type { ChelOptions } from './definition.js';
import { hostCommands, type HostCommand } from './host.js';
import { ScriptFolder } from './scripts.js';
import type { CallSite, Outcome } from './site.js';
import { Subscript } from './subscript.js';

export class Session {
  readonly commands: ReadonlyMap<string, HostCommand>;
  readonly folder: ScriptFolder;
  /** The parameters of the script that is about to start. */
  starting: Arguments | undefined = undefined;
  private readonly loaded = new Map<string, Subscript>();

  constructor(
    private readonly run: Run,
    readonly builtIns: BuiltIns,
  ) {
    this.commands = commandsOf((run.options as ChelOptions).commands, builtIns);
    this.folder = new ScriptFolder(run.host.files, run.file);
  }

  mainArguments(): Arguments {
    const { file, args } = this.run;
    return Arguments.fromWords(file.startsWith('<') ? 'the script' : file, args);
  }

  hostCommand(key: string): HostCommand | undefined {
    return this.commands.size === 0 ? undefined : this.commands.get(key);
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
      ...subscriptsAmong(variables.names()),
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

export function subscriptsAmong(names: readonly string[]): string[] {
  return names.flatMap((name) => subscriptIn(name) ?? []);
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
