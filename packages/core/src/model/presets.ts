// The entry point `@lvalue/core/presets`: the variables of four well-known languages, as rules to start from.
import type { Rules } from './rules.js';

const python: Rules = {
  binding: 'early',
  // To assign a name or `del` it, anywhere in a function or a class, makes it that one's own throughout.
  assignment: 'local',
  frames: {
    // A global is looked up when it is reached.
    module: { binding: 'late' },
    // The names of a class are for its own body alone. No function or class inside it sees them.
    function: { sees: ['function', 'module'] },
    // Until the body has assigned a name of its own, that name means the global.
    class: { binding: 'late', sees: ['function', 'module'] },
  },
  top: ['module'],
  kinds: {
    variable: { mutable: true, redeclare: 'replace' },
    parameter: { mutable: true },
    // These two make no variable.
    global: { mutable: true, refersTo: ['module'] },
    nonlocal: { mutable: true, refersTo: ['function'] },
  },
  defaultKind: 'variable',
  unknown: { read: 'error', write: 'declare', remove: 'error' },
  containers: 'shared',
};

/** Strict mode. */
const javascript: Rules = {
  binding: 'early',
  // Only a clash of declarations stops a program before it runs.
  failsWhenReached: ['unknown-name', 'read-only'],
  frames: { script: {}, function: {}, block: {} },
  top: ['script'],
  kinds: {
    // It belongs to the whole function, and clashes with a `let` or `const` of any block on the way there.
    var: { mutable: true, home: ['function', 'script'], visible: 'hoisted', redeclare: 'same-kind' },
    // From the start of its block to its declaration, it is an error to touch.
    let: { mutable: true, visible: 'guarded' },
    const: {
      mutable: false,
      visible: 'guarded',
      readOnlyHint: "declare it with 'let' to make it changeable",
    },
  },
  // Parameters are of this kind too.
  defaultKind: 'var',
  unknown: { read: 'error', write: 'error' },
  containers: 'shared',
};

const lua: Rules = {
  binding: 'early',
  frames: { global: { binding: 'late', sharedByFiles: true }, chunk: {}, function: {}, block: {} },
  top: ['global', 'chunk'],
  kinds: {
    // Each `local` is a new variable, from the end of its statement. Closures keep the one that they saw.
    local: { mutable: true, redeclare: 'shadow' },
    // It can call itself.
    'local function': { mutable: true, redeclare: 'shadow', visible: 'in-initialiser' },
    global: { mutable: true, home: ['global'], redeclare: 'replace' },
  },
  // Any other name is a global, and is nil until it is set.
  defaultKind: 'global',
  unknown: { read: 'empty', write: 'declare' },
  containers: 'shared',
};

const bash: Rules = {
  binding: 'late',
  // A function sees the locals of its callers.
  frames: { global: { sharedByFiles: true }, function: { parent: 'caller' } },
  top: ['global'],
  kinds: {
    local: { mutable: true, redeclare: 'replace' },
    // `declare -g` reaches past every local.
    global: { mutable: true, home: ['global'], redeclare: 'replace' },
  },
  // An assignment goes to the nearest variable, or else makes a global.
  defaultKind: 'global',
  unknown: { read: 'empty', write: 'declare' },
  containers: 'copied',
};

export const presets: Readonly<Record<'python' | 'javascript' | 'lua' | 'bash', Rules>> = {
  python,
  javascript,
  lua,
  bash,
};
