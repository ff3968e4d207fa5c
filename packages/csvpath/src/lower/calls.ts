// A call: found in the table, checked against its parameters, and given the qualifiers that all functions share.
import { nearest, tree, type Handle, type Node, type Problem } from '@lvalue/core';
import type { Builtin, Site } from '../library/builtin.js';
import { parametersOf, usageOf, type Parameter } from '../library/signature.js';
import { BUILTINS, LEFT_OUT } from '../library/table.js';
import { soleHeaderIn } from '../parser/parts.js';
import type { Call } from '../parser/syntax.js';
import type { Scan } from '../run/scan.js';
import { asBool } from '../values/convert.js';
import { trimmed, type Value } from '../values/value.js';
import { lowerArgument, waitsItsTurn, type Use } from './arguments.js';
import type { Unit } from './unit.js';

export function lowerCall(unit: Unit, call: Call, reading: 'value' | 'vote', parent?: Call): Node {
  const builtin = unit.builtin(call.name);
  if (!builtin) return refuseCall(unit, call, unknown(unit, call.name));
  const parameters = parametersOf(builtin);
  const mistake = countMistake(call, parameters) ?? builtin.check?.(call, parent);
  if (mistake)
    return refuseCall(unit, call, {
      code: 'arguments',
      message: mistake,
      hint: `it is written ${usageOf(call.name, parameters)}`,
    });
  const need = typeof builtin.needs === 'function' ? builtin.needs(call) : builtin.needs;
  if (need) unit.plan.needs.add(need);

  return lowerUse(unit, builtin, parameters, { call, parent, givesValue: reading === 'value' });
}

function lowerUse(unit: Unit, builtin: Builtin, parameters: readonly Parameter[], use: Use): Node {
  const { call } = use;
  const site = siteFor(unit, builtin, use);
  const values = call.arguments.map((_, index) =>
    lowerArgument(unit, use, index, parameters[index] ?? parameters.at(-1)),
  );
  if (use.givesValue && builtin.vote === 'effect') return withoutEffect(unit, call, values);
  const callee =
    'run' in builtin
      ? tree.constant(builtin.run)
      : unit.prepare(tree.invoke(builtin.start, [site()], call.at));
  const fallback = (): Node =>
    use.givesValue && builtin.fallback
      ? tree.invoke(builtin.fallback, [unit.prepare(site())], call.at)
      : tree.constant(null);
  // An error costs the function its value, and the rest of the component goes on.
  const value = tree.attempt(tree.invoke(settled, [unit.call(callee, values, call.at)]), (error) =>
    tree.sequence([
      tree.method(tree.member(unit.scan, 'errors'), 'recover', [error, tree.constant(soleHeaderIn(call))]),
      fallback(),
    ]),
  );
  const result = use.givesValue ? value : voteFrom(unit, builtin, call, value);
  if (!call.parts.includes('onmatch') || reads(builtin, 'onmatch')) return result;
  return tree.when(
    unit.call(tree.constant(restMatches), [unit.scan], call.at),
    result,
    use.givesValue ? fallback() : tree.constant(unit.neutral),
  );
}

function restMatches({ ballot }: Scan): boolean {
  return ballot.restMatches();
}

function withoutEffect(unit: Unit, { name, at }: Call, values: readonly Node[]): Node {
  const message = `${name}() has no value, and does nothing where one is wanted`;
  unit.warnAlways({ code: 'no-effect', message, hint: "let it stand alone, or after '->'" }, at);
  return tree.sequence([...values, tree.constant(null)]);
}

function reads({ qualifiers }: Builtin, qualifier: string): boolean {
  return qualifiers?.split(' ').includes(qualifier) ?? false;
}

/** A function's text is trimmed, and one that gives nothing gives None. */
function settled(value: Value | undefined): Value {
  return typeof value === 'string' ? trimmed(value) : (value ?? null);
}

/** Gives a new node each time, since a node may stand in only one position. */
function siteFor(unit: Unit, builtin: Builtin, use: Use): () => Node {
  const { call } = use;
  const { at, parts } = call;
  const label = unit.labelOf(call);
  const qualifiers = unit.addedHooksIn(parts);
  if (label === '') unit.refuse({ code: 'syntax', message: "expected a name or a qualifier after '.'" }, at);
  const names = builtin.makes?.(label, call) ?? [];
  const has = (qualifier: string): boolean => parts.includes(qualifier);
  const waits = call.arguments.map((argument) => waitsItsTurn(unit, argument));
  const makeSite = (scan: Scan, variables: Handle[]): Site => ({
    ...use,
    scan,
    label,
    variables,
    waits,
    has,
  });
  return () =>
    tree.invoke(makeSite, [
      unit.scan,
      tree.array(names.map((name) => tree.handle({ name, qualifiers, at }))),
    ]);
}

function voteFrom(unit: Unit, builtin: Builtin, call: Call, value: Node): Node {
  const { vote = 'neutral' } = builtin;
  const isSilenced = call.parts.includes('nocontrib') && reads(builtin, 'nocontrib');
  if (call.parts.includes('asbool') && !isSilenced) return tree.invoke(asBool, [value]);
  if (vote === 'neutral' || vote === 'effect' || isSilenced)
    return tree.sequence([value, tree.constant(unit.neutral)]);
  if (typeof vote === 'function') return tree.invoke(vote, [value, unit.scan]);
  if (vote !== 'never')
    return tree.binary(vote === 'value' ? '===' : '!==', value, tree.constant(vote === 'value' || null));
  const hint = `compare it, as in ${call.name}() == 1, or assign it`;
  unit.context.warn(
    { code: 'never-matches', message: `${call.name}() never matches by itself`, hint },
    call.at,
  );
  return tree.sequence([value, tree.constant(false)]);
}

function countMistake(
  { name, arguments: { length } }: Call,
  parameters: readonly Parameter[],
): string | undefined {
  const least = parameters.filter(({ optional }) => !optional).length;
  const most = parameters.at(-1)?.repeats ? MOST_ARGUMENTS : parameters.length;
  if (length >= least && length <= most) return undefined;
  const [words, count] =
    least === most ? ['', least] : length < least ? ['at least ', least] : ['at most ', most];
  return `${name}() takes ${words}${count || 'no'} argument${count === 1 ? '' : 's'}, not ${length}`;
}

/** JavaScript refuses a call with many more. */
const MOST_ARGUMENTS = 10_000;

function unknown({ context }: Unit, name: string): Problem {
  const lacking = LEFT_OUT.get(name);
  if (lacking) return { code: 'unsupported', message: `${name}() is not supported: it needs ${lacking}` };
  const likely = nearest(name, [...context.functions, ...BUILTINS.keys()]);
  return {
    code: 'unknown-function',
    message: `unknown function '${name}'`,
    hint: likely && `did you mean '${likely}'?`,
  };
}

/** The arguments may have errors of their own. */
function refuseCall(unit: Unit, call: Call, problem: Problem): Node {
  return tree.sequence([
    ...call.arguments.map((argument) => unit.readings.valueOf(unit, argument, call)),
    unit.refuse(problem, call.at),
  ]);
}
