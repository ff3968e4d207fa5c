// The words and signs of the grammar, and how a parse starts and fails.
import { LvalueError, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { INDENT, Layout } from './layout.js';
import type { Expression, ExpressionOf, Name } from './syntax.js';

const { attempt, choice } = syntax;

/** The parse in progress: its text, and what it wanted at the furthest point where something failed. */
let current: { readonly layout: Layout; furthest: number; wanted: string | undefined } | undefined;

function progress(): NonNullable<typeof current> {
  return current as NonNullable<typeof current>;
}

export function parseLaidOut<Value>(grammar: Parser<Value>, source: string): Value {
  const outer = current;
  const layout = new Layout(source);
  current = { layout, furthest: 0, wanted: undefined };
  try {
    const reply = attempt(grammar, layout.text, 0);
    return reply.status && reply.index === layout.text.length ? reply.value : complain();
  } catch (error) {
    if (!(error instanceof LvalueError) || error.code !== 'limit-nesting') throw error;
    // The core has placed it by an offset in the laid-out text.
    const { message, code, hint } = error;
    return syntax.fail(layout.sourceOffset(progress().furthest), message, { code, hint, unfinished: false });
  } finally {
    current = outer;
  }
}

function complain(): never {
  const { layout, furthest, wanted } = progress();
  const { text } = layout;
  const at = layout.sourceOffset(furthest);
  if (text[furthest] === INDENT) {
    return syntax.fail(at, 'unexpected indentation', {
      hint: "the line above takes no block; to continue that line, start this one with '...'",
    });
  }
  const [word] = /^(?:\w+|[^])/u.exec(text.slice(furthest, furthest + 30)) ?? ['\n'];
  const endsLine = /[\n\r]/.test(word) || text.startsWith('//', furthest);
  const found = endsLine ? 'the end of the line' : `'${word}'`;
  const hint = RESERVED.has(word) ? `'${word}' is a reserved word; as a key, put it in quotes` : undefined;
  const message = wanted
    ? `expected ${wanted}, but found ${found}`
    : `unexpected ${found.replace(/^the /, '')}`;
  return syntax.fail(at, message, { hint });
}

function noteFailure(at: number, wanted: string | undefined): void {
  const state = progress();
  if (at < state.furthest) return;
  state.wanted = at === state.furthest ? (state.wanted ?? wanted) : wanted;
  state.furthest = at;
}

/** Text that a pattern matches. Give `wanted` where nothing else could stand. */
export function token(pattern: RegExp, wanted?: string): Parser<string> {
  return expecting(syntax.token(pattern, ''), wanted);
}

export function expecting<Value>(parser: Parser<Value>, wanted: string | undefined): Parser<Value> {
  return Parsimmon((text, at) => {
    const reply = attempt(parser, text, at);
    if (!reply.status) noteFailure(at, wanted);
    return reply;
  });
}

/** The offset in the source. */
export const position: Parser<number> = syntax.offset.map((offset) => progress().layout.sourceOffset(offset));

/** A rule that is built on first use, so that rules in different files can refer to each other. */
export function rule<Value>(build: () => Parser<Value>): Parser<Value> {
  return Parsimmon.lazy(build);
}

/** A rule that can contain itself, and that alternatives may try more than once at one place. */
export function nested<Value>(build: () => Parser<Value>): Parser<Value> {
  return syntax.memoize(syntax.nested(build));
}

/** Chooses a parser by the word, or else the character, that comes next. It consumes nothing itself. */
export function dispatch<Value>(
  select: (next: string) => Parser<Value> | undefined,
  wanted?: string,
): Parser<Value> {
  return Parsimmon((text, at) => {
    WORD.lastIndex = at;
    const parser = select(WORD.test(text) ? text.slice(at, WORD.lastIndex) : text.charAt(at));
    const reply = parser ? attempt(parser, text, at) : Parsimmon.makeFailure(at, []);
    if (!reply.status && wanted) noteFailure(at, wanted);
    return reply;
  });
}

/** The first parser, changed by the second if that fits after it. In one frame, since brackets nest through it. */
export function suffixed<Value>(
  parser: Parser<Value>,
  suffix: Parser<(value: Value) => Value>,
): Parser<Value> {
  return Parsimmon((text, at) => {
    const first = attempt(parser, text, at);
    if (!first.status) return first;
    const second = attempt(suffix, text, first.index);
    return second.status ? Parsimmon.makeSuccess(second.index, second.value(first.value)) : first;
  });
}

export function optional<Value>(parser: Parser<Value>): Parser<Value | undefined> {
  return choice<Value | undefined>(parser, Parsimmon.succeed(undefined));
}

const WORD = /[A-Za-z_]\w*/y;
const SPACE = String.raw`(?: |(?://[^\n\r]*)?\n\.\.\.)*`;
const LINE_END = String.raw` *(?://[^\n\r]*)?`;

// prettier-ignore
export const RESERVED: ReadonlySet<string> = new Set([
  'and', 'array', 'as', 'bind', 'blank', 'call', 'chain', 'copy', 'create', 'default', 'empty', 'enum', 'exists',
  'expects', 'false', 'fields', 'from', 'get', 'initialized', 'is', 'isNaN', 'isnt', 'list', 'NaN', 'nand', 'new',
  'nor', 'not', 'notb', 'null', 'number', 'or', 'process', 'promise', 'self', 'set', 'singleton', 'swap', 'task',
  'to', 'traits', 'trial', 'true', 'typeof', 'undefined', 'using', 'via',
]);

/** Spaces, and the `...` that continues a line. */
export const space = syntax.token(new RegExp(SPACE), '');

export function sign(pattern: RegExp, wanted?: string): Parser<string> {
  return token(pattern, wanted).skip(space);
}

/** One of the whole words that `choices` lists, with `|` between them. */
export function keyword(choices: string): Parser<string> {
  return sign(new RegExp(`(?:${choices})\\b`));
}

export const word = token(WORD);
export const lineEnd = token(new RegExp(String.raw`${LINE_END}(?=[\n\r])`));
export const newline = token(new RegExp(String.raw`${LINE_END}\n`));
export const indent = token(new RegExp(String.raw`${LINE_END}\n\t`));
export const dedent = token(new RegExp(String.raw`${LINE_END}\r`));

export const anyName: Parser<Name> = Parsimmon.seqMap(position, word, (at, name) => ({
  type: 'name',
  name,
  at,
}));
export const name: Parser<Name> = dispatch((next) => (RESERVED.has(next) ? undefined : anyName));

/** Items between commas. A comma with no item after it fails the whole list, so that `: a - 1, b` is an array. */
export function commaList<Item>(item: Parser<Item>): Parser<Item[]> {
  return Parsimmon((text, start) => {
    const items: Item[] = [];
    for (let at = start; ;) {
      const reply = attempt(item, text, at);
      if (!reply.status) return reply;
      items.push(reply.value);
      const end = attempt(space, text, reply.index).index;
      if (text[end] !== ',') return Parsimmon.makeSuccess(end, items);
      at = attempt(space, text, end + 1).index;
    }
  });
}

/** Lines indented under this one. */
export function indented<Item>(line: Parser<Item>): Parser<Item[]> {
  return line.sepBy1(newline).wrap(indent, dedent);
}

export function literal(value: ExpressionOf<'literal'>['value'], at: number): Expression {
  return { type: 'literal', value, at };
}
