// A host's commands: checking their definitions, and calling them with plain JavaScript.
import { LvalueError, setOwn, type Run } from '@lvalue/core';
import { fold, isCommandName, isName } from '../names.js';
import type { List, Value } from '../values/value.js';
import { bindValues, usage } from './binding.js';
import type { ChelOptions, Command, ParameterDefinition } from './definition.js';
import { keyOf, spelling, type Parameter, type Signature } from './signature.js';
import type { Callable, CallSite, Outcome } from './site.js';

const TYPES = ['text', 'number', 'integer', 'boolean', 'date', 'list', 'map', 'any', 'flag'];

export class HostCommand implements Callable, Signature {
  readonly description: string | undefined;
  readonly parameters: readonly Parameter[];

  constructor(
    readonly name: string,
    private readonly command: Command,
  ) {
    if (!isCommandName(name)) throw this.misdefined('its name is not valid');
    if (typeof command?.run !== 'function') throw this.misdefined('it has no function run');
    this.description = command.description;
    this.parameters = Object.entries(command.parameters ?? {}).map((entry) => this.parameter(...entry));
    if (new Set(this.parameters.map(keyOf)).size < this.parameters.length)
      throw this.misdefined('two of its parameters have one name or one position');
  }

  call({ slots }: CallSite, given: List, run: Run): Outcome {
    const values: Record<string, unknown> = {};
    bindValues(this, slots, given).forEach((value, index) => {
      const parameter = this.parameters[index];
      setOwn(values, parameter.name, this.plainValue(parameter, value, run));
    });
    const adopt = (plain: unknown): Value | undefined =>
      plain === undefined ? undefined : (run.fromPlain(plain) as Value);
    const fail = (error: unknown): never => this.fail(error, run);
    try {
      const result = this.command.run(values, { write: (text) => write(run, text) });
      const waits = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
      return waits ? Promise.resolve(result).then(adopt, fail) : adopt(result);
    } catch (error) {
      return fail(error);
    }
  }

  private plainValue(parameter: Parameter, value: Value | undefined, run: Run): unknown {
    const { name, type } = parameter;
    if (value === undefined) return type === 'flag' ? false : this.command.parameters?.[name].default;
    try {
      const converted = type === 'any' ? value : run.convert(value, type === 'flag' ? 'boolean' : type);
      return type === 'any' || type === 'list' || type === 'map' ? run.toPlain(converted) : converted;
    } catch (error) {
      if (!(error instanceof LvalueError) || error.code !== 'type') throw error;
      const label = spelling(parameter).split(' ')[0];
      throw new LvalueError('type', `${label} of ${this.name}: ${error.message}`, { hint: usage(this) });
    }
  }

  private fail(error: unknown, run: Run): never {
    run.rethrowFatal(error);
    if (error instanceof LvalueError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new LvalueError('command-failed', `${this.name}: ${reason}`, { cause: error });
  }

  private parameter(name: string, definition: ParameterDefinition): Parameter {
    const { type = 'text', position, description } = definition ?? {};
    const refuse = (fault: string): LvalueError => this.misdefined(`its parameter '${name}' ${fault}`);
    if (!isName(name) || /^\d+$/.test(name)) throw refuse('has a name that is not valid');
    if (!TYPES.includes(type)) throw refuse(`has the type '${type}', which is none of ${TYPES.join(', ')}`);
    if (position !== undefined && (type === 'flag' || !Number.isInteger(position) || position < 1))
      throw refuse(`cannot have the position ${position}`);
    const optional = definition?.optional === true || definition?.default !== undefined;
    return { name, type, position, optional, description };
  }

  private misdefined(fault: string): LvalueError {
    return misdefined(this.name, fault);
  }
}

/** One of the option `functions`. It has no signature, so its values are given in order. */
export class HostFunction implements Callable {
  constructor(private readonly name: string) {}

  call({ slots }: CallSite, given: List, run: Run): Outcome {
    if (slots.every(({ type }) => type === 'value')) return run.callHost(this.name, given) as Outcome;
    throw new LvalueError('arguments', `the host's function ${this.name} takes no named parameters`);
  }
}

/** A limit on output ends the run, even if the command catches it. */
function write(run: Run, text: string): void {
  try {
    run.write(String(text));
  } catch (error) {
    run.rethrowFatal(error);
    throw error;
  }
}

function misdefined(name: string, fault: string): LvalueError {
  return new LvalueError('usage', `the host's command '${name}' cannot be used: ${fault}`);
}

/** By folded name. `isBuiltIn` says which names are taken. */
export function hostCommands(
  commands: ChelOptions['commands'],
  isBuiltIn: (key: string) => boolean,
): ReadonlyMap<string, HostCommand> {
  const table = new Map<string, HostCommand>();
  for (const [name, command] of Object.entries(commands ?? {})) {
    const key = fold(name);
    if (isBuiltIn(key) || table.has(key)) throw misdefined(name, 'another command has that name');
    table.set(key, new HostCommand(name, command));
  }
  return table;
}
