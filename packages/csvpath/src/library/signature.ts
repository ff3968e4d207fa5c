import type { Builtin } from './builtin.js';

/** What each kind of parameter takes, in the words of messages and of the function reference. */
export const KINDS = {
  any: 'any value',
  value: 'any value but None',
  source: 'a header, a variable or a function, but no literal',
  cell: 'a header, such as `#name`',
  text: 'text; a number is an error',
  number: 'a number, or text that reads as one; an empty cell is 0',
  int: 'the same as a number, with its fraction dropped',
  date: 'a date, or text that reads as one; an empty cell is None',
  test: 'a header, a variable, a function or an equality, for its vote',
  action: 'the same as a test, but run by the function itself',
  then: 'a function to run when this one says so; only an effect or `fail()` waits, and any other runs on every line',
  sequel: "the same as `then`, or a printer's name in quotes",
  variable: "a variable's name as text, or the stack or dictionary itself",
  name: 'a variable, as `@name` or `"name"`',
  header: 'a header, as `#name`, `"name"` or its number',
  literal: 'text in quotes',
  template: 'text in quotes, which may hold references such as `$.variables.total`',
} as const;

export type Kind = keyof typeof KINDS;

export interface Parameter {
  readonly name: string;
  readonly kind: Kind;
  /** Marked by `?`. None is an error for the kinds `text`, `number`, `int` and `variable` without it. */
  readonly takesNone: boolean;
  readonly optional: boolean;
  readonly repeats: boolean;
}

export function parametersOf({ takes }: Builtin): Parameter[] {
  return (takes?.split(', ') ?? []).map((text) => {
    const [name, kind] = text.replace(/[^\w:]/g, '').split(':');
    const marks = { takesNone: text.includes('?'), optional: text[0] === '[', repeats: text.includes('...') };
    return { name, kind: kind as Kind, ...marks };
  });
}

/** Such as `round(value, [places])`. */
export function usageOf(name: string, parameters: readonly Parameter[]): string {
  const written = parameters.map(({ name: word, optional, repeats }) => {
    const text = repeats ? `${word}...` : word;
    return optional ? `[${text}]` : text;
  });
  return `${name}(${written.join(', ')})`;
}
