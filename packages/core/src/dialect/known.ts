// The variables that a program starts with: as the resolver is told of them, and as a run is given them.
import { LvalueError } from '../base/error.js';
import type { KnownFrame } from '../compile/resolve/frames.js';
import type { Rules } from '../model/rules.js';
import { homeOf, keyOf, lookup, predefinedOf } from '../model/scoping.js';
import type { Frames } from '../scope/commit.js';
import type { Execution } from '../runtime/execution.js';
import type { Site } from '../scope/site.js';
import { targetByName } from '../scope/target.js';
import { findStored, viewOf } from '../scope/stored.js';
import { importer, walkWhole } from '../model/walk.js';

export function knownFrames(
  rules: Rules,
  frames: Frames,
  promised: readonly string[],
): readonly KnownFrame[] {
  const added = promised.filter(
    (name) => !findStored(rules, frames, name) && !predefinedOf(rules).has(keyOf(rules, name)),
  );
  if (added.length === 0) return frames;
  const { defaultKind: kind } = rules;
  const home = homeOf(rules, viewOf(frames), kind);
  const bindings = new Map((home.stored as KnownFrame).bindings);
  for (const name of added) bindings.set(keyOf(rules, name), { name, kind, declared: undefined });
  return frames.map((frame, index) => (index === home.index ? { kind: frame.kind, bindings } : frame));
}

const signatures = new WeakMap<Frames, string>();

/** Equal for two scopes in which every name resolves alike. */
export function signatureOf(frames: Frames): string {
  let signature = signatures.get(frames);
  if (signature === undefined) {
    const shapes = frames.map(({ kind, bindings }) => [
      kind,
      [...bindings].map(([key, one]) => [key, one.kind]),
    ]);
    signatures.set(frames, (signature = JSON.stringify(shapes)));
  }
  return signature;
}

/** Writes the host's variables. They meet the rules and the hooks, as every write does. */
export function supply(run: Execution, site: Site, variables: Readonly<Record<string, unknown>>): void {
  const { rules, types } = run.language;
  const frame = run.innermost;
  const walker = importer(types);
  for (const name of Object.keys(variables)) {
    const value = walkWhole(walker, variables[name]);
    const key = keyOf(rules, name);
    const target = targetByName(run, site, frame, name);
    if (lookup(rules, frame, key)) {
      target.set(value);
    } else {
      target.declare(rules.defaultKind, value);
      const variable = homeOf(rules, frame, rules.defaultKind).find(key);
      if (variable) (variable as { inherited: boolean }).inherited = true;
    }
  }
}

export function requirePromised(
  run: Execution,
  promised: readonly string[],
  given: object | undefined,
): void {
  const { rules } = run.language;
  for (const name of promised) {
    if ((given && Object.hasOwn(given, name)) || lookup(rules, run.innermost, keyOf(rules, name))) continue;
    throw new LvalueError(
      'usage',
      `the program was compiled for the variable '${name}', which this run lacks`,
      {
        hint: 'give it in the option variables',
      },
    );
  }
}
