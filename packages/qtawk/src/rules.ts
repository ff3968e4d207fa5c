// What the two languages say about variables. The core carries it out.
import type { Rules } from '@lvalue/core';
import { awkVariables, qtawkVariables, UNKNOWN_VARIABLES } from './library/variables.js';

/** POSIX awk. */
export const awkRules: Rules = {
  binding: 'early',
  frames: { global: {}, function: {} },
  top: ['global'],
  kinds: {
    // All variables are global, but for those declared otherwise.
    global: { mutable: true, home: ['global'], warn: ['never-read', 'never-set'] },
    parameter: { mutable: true, cannotMask: ['function', 'built-in'] },
    // A function is a global, so it lasts from run to run. It can be called above its definition.
    function: {
      mutable: false,
      home: ['global'],
      visible: 'hoisted',
      redeclare: 'in-later-run',
      cannotMask: ['built-in'],
      listed: false,
      readOnlyHint: 'a function and a variable cannot share a name',
    },
    'built-in': { mutable: true, listed: false },
  },
  // Use creates a variable, with no value.
  defaultKind: 'global',
  unknown: { read: 'declare', write: 'declare' },
  // A function works on its caller's array.
  containers: 'shared',
  // The fields are the items of the built-in variable `$`.
  predefined: awkVariables,
};

/** QTAwk adds blocks with `local` variables, and more built-in ones. */
export const qtawkRules: Rules = {
  ...awkRules,
  names: {
    refuse: (name, kind) =>
      kind === 'global' && UNKNOWN_VARIABLES.includes(name)
        ? `QTAwk's built-in variable '${name}' is not supported: its meaning is not known`
        : undefined,
  },
  frames: { ...awkRules.frames, block: {} },
  kinds: {
    ...awkRules.kinds,
    parameter: { mutable: true, cannotMask: ['function'] },
    // It hides an outer name from the end of its declarator to the end of its block.
    local: {
      mutable: true,
      redeclare: 'replace',
      cannotMask: ['function'],
      warn: ['never-read', 'never-set'],
    },
  },
  // `b = a` copies an array, though a function still works on its caller's.
  assignmentCopies: true,
  predefined: qtawkVariables,
};
