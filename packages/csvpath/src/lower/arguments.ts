// Each kind of parameter: what may be written for it, and what the function is handed.
import { LvalueError, nearest, tree, type Node, type Problem, type Run } from '@lvalue/core';
import type { Site } from '../library/builtin.js';
import { RUN_FACTS } from '../library/run-facts.js';
import { KINDS, type Kind, type Parameter } from '../library/signature.js';
import { BUILTINS } from '../library/table.js';
import { fillTemplate } from '../library/template.js';
import { soleHeaderIn } from '../parser/parts.js';
import type { Call, Expression, Literal } from '../parser/syntax.js';
import { readTemplate, SOURCES, type TemplateReference } from '../parser/template.js';
import { blame } from '../run/errors.js';
import type { Scan } from '../run/scan.js';
import { asFloat, isNone } from '../values/convert.js';
import { Moment } from '../values/moment.js';
import { describe, describeFully, toText } from '../values/text.js';
import { isBlank, isContainer, isNumeric, type Value } from '../values/value.js';
import type { Unit } from './unit.js';
import { placeOf } from './variables.js';

export type Use = Pick<Site, 'call' | 'parent' | 'givesValue'>;

/** What a message needs to say about an argument. */
interface Slot {
  readonly owner: string;
  readonly subject: string;
  /** The one header that the argument reads, if there is such. */
  readonly header: string | undefined;
  readonly takesNone: boolean;
}

export function lowerArgument(
  unit: Unit,
  { call, givesValue }: Use,
  index: number,
  parameter: Parameter,
): Node {
  const argument = call.arguments[index];
  const { kind } = parameter;
  if (argument.type !== 'reference' && !canBe(kind, argument)) {
    const message = `argument ${index + 1} of ${call.name}() must be ${KINDS[kind].replaceAll('`', '')}`;
    return unit.refuse({ code: 'arguments', message }, argument.at);
  }
  const slot: Slot = {
    owner: `${call.name}()`,
    subject: subjectOf(argument, index),
    header: soleHeaderIn(argument),
    takesNone: parameter.takesNone,
  };
  const qualifiers = unit.addedHooksIn(call.parts);
  if (kind === 'test') return unit.readings.voteOf(unit, argument, call);
  if (kind === 'sequel' && argument.type === 'literal') return tree.nothing;
  if (kind === 'action' || kind === 'then' || kind === 'sequel') {
    const vote = unit.readings.voteOf(unit, argument, call);
    if (kind === 'action' || waitsItsTurn(unit, argument)) return unit.action(vote, argument.at);
    return tree.sequence([vote, tree.nothing]);
  }
  if (kind === 'template' && argument.type === 'literal') return template(unit, argument);
  if (kind === 'header' && argument.type === 'header') return unit.column(argument.name, argument.at);
  if (kind === 'header' && argument.type === 'literal')
    return unit.column(toText(argument.value), argument.at);
  if (kind === 'name' || kind === 'variable') {
    const isMereRead = unit.context.checking && unit.builtin(call.name)?.onlyReads;
    return isMereRead ? readFor(unit, argument, kind) : handleFor(unit, argument, kind, slot, qualifiers);
  }
  const value = unit.readings.valueOf(unit, argument, call);
  const isGuarded = call.parts.includes('notnone') && !(index > 0 && parameter.takesNone);
  const conversion = CONVERSIONS[kind];
  const goesOn = !givesValue && !conversion && isNeutral(unit, call);
  const guard = goesOn ? reportNone : refuseNone;
  const given = isGuarded ? tree.invoke(guard, [value, tree.constant(slot), unit.scan], argument.at) : value;
  const general = conversion
    ? tree.invoke(conversion, [given, tree.constant(slot), tree.run], argument.at)
    : given;
  const isNumber = kind === 'number' || (argument.type === 'header' && ordersAgainstNumber(unit, call));
  return isNumber && unit.context.shortcuts ? quickNumber(unit, argument, general) : general;
}

function ordersAgainstNumber(unit: Unit, { name, arguments: [, bound] }: Call): boolean {
  return unit.builtin(name)?.ordersNumbers === true && bound.type === 'literal' && isNumeric(bound.value);
}

/** Most numbers are written in the source, or stand plainly in a cell. */
function quickNumber(unit: Unit, argument: Expression, general: Node): Node {
  if (argument.type === 'literal' && typeof argument.value === 'bigint')
    return tree.constant(Number(argument.value));
  if (argument.type !== 'header' || argument.parts.length > 0) return general;
  return tree.binary('??', tree.method(unit.column(argument.name, argument.at), 'simpleNumber', []), general);
}

/**
 * Every argument that has a value is worked out on every line, so `and(no(), has_dups(#id))` still sees each id.
 * `fail()` has one too, but waits: otherwise `or(#id, fail())` would fail every file.
 */
export function waitsItsTurn(unit: Unit, argument: Expression): boolean {
  const builtin = argument.type === 'call' ? unit.builtin(argument.name) : undefined;
  return builtin?.vote === 'effect' || builtin === BUILTINS.get('fail');
}

function isNeutral(unit: Unit, { name }: Call): boolean {
  const vote = unit.builtin(name)?.vote ?? 'neutral';
  return vote === 'neutral' || vote === 'effect';
}

function canBe(kind: Kind, argument: Expression): boolean {
  const { type } = argument;
  const isText = type === 'literal' && typeof argument.value === 'string';
  if (['source', 'test', 'action', 'then'].includes(kind)) return type !== 'literal';
  if (kind === 'literal' || kind === 'template') return isText;
  if (kind === 'variable') return type !== 'literal' || (isText && !isBlank(argument.value));
  if (kind === 'name') return type === 'variable' || (isText && !isBlank(argument.value));
  if (kind === 'header') return type === 'header' || type === 'literal';
  return kind !== 'cell' || type === 'header';
}

function subjectOf(argument: Expression, index: number): string {
  if (argument.type === 'call') return `${argument.name}()`;
  return 'name' in argument
    ? `${argument.type === 'header' ? '#' : '@'}${argument.name}`
    : `argument ${index + 1}`;
}

function misfit(value: Value, { owner, subject, header }: Slot, wanted: string): never {
  const given = typeof value === 'string' ? describe(value) : describeFully(value);
  const hint =
    wanted === 'text' && value !== null
      ? `convert it with concat(${subject.startsWith('argument') ? describe(value) : subject}, "")`
      : undefined;
  throw blame(
    new LvalueError('type', `${owner} needs ${wanted}, but ${subject} is ${given}`, { hint }),
    header,
  );
}

function refuseNone(value: Value, slot: Slot): Value {
  if (isNone(value)) throw emptyArgument(slot);
  return value;
}

/** A function with a neutral vote goes on with the empty value, if the policy lets the run go on. */
function reportNone(value: Value, slot: Slot, scan: Scan): Value {
  if (isNone(value)) scan.errors.recover(emptyArgument(slot));
  return value;
}

function emptyArgument({ owner, subject, header }: Slot): LvalueError {
  return blame(
    new LvalueError('invalid', `${subject} is empty, and ${owner} has the notnone qualifier`),
    header,
  );
}

/** Through the coercion table, so that a trace shows it. */
function converted(value: Value, slot: Slot, run: Run, type: string, wanted: string): unknown {
  if (value === null && slot.takesNone) return null;
  try {
    return run.convert(value, type);
  } catch (error) {
    if (error instanceof LvalueError && error.code === 'type') misfit(value, slot, wanted);
    throw error;
  }
}

const CONVERSIONS: Partial<Record<Kind, (value: Value, slot: Slot, run: Run) => unknown>> = {
  value: (value, slot) => value ?? misfit(value, slot, 'a value'),
  text: (value, slot) =>
    typeof value === 'string' || (value === null && slot.takesNone) ? value : misfit(value, slot, 'text'),
  number(value, slot, run) {
    if (typeof value === 'number' || typeof value === 'bigint') return asFloat(value);
    return converted(value, slot, run, 'float', 'a number');
  },
  int: (value, slot, run) =>
    typeof value === 'bigint' ? value : converted(value, slot, run, 'int', 'a number'),
  date(value, slot, run) {
    if (value instanceof Moment) return value;
    return isNone(value) ? null : converted(value, slot, run, 'date', 'a date');
  },
};

/** A handle on the variable that the argument names, or on the container that it gives. */
function handleFor(unit: Unit, argument: Expression, kind: Kind, slot: Slot, qualifiers: string[]): Node {
  const { at } = argument;
  if (argument.type === 'literal') return unit.handle({ name: toText(argument.value), qualifiers, at });
  if (kind === 'name' && argument.type === 'variable')
    return unit.handle({ ...placeOf(unit, argument, qualifiers), path: [] });
  return tree.bind(unit.readings.valueOf(unit, argument), (value) => {
    const own = argument.type === 'variable' ? placeOf(unit, argument) : { object: value, path: [] };
    const isName = tree.invoke(namesVariable, [value, tree.constant(slot)], at);
    const onContainer = tree.binary('&&', value, tree.handle({ ...own, qualifiers, at }));
    return tree.when(isName, tree.handle({ name: value, qualifiers, at }), onContainer);
  });
}

/** To a check, a handle is a write, and would keep the variable from being one of the csvpath's inputs. */
function readFor(unit: Unit, argument: Expression, kind: Kind): Node {
  const { at } = argument;
  if (argument.type === 'literal') return tree.read({ name: toText(argument.value), at, quiet: true });
  if (kind !== 'name' || argument.type !== 'variable') unit.context.looksUp(at);
  if (argument.type !== 'variable') return unit.readings.valueOf(unit, argument);
  const place = placeOf(unit, argument);
  return tree.read({ ...place, path: kind === 'name' ? [] : place.path, quiet: true });
}

function namesVariable(value: Value, slot: Slot): boolean {
  if (isContainer(value) || (value === null && slot.takesNone)) return false;
  return (typeof value === 'string' && !isBlank(value)) || misfit(value, slot, "a variable's name");
}

function template(unit: Unit, { value, at }: Literal): Node {
  const parts = readTemplate(toText(value));
  const reads = parts.map((part) =>
    typeof part === 'string' ? tree.nothing : reference(unit, part, at + 1 + part.at),
  );
  return tree.invoke(fillTemplate, [unit.scan, tree.constant(parts), tree.array(reads)], at);
}

function raise({ code, message, hint }: Problem): never {
  throw new LvalueError(code, message, { hint });
}

function reference(unit: Unit, { root, source, name }: TemplateReference, at: number): Node {
  if (root !== '') return unit.refuseReference(`$${root}.${source}.${name}`, at);
  if (!SOURCES.includes(source)) {
    const hint = `a reference starts with one of: ${SOURCES.map((word) => `$.${word}`).join(', ')}`;
    const problem = { code: 'unknown-name', message: `there is no '$.${source}' to print from`, hint };
    // As in the reference, it is an error only if the text is printed.
    unit.warnAlways(problem, at);
    return tree.invoke(raise, [tree.constant(problem)], at);
  }
  if (source === 'variables') return tree.read({ name, at });
  if (source === 'headers') unit.column(name, at);
  if (source === 'csvpath' && name === 'total_lines') unit.plan.needs.add('total');
  if (source === 'csvpath' && !RUN_FACTS.has(name)) {
    const likely = nearest(name, RUN_FACTS.keys());
    const message = `$.csvpath has no '${name}', so that name is printed`;
    unit.context.warn({ code: 'unknown-name', message, hint: likely && `did you mean '${likely}'?` }, at);
  }
  return tree.nothing;
}
