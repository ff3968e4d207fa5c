// Reads a valid JavaScript regular expression for its shape alone: what repeats, and what each part can start with.

/** One bit for each ASCII character, and one more for all the others. */
export type Characters = bigint;

export const ANY: Characters = (1n << 129n) - 1n;
const BEYOND_ASCII: Characters = 1n << 128n;
const LINE_ENDS: Characters = (1n << 10n) | (1n << 13n) | BEYOND_ASCII;

export type Shape = {
  readonly first: Characters;
  /** It can match without taking a character, so what follows it can start it too. */
  readonly passes: boolean;
} & (
  | { readonly type: 'character' | 'start' | 'assertion' | 'reference' }
  | { readonly type: 'sequence' | 'choice'; readonly parts: readonly Shape[] }
  | { readonly type: 'look'; readonly body: Shape }
  | { readonly type: 'repeat'; readonly body: Shape; readonly least: number; readonly most: number }
);

const GROUP = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;
const REFERENCE = /\\(?:[1-9]\d*|k<[^>]*>)/y;
const ASSERTION = /\^|\$|\\[bB]/y;
const CHARACTER = /\[(?:\\[^]|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[^])|[^]/y;
const UNICODE_ESCAPE = /\\[pPu]\{[^}]*\}/y;

export function shapeOf(pattern: RegExp): Shape {
  return new ShapeReader(pattern).choice();
}

export function sequenceOf(parts: readonly Shape[]): Shape {
  let first = 0n;
  for (const part of parts) {
    first |= part.first;
    if (!part.passes) return { type: 'sequence', parts, first, passes: false };
  }
  return { type: 'sequence', parts, first, passes: true };
}

class ShapeReader {
  private at = 0;
  private readonly source: string;
  private readonly unicode: boolean;

  constructor(private readonly pattern: RegExp) {
    this.source = pattern.source;
    this.unicode = /[uv]/.test(pattern.flags);
  }

  choice(): Shape {
    const parts = [this.sequence()];
    while (this.source[this.at] === '|') {
      this.at++;
      parts.push(this.sequence());
    }
    if (parts.length === 1) return parts[0];
    const first = parts.reduce((all, part) => all | part.first, 0n);
    return { type: 'choice', parts, first, passes: parts.some((part) => part.passes) };
  }

  private sequence(): Shape {
    const parts: Shape[] = [];
    while (this.at < this.source.length && !'|)'.includes(this.source[this.at])) {
      parts.push(this.quantified(this.atom()));
    }
    return parts.length === 1 ? parts[0] : sequenceOf(parts);
  }

  private quantified(body: Shape): Shape {
    const match = this.take(QUANTIFIER);
    if (!match) return body;
    const [, symbol, from, comma, to] = match;
    const least = symbol ? Number(symbol === '+') : Number(from);
    const bounded = symbol ? symbol === '?' : !comma || to !== '';
    const most = !bounded ? Infinity : symbol ? 1 : Number(to || from);
    return { type: 'repeat', body, least, most, first: body.first, passes: least === 0 || body.passes };
  }

  private atom(): Shape {
    const opening = this.take(GROUP)?.[0];
    if (opening) {
      const body = this.choice();
      this.at++;
      return /[=!]$/.test(opening) ? { type: 'look', body, first: 0n, passes: true } : body;
    }
    if (this.take(REFERENCE)) return { type: 'reference', first: ANY, passes: true };
    const assertion = this.take(ASSERTION)?.[0];
    const { multiline } = this.pattern;
    if (assertion === '$') return { type: 'assertion', first: multiline ? LINE_ENDS : 0n, passes: false };
    if (assertion)
      return { type: assertion === '^' && !multiline ? 'start' : 'assertion', first: 0n, passes: true };
    const [text] = ((this.unicode && this.take(UNICODE_ESCAPE)) || this.take(CHARACTER)) as RegExpExecArray;
    return { type: 'character', first: this.charactersOf(text), passes: false };
  }

  private charactersOf(text: string): Characters {
    if (/^[ -\-/-~]$/.test(text) && !this.pattern.ignoreCase) return 1n << BigInt(text.charCodeAt(0));
    // A class inside a class is more than this reader follows.
    if (this.pattern.flags.includes('v')) return ANY;
    const probe = new RegExp(text, this.pattern.flags.replace(/[^isu]/g, ''));
    const mayGoBeyond = /^\.$|^\[\^|\\[sSDWpPux0-7]|[^ -~]/.test(text) || (this.unicode && probe.ignoreCase);
    let characters = mayGoBeyond ? BEYOND_ASCII : 0n;
    for (let code = 0; code < 128; code++) {
      if (probe.test(String.fromCharCode(code))) characters |= 1n << BigInt(code);
    }
    return characters;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match) this.at = token.lastIndex;
    return match;
  }
}
