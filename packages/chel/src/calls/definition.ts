// How a host describes a command of its own.
import type { ValueType } from './signature.js';

export interface ParameterDefinition {
  /** What the value is converted to, or refused for not being. It is `text` by default. A `flag` takes no value. */
  readonly type?: ValueType | 'flag';
  /** Makes it a numbered parameter, counted from 1. Any other is given as `-name`. */
  readonly position?: number;
  /** It may be left out, and is then `undefined`. */
  readonly optional?: boolean;
  /** It may be left out, and then has this value. */
  readonly default?: unknown;
  /** For `help`. */
  readonly description?: string;
}

export type Definitions = Readonly<Record<string, ParameterDefinition>>;

interface PlainTypes {
  any: unknown;
  text: string;
  number: number;
  integer: number;
  boolean: boolean;
  flag: boolean;
  date: Date;
  list: unknown[];
  map: Record<string, unknown>;
}

type PlainOf<Definition> = Definition extends { readonly type: infer Type extends keyof PlainTypes }
  ? PlainTypes[Type]
  : string;

export type ValuesOf<Parameters extends Definitions> = {
  [Name in keyof Parameters]: Parameters[Name] extends { readonly optional: true }
    ? PlainOf<Parameters[Name]> | undefined
    : PlainOf<Parameters[Name]>;
};

export interface CommandContext {
  /** Writes to the program's output at once, whether or not the command's value is printed. */
  write(text: string): void;
}

export interface Command<Values = Record<string, unknown>, Parameters extends Definitions = Definitions> {
  /** For `help`. */
  readonly description?: string;
  readonly parameters?: Parameters;
  /** Returns plain JavaScript, or `undefined` to yield nothing. A promise needs `runAsync`. */
  run(values: Values, context: CommandContext): unknown;
}

/** Returns the command as it is. It lets TypeScript work out the types that `run` receives. */
export function defineCommand<const Parameters extends Definitions = Record<never, never>>(
  command: Command<ValuesOf<Parameters>, Parameters>,
): Command {
  return command as unknown as Command;
}

export interface ChelOptions {
  /** The host's own commands, by `name` or `module:name`. */
  readonly commands?: Readonly<Record<string, Command>>;
}
