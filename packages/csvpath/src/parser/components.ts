// The match part: what stands between its brackets.
import { checkSize, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type {
  Assignment,
  Call,
  Component,
  Expression,
  Header,
  Literal,
  Operand,
  Step,
  Variable,
} from './syntax.js';
import { comment, enclosed, mistake, placed, withText, word } from './tokens.js';

const { choice, fail, nested, required } = syntax;
const { seqMap, succeed } = Parsimmon;

/** A name may hold a dash, so in `@a->` it takes the start of the arrow. */
function dotted(text: string, at: number): { at: number; name: string; parts: string[] } {
  if (text.endsWith('>'))
    fail(at + text.length - 1, "a name may hold '-', so it runs into this '->'", {
      hint: "put a space before '->'",
    });
  const [name, ...parts] = text.split('.');
  return { at, name, parts };
}

const variable = choice(
  mistake(/@[\w.-]*\.["']/, 'a tracking key cannot be quoted', 'use put() and get() for a key of any text'),
  mistake(/@[\w.-]*[\u00C0-\u1FFF\u3040-\uFFFF]/, "a variable's name has only A-Z, a-z, 0-9, _ and -"),
  placed(/@[\w-][\w.-]*(?:(?<=-)>)?/, 'a variable', (text, at): Variable => {
    return { type: 'variable', ...dotted(text.slice(1), at) };
  }),
  mistake(/@/, "expected a variable's name after '@'"),
);

const QUOTE_THE_HEADER = 'put a name with other characters in quotes, as in #"unit price"';
const header = choice(
  mistake(
    /#[\w.-]*[\u00C0-\u1FFF\u3040-\uFFFF]/,
    "a header's bare name has only A-Z, a-z, 0-9, _ and -",
    QUOTE_THE_HEADER,
  ),
  placed(/#[\w-][\w.-]*(?:(?<=-)>)?/, 'a header', (text, at): Header => {
    return { type: 'header', ...dotted(text.slice(1), at) };
  }),
  placed(/#"[^"\n]+"(?:\.\w+)*/, 'a header', (text, at): Header => {
    const [, name, parts] = text.split('"');
    return { type: 'header', at, name: name.trim(), parts: parts.split('.').slice(1) };
  }),
  mistake(/#/, "expected a header's name or number after '#'", QUOTE_THE_HEADER),
);

const literal = choice<Literal>(
  enclosed(/"[^"]*"?/, 'a string').map(({ at, text }) => ({ type: 'literal', at, value: text })),
  placed(/\/(?:[^/\\]|\\[^])*\//, 'a regular expression', (value, at) => ({ type: 'literal', at, value })),
  placed(/[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i, 'a number', (text, at) => {
    checkSize('digits', text.length);
    return { type: 'literal', at, value: /[.e]/i.test(text) ? Number(text) : BigInt(text) };
  }),
  mistake(/'/, 'a string is written in double quotes'),
);

const reference = placed(/\$[\w.:-]+/, 'a reference', (text, at): Operand => ({
  type: 'reference',
  at,
  text,
}));

const argument: Parser<Expression> = nested(() =>
  required(
    choice(operand.chain(equalityFrom), mistake(/~/, 'a comment cannot stand inside a call')),
    'an argument',
  ).skip(
    choice(mistake(/=/, 'an assignment cannot be an argument', "a test is written with '=='"), succeed('')),
  ),
);

const closing = word(/\)/, "')'");
const argumentList = word(/\(/, "'('").then(
  choice(
    closing.result([]),
    seqMap(argument, word(/,/, "','").then(argument).many(), (first, rest) => [first, ...rest]).skip(
      required(closing, "',' or ')'"),
    ),
  ),
);

const call = seqMap(
  placed(/[a-z][\w.-]*/i, 'a function', dotted),
  choice<Expression[] | undefined>(argumentList, succeed(undefined)),
  (named, values): Call => {
    if (values) return { type: 'call', ...named, arguments: values };
    const { at, name } = named;
    return fail(at, `'${name}' cannot stand alone`, {
      hint: `write @${name} for a variable, #${name} for a header, ${name}() for a function or "${name}" for text`,
    });
  },
);

const operand = choice<Operand>(call, header, variable, literal, reference);
const value = required(operand, 'a value');
const doubleEquals = word(/==/, "'=='");
const equals = word(/=(?!=)/, "'='");

function equalityFrom(left: Operand): Parser<Expression> {
  const equality = doubleEquals.then(value).map((right): Expression => {
    if (left.type === 'literal')
      fail(left.at, "a literal cannot be on the left of '=='", { hint: 'swap the two sides' });
    return { type: 'equality', at: left.at, left, right };
  });
  return choice(equality, succeed(left));
}

const afterAssignment = choice(
  mistake(/==/, "the result of '==' cannot be assigned", 'use equals(a, b)'),
  mistake(/->/, "an assignment cannot be the test of '->'", "a test is written with '=='"),
  succeed(''),
);

function assignmentTo(target: Operand): Parser<Assignment> {
  return equals
    .then(value)
    .map((assigned): Assignment => {
      if (target.type === 'variable') return { type: 'assignment', at: target.at, target, value: assigned };
      const hint =
        target.type === 'header' ? "test a cell with '==', or change it with replace()" : undefined;
      return fail(target.at, 'only a variable can be assigned to', { hint });
    })
    .skip(afterAssignment);
}

const ACTION = 'a function or an assignment';
const action = choice<Call | Assignment>(
  call,
  variable.chain((target) => required(assignmentTo(target), `'=', as the action of '->' is ${ACTION}`)),
);
const consequence = word(/->/, "'->'").then(required(action, ACTION));

function whenDoFrom(test: Expression): Parser<Step> {
  if (test.type === 'literal') {
    return fail(test.at, 'a literal cannot stand alone', {
      hint: 'there are no operators such as + and -; use functions such as add(a, b)',
    });
  }
  const whenDo = consequence.map((done): Step => ({ type: 'when', at: test.at, test, action: done }));
  return choice<Step>(whenDo, succeed(test));
}

const step = choice(
  operand.chain((first) => choice<Step>(assignmentTo(first), equalityFrom(first).chain(whenDoFrom))),
  mistake(/->/, "'->' needs a test before it, and cannot be chained"),
  mistake(
    /[-+*<>!&|]/,
    'there are no operators but ==, = and ->',
    'use functions such as add(), gt() and not()',
  ),
  mistake(/,/, 'components are separated by white space, not by commas'),
);

const component = withText(step).map(([parsed, text]): Component => ({ ...parsed, text }));

export const components: Parser<Component[]> = comment.many().then(component.skip(comment.many()).many());
