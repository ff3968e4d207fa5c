// `if`, `switch` and loops.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { assignment, declaration } from './assignments.js';
import { block, expression, statements, value } from './grammar.js';
import { afterColon } from './jumps.js';
import { levelOf, LEVELS, operatorRule } from './operators.js';
import type {
  Body,
  Branch,
  Case,
  Comparand,
  Expression,
  LoopHeader,
  Name,
  Operator,
  Statement,
  Syntax,
} from './syntax.js';
import * as tokens from './tokens.js';
import { blank, comma, expect, gap, keyword, optional, separator, sign, spaced } from './tokens.js';

const { choice, fail, offset, required } = syntax;
const { seq, seqMap } = Parsimmon;

function braces(): Parser<Body> {
  return gap.then(required(block, "'{'"));
}

export function conditional(): Parser<Expression> {
  const test = gap.then(required(choice<Statement>(declaration(), assignment('val'), expression), 'a test'));
  const branch = seqMap(test, braces(), (tested, body): Branch => ({ test: tested, body }));
  const otherwise = spaced(keyword('else'));
  const last = otherwise.then(braces()).map((body): Branch => ({ test: undefined, body }));
  const others = seq(
    otherwise
      .then(spaced(keyword('if')))
      .then(branch)
      .many(),
    last.atMost(1),
  );
  const rest = choice<[Body, Branch[][]]>(
    spaced(afterColon()).map((body) => [body, []]),
    seq(gap.then(required(block, "'{' or ':'")), others),
  );
  const long = seqMap(test, rest, (tested, [body, later]) => [{ test: tested, body }, ...later.flat()]);
  return seqMap(offset, keyword('if').then(choice(shortConditional(), long)), (at, branches) => ({
    type: 'if',
    at,
    branches,
  }));
}

/** `if(test: value; test: value; value)` */
function shortConditional(): Parser<Branch[]> {
  const result = spaced(sign(':')).then(blank).then(value);
  const section = seqMap(value, optional(result), (first, second): Branch => {
    return second ? { test: first, body: [second] } : { test: undefined, body: [first] };
  });
  return sign('(')
    .then(blank)
    .then(section.sepBy1(separator))
    .skip(expect(')'))
    .map((branches) => {
      const early = branches.find(({ test }, at) => !test && (at === 0 || at < branches.length - 1));
      return early ? fail(early.body[0].at, "this test needs a ':' and a value after it") : branches;
    });
}

/** What follows the word `switch`, or `catch`. */
export function switchExpression(): Parser<Syntax<'switch'>> {
  const joiner = optional(sign('[').then(required(operatorRule(), 'an operator')).skip(expect(']')));
  const long = seqMap(
    offset,
    joiner.skip(gap),
    choice(
      Parsimmon.lookahead(syntax.token(/\{\s*(?:case|default|#|\/\*)/, '')).result([]),
      comparand().sepBy(comma),
    )
      .skip(expect('{'))
      .skip(blank),
    spaced(longCase(joiner)).many(),
    spaced(defaultCase())
      .atMost(1)
      .skip(gap)
      .skip(required(sign('}'), "'case', 'default' or '}'")),
    (at, given, subjects, cases, last): Syntax<'switch'> => {
      if (cases.length + last.length === 0) fail(at, 'a switch needs a case');
      return { type: 'switch', at, subjects, joiner: given, cases: [...cases, ...last] };
    },
  );
  const subjects = sign('(')
    .then(blank)
    .then(required(comparand().sepBy1(comma), 'a value'));
  const cases = required(separator.then(shortCase(joiner)).atLeast(1), "';'").skip(expect(')'));
  const short = seqMap(offset, subjects, cases, (at, given, all): Syntax<'switch'> => {
    const early = all.slice(0, -1).find(({ conditions }) => conditions.length === 0);
    if (early) fail(early.at, "this condition needs a ':' and a value after it");
    return { type: 'switch', at, subjects: given, joiner: undefined, cases: all };
  });
  return choice(short, long);
}

function operatorWhere(fits: (level: number) => boolean): Parser<Operator> {
  return operatorRule().assert((operator) => fits(levelOf(operator)), 'a value');
}

function comparand(): Parser<Comparand> {
  const compares = operatorWhere((level) => level >= LEVELS.equality && level <= LEVELS.forward);
  return choice<Comparand>(
    seqMap(compares.skip(gap), value, (before, given) => ({ before, value: given })),
    seqMap(expression, optional(spaced(operatorRule())), (given, after) => ({ value: given, after })),
  );
}

function longCase(joiner: Parser<Operator | undefined>): Parser<Case> {
  const logical = operatorWhere((level) => level < LEVELS.equality).skip(gap);
  const tests = spaced(sign(';'))
    .then(blank)
    .then(seq(optional(logical), value.sepBy1(comma)));
  const opening = keyword('case').then(joiner).skip(gap);
  const body = expect(':').then(statements);
  return seqMap(
    offset,
    opening,
    comparand().sepBy(comma),
    optional(tests),
    body,
    (at, given, conditions, extra, inner) => {
      if (conditions.length === 0 && !extra) fail(at, 'a case needs a condition');
      return { at, joiner: given, conditions, testJoiner: extra?.[0], tests: extra?.[1] ?? [], body: inner };
    },
  );
}

function defaultCase(): Parser<Case> {
  return seqMap(offset, keyword('default').then(expect(':')).then(statements), (at, body) => ({
    at,
    conditions: [],
    tests: [],
    body,
  }));
}

/** Without a colon, it is the default. */
function shortCase(joiner: Parser<Operator | undefined>): Parser<Case> {
  const result = optional(spaced(sign(':')).then(blank).then(value));
  const marked = Parsimmon.lookahead(syntax.token(/\[n?(?:and|x?or)\??\]/, ''))
    .then(joiner)
    .skip(gap);
  return seqMap(
    offset,
    optional(marked),
    required(comparand().sepBy1(comma), 'a value'),
    result,
    (at, given, conditions, body): Case => {
      if (body) return { at, joiner: given, conditions, tests: [], body: [body] };
      const [{ value: only, before, after }, ...others] = conditions;
      if (before || after || others.length > 0)
        fail(at, "these conditions need a ':' and a value after them");
      return { at, conditions: [], tests: [], body: [only] };
    },
  );
}

export function loop(word: 'for' | 'while'): Parser<Expression> {
  // `[=0]`, `[total=0]` or `[total]`.
  const named = seq(optional(tokens.newName), optional(tokens.equals.then(value)));
  const result = optional(sign('[').then(named).skip(expect(']')));
  const header = word === 'for' ? forHeader() : value.map((test): LoopHeader => ({ form: 'test', test }));
  return seqMap(
    offset,
    keyword(word).then(result).skip(gap),
    header,
    braces(),
    offset,
    (at, given, parts, body, end) => {
      const usual: Name = { type: 'name', at, name: `_${word}` };
      return { type: 'loop', at, result: given?.[0] ?? usual, initial: given?.[1], header: parts, body, end };
    },
  );
}

function forHeader(): Parser<LoopHeader> {
  const form = spaced(choice(keyword('in'), keyword('of'))).skip(gap) as Parser<'in' | 'of'>;
  const semicolon = gap.then(
    required(separator, "';'", { hint: "a loop with only a test starts with 'while'" }),
  );
  const start = optional(assignment('var')).map((first) => {
    if (first && first.targets.length !== first.values.length)
      fail(first.at, 'the start of a loop needs a value for each name');
    return first;
  });
  return choice<LoopHeader>(
    Parsimmon.lookahead(sign('{')).result({ form: 'test' }),
    keyword('of')
      .then(gap)
      .then(value)
      .map((source) => ({ form: 'of', variable: undefined, source })),
    seqMap(tokens.name, form, value, (variable, given, source) => ({ form: given, variable, source })),
    seqMap(
      start.skip(semicolon),
      optional(expression).skip(semicolon),
      optional(assignment()),
      (first, test, step) => {
        return { form: 'test', start: first, test, step };
      },
    ),
  );
}
