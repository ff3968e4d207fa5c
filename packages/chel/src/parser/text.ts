// Space, comments, references, words and text in round brackets.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Reference, Text } from './syntax.js';

const { choice, fail, nested, offset, token } = syntax;
const { seqMap } = Parsimmon;

type Piece = string | Reference | readonly Piece[];

/** Where `parser` matches, the parse ends with this message. */
export function refuse(
  parser: Parser<string>,
  message: (found: string) => string,
  hint?: string,
): Parser<never> {
  return seqMap(offset, parser, (at, found) => fail(at, message(found), { hint, unfinished: false }));
}

const blockComment: Parser<string> = Parsimmon((text, at) => {
  if (!text.startsWith('(#', at)) return Parsimmon.makeFailure(at, []);
  const end = text.indexOf('#)', at + 2);
  if (end < 0) fail(at, "this comment is never closed with '#)'", { unfinished: true });
  return Parsimmon.makeSuccess(end + 2, '');
});

const comment = choice(token(/#[^\n]*/, ''), blockComment).result('');

// A no-break space looks like a space to the writer, but is no part of a name and parts nothing.
const noBreakSpace = refuse(token(/[\u00A0\u202F]/, ''), () => 'unexpected no-break space');

export const space = choice(token(/[^\S\n\u00A0\u202F]+/, ''), comment, noBreakSpace).many();
export const spaceOrLines = choice(token(/[^\S\u00A0\u202F]+/, ''), comment, noBreakSpace).many();

/** An opener, the content and a closer. The error for a missing closer points at the opener. */
export function enclosed<Content>(opener: string, closer: string, content: Parser<Content>): Parser<Content> {
  return Parsimmon((text, at) => {
    if (text[at] !== opener) return Parsimmon.makeFailure(at, []);
    const reply = syntax.attempt(content, text, at + 1);
    const end = reply.status ? reply.index : reply.furthest;
    if (reply.status && text[end] === closer) return Parsimmon.makeSuccess(end + 1, reply.value);
    if (end >= text.length) fail(at, `this '${opener}' is never closed`, { unfinished: true });
    return fail(end, `expected '${closer}', but found '${text[end]}'`);
  });
}

const escape = choice(
  token(/\\[()[\]{}\\$#<>-]/, '').map((written) => written[1]),
  refuse(
    token(/\\\S?/u, ''),
    (found) => `unknown escape '${found}'`,
    'a backslash goes before one of ( ) [ ] { } \\ $ # - < >; for a backslash itself, write \\\\',
  ),
);

const reference = choice(
  seqMap(offset, token(/\$[^\s()[\]{}\\#$]*\$/, ''), readReference),
  refuse(
    token(/\$/, ''),
    () => "this '$' has no closing '$'",
    'write $name$ to substitute a variable, or \\$ for a dollar sign',
  ),
);

function readReference(at: number, written: string): Reference {
  const spreads = written[1] === '*';
  const [name, ...subreferences] = written.slice(spreads ? 2 : 1, -1).split(':');
  if (name === '') fail(at, `${written} names no variable`, { hint: 'for a dollar sign, write \\$' });
  if (subreferences.includes('')) fail(at, `a ':' in ${written} has no index or name after it`);
  return { type: 'reference', at, name, subreferences, spreads };
}

function toText(at: number, pieces: readonly Piece[]): Text {
  const parts: (string | Reference)[] = [];
  const add = (piece: Piece): void => {
    if (Array.isArray(piece)) piece.forEach(add);
    else if (typeof piece === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += piece;
    else if (piece !== '') parts.push(piece as string | Reference);
  };
  add(pieces);
  return { type: 'text', at, parts };
}

function wordOf(...plain: Parser<string>[]): Parser<Text> {
  const piece = choice<Piece>(...plain, escape, reference);
  return seqMap(offset, piece, piece.many(), (at, first, rest) => toText(at, [first, rest]));
}

export const bareText = token(/[^\s()[\]{}\\$#]+/, '');
export const word = wordOf(bareText);

/** It leaves a comma at its end for the list to take as a separator. */
export const wordInList = wordOf(token(/[^\s()[\]{}\\$#,]+/, ''), token(/,(?![\s\]#])/, ''));

const bracketed: Parser<Piece[]> = enclosed(
  '(',
  ')',
  nested(() => {
    const inner = bracketed.map((pieces) => ['(', pieces, ')']);
    return choice<Piece>(token(/[^()\\$#]+/, ''), comment, escape, reference, inner).many();
  }),
);

export const bracketedText = seqMap(offset, bracketed, toText);
