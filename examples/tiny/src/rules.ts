import type { Hook, Rules } from '@lvalue/core';
import { presets } from '@lvalue/core/presets';

/** `best.max = score` takes the value only if it is larger. */
const max: Hook = {
  name: 'max',
  before: ({ old, value }) =>
    Number(value) > Number(old) ? undefined : { refuse: `${value} is not more than ${old}` },
};

export const rules: Rules = {
  ...presets.javascript,
  failsWhenReached: undefined,
  kinds: {
    variable: { mutable: true, redeclare: 'in-later-run', warn: ['never-read'] },
    constant: { mutable: false, redeclare: 'in-later-run', readOnlyHint: "declare it with 'let'" },
  },
  defaultKind: 'variable',
  containers: 'immutable',
  hooks: [max],
};
