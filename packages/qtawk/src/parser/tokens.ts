import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { unescape } from '../values/escapes.js';
import type { Expression, Name } from './syntax.js';

const { fail, offset, required, token } = syntax;

/** Which grammar is being built. */
export interface Mode {
  readonly posix: boolean;
  /** A newline ends a statement, as in awk. By QTAwk's manual it is only white space. */
  readonly newlinesEnd: boolean;
}

const AWK_KEYWORDS =
  'BEGIN END break continue delete do else exit for func function if in next nextfile print printf return while';
const QTAWK_KEYWORDS =
  'FINAL FINALIZE GROUP INITIAL INITIALIZE NOMATCH case cycle default deletea endfile local switch';

/** Their names are reserved. QTAwk's further functions are not, so that an awk program may use those names. */
export const AWK_FUNCTIONS: readonly string[] = (
  'atan2 close cos exp fflush gsub index int length log match rand sin split sprintf sqrt srand sub substr ' +
  'system tolower toupper'
).split(' ');

export function keywordsOf(posix: boolean): string[] {
  return (posix ? AWK_KEYWORDS : `${AWK_KEYWORDS} ${QTAWK_KEYWORDS}`).split(' ');
}

const BLANKS = /(?:[ \t\r\f\v]+|\\\r?\n|#[^\n]*)*/;
const BLANK_LINES = /(?:[ \t\r\f\v\n]+|\\\r?\n|#[^\n]*)*/;
const DECIMAL = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;

/** The tokens of one grammar. Each takes the white space after it. */
export class Tokens {
  readonly newlines = token(BLANK_LINES, '');
  readonly space: Parser<string>;
  /** The source of a pattern that matches any keyword. */
  readonly anyKeyword: string;
  readonly name: Parser<Name>;
  readonly comma: Parser<string>;

  constructor(readonly mode: Mode) {
    this.space = mode.newlinesEnd ? token(BLANKS, '') : this.newlines;
    this.anyKeyword = `(?:${keywordsOf(mode.posix).join('|')}|getline)\\b`;
    const name = new RegExp(`(?!${this.anyKeyword}|(?:${AWK_FUNCTIONS.join('|')})\\b)[A-Za-z_]\\w*`);
    this.name = this.located(name, 'a name', (name, at) => ({ type: 'name', at, name }));
    this.comma = this.sign(',').skip(this.newlines);
  }

  word(pattern: RegExp, label = ''): Parser<string> {
    return token(pattern, label).skip(this.space);
  }

  sign(character: string): Parser<string> {
    return this.word(new RegExp(`\\${character}`), `'${character}'`);
  }

  /** A sign without which the program is wrong. */
  needed(character: string): Parser<string> {
    return required(this.sign(character), `'${character}'`);
  }

  keyword(words: string): Parser<string> {
    return this.word(new RegExp(`(?:${words})\\b`));
  }

  located<Value>(pattern: RegExp, label: string, build: (text: string, at: number) => Value): Parser<Value> {
    return Parsimmon.seqMap(offset, token(pattern, label), this.space, (at, text) => build(text, at));
  }

  /** Ends the parse where a keyword is assigned to, as a variable of an awk program may have been. */
  misusedKeyword(): Parser<never> {
    const pattern = new RegExp(`${this.anyKeyword}(?=[ \\t]*(?:[-+*%^]?=(?!=)|\\[(?!<)))`);
    return this.located(pattern, '', (word, at) => {
      const hint =
        keywordsOf(true).includes(word) || word === 'getline' ? undefined : 'rename it, or use --posix';
      return fail(at, `'${word}' is a keyword, and cannot be a variable`, { hint });
    });
  }

  number(): Parser<Expression> {
    const pattern = this.mode.posix ? DECIMAL : new RegExp(`0[xX][\\da-fA-F]+|${DECIMAL.source}`);
    return this.located(pattern, '', (text, at) => ({ type: 'number', at, text }));
  }

  string(): Parser<Expression> {
    return this.located(/"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|"/, '', (text, at) => {
      if (text.length === 1) fail(at, 'this string has no closing quote', { unfinished: false });
      return { type: 'string', at, value: unescape(text.slice(1, -1), this.mode.posix) };
    });
  }

  character(): Parser<Expression> {
    return this.located(/'(?:[^'\\\n]|\\.)*'|'/, '', (text, at) => {
      const value = unescape(text.slice(1, -1), false);
      if (!this.mode.posix && [...value].length === 1) return { type: 'character', at, value };
      const message = this.mode.posix
        ? 'awk has no single quotes'
        : 'single quotes hold exactly one character';
      return fail(at, message, { hint: 'write a string in double quotes', unfinished: false });
    });
  }

  regex(): Parser<Expression> {
    return Parsimmon<Expression>((text, at) => {
      if (text[at] !== '/') return Parsimmon.makeFailure(at, '');
      // With a list that never closes it ends at the first slash, and the message is then about the list.
      const end = closingSlash(text, at + 1, true) ?? closingSlash(text, at + 1, false);
      if (end === undefined)
        return fail(at, 'this regular expression has no closing slash', { unfinished: false });
      const source = text.slice(at + 1, end).replace(/\\[^]/g, (escape) => (escape === '\\\n' ? '' : escape));
      return Parsimmon.makeSuccess(end + 1, { type: 'regex', at, source });
    }).skip(this.space);
  }
}

/** With `heedsLists`, a slash inside a list does not end the regular expression. */
function closingSlash(text: string, start: number, heedsLists: boolean): number | undefined {
  const [opening, member] = [/\[\^?\]?/y, /\[:[a-z]+:\]|[^]/y];
  let inList = false;
  for (let at = start; at < text.length && text[at] !== '\n';) {
    if (text[at] === '/' && !inList) return at;
    if (text[at] === '\\') {
      at += 2;
      continue;
    }
    const opens: boolean = heedsLists && !inList && text[at] === '[';
    inList = opens || (inList && text[at] !== ']');
    const piece = opens ? opening : member;
    piece.lastIndex = at;
    piece.test(text);
    at = piece.lastIndex;
  }
  return undefined;
}

/** A failure after the parser has taken some text ends the parse there. */
export function committed<Value>(parser: Parser<Value>): Parser<Value> {
  return Parsimmon((text, at) => {
    const reply = syntax.attempt(parser, text, at);
    if (reply.status || reply.furthest <= at) return reply;
    return syntax.attempt(
      required(
        Parsimmon<Value>(() => reply),
        '',
      ),
      text,
      at,
    );
  });
}

export function optional<Value>(parser: Parser<Value>): Parser<Value | undefined> {
  return syntax.choice<Value | undefined>(parser, Parsimmon.succeed(undefined));
}
