// The variables that a program starts with: as the resolver is told of them, and as a run is given them.
import { LvalueError } from '../base/error.js';
import type { KnownFrame } from '../compile/resolve/frames.js';
import type { Rules } from '../model/rules.js';
import { homeOf, keyOf, lookup, predefinedOf } from '../model/scoping.js';
import type { ProgramRun } from '../runtime/program-run.js';
import type { Use } from '../scope/use.js';
import { handleByName } from '../scope/place-handle.js';
import { findStored, viewOf, type Frames } from '../scope/stored.js';
import { Importer } from '../model/crossing.js';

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
  const bindings = home.stored.bindings.with(
    added.map((name) => [keyOf(rules, name), { name, kind, value: undefined, declared: undefined }]),
  );
  return frames.map((frame, index) => (index === home.index ? { kind: frame.kind, bindings } : frame));
}

const signatures = new WeakMap<Frames, string>();

/** Equal for two scopes in which every name resolves alike. */
export function signatureOf(frames: Frames): string {
  let signature = signatures.get(frames);
  if (signature === undefined) {
    const shapes = frames.map(({ kind, bindings }) => [
      kind,
      bindings.entries().map(([key, one]) => [key, one.kind]),
    ]);
    signatures.set(frames, (signature = JSON.stringify(shapes)));
  }
  return signature;
}

/** Writes the host's variables. They meet the rules and the hooks, as every write does. */
export function supply(run: ProgramRun, use: Use, variables: Readonly<Record<string, unknown>>): void {
  const { rules, types } = run.language;
  const frame = run.transaction.innermost;
  const importer = new Importer(types, run);
  for (const name of Object.keys(variables)) {
    const value = importer.import(variables[name], name);
    const key = keyOf(rules, name);
    const handle = handleByName(run, use, frame, name);
    if (lookup(rules, frame, key)) {
      handle.set(value);
    } else {
      handle.declare(rules.defaultKind, value);
      const variable = homeOf(rules, frame, rules.defaultKind).find(key);
      if (variable) (variable as { inherited: boolean }).inherited = true;
    }
  }
}

export function requirePromised(
  run: ProgramRun,
  promised: readonly string[],
  given: object | undefined,
): void {
  const { rules } = run.language;
  for (const name of promised) {
    if ((given && Object.hasOwn(given, name)) || lookup(rules, run.transaction.innermost, keyOf(rules, name)))
      continue;
    throw new LvalueError(
      'usage',
      `the program was compiled for the variable '${name}', which this run lacks`,
      {
        hint: 'give it in the option variables',
      },
    );
  }
}
