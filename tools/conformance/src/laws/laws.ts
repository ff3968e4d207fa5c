// The shared laws. Each says what a program does, and none says what comes of it: that follows from the rules.
import type { Rules } from '@lvalue/core';
import { keywordsOf, kindsOf, type Spelling } from './spelling.js';
import type { Scenario, Step, Value, Watcher, Way } from './steps.js';

/** What a law may ask about the language. */
export interface Language {
  readonly rules: Rules;
  readonly spelling: Spelling;
  /** Each way to make a variable that can be written again. */
  readonly mutable: readonly Way[];
  readonly readOnly: readonly Way[];
}

export interface Law {
  readonly name: string;
  /** The parts of a spelling that it cannot do without. */
  readonly needs?: readonly (keyof Spelling)[];
  /** Why the law may have no scenario. */
  readonly lacking?: string;
  scenarios(language: Language): Scenario[];
}

const NAME = 'price';

const make = ({ keyword }: Way, value: Value, name = NAME): Step =>
  keyword === undefined ? assign(value, name) : { does: 'declare', name, value, keyword };
const assign = (value: Value, name = NAME): Step => ({ does: 'assign', name, value });
const print = (name = NAME): Step => ({ does: 'print', name });
const block = (...body: Step[]): Step => ({ does: 'block', body });
const define = (...body: Step[]): Step => ({ does: 'define', name: 'visit', body });
const call: Step = { does: 'call', name: 'visit' };
const printItem: Step = { does: 'print-item', name: 'box' };

const label = ({ keyword }: Way): string => keyword ?? 'first write';
const all = ({ mutable, readOnly }: Language): Way[] => [...mutable, ...readOnly];

function forEach(ways: readonly Way[], steps: (way: Way) => Step[]): Scenario[] {
  return ways.map((way) => ({ variant: label(way), steps: steps(way) }));
}

/** Each way over each other. The ways that stay in their own frame come first, as they show the most. */
function forPairs(language: Language, steps: (outer: Way, inner: Way) => Step[]): Scenario[] {
  const travels = ({ keyword }: Way): number =>
    Number(
      !keyword ||
        kindsOf(keywordsOf(language.spelling)[keyword]).every((kind) => 'home' in language.rules.kinds[kind]),
    );
  const inners = all(language).sort((left, right) => travels(left) - travels(right));
  return all(language).flatMap((outer) =>
    inners.map((inner) => ({ variant: `${label(inner)} over ${label(outer)}`, steps: steps(outer, inner) })),
  );
}

/** A host can declare the kinds that no statement does, such as parameters. */
function givenReadOnly({ rules }: Language): Scenario[] {
  return Object.entries(rules.kinds)
    .filter(([kind, { mutable, memberOf }]) => !mutable && !memberOf && !rules.names?.refuse?.(NAME, kind))
    .map(([kind]) => ({
      variant: `${kind}, from the host`,
      given: { name: NAME, kind, value: 1 },
      steps: [print(), assign(2), print()],
    }));
}

function boxWays({ spelling, mutable }: Language): Way[] {
  return mutable.filter(({ keyword }) => spelling.container?.make !== undefined || keyword === undefined);
}

function makeBox({ spelling }: Language, way: Way): Step {
  const literal = spelling.container?.make !== undefined;
  return literal ? make(way, { holding: 1 }, 'box') : { does: 'write-item', name: 'box', value: 1 };
}

/** Where items cannot be written, the nearest thing is to replace the container. */
function changeBox({ spelling }: Language, name: string): Step {
  const writable = spelling.container?.write !== undefined;
  return writable ? { does: 'write-item', name, value: 2 } : assign({ holding: 2 }, name);
}

function changeTwin(language: Language, way: Way): Step[] {
  const change = changeBox(language, 'twin');
  if (language.spelling.container?.alias)
    return [{ does: 'alias', name: 'box', twin: 'twin', body: [change] }];
  return [make(way, { of: 'box' }, 'twin'), change];
}

/** The order in which they ran shows in the value: 4 if it was theirs, and 3 if it was the program's. */
function hooked({ mutable, spelling }: Language): Scenario[] {
  const chain = (always: boolean): Watcher[] => [
    { name: 'alpha', always, from: 2, to: 3 },
    { name: 'omega', always, from: 3, to: 4 },
  ];
  const refusing = [{ name: 'veto', always: true, from: 2 }, ...chain(true)];
  const qualified: Step = { does: 'assign', name: NAME, value: 2, qualifiers: ['omega', 'alpha'] };
  const around = (write: Step): Step[] => [make(mutable[0], 1), write, print()];
  if (mutable.length === 0) return [];
  return [
    { variant: 'on every write', hooks: chain(true), steps: around(assign(2)) },
    { variant: 'after a refusal', hooks: refusing, steps: around(assign(2)) },
    { variant: 'not called for', hooks: chain(false), steps: around(assign(2)) },
    ...(spelling.qualified
      ? [{ variant: 'named in reverse', hooks: chain(false), steps: around(qualified) }]
      : []),
  ];
}

const NONE_MUTABLE = 'no variable that is spelled can be written again';

export const LAWS: readonly Law[] = [
  {
    name: 'read-after-write',
    lacking: NONE_MUTABLE,
    scenarios: ({ mutable }) => forEach(mutable, (way) => [make(way, 1), print(), assign(2), print()]),
  },
  {
    name: 'read-only',
    lacking: 'no kind of variable is read-only',
    scenarios: (language) => [
      ...forEach(language.readOnly, (way) => [make(way, 1), print(), assign(2), print()]),
      ...givenReadOnly(language),
    ],
  },
  {
    name: 'unknown-name',
    scenarios: (language) => {
      const start = [make(all(language)[0], 1), print()];
      return [
        { variant: 'read', steps: [...start, print('ghost')] },
        { variant: 'write', steps: [...start, assign(2, 'ghost'), print('ghost')] },
      ];
    },
  },
  {
    name: 'redeclaration',
    scenarios: (language) =>
      forPairs(language, (first, second) => [make(first, 1), make(second, 2), print()]),
  },
  {
    name: 'letter-case',
    scenarios: (language) => {
      const [way] = all(language);
      return [
        { variant: 'read', steps: [make(way, 1), print('Price')] },
        { variant: 'second variable', steps: [make(way, 1), make(way, 2, 'Price'), print()] },
      ];
    },
  },
  {
    name: 'shadowing',
    needs: ['block'],
    scenarios: (language) =>
      forPairs(language, (outer, inner) => [make(outer, 1), block(make(inner, 2), print()), print()]),
  },
  {
    name: 'start-of-scope',
    needs: ['block'],
    scenarios: (language) =>
      forPairs(language, (outer, inner) => [make(outer, 1), block(print(), make(inner, 2), print())]),
  },
  {
    name: 'end-of-scope',
    needs: ['block'],
    scenarios: (language) => forEach(all(language), (way) => [block(make(way, 1), print()), print()]),
  },
  {
    name: 'write-from-a-block',
    needs: ['block'],
    lacking: NONE_MUTABLE,
    scenarios: ({ mutable }) => forEach(mutable, (way) => [make(way, 1), block(assign(2)), print()]),
  },
  {
    name: 'closure-capture',
    needs: ['function'],
    lacking: NONE_MUTABLE,
    scenarios: ({ mutable }) => forEach(mutable, (way) => [make(way, 1), define(print()), assign(2), call]),
  },
  {
    name: 'closure-write',
    needs: ['function'],
    lacking: NONE_MUTABLE,
    scenarios: ({ mutable }) => forEach(mutable, (way) => [make(way, 1), define(assign(2)), call, print()]),
  },
  {
    name: 'shadowing-in-a-function',
    needs: ['function'],
    scenarios: (language) =>
      forPairs(language, (outer, inner) => [make(outer, 1), define(make(inner, 2), print()), call, print()]),
  },
  {
    name: 'variables-of-the-caller',
    needs: ['block', 'function'],
    scenarios: (language) =>
      forPairs(language, (outer, inner) => [make(outer, 1), define(print()), block(make(inner, 2), call)]),
  },
  {
    name: 'aliasing',
    needs: ['container'],
    lacking: NONE_MUTABLE,
    scenarios: (language) =>
      forEach(boxWays(language), (way) => [makeBox(language, way), ...changeTwin(language, way), printItem]),
  },
  {
    name: 'old-scope',
    lacking: NONE_MUTABLE,
    scenarios: ({ mutable }) =>
      mutable.map((way) => ({
        variant: label(way),
        steps: [make(way, 1)],
        later: [[assign(2), print()], [print()]],
      })),
  },
  {
    name: 'old-container',
    needs: ['container'],
    lacking: NONE_MUTABLE,
    scenarios: (language) =>
      boxWays(language)
        .slice(0, 1)
        .map((way) => ({
          variant: label(way),
          steps: [makeBox(language, way)],
          later: [[changeBox(language, 'box'), printItem], [printItem]],
        })),
  },
  { name: 'hook-order', lacking: NONE_MUTABLE, scenarios: hooked },
];
