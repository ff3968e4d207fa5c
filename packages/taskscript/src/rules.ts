import type { KindRule, Rules } from '@lvalue/core';

export const PRONOUNS = ['it', 'key', 'sum', 'counter', 'self', 'trial', 'error'] as const;
export type Pronoun = (typeof PRONOUNS)[number];

export function isPronoun(name: string): name is Pronoun {
  return (PRONOUNS as readonly string[]).includes(name);
}

/** What an object declares is a bareword too, in its own file: `count` is `@count`. */
const member: KindRule = {
  mutable: true,
  home: ['instance'],
  visible: 'hoisted',
  redeclare: 'replace',
  memberOf: '@',
};
export const MEMBER_KINDS = ['instance variable', 'given', 'attribute', 'method'] as const;
export type MemberKind = (typeof MEMBER_KINDS)[number];

/** A name that a method chooses may hide another of its own, or a reference, but nothing of the object's. */
const chosen = { mutable: true, cannotMask: MEMBER_KINDS } as const;

const fileConstant: KindRule = {
  mutable: false,
  home: ['file'],
  visible: 'hoisted',
  redeclare: 'in-later-run',
};

export const rules: Rules = {
  binding: 'early',
  names: {
    refuse: (name, kind) =>
      isPronoun(name) && !kind.endsWith('pronoun')
        ? `'${name}' is a pronoun, and names no variable`
        : undefined,
  },

  frames: {
    file: {},
    instance: {},
    /** One call of a method. Nothing of its caller shows. */
    method: { sees: ['file', 'instance'] },
    /** One call of a nested task, or of a piper's expression or block. */
    task: {},
    block: {},
    /** A statement that provides pronouns. It has one of each for a whole call, so closures see the last value. */
    pronoun: { keptBy: ['task', 'method'] },
  },
  // The statements of a text with no `object` line run as one more method.
  top: ['file', 'instance', 'method'],

  kinds: {
    /** `set` makes one for the whole method, from however deep in blocks and nested tasks. */
    variable: {
      ...chosen,
      home: ['method'],
      visible: 'hoisted',
      redeclare: 'replace',
      warn: ['never-read', 'never-set'],
    },
    /** `local` holds for its block. After the block the name is the method's, and undefined. */
    local: {
      ...chosen,
      visible: 'guarded',
      redeclare: 'in-later-run',
      alsoDeclares: 'variable',
      warn: ['never-read'],
    },
    /** `given a, b`, and `as` on a `catch` or a piper. */
    parameter: { ...chosen, redeclare: 'replace', alsoDeclares: 'variable' },
    /** `as` on what a statement steers by. A nested task has its own, so that it can be called from a like loop. */
    'loop name': {
      ...chosen,
      home: ['task', 'method'],
      visible: 'hoisted',
      redeclare: 'replace',
      alsoDeclares: 'variable',
    },

    reference: { ...fileConstant, readOnlyHint: "use another name, or hide it in this block with 'local'" },
    'unbound method': { ...fileConstant, listed: false, readOnlyHint: 'use another name' },

    'instance variable': member,
    given: member,
    // Reading an attribute runs its code, which listing the variables must not do.
    attribute: { ...member, listed: false },
    method: { ...member, listed: false },

    /** `@`, `$` and `$$`. */
    prefix: { mutable: false, home: ['task', 'method'], redeclare: 'replace', listed: false },
    /** `set it + 1` may change what `set it 1` may not. After `as`, a pronoun is another name for that variable. */
    pronoun: {
      mutable: false,
      updatable: true,
      redeclare: 'replace',
      readOnlyHint: "name the value with 'as', and set that name",
    },
    /** `sum` and `error`. */
    'changeable pronoun': { mutable: true, redeclare: 'replace' },
  },
  defaultKind: 'variable',
  unknown: { read: 'error', write: 'declare' },
  containers: 'shared',
};
