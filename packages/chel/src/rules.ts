import type { Hook, Rules } from '@lvalue/core';
import { nameFault, SUBSCRIPT_SUFFIX, SUBSCRIPTS } from './names.js';

/** `var -g` writes the global, even where a local has the same name. */
const global: Hook = {
  name: 'g',
  before: () => ({ redirect: { kind: 'global' } }),
};

/** Each run of a script or of a subscript has one scope. The blocks of `if` and `foreach` have none. */
const OWN_SCOPE = ['script', 'call'];

/** A subscript can be deleted, but not defined twice. */
const subscript = {
  mutable: true,
  namespace: SUBSCRIPTS,
  listed: false,
  redeclareHint: 'delete it first, with sub -d',
};

export const rules: Rules = {
  // A name can be computed, and another file can set a global, so nothing is known before the run.
  binding: 'late',
  names: {
    ignoreCase: true,
    // A subscript and a variable may have one name.
    namespaces: { [SUBSCRIPTS]: { suffix: SUBSCRIPT_SUFFIX } },
    refuse: nameFault,
  },

  frames: {
    global: { sharedByFiles: true },
    // A script's subscripts have a frame apart from its variables, so that they can call each other.
    subscripts: {},
    script: {},
    // A subscript sees neither its caller's variables nor those of the script that defines it.
    call: {
      sees: ['global', 'subscripts'],
      unseenHint: "a subscript does not see its script's variables: pass a parameter, or use var -g",
    },
    // The command to the right of `>>`.
    chain: {},
  },
  top: ['global', 'subscripts', 'script'],

  kinds: {
    // `var` creates or replaces. It never reaches a global: it hides one.
    variable: { mutable: true, home: OWN_SCOPE, redeclare: 'replace', warn: ['never-read', 'never-set'] },
    global: { mutable: true, home: ['global'], redeclare: 'replace' },
    parameter: {
      mutable: false,
      home: OWN_SCOPE,
      redeclare: 'in-later-run',
      redeclareHint: 'use another name',
      readOnlyHint: 'put the new value in a variable with another name',
    },
    // `$~$`
    result: { mutable: false, listed: false },
    subscript: { ...subscript, home: ['subscripts'], cannotMask: ['global subscript'] },
    'global subscript': { ...subscript, home: ['global'], cannotMask: ['subscript'] },
  },
  defaultKind: 'variable',

  unknown: { read: 'error', write: 'declare' },
  containers: 'immutable',
  hooks: [global],
};
