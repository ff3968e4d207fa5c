// A rename is tried on a copy of the text, and stands only if every name there means what it meant before.
import { formatLocation } from '../base/format.js';
import { nameProblem, quote, suffixOf } from '../model/scoping.js';
import { Reading } from './reading.js';
import type { Read } from './recovery.js';
import type { Variable } from './variables.js';

/** Why the variable can take no other name at all. */
export function whyFixed(reading: Reading, variable: Variable): string | undefined {
  const { rules, source, computedAt } = reading;
  const { kind, definition, links } = variable;
  const name = quote(rules, variable.name);
  if (variable.isPredefined) return `${name} belongs to the language`;
  if (kind === undefined || !definition) return `${name} is not declared or set in this file`;
  if (rules.kinds[kind].memberOf !== undefined)
    return `${name} is a member, which keys and other files can name too`;
  if (computedAt !== undefined)
    return `the name computed at ${formatLocation(source.locate(computedAt))} may be ${name}`;
  const lookup = reading.lookupOf(variable);
  if (lookup !== undefined) return `line ${source.locate(lookup).line} may find ${name} by its name as text`;
  const reason = links.find(({ place }) => place.whyFixed)?.place.whyFixed;
  return reason && `${name} cannot be renamed: ${reason}`;
}

export function whyNotRenamed(
  before: Reading,
  variable: Variable,
  name: string,
  read: Read,
): string | undefined {
  const { rules, source } = before;
  const kind = variable.kind as string;
  const refusal =
    whyFixed(before, variable) ??
    nameProblem(rules, name + suffixOf(rules, rules.kinds[kind].namespace), kind)?.message;
  if (refusal) return refusal;
  const ends = [0, ...variable.occurrences.map(({ end }) => end)];
  const after = read(
    ends.map((from, index) => source.text.slice(from, variable.occurrences[index]?.start)).join(name),
  );
  const illegal = `'${name}' is not a name that a variable can have here`;
  if (!(after instanceof Reading) || name === '') return illegal;
  const errorsOf = ({ diagnostics }: Reading): Reading['diagnostics'] =>
    diagnostics.filter(({ severity }) => severity === 'error');
  const known = new Set(errorsOf(before).map(({ code, location }) => `${code} ${location.line}`));
  const fresh = errorsOf(after).find(({ code, location }) => !known.has(`${code} ${location.line}`));
  if (fresh) return `it would be an error on line ${fresh.location.line}: ${fresh.message}`;
  const renamed = after.occurrences[before.occurrences.indexOf(variable.occurrences[0])]?.variable;
  if (after.occurrences.length !== before.occurrences.length || renamed.name !== name) return illegal;
  if (renamed.isPredefined) return `${quote(rules, name)} belongs to the language`;
  const lookup = after.lookupOf(renamed);
  if (lookup !== undefined)
    return `it would be captured: line ${source.locate(lookup).line} looks for that name`;
  const changed = firstChange(before, after);
  return changed === undefined
    ? undefined
    : `it would capture a name or be captured: the one on line ${source.locate(changed).line} would mean another variable`;
}

/** The offset of the first name that is no longer grouped with the same others. */
function firstChange(before: Reading, after: Reading): number | undefined {
  const [forward, backward] = [new Map<Variable, Variable>(), new Map<Variable, Variable>()];
  return before.occurrences.find(({ variable: old }, index) => {
    const { variable: now } = after.occurrences[index];
    // A lowering may derive further names from this one, and those uses are not in the text.
    const differs =
      old.links.length !== now.links.length ||
      (forward.get(old) ?? now) !== now ||
      (backward.get(now) ?? old) !== old;
    forward.set(old, now);
    backward.set(now, old);
    return differs;
  })?.start;
}
