// The rules that decide each law, read from the language's own `rules`.
import type { Rules, Step } from '@lvalue/core';
import type { RuleView } from '../protocol.js';

type Finder = (rules: Rules, steps: readonly Step[]) => RuleView[];

function rule(option: string, value: unknown): RuleView {
  return { option, value: JSON.stringify(value)?.replaceAll('"', "'").replaceAll(',', ', ') };
}

/** Where the second declaration puts its variable. */
const home: Finder = ({ kinds, defaultKind }, steps) => {
  const writes = steps.filter((step) => 'name' in step);
  const kind = writes.findLast(({ name }) => name === 'price')?.kind ?? defaultKind;
  return [rule(`kinds.${kind}.home`, kinds[kind].home)];
};

/** A program that is refused before it runs enters no frame, so one that captures counts even so. */
const reach: Finder = ({ frames }, steps) => {
  const entered = new Set(steps.filter(({ type }) => type === 'enter').map(({ frame }) => frame));
  const found = Object.entries(frames).flatMap(([kind, { captures, sees }]) => [
    ...(captures ? [rule(`frames.${kind}.captures`, captures)] : []),
    ...(sees && entered.has(kind) ? [rule(`frames.${kind}.sees`, sees)] : []),
  ]);
  const [kind] = entered;
  return found.length > 0 ? found : [rule(`frames.${kind}.captures`, undefined)];
};

export const decidingRules: Readonly<Record<string, Finder>> = {
  shadowing: home,
  'closure-capture': reach,
  'closure-write': reach,
  aliasing: ({ containers, assignmentCopies }) => [
    rule('containers', containers),
    ...(assignmentCopies ? [rule('assignmentCopies', assignmentCopies)] : []),
  ],
  'unknown-name': ({ unknown }) => [rule('unknown.read', unknown.read)],
  'letter-case': ({ names, unknown }) => [
    rule('names.ignoreCase', names?.ignoreCase),
    ...(names?.ignoreCase ? [] : [rule('unknown.read', unknown.read)]),
  ],
};
