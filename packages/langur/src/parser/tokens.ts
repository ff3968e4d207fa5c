// The smallest parsers. Spacing has meaning in langur, so a parser starts at its first character, stops after its
// last, and the rules say where `gap` or `blank` may stand.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Name } from './syntax.js';
import { KEYWORDS } from './words.js';

const { attempt, choice, fail, offset, required, token } = syntax;

const WORD = /[A-Za-z_]\w*/y;

/** The offset after spaces and comments. A comment of several lines counts as a new line. */
export function skipSpace(text: string, start: number, acrossLines: boolean): number {
  for (let at = start; ;) {
    const character = text[at];
    if (character === ' ' || character === '\t' || (character === '\n' && acrossLines)) {
      at++;
    } else if (character === '#') {
      const end = text.indexOf('\n', at);
      at = end < 0 ? text.length : end;
    } else if (character === '/' && text[at + 1] === '*') {
      const end = text.indexOf('*/', at + 2);
      if (end < 0) fail(at, 'this comment is never closed', { unfinished: true });
      if (!acrossLines && text.slice(at, end).includes('\n')) return at;
      at = end + 2;
    } else {
      return at;
    }
  }
}

/** Spacing within a line. */
export const gap: Parser<null> = Parsimmon((text, at) =>
  Parsimmon.makeSuccess(skipSpace(text, at, false), null),
);

/** Spacing where an expression cannot end, which may go on to later lines. */
export const blank: Parser<null> = Parsimmon((text, at) =>
  Parsimmon.makeSuccess(skipSpace(text, at, true), null),
);

/** A semicolon or a new line, with the spacing round it. */
export const separator: Parser<null> = Parsimmon((text, start) => {
  const at = skipSpace(text, start, false);
  const next = skipSpace(text, text[at] === ';' ? at + 1 : at, true);
  return next > at ? Parsimmon.makeSuccess(next, null) : Parsimmon.makeFailure(start, '');
});

export function sign(mark: string): Parser<string> {
  return Parsimmon((text, at) =>
    text.startsWith(mark, at)
      ? Parsimmon.makeSuccess(at + mark.length, mark)
      : Parsimmon.makeFailure(at, `'${mark}'`),
  );
}

export function keyword(word: string): Parser<string> {
  return Parsimmon((text, at) =>
    wordAt(text, at) === word
      ? Parsimmon.makeSuccess(at + word.length, word)
      : Parsimmon.makeFailure(at, `'${word}'`),
  );
}

export function wordAt(text: string, at: number): string {
  WORD.lastIndex = at;
  return WORD.exec(text)?.[0] ?? '';
}

export const word: Parser<string> = token(WORD, 'a name');

export const name: Parser<Name> = Parsimmon((text, at) => {
  const found = wordAt(text, at);
  if (found === '' || KEYWORDS.has(found)) return Parsimmon.makeFailure(at, 'a name');
  return Parsimmon.makeSuccess<Name>(at + found.length, { type: 'name', at, name: found });
});

/** A name that is being declared. */
export const newName: Parser<Name> = choice(
  name,
  Parsimmon.seqMap(offset, word, (at, found) => fail(at, `'${found}' is a keyword, and cannot be a name`)),
);

/** The parser, after a gap. If it fails, the gap is left for what follows. */
export function spaced<Value>(parser: Parser<Value>): Parser<Value> {
  return Parsimmon((text, at) => {
    const reply = attempt(parser, text, skipSpace(text, at, false));
    return reply.status ? reply : Parsimmon.makeFailure(at, '');
  });
}

export function optional<Value>(parser: Parser<Value>): Parser<Value | undefined> {
  return Parsimmon((text, at) => {
    const reply = attempt(parser, text, at);
    return reply.status ? reply : Parsimmon.makeSuccess(at, undefined);
  });
}

export function present(parser: Parser<unknown>): Parser<boolean> {
  return optional(parser).map((value) => value !== undefined);
}

/** Picks the rule for the word that stands here, or else for the character. */
export function dispatch<Value>(
  rules: Readonly<Record<string, Parser<Value>>>,
  otherwise: Parser<Value>,
): Parser<Value> {
  const table = new Map(Object.entries(rules));
  return Parsimmon((text, at) => attempt(table.get(wordAt(text, at) || text[at]) ?? otherwise, text, at));
}

/** Ends the parse with an error, if the parser fits here. */
export function refuse(
  parser: Parser<unknown>,
  message: string,
  hint?: string,
  code?: string,
): Parser<never> {
  return offset.skip(parser).map((at) => fail(at, message, { hint, code, unfinished: false }));
}

export const equals: Parser<unknown> = spaced(token(/=(?!=)/, "'='")).then(blank);
export const comma: Parser<unknown> = spaced(sign(',')).then(blank);

/** A mark that must come next, on this line. */
export function expect(mark: string, hint?: string): Parser<string> {
  return gap.then(required(sign(mark), `'${mark}'`, { hint }));
}

export function endOfItems(close: string): Parser<unknown> {
  const end = (hint?: string): Parser<string> => required(sign(close), `',' or '${close}'`, { hint });
  const atEndOfLine = Parsimmon.lookahead(sign('\n')).then(
    end('an item that ends a line needs a comma after it'),
  );
  return gap.then(choice(atEndOfLine, end()));
}

/** Items with commas between them, up to a closing mark. */
export function itemsUntil<Item>(close: string, item: Parser<Item>, what = 'a value'): Parser<Item[]> {
  const end = required(sign(close), `${what} or '${close}'`);
  const some = item.sepBy1(comma).skip(choice(comma.then(end), endOfItems(close)));
  return blank.then(choice<Item[]>(some, end.result([])));
}
