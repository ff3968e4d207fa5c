import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { both, clauseOf, part, type Forms } from './clauses.js';
import { chain, methodFirst, sentence } from './expressions.js';
import { expression } from './grammar.js';
import { pipers } from './pipers.js';
import { stem } from './stems.js';
import type { Setting, Statement } from './syntax.js';
import {
  anyName,
  commaList,
  dispatch,
  expecting,
  indented,
  keyword,
  lineEnd,
  newline,
  optional,
  position,
  rule,
  sign,
  space,
} from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

/** Each statement that starts with a word: its own forms, and the clauses that may follow on later lines. */
function constructs(): (readonly [own: Forms[number], later?: Forms])[] {
  const { nothing, expression, logicals, values, namedBlock, using } = part;
  const tested = both(expression, namedBlock);
  const otherwise: Forms = [['else', part.block]];
  const passed = both(values, ended(nothing));
  return [
    [
      ['if unless exists', tested],
      [['elsif elsunless elsexists', tested], ...otherwise],
    ],
    [
      ['switch', both(expression, part.names)],
      [['case', both(values, part.block)], ...otherwise],
    ],
    [['with while until dowhile dountil', tested]],
    [['ply each every iterate', tested, both(expression, using)], otherwise],
    [['index', both(logicals, namedBlock), both(logicals, using)], otherwise],
    [['count countdown', both(logicals, namedBlock)], otherwise],
    [
      ['try', part.block],
      [
        ['catch', namedBlock],
        ['finally', part.block],
      ],
    ],
    [['state', tested], [['state', tested]]],
    [
      ['promising', namedBlock, values, nothing],
      [
        ['then catch finally', namedBlock, values],
        ['all any resolved rejected', passed, nothing],
        ['finalized', nothing],
      ],
    ],
    [['return resolve reject', passed, nothing]],
    [['throw yield yielding', values]],
    [['inc dec delete', part.place]],
    [['swap', both(part.place, part.place)]],
    [['break continue orphan nop', nothing]],
  ];
}

function ended<Value>(parser: Parser<Value>): Parser<Value> {
  return parser.skip(space).skip(lineEnd);
}

const UPDATE = /\*\*?|\/(?!\/)|<<|>>>?|\?[<>]?|[-+%]|(?:(?:and|x?or)b?|nand|nor|[lr]sh|ursh|default)\b/;

const setting: Parser<Setting> = rule(() => {
  const change = choice<Partial<Setting>>(
    ended(seqMap(sign(UPDATE), expression, (operator, value) => ({ operator, value }))),
    ended(optional(keyword('to')).then(expression)).map((value) => ({ value })),
    ended(sign(/-|notb?\b/)).map((operator) => ({ operator })),
    pipers.map((pipers) => ({ pipers })),
  );
  const targets = commaList(expecting(stem, 'a variable'));
  return seqMap(targets, position, change, (targets, at, change) => ({ targets, at, ...change }));
});

const assignment: Parser<Statement> = rule(() =>
  seqMap(
    position,
    keyword('set|local'),
    choice(
      indented(setting),
      setting.map((only) => [only]),
    ),
    (at, type, settings) => {
      return { type: type as 'set' | 'local', settings, at };
    },
  ),
);

const call: Parser<Statement> = rule(() =>
  choice<Statement>(
    choice(methodFirst, chain).map((value) => ({ type: 'expression', value, at: value.at })),
    sentence.map(([callee, values]) => {
      const { at } = callee;
      if (values) return { type: 'expression', value: { type: 'call', callee, values, at }, at };
      return { type: 'verb', value: callee, at };
    }),
  ),
);

/** Statement words are not reserved. Where one of these does not fit, the line is a mistake and not a call. */
const NEVER_CALLED = new Set([
  'if',
  'unless',
  'while',
  'until',
  'dowhile',
  'dountil',
  'try',
  'return',
  'local',
]);

const STRAYS = new Map([
  ['else', "an 'if', a 'switch' or a loop"],
  ['elsif', "an 'if'"],
  ['elsunless', "an 'if'"],
  ['elsexists', "an 'if'"],
]);

/** A statement that starts with one of the language's words. */
export const worded: Parser<Statement> = rule(() => {
  const parsers = new Map([
    ['set', assignment],
    ['local', assignment],
  ]);
  for (const [own, later] of constructs()) {
    const rest = later ? newline.then(ended(clauseOf(later))).many() : Parsimmon.succeed([]);
    const parser = seqMap(clauseOf([own]), rest, (first, others): Statement => {
      return { type: 'construct', clauses: [first, ...others], at: first.at };
    });
    for (const word of own[0].split(' ')) parsers.set(word, parser);
  }
  return ended(dispatch((next) => parsers.get(next)));
});

export function statementRule(): Parser<Statement> {
  const any = choice(worded, ended(call));
  // A clause that is there but does not parse has its own error, further on.
  const stray = anyName
    .skip(space)
    .skip(choice(ended(part.namedBlock), ended(both(part.expression, part.namedBlock))))
    .map(({ name, at }) =>
      syntax.fail(at, `'${name}' must follow the block of ${STRAYS.get(name)}`, {
        hint: 'indent it as deeply as the statement that it belongs to',
      }),
    );
  return dispatch(
    (next) => (NEVER_CALLED.has(next) ? worded : STRAYS.has(next) ? stray : any),
    'a statement',
  );
}
