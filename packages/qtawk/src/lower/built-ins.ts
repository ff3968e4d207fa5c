// The table of built-in functions.
import { tree, type Node } from '@lvalue/core';
import * as dates from '../library/dates.js';
import * as math from '../library/math.js';
import * as strings from '../library/strings.js';
import { isTarget, type Call } from '../parser/syntax.js';
import type { RuleSet } from '../rule-set.js';
import { isTrue } from '../values/convert.js';
import { ask, readBuiltIn, refuse, runtime, type Context } from './context.js';
import { recordText } from './fields.js';
import { lowerExpression, numberOf, textOf } from './operands.js';
import { formatValues, lowerGetline, lowerPrint } from './input-output.js';
import { lowerGensub, lowerMatchCall, lowerSplit, lowerSubstitution } from './text-functions.js';
import type { Shape, Typed } from './shapes.js';
import { asValue, floatShape } from './typed.js';

export interface BuiltIn {
  readonly least: number;
  readonly most: number;
  lower(context: Context, call: Call): Typed;
}

/** Named in QTAwk's manual, on pages that could not be read. */
export const UNKNOWN_FUNCTIONS: readonly string[] = [
  'findfile',
  'fsrchrecord',
  'get_FNR',
  'rotate',
  'srchrecord',
];

type Lower = (context: Context, call: Call) => Node;
type Callee = (...values: never[]) => unknown;

function builtIn(least: number, most: number, shape: Shape, lower: Lower): BuiltIn {
  return {
    least,
    most,
    lower: (context, call) => ({
      shape: shape === 'float' ? floatShape(context) : shape,
      node: lower(context, call),
      at: call.at,
    }),
  };
}

/** The arguments, by a letter each: `n` for a number and `s` for a string. */
function converted(context: Context, { values }: Call, types: string): Node[] {
  return values.map((value, index) => (types[index] === 'n' ? numberOf : textOf)(context, value));
}

/** A function of numbers and strings. */
function plain(callee: Callee, types: string, shape: Shape, least = types.length): BuiltIn {
  return builtIn(least, types.length, shape, (context, call) =>
    tree.invoke(callee, converted(context, call, types), call.at),
  );
}

const inDegrees = (context: Context, at: number): Node =>
  tree.invoke(isTrue, [readBuiltIn(context, 'DEGREES', at), tree.run], at);

function ofAngle(callee: Callee): BuiltIn {
  return builtIn(1, 1, 'float', (context, call) => {
    const angle = tree.invoke(math.toRadians, [
      ...converted(context, call, 'n'),
      inDegrees(context, call.at),
    ]);
    return tree.invoke(callee, [angle]);
  });
}

function givingAngle(callee: Callee, types: string): BuiltIn {
  return builtIn(types.length, types.length, 'float', (context, call) =>
    tree.invoke(math.fromRadians, [
      tree.invoke(callee, converted(context, call, types)),
      inDegrees(context, call.at),
    ]),
  );
}

function lowerLength(context: Context, { values, at }: Call): Node {
  const [value] = values;
  const isRecord =
    !value || (value.type === 'field' && value.index.type === 'number' && value.index.text === '0');
  if (isRecord && context.lowering.shortcuts) return ask(context, 'record', 'length', [], at);
  if (isRecord) return tree.invoke(strings.length, [runtime(context), recordText(context, at)], at);
  const typed = lowerExpression(context, value);
  const operand =
    typed.shape === 'field' ? ask(context, 'record', 'text', [typed.node], at) : asValue(context, typed);
  return tree.invoke(strings.length, [runtime(context), operand], at);
}

const AWK_BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  atan2: plain(Math.atan2, 'nn', 'float'),
  cos: plain(Math.cos, 'n', 'float'),
  exp: plain(Math.exp, 'n', 'float'),
  int: plain(math.int, 'n', 'number'),
  log: plain(Math.log, 'n', 'float'),
  sin: plain(Math.sin, 'n', 'float'),
  sqrt: plain(Math.sqrt, 'n', 'float'),
  rand: builtIn(0, 0, 'float', (context) => ask(context, 'random', 'next', [])),
  srand: builtIn(0, 1, 'number', (context, call) =>
    ask(context, 'random', 'reseed', converted(context, call, 'n')),
  ),

  index: plain(strings.index, 'ss', 'number'),
  length: builtIn(0, 1, 'number', lowerLength),
  sprintf: builtIn(1, Infinity, 'string', (context, { values }) => formatValues(context, values)),
  substr: plain(strings.substr, 'snn', 'string', 2),
  tolower: plain(strings.tolower, 's', 'string'),
  toupper: plain(strings.toupper, 's', 'string'),
  match: builtIn(2, 2, 'number', lowerMatchCall),
  split: builtIn(2, 3, 'number', lowerSplit),
  sub: builtIn(2, 3, 'number', lowerSubstitution),
  gsub: builtIn(2, 3, 'number', lowerSubstitution),

  close: builtIn(1, 1, 'number', (context, call) =>
    ask(context, 'streams', 'close', converted(context, call, 's'), call.at),
  ),
  fflush: builtIn(0, 1, 'number', (context, call) =>
    ask(context, 'streams', 'flush', converted(context, call, 's'), call.at),
  ),
  system: builtIn(1, 1, 'number', (context, call) =>
    ask(context, 'streams', 'system', converted(context, call, 's'), call.at),
  ),
};

function lowerFgetline(context: Context, { values: [name, target], at }: Call): Node {
  if (target && !isTarget(target)) {
    return refuse(context, target.at, 'arguments', "the second argument of 'fgetline' must be a variable");
  }
  return lowerGetline(context, { target, from: { operator: '<', name }, at });
}

function lowerFprintf(context: Context, { values: [name, ...values], at }: Call): Node {
  return lowerPrint(context, { formatted: true, values, to: { operator: '>', name }, at });
}

function lowerJdn(context: Context, call: Call): Node {
  const callee = [dates.today, dates.calendarDate, undefined, dates.dayNumber][call.values.length];
  if (callee) return tree.invoke(callee, converted(context, call, 'nnn'), call.at);
  return refuse(
    context,
    call.at,
    'arguments',
    "'jdn' takes nothing, a day number, or a year, a month and a day",
  );
}

const QTAWK_BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  ...AWK_BUILT_INS,
  acos: givingAngle(Math.acos, 'n'),
  asin: givingAngle(Math.asin, 'n'),
  atan2: givingAngle(Math.atan2, 'nn'),
  cos: ofAngle(Math.cos),
  sin: ofAngle(Math.sin),
  cosh: plain(Math.cosh, 'n', 'float'),
  sinh: plain(Math.sinh, 'n', 'float'),
  fract: plain(math.fract, 'n', 'float'),
  log10: plain(Math.log10, 'n', 'float'),
  pi: builtIn(0, 0, 'float', () => tree.constant(Math.PI)),
  sqrt: plain(math.rootOrZero, 'n', 'float'),

  center: plain(strings.center, 'sns', 'string', 2),
  substr: plain(strings.substr, 'snn', 'piece', 2),
  gensub: builtIn(3, 4, 'string', lowerGensub),

  fgetline: builtIn(1, 2, 'number', lowerFgetline),
  fprintf: builtIn(2, Infinity, 'any', lowerFprintf),

  jdn: builtIn(0, 3, 'any', lowerJdn),
  _time: plain(dates.secondsToday, '', 'number'),
  _ftime: plain(dates.formatTime, 'snn', 'string', 1),
};

export function builtInsOf({ posix }: RuleSet): Readonly<Record<string, BuiltIn>> {
  return posix ? AWK_BUILT_INS : QTAWK_BUILT_INS;
}
