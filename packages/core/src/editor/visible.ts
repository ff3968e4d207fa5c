// Which variables can be named at a point of a text.
import type { Diagnostic } from '../base/error.js';
import type { StaticFrame } from '../compile/resolve/frames.js';
import { isNamed } from '../compile/resolve/resolution.js';
import { visibleFrames } from '../model/scoping.js';
import { Reading } from './reading.js';
import { recover, type Read } from './recovery.js';
import type { Variable } from './variables.js';

/** A name that no program has. */
const PROBE = 'lvalueProbe';

export interface Standpoint {
  readonly reading: Reading;
  readonly frame: StaticFrame;
  readonly moment: number;
}

/** Nearest first, and one for each name. */
export function visibleFrom({ reading, frame, moment }: Standpoint): Variable[] {
  const frames = visibleFrames(reading.rules, frame);
  const visible = reading.variables.filter(
    (variable) => frames.includes(variable.frame) && existsAt(reading, variable, moment),
  );
  const nearestFirst = visible
    .reverse()
    .sort((left, right) => frames.indexOf(left.frame) - frames.indexOf(right.frame));
  return [
    ...new Map(nearestFirst.toReversed().map((variable) => [variable.key, variable])).values(),
  ].reverse();
}

function existsAt({ rules }: Reading, { definition, kind, frame, name }: Variable, moment: number): boolean {
  if (!definition || kind === undefined || name === PROBE) return false;
  const isDeclared = definition.link.role === 'declare';
  return (
    !isDeclared ||
    frame.isLate ||
    (rules.kinds[kind].visible ?? 'after') !== 'after' ||
    definition.link.moment <= moment
  );
}

/** The outer variable that this one hides. */
export function shadowedBy(reading: Reading, variable: Variable): Variable | undefined {
  const { definition, frame, key } = variable;
  if (!definition) return undefined;
  const frames = visibleFrames(reading.rules, frame);
  const others = reading.variables.filter(
    (other) => other !== variable && other.key === key && frames.includes(other.frame),
  );
  const hidden = others.filter((other) => existsAt(reading, other, definition.link.moment));
  return hidden.reverse().sort((left, right) => frames.indexOf(left.frame) - frames.indexOf(right.frame))[0];
}

/** Puts a name of our own where the cursor's word is, and asks the resolver where that stands. */
export function probe(text: string, start: number, end: number, read: Read): Standpoint | undefined {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  // A sigil may have to be closed, as in `$name$`.
  const endings = new Set(['', /[^\w\s]$/.exec(before)?.[0] ?? '']);
  const failures: [text: string, error: Diagnostic][] = [];
  for (const ending of endings) {
    const probed = before + PROBE + ending + after;
    const outcome = read(probed);
    if (outcome instanceof Reading) return standpointIn(outcome);
    failures.push([probed, outcome]);
  }
  for (const [probed, error] of failures) {
    const standpoint = standpointIn(recover(probed, error, read));
    if (standpoint) return standpoint;
  }
  return undefined;
}

function standpointIn(reading: Reading | undefined): Standpoint | undefined {
  const link = [...(reading?.resolution.links.values() ?? [])]
    .filter(isNamed)
    .find(({ place }) => place.name.startsWith(PROBE));
  return reading && link && { reading, frame: link.frame, moment: link.moment };
}

/** Where no probe parses: the standpoint of the last name before the offset that is indented no further. */
export function guess(reading: Reading, offset: number, indentation: number): Standpoint {
  const { source, occurrences, resolution } = reading;
  const earlier = occurrences.filter(({ start }) => start < offset);
  const near = earlier.findLast(
    ({ start }) => source.line(source.locate(start).line).search(/\S/) <= indentation,
  );
  const moment = earlier.reduce((latest, { link }) => Math.max(latest, link.moment), 0);
  const isOutermost =
    !near || (indentation === 0 && source.locate(near.start).line < source.locate(offset).line);
  return {
    reading,
    moment,
    frame: isOutermost ? resolution.top[resolution.top.length - 1] : near.link.frame,
  };
}
