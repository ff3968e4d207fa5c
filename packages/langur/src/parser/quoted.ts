// Literals between quote marks: strings, code points, word lists, regexes, date-times and durations.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { escape } from '../values/print.js';
import { value } from './grammar.js';
import type { Expression, Interpolation, Syntax } from './syntax.js';
import { blank, sign } from './tokens.js';

const { attempt, fail, offset, required, token } = syntax;

type Part = string | Interpolation;

interface Style {
  readonly escapes: boolean;
  readonly multiline: boolean;
  /** Spacing ends one part and starts the next. */
  readonly words?: boolean;
  readonly modifiers: readonly string[];
  /** A quote mark, or the word that ends a block. */
  readonly close: string;
}

const TEXT_MODIFIERS = ['block', 'any', 'lead', 'marks', 'ni'];
const REGEX_FLAGS = ['s', 'm', 'i', 'U', 'x'];
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', e: '\x1b', 0: '\0' };
const CODE_ESCAPE = /x[\da-fA-F]{2}|o[0-7]{3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const ORDINARY = /[^\\{"'/\s\0-\x1f\x7f-\u{10ffff}]+/uy; // eslint-disable-line no-control-regex

let graphic: RegExp | undefined;

/** By the word or the mark that starts each. */
export function quotedLiterals(): Record<string, Parser<Expression>> {
  const regexModifiers = [...TEXT_MODIFIERS, ...REGEX_FLAGS, 'esc'];
  const plain = { escapes: true, multiline: false, modifiers: [], close: '"' };
  const string = Parsimmon<Expression>((text, at) => {
    const scanner = new Scanner(text, at, at + 1, plain);
    return scanner.reply(textOf('string', at, scanner.parts(), []));
  });
  return {
    '"': string,
    "'": codePoint(),
    qs: prefixed('string', true, TEXT_MODIFIERS),
    QS: prefixed('string', false, TEXT_MODIFIERS),
    re: prefixed('regex', true, regexModifiers),
    RE: prefixed('regex', false, regexModifiers),
    fw: prefixed('words', true, ['block']),
    FW: prefixed('words', false, ['block']),
    dt: prefixed('datetime', false, ['frac']),
    dr: prefixed('duration', false, []),
  };
}

function textOf(
  form: Syntax<'text'>['form'],
  at: number,
  parts: Part[],
  modifiers: readonly string[],
): Expression {
  return { type: 'text', at, form, parts, modifiers };
}

function codePoint(): Parser<Expression> {
  return Parsimmon<Expression>((text, at) => {
    const scanner = new Scanner(text, at, at + 1, {
      escapes: true,
      multiline: false,
      modifiers: ['ni'],
      close: "'",
    });
    const [only, ...others] = scanner.parts().join('');
    if (only === undefined || others.length > 0) {
      fail(at, 'single quotes hold exactly one code point', { hint: 'a string has double quotes' });
    }
    return scanner.reply({ type: 'literal', at, value: only.codePointAt(0) as number });
  });
}

function prefixed(
  form: Syntax<'text'>['form'] | 'words',
  escapes: boolean,
  allowed: readonly string[],
): Parser<Expression> {
  const modifier = Parsimmon.seq(offset, token(/:-?\w+/, ''));
  const quote = required(token(/["'/]/, ''), `a quote mark (", ' or /)`);
  const marker = required(token(/ \w+\n/, ''), "one space, a word and a new line after ':block'");
  const opening = Parsimmon.seq(offset, token(/\w+/, '').then(modifier.many()));
  return opening.chain(([at, given]) => {
    const modifiers = checkModifiers(given, allowed);
    return (modifiers.includes('block') ? marker : quote).chain((mark) =>
      Parsimmon<Expression>((text, start) => {
        const multiline = form !== 'datetime' && form !== 'duration';
        const scanner = new Scanner(text, at, start, {
          escapes,
          multiline,
          words: form === 'words',
          modifiers,
          close: mark.trim(),
        });
        const parts = modifiers.includes('marks') ? [mark, ...scanner.parts(), mark] : scanner.parts();
        if (form !== 'words')
          return scanner.reply(
            textOf(form, at, form === 'regex' ? withFlags(parts, modifiers) : parts, modifiers),
          );
        return scanner.reply({
          type: 'list',
          at,
          items: parts.map((word) => textOf('string', at, [word], [])),
        });
      }),
    );
  });
}

function checkModifiers(given: readonly [number, string][], allowed: readonly string[]): string[] {
  const modifiers: string[] = [];
  for (const [at, text] of given) {
    const name = text.slice(1);
    const hint = allowed.length > 0 ? `its modifiers are ${allowed.join(', ')}` : undefined;
    if (!allowed.includes(name)) fail(at, `this literal has no modifier '${name}'`, { hint });
    if (modifiers.includes(name)) fail(at, `the modifier '${name}' is given twice`);
    if (modifiers.includes('block')) fail(at, "'block' must be the last modifier");
    modifiers.push(name);
    for (const pair of [
      ['marks', 'block'],
      ['esc', 'ni'],
    ]) {
      if (pair.every((one) => modifiers.includes(one)))
        fail(at, `'${pair[0]}' and '${pair[1]}' cannot be combined`);
    }
  }
  return modifiers;
}

/** A regex states every flag, on or off, so that it means the same when it is interpolated into another. */
function withFlags(parts: Part[], modifiers: readonly string[]): Part[] {
  if (parts.length === 0) return parts;
  const on = modifiers.filter((modifier) => REGEX_FLAGS.includes(modifier)).join('');
  const off = REGEX_FLAGS.filter((flag) => !on.includes(flag)).join('');
  const last = parts[parts.length - 1];
  // A comment on the last line would swallow the closing bracket.
  const endsComment = on.includes('x') && !(typeof last === 'string' && last.endsWith('\n'));
  return [`(?${on}${off && '-'}${off}:`, ...parts, endsComment ? '\n)' : ')'];
}

/** Reads from after the opening mark to after the closing one. */
class Scanner {
  private readonly found: Part[] = [];
  private piece = '';
  private readonly isBlock: boolean;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private at: number,
    private readonly style: Style,
  ) {
    this.isBlock = style.modifiers.includes('block');
  }

  reply(node: Expression): Parsimmon.Reply<Expression> {
    return Parsimmon.makeSuccess(this.at, node);
  }

  parts(): Part[] {
    const { text, style } = this;
    const interpolates = !style.words && !style.modifiers.includes('ni');
    for (let ended = this.startLine(); !ended;) {
      const character = text[this.at];
      if (character === undefined || (character === '\n' && !style.multiline)) {
        fail(this.start, `this literal is never closed with ${style.close}`, { unfinished: style.multiline });
      } else if (character === style.close && !this.isBlock) {
        this.at++;
        ended = true;
      } else if (character === '\\' && style.escapes) {
        this.piece += this.escapeCode();
      } else if (interpolates && text.startsWith('{{', this.at)) {
        this.endPiece();
        this.found.push(this.interpolation());
      } else if (character === '\n') {
        this.at++;
        if (!(ended = this.startLine())) this.addSpace('\n');
      } else if (character === ' ' || character === '\t') {
        this.at++;
        this.addSpace(character);
      } else {
        this.piece += this.take(ORDINARY) ?? this.otherCharacter();
      }
    }
    this.endPiece();
    return this.found;
  }

  private endPiece(): void {
    if (this.piece !== '') this.found.push(this.piece);
    this.piece = '';
  }

  private addSpace(space: string): void {
    if (this.style.words) this.endPiece();
    else this.piece += space;
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    const taken = sticky.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  /** Says whether the line ends a block. */
  private startLine(): boolean {
    const { close, modifiers } = this.style;
    if (modifiers.includes('lead')) this.take(/[^\S\n]*/y);
    return this.isBlock && this.take(new RegExp(`[ \\t]*${close}(?=,?(?:\\n|$))`, 'y')) !== undefined;
  }

  /** What cannot be seen must be escaped, so that the source hides nothing from its reader. */
  private otherCharacter(): string {
    const character = String.fromCodePoint(this.text.codePointAt(this.at) as number);
    if (!/[!-~]/.test(character) && !this.style.modifiers.includes('any')) {
      graphic ??= new RegExp('[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}]', 'u');
      const hint = `write it as ${escape(character)}, or use the modifier ':any'`;
      if (!graphic.test(character)) fail(this.at, 'a literal cannot hold this invisible character', { hint });
    }
    this.at += character.length;
    return character;
  }

  private escapeCode(): string {
    const start = this.at++;
    const digits = this.take(CODE_ESCAPE);
    if (digits !== undefined) {
      const code = parseInt(digits.slice(1), digits[0] === 'o' ? 8 : 16);
      const isValid = /[xo]/.test(digits[0])
        ? code < 0x80
        : code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return isValid
        ? String.fromCodePoint(code)
        : fail(start, `the escape code \\${digits} is out of range`);
    }
    const letter = this.text[this.at++] ?? '';
    if (['\\', '{', '}'].includes(letter) || (letter === this.style.close && !this.isBlock)) return letter;
    const hint = 'write \\\\ for a backslash, or use a raw literal: QS/.../ or RE/.../';
    return ESCAPES[letter] ?? fail(start, `'\\${letter.trim()}' is no escape code`, { hint });
  }

  private interpolation(): Interpolation {
    const at = this.at + 2;
    const inner = this.parse(sign('{{').then(blank).then(value).skip(blank));
    const modifiers: { at: number; text: string }[] = [];
    for (let colon = this.at, text; (text = this.take(/:(?:\([^)\n]*\)|[^:}\n(])*/y)); colon = this.at) {
      modifiers.push({ at: colon + 1, text: this.unescaped(colon + 1, text.slice(1)).trim() });
    }
    this.parse(required(sign('}}'), "'}}' to end the interpolation", { unfinished: false }));
    return { at, value: inner, modifiers };
  }

  private unescaped(start: number, text: string): string {
    if (!this.style.escapes || !text.includes('\\')) return text;
    const inner = new Scanner(this.text, start, start, this.style);
    while (inner.at < start + text.length) {
      inner.piece += this.text[inner.at] === '\\' ? inner.escapeCode() : this.text[inner.at++];
    }
    return inner.piece;
  }

  /** The parser either fits, or ends the parse. */
  private parse<Value>(parser: Parser<Value>): Value {
    const reply = attempt(parser, this.text, this.at) as Parsimmon.SuccessReply<Value>;
    this.at = reply.index;
    return reply.value;
  }
}
