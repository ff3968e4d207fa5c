// The built-in functions that match, and write what they find.
import { tree, type Node } from '@lvalue/core';
import { byMatcher, CSV_SPLITTER, splitterOf } from '../library/fields.js';
import { matchLength, matchStart, search } from '../library/matching.js';
import { split, splitField } from '../library/strings.js';
import { Substitution, whichMatch } from '../library/substitution.js';
import {
  isTarget,
  isVariable,
  ungrouped,
  type Call,
  type Expression,
  type Variable,
} from '../parser/syntax.js';
import { readBuiltIn, refuse, runtime, writeBuiltIn, type Context } from './context.js';
import { lowerExpression, textOf, valueOf } from './operands.js';
import { indexing, read, wholeRecord, withKeys, writing } from './places.js';
import { matcherOf, visibleVariables } from './regexes.js';
import { asText } from './typed.js';

const { bind, constant, invoke, member, method, sequence, when } = tree;

/** The kinds of expression that change nothing. */
const INERT = ['string', 'character', 'regex', 'name'];

export function lowerMatchCall(context: Context, { values: [text, pattern], at }: Call): Node {
  const matches = invoke(search, [runtime(context), textOf(context, text), matcherOf(context, pattern)], at);
  return bind(matches, (found) => {
    const length = when(found, invoke(matchLength, [runtime(context)]), constant(-1));
    return bind(when(found, invoke(matchStart, [runtime(context)]), constant(0)), (start) =>
      sequence([
        writeBuiltIn(context, 'RSTART', start, at),
        writeBuiltIn(context, 'RLENGTH', length, at),
        start,
      ]),
    );
  });
}

export function lowerSplit(context: Context, { values: [text, array, separator], at }: Call): Node {
  if (!isVariable(array))
    return refuse(context, array.at, 'arguments', "the second argument of 'split' must be an array");
  const splitter = lowerSplitter(context, separator, at);
  const subject = lowerExpression(context, text);
  // A field is read after the separator has been worked out, which must then be unable to change it.
  const table =
    subject.shape === 'field' && (!separator || INERT.includes(separator.type))
      ? invoke(splitField, [runtime(context), subject.node, splitter], at)
      : invoke(split, [runtime(context), asText(context, subject), splitter], at);
  return bind(table, (pieces) => sequence([refill(context, array, pieces, at), member(pieces, 'size')]));
}

function lowerSplitter(context: Context, separator: Expression | undefined, at: number): Node {
  const splitter = (value: Node): Node =>
    invoke(splitterOf, [runtime(context), value, constant(false), visibleVariables(context)], at);
  if (!separator) {
    const isCsv = member(member(runtime(context), 'settings'), 'csv');
    return when(isCsv, constant(CSV_SPLITTER), splitter(readBuiltIn(context, 'FS', at)));
  }
  const node = ungrouped(separator);
  if (node.type !== 'regex') return splitter(valueOf(context, separator));
  return node.source === '' ? splitter(constant('')) : invoke(byMatcher, [matcherOf(context, separator)]);
}

/** Replaces the elements of an array in place, so that a caller sees them too. */
export function refill(context: Context, array: Variable, contents: Node, at: number): Node {
  return withKeys(context, array, (keys) =>
    indexing(context, array, keys, (place) => method(tree.handle(place), 'refill', [contents], at)),
  );
}

export function lowerSubstitution(context: Context, { name, values, at }: Call): Node {
  const [pattern, replacement, subject = wholeRecord(at)] = values;
  const target = ungrouped(subject);
  return bind(matcherOf(context, pattern), (matcher) =>
    bind(textOf(context, replacement), (template) => {
      const substitute = (text: Node): Node => {
        const facts = [runtime(context), matcher, text, constant(name === 'sub' ? 1 : 0)];
        return method(tree.construct(constant(Substitution), facts), 'replaceEach', [template], at);
      };
      // With nowhere to put the result, the matches are only counted.
      if (!isTarget(target)) return member(substitute(textOf(context, target)), 'count');
      return withKeys(context, target, (keys) =>
        bind(substitute(asText(context, read(context, target, keys))), (done) => {
          const store = writing(
            context,
            target,
            (place) => tree.assign(place, method(done, 'finish', [])),
            keys,
          );
          return sequence([when(member(done, 'count'), store), member(done, 'count')]);
        }),
      );
    }),
  );
}

/** The replacement is evaluated anew for each match, so it can use the tags of that match. */
export function lowerGensub(context: Context, { values, at }: Call): Node {
  const [pattern, replacement, how, subject = wholeRecord(at)] = values;
  const matcher = matcherOf(context, pattern);
  const which = invoke(whichMatch, [runtime(context), valueOf(context, how)], how.at);
  const facts = [runtime(context), matcher, textOf(context, subject), which];
  return bind(tree.construct(constant(Substitution), facts), (substitution) => {
    const template = textOf(context, replacement);
    const replace =
      template.type === 'constant'
        ? method(substitution, 'replaceEach', [template, constant(true)], at)
        : tree.loop(
            method(substitution, 'advance', [], at),
            method(substitution, 'replace', [template], at),
            at,
          );
    return sequence([replace, method(substitution, 'finish', [])]);
  });
}
