// Refuses combinations of rules that the core cannot honour in a program, naming both options.
import type { Rules } from './rules.js';
import { bindsLate } from './scoping.js';
import { refuse } from './validate.js';

/** An option, and whether the rules have it. */
type Option = readonly [name: string, holds: unknown];
type Conflict = readonly [Option, Option];

export function refuseConflicts(rules: Rules): void {
  const conflicts = [
    ...generalConflicts(rules),
    ...Object.keys(rules.frames).flatMap((name) => frameConflicts(rules, name)),
    ...Object.keys(rules.kinds).flatMap((name) => kindConflicts(rules, name)),
  ];
  for (const [[one, hasOne], [other, hasOther]] of conflicts) {
    if (hasOne && hasOther) refuse(`rules.${one}`, `cannot go with rules.${other}`);
  }
}

const late = (rules: Rules): Option => ["binding 'late'", rules.binding === 'late'];
const unshared = ({ containers }: Rules): Option => [`containers '${containers}'`, containers !== 'shared'];

function generalConflicts(rules: Rules): Conflict[] {
  const { unknown, defaultKind } = rules;
  const writeFails: Option = ["unknown.write 'error'", unknown.write === 'error'];
  return [
    [writeFails, ["unknown.read 'declare'", unknown.read === 'declare']],
    [["assignment 'local'", rules.assignment === 'local'], writeFails],
    [['assignmentCopies', rules.assignmentCopies], unshared(rules)],
    [
      ['defaultKind', true],
      [`kinds.${defaultKind}.refersTo`, rules.kinds[defaultKind].refersTo],
    ],
  ];
}

function frameConflicts(rules: Rules, name: string): Conflict[] {
  const { binding, parent, redeclare, captures, keptBy } = rules.frames[name];
  const option = (text: string, holds: unknown): Option => [`frames.${name}.${text}`, holds];
  const ownLate = option("binding 'late'", binding === 'late' && rules.binding === 'early');
  const place = rules.top.indexOf(name);
  const needEarly = [
    option("captures 'values'", captures === 'values'),
    option('keptBy', keptBy),
    option("redeclare 'shadow'", redeclare === 'shadow'),
  ];
  return [
    ...needEarly.flatMap((one): Conflict[] => [
      [one, late(rules)],
      [one, ownLate],
    ]),
    [option("binding 'early'", binding === 'early'), late(rules)],
    [option("parent 'caller'", parent === 'caller'), ["binding 'early'", rules.binding === 'early']],
    [option("parent 'caller'", parent === 'caller'), ['top', place >= 0]],
    // Early binding must know which names a frame can hide.
    [ownLate, ["assignment 'nearest', unless it is a top frame", place < 0 && rules.assignment !== 'local']],
    [ownLate, ["unknown.write 'declare', in a frame that binds early", declaresEarly(rules)]],
    ...maskConflicts(rules, name).map((one): Conflict => [ownLate, one]),
    [ownLate, ['top, inside a frame that binds early', place > 0 && !bindsLate(rules, rules.top[place - 1])]],
  ];
}

/** A write may have to make its variable before the run, when nobody knows whether a late frame will have one. */
function declaresEarly(rules: Rules): boolean {
  const { home = Object.keys(rules.frames) } = rules.kinds[rules.defaultKind];
  const declares = rules.unknown.write === 'declare' && rules.assignment !== 'local';
  return declares && home.some((frame) => !bindsLate(rules, frame));
}

/** The kinds that may not mask a variable which this frame could hold. */
function maskConflicts({ kinds }: Rules, frame: string): Option[] {
  return Object.entries(kinds).map(([name, { cannotMask }]) => [
    `kinds.${name}.cannotMask`,
    cannotMask?.some((masked) => kinds[masked].home?.includes(frame) ?? true),
  ]);
}

function kindConflicts(rules: Rules, name: string): Conflict[] {
  const {
    visible = 'after',
    redeclare,
    memberOf,
    refersTo,
    onDemand,
    updatable,
    alsoDeclares,
  } = rules.kinds[name];
  const option = (text: string, holds: unknown): Option => [`kinds.${name}.${text}`, holds];
  const shadows = option("redeclare 'shadow'", redeclare === 'shadow');
  const member = option('memberOf', memberOf !== undefined);
  const seenEarly = option(`visible '${visible}'`, visible !== 'after');
  return [
    ...[seenEarly, shadows, option('onDemand', onDemand), option('updatable', updatable)].map(
      (one): Conflict => [one, late(rules)],
    ),
    [shadows, option(`visible '${visible}'`, visible === 'hoisted' || visible === 'guarded')],
    [member, unshared(rules)],
    ...[shadows, member, option('alsoDeclares', alsoDeclares !== undefined)].map((one): Conflict => [
      option('refersTo', refersTo),
      one,
    ]),
  ];
}
