// What a command takes. Built-in commands, a host's commands and subscripts are all described this way.
import { fold } from '../names.js';

export type ValueType = 'any' | 'text' | 'number' | 'integer' | 'boolean' | 'date' | 'list' | 'map';

export interface Parameter {
  readonly name: string;
  /** A `flag` takes no value. A `block` is commands in round brackets, and only built-in commands have one. */
  readonly type: ValueType | 'flag' | 'block';
  /** For a numbered parameter: its number, from 1. Any other is given as `-name`. */
  readonly position?: number;
  readonly optional?: boolean;
  readonly description?: string;
}

export interface Signature {
  readonly name: string;
  readonly description?: string;
  readonly parameters: readonly Parameter[];
}

/** How a call addresses a parameter: by its number, or by its folded name. */
export type Key = number | string;

export function keyOf({ position, name }: Parameter): Key {
  return position ?? fold(name);
}

export function findParameter({ parameters }: Signature, key: Key): Parameter | undefined {
  return parameters.find((parameter) => keyOf(parameter) === key);
}

export function isRequired({ optional, type }: Parameter): boolean {
  return !optional && type !== 'flag';
}

/** The numbered parameters in their order, and then the others. */
export function inWrittenOrder({ parameters }: Signature): Parameter[] {
  const rank = ({ position }: Parameter): number => position ?? Number.MAX_SAFE_INTEGER;
  return parameters.toSorted((left, right) => rank(left) - rank(right));
}

export function spelling({ name, type, position }: Parameter): string {
  if (position !== undefined) return `<${name}>`;
  return type === 'flag' ? `-${name}` : `-${name} <${type === 'any' ? 'value' : type}>`;
}

/** Such as `range <from> <to> [-i <integer>]`. */
export function synopsis(signature: Signature): string {
  const parts = inWrittenOrder(signature).map((one) =>
    isRequired(one) ? spelling(one) : `[${spelling(one)}]`,
  );
  return [signature.name, ...parts].join(' ');
}
