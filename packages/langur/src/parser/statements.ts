import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { assignment, declaration } from './assignments.js';
import { conditional, switchExpression } from './control.js';
import { argument } from './functions.js';
import { block, expression, subscript, value } from './grammar.js';
import { afterColon, jumps } from './jumps.js';
import type { Body, Expression, Name, Statement, Syntax } from './syntax.js';
import * as tokens from './tokens.js';
import { dispatch, equals, expect, gap, keyword, optional, refuse, sign, spaced } from './tokens.js';
import { KEYWORDS, OPENING_KEYWORDS } from './words.js';

const { attempt, choice, nested, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

/** After a name and a space, these start an argument. `x -1` is a call, and `x - 1` is not. */
const ARGUMENT_START = /[\d"'([{]|-[^\s>=]/y;

export function statementRule(): Parser<Statement> {
  const unsupported = (word: string): Parser<never> =>
    refuse(keyword(word), `langur cannot compile '${word}'`, undefined, 'unsupported');
  const declares = declaration();
  const rules = {
    ...jumps(),
    val: declares,
    var: declares,
    catch: nested(catchClause),
    mode: mode(),
    module: seqMap(offset, token(/module\*?/, ''), (at, text): Statement => ({
      type: 'module',
      at,
      impure: text.endsWith('*'),
    })),
    import: unsupported('import'),
    public: unsupported('public'),
    else: refuse(
      keyword('else'),
      "'else' must follow the closing brace of an 'if' or a 'catch', on the same line",
    ),
  };
  const any = dispatch(rules, choice(assignment(), callWithoutBrackets(), expression));
  const end = spaced(token(/[^\n;:,)\]}/]|\/(?!\*)/, ''));
  return Parsimmon((text, at) => {
    const reply = attempt(any, text, at);
    if (!reply.status) return Parsimmon.makeFailure(at, '');
    const after = attempt(end, text, reply.index);
    if (after.status && !/^(?:case|default)$/.test(tokens.wordAt(text, after.index - 1)))
      strayAt(text, after.index - 1);
    // What the alternatives expected would only confuse a later message.
    return Parsimmon.makeSuccess(reply.index, reply.value);
  });
}

function strayAt(text: string, at: number): void {
  const hint =
    text[at] === '=' ? "an assignment is a statement, to names and their items; '==' compares" : undefined;
  attempt(required(Parsimmon.fail(''), 'the end of the statement', { hint }), text, at);
}

/** `writeln a, b` */
function callWithoutBrackets(): Parser<Expression> {
  const callee = seqMap(tokens.name, subscript.many(), (name, path) =>
    path.reduce<Expression>((container, step) => ({ type: 'index', container, ...step }), name),
  );
  const space = Parsimmon((text, start) => {
    const at = (ARGUMENT_START.lastIndex = tokens.skipSpace(text, start, false));
    const word = tokens.wordAt(text, at);
    const isOperator =
      word === 'not' && /^(?:in|of)$/.test(tokens.wordAt(text, tokens.skipSpace(text, at + 3, false)));
    const starts = word
      ? !KEYWORDS.has(word) || (OPENING_KEYWORDS.has(word) && !isOperator)
      : ARGUMENT_START.test(text);
    return at > start && starts ? Parsimmon.makeSuccess(at, null) : Parsimmon.makeFailure(start, '');
  });
  return seqMap(
    offset,
    callee.skip(space),
    required(argument(), 'a value').sepBy1(tokens.comma),
    (at, called, values) => {
      return { type: 'call', at, callee: called, values };
    },
  );
}

function catchClause(): Parser<Statement> {
  type Rest = Pick<Syntax<'catch'>, 'handler' | 'otherwise'>;
  const variable = optional(sign('[').then(required(tokens.newName, 'a name')).skip(expect(']')));
  const elseBody = choice<Body>(
    block,
    conditional().map((only) => [only]),
  );
  const otherwise = optional(spaced(keyword('else')).then(gap).then(required(elseBody, "'{' or 'if'")));
  const handler = choice<Rest['handler']>(spaced(block), switchExpression());
  const rest = choice<Rest>(
    spaced(afterColon()).map((body) => ({ handler: body, otherwise: undefined })),
    seqMap(handler, otherwise, (body, other) => ({ handler: body, otherwise: other })),
  );
  return seqMap(offset, keyword('catch').then(variable), rest, (at, given, parts) => {
    const usual: Name = { type: 'name', at, name: '_err' };
    return { type: 'catch', at, variable: given ?? usual, ...parts };
  });
}

function mode(): Parser<Statement> {
  const name = keyword('mode').then(gap).then(required(tokens.name, 'the name of a mode'));
  const setting = gap.then(required(equals, "'='")).then(choice(keyword('default').result(undefined), value));
  return seqMap(offset, name, setting, (at, named, given) => ({
    type: 'mode',
    at,
    name: named,
    value: given,
  }));
}
