// print, printf and getline.
import { tree, type Node } from '@lvalue/core';
import { Format } from '../library/format.js';
import { writeOutput } from '../library/destinations.js';
import type { Expression, ExpressionOf, Redirection, StatementOf } from '../parser/syntax.js';
import { withinLimit } from '../values/convert.js';
import { ask, joined, runtime, settingText, waited, type Context } from './context.js';
import { recordText } from './fields.js';
import { lowerExpression, numberOf, textOf, valueOf } from './operands.js';
import { wholeRecord, withKeys, writing } from './places.js';
import { updateTerminator } from './terminator.js';
import { asPrinted } from './typed.js';

const { constant, method } = tree;

export function lowerPrint(
  context: Context,
  { formatted, values, to, at }: Omit<StatementOf<'print'>, 'type'>,
): Node {
  const text = formatted ? formatValues(context, values) : printedLine(context, values, at);
  if (!to) return tree.invoke(writeOutput, [tree.run, text], at);
  return tree.bind(text, (held) =>
    ask(context, 'streams', 'write', [constant(to.operator), textOf(context, to.name), held], at),
  );
}

function printedLine(context: Context, values: readonly Expression[], at: number): Node {
  const texts = values.map((value) => asPrinted(context, lowerExpression(context, value)));
  const pieces = texts.flatMap((text) => [settingText(context, 'OFS'), text]).slice(1);
  return joined([...(values.length > 0 ? pieces : [recordText(context, at)]), settingText(context, 'ORS')]);
}

/** A constant format is taken apart now, so that each value goes straight to the type that its conversion needs. */
export function formatValues(context: Context, [format, ...values]: readonly Expression[]): Node {
  const pieces = format.type === 'string' ? new Format(format.value).pieces : [];
  if (
    pieces.length !== 2 * values.length + 1 ||
    pieces.some((piece) => typeof piece !== 'string' && piece.takesSizes)
  ) {
    const compiled = method(runtime(context), 'format', [textOf(context, format)], format.at);
    return method(
      compiled,
      'apply',
      [tree.array(values.map((value) => valueOf(context, value))), tree.run],
      format.at,
    );
  }
  const texts = pieces.flatMap((piece, index) => {
    if (typeof piece === 'string') return piece === '' ? [] : [constant(piece)];
    const value = values[index >> 1];
    if (piece.type === 's') return [method(constant(piece), 'text', [textOf(context, value)], value.at)];
    if (piece.type === 'c')
      return [method(constant(piece), 'value', [valueOf(context, value), tree.run], value.at)];
    return [method(constant(piece), 'number', [numberOf(context, value)], value.at)];
  });
  return tree.invoke(withinLimit, [joined(texts)], format.at);
}

export function lowerGetline(
  context: Context,
  { target, from, at }: Omit<ExpressionOf<'getline'>, 'type'>,
): Node {
  const into = target ?? wholeRecord(at);
  // As in other awks, the subscripts are worked out first, and also where nothing is left to read.
  return withKeys(context, into, (keys) =>
    tree.bind(waited(context, nextRecord(context, from, at), at), (got) => {
      const value = tree.invoke(context.ruleSet.numerals.typed, [got]);
      const taken = tree.sequence([
        updateTerminator(context, from ? 'streams' : 'input', at),
        writing(context, into, (place) => tree.assign(place, value), keys),
        constant(1),
      ]);
      return tree.when(tree.binary('===', tree.unary('typeof', got), constant('string')), taken, got);
    }),
  );
}

function nextRecord(context: Context, from: Redirection | undefined, at: number): Node {
  if (from)
    return ask(context, 'streams', 'getLine', [constant(from.operator), textOf(context, from.name)], at);
  // Going on into the next file would skip its INITIAL, and this one's FINAL.
  return ask(context, 'input', 'getLine', [constant(at), constant(!context.survey.watchesFiles)], at);
}
