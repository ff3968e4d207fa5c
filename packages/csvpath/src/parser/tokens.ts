import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Comment } from './syntax.js';

const { fail, offset, token } = syntax;

export const space = token(/[ \t\n\r\f]*/, '');

export function word(pattern: RegExp, label: string): Parser<string> {
  return token(pattern, label).skip(space);
}

/** A token with the offset at which it starts. */
export function placed<Result>(
  pattern: RegExp,
  label: string,
  build: (text: string, at: number) => Result,
): Parser<Result> {
  return Parsimmon.seqMap(offset, word(pattern, label), (at, text) => build(text, at));
}

/** A mistake that people make. Where the pattern fits, the parse ends with this message. */
export function mistake(pattern: RegExp, message: string, hint?: string): Parser<never> {
  return placed(pattern, '', (_, at) => fail(at, message, { hint }));
}

/** Text between two of the same mark. */
export function enclosed(pattern: RegExp, what: string): Parser<Comment> {
  return placed(pattern, what, (text, at) => {
    if (text.length > 1 && text.endsWith(text[0])) return { at, text: text.slice(1, -1) };
    return fail(at, `${what} starts here, and has no closing ${text[0]}`, { unfinished: true });
  });
}

export const comment = enclosed(/~[^~]*~?/, 'a comment');

/** The source text that a parser takes, with its result. */
export function withText<Result>(parser: Parser<Result>): Parser<[Result, string]> {
  return Parsimmon((text, at) => {
    const reply = syntax.attempt(parser, text, at);
    if (!reply.status) return reply;
    return Parsimmon.makeSuccess<[Result, string]>(reply.index, [
      reply.value,
      text.slice(at, reply.index).trim(),
    ]);
  });
}
