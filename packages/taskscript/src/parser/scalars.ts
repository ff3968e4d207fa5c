// Numbers, strings and regular expressions.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { expression } from './grammar.js';
import type { Expression } from './syntax.js';
import { dedent, indent, literal, position, rule, sign, token } from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

export const CONSTANTS = new Map<string, boolean | number | null | undefined>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

export const number: Parser<Expression> = rule(() =>
  seqMap(
    position,
    token(/-?(?:0x[\da-fA-F]+|0b[01]+|0o[0-7]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?(?:o\b)?)/),
    (at, text) => {
      const size = Number(text.replace(/^-|o$/g, '')) * (text.endsWith('o') ? Math.PI / 180 : 1);
      return literal(text.startsWith('-') ? 0 - size : size, at);
    },
  ),
);

const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|([^]))/g;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

/** The text that JavaScript's escapes stand for. */
export function unescape(text: string, at: number): string {
  return text.replace(
    ESCAPE,
    (_, byte?: string, unit?: string, point?: string, octal?: string, other?: string) => {
      if (other !== undefined && other !== 'x' && other !== 'u') return CONTROLS[other] ?? other;
      const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      return syntax.fail(at, 'this text has an escape that names no character', {
        hint: 'write \\xHH, \\uHHHH or \\u{H...}, or double the backslash',
      });
    },
  );
}

/** Text and `${}` up to `quote` or the end of the line. A `${` that starts no expression is text. */
function parts(quote: string): Parser<Expression[]> {
  const plain = token(new RegExp(String.raw`(?:[^${quote}\\$\n\r]+|\\[^\n\r]|[\\$])`));
  return choice(
    expression.wrap(sign(/\$\{/), token(/\}/)),
    seqMap(position, plain, (at, text) => ({ at, text })) as Parser<Expression | Piece>,
  )
    .many()
    .map(joinPieces);
}

interface Piece {
  readonly at: number;
  readonly text: string;
}

/** An escape may span pieces, so they are joined before it is read. */
function joinPieces(pieces: readonly (Expression | Piece)[]): Expression[] {
  const joined: (Expression | Piece)[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && 'text' in last && 'text' in piece)
      joined[joined.length - 1] = { at: last.at, text: last.text + piece.text };
    else joined.push(piece);
  }
  return joined.map((piece) => ('text' in piece ? literal(unescape(piece.text, piece.at), piece.at) : piece));
}

function text(at: number, pieces: readonly Expression[]): Expression {
  const values = pieces.flatMap((piece) => (piece.type === 'literal' ? [String(piece.value)] : []));
  return values.length === pieces.length ? literal(values.join(''), at) : { type: 'text', parts: pieces, at };
}

/** The end of the line closes a string, as its quote does. */
function quoted(quote: string): Parser<Expression> {
  return seqMap(position, parts(quote).wrap(token(new RegExp(quote)), token(new RegExp(`${quote}?`))), text);
}

export const string: Parser<Expression> = rule(() => {
  const lines = parts('').sepBy1(token(/\n/)).wrap(sign(/'''/).then(indent), dedent);
  const hereDocument = seqMap(position, lines, (at, all) =>
    text(
      at,
      all.flatMap((line, index) => (index === 0 ? line : [literal('\n', at), ...line])),
    ),
  );
  return choice(hereDocument, quoted("'"), quoted('"'));
});

/** A slash inside brackets ends the pattern too, unless it is escaped. */
export const pattern: Parser<Expression> = rule(() =>
  seqMap(position, token(/\/(?:\\[^\n\r]|[^\\/\n\r])+\/[dgimsuy]*/), (at, written) => {
    const end = written.lastIndexOf('/');
    return { type: 'pattern', source: written.slice(1, end), flags: written.slice(end + 1), at };
  }),
);
