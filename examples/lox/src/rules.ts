// All of Lox's scoping. The lowering only names these frames and kinds.
import type { Rules } from '@lvalue/core';
import { clock } from './library.js';

export const rules: Rules = {
  binding: 'early',
  frames: {
    // A global is looked up when it is reached, and may be declared again.
    global: { binding: 'late', redeclare: 'replace' },
    block: {},
    // The parameters and the body are one scope.
    function: {},
    // Round the methods of a class that inherits. It holds `super`.
    subclass: {},
    // Round the methods of a class that does not. They cannot see the `super` of a class further out.
    class: { sees: ['global', 'block', 'function', 'class', 'method'] },
    // Round a method that has been taken from an instance. It holds `this`.
    method: {},
  },
  top: ['global'],
  kinds: {
    // A function or a class can use its own name, but `var a = a;` is an error in a block.
    variable: { mutable: true, visible: 'in-initialiser' },
    parameter: { mutable: true },
    keyword: { mutable: false },
    native: { mutable: true, listed: false },
  },
  defaultKind: 'variable',
  names: {
    // No global can have these names, so where no frame holds one, that is known before the run.
    refuse: (name, kind) =>
      (name === 'this' || name === 'super') === (kind === 'keyword')
        ? undefined
        : `a ${kind} cannot be called '${name}'`,
  },
  unknown: { read: 'error', write: 'error' },
  containers: 'shared',
  predefined: { clock: { kind: 'native', initial: () => clock } },
};
