// Whether an entry did anything to the variables.
import { isDeepStrictEqual } from 'node:util';
import { contentsOf, type Scope } from '../../scope/scope.js';

export function differ(before: Scope, after: Scope): boolean {
  const { language, frames } = contentsOf(before);
  const { rules, types } = language;
  // A run copies a shared container that it only reads.
  const isSame = (one: unknown, other: unknown): boolean =>
    Object.is(one, other) || (isDeepStrictEqual(one, other) && types.show(one) === types.show(other));
  return contentsOf(after).frames.some(({ bindings }, index) => {
    const earlier = frames[index].bindings;
    if (earlier.entries().some(([key]) => !bindings.get(key))) return true;
    return bindings.entries().some(([key, { name, kind, value }]) => {
      const was = earlier.get(key);
      if (was) return was.kind !== kind || !isSame(was.value, value);
      // A variable of the language's own is stored once a run has used it.
      return (
        !Object.hasOwn(rules.predefined ?? {}, name) || !isDeepStrictEqual(before.get(name), after.get(name))
      );
    });
  });
}
