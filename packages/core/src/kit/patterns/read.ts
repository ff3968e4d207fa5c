// Divides a valid JavaScript regular expression into its parts. It never works out what a character or a class
// means: JavaScript's engine is asked. A full parser would take longer to load than most runs take.
import { ANY, BEYOND_ASCII, sequenceOf, type Characters, type Shape } from './shape.js';

const LINE_ENDS: Characters = (1n << 10n) | (1n << 13n) | BEYOND_ASCII;
const GROUP = /\((?:\?(?:(<?[=!])|<([^>]*)>|([a-z]*)-?([a-z]*):))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\?)?/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<[^>]*>)/y;
const ASSERTION = /\^|\$|\\[bB]/y;
const CHARACTER =
  /\[(?:\\[^]|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])|[^]/y;
const WIDE_CHARACTER = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[\uD800-\uDBFF][\uDC00-\uDFFF]/y;
const STRINGS = /\\q\{|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/;

export interface Reading {
  readonly shape: Shape;
  /** The name of each group after the whole match, where it has one. */
  readonly names: readonly (string | undefined)[];
}

export function readPattern(pattern: RegExp): Reading {
  const reader = new PatternReader(pattern.source, pattern.flags.replace(/[dgy]/g, ''));
  return { shape: reader.choice(), names: reader.names };
}

class PatternReader {
  readonly names: (string | undefined)[] = [];
  private at = 0;
  private readonly characters = new Map<string, Characters>();
  private openings: string[] | undefined;

  constructor(
    private readonly source: string,
    private flags: string,
  ) {}

  choice(): Shape {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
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
    const [, symbol, from, comma, to, lazy] = match;
    const least = symbol ? Number(symbol === '+') : Number(from);
    const bounded = symbol ? symbol === '?' : !comma || to !== '';
    const most = !bounded ? Infinity : symbol ? 1 : Number(to || from);
    const passes = least === 0 || body.passes;
    return { type: 'repeat', body, least, most, isLazy: lazy !== undefined, first: body.first, passes };
  }

  private atom(): Shape {
    const { flags } = this;
    const opening = this.take(GROUP);
    if (opening) return this.group(opening);
    if (this.takeReference()) return { type: 'reference', source: '', flags, first: ANY, passes: true };
    const source = this.take(ASSERTION)?.[0];
    if (!source) return this.character();
    const isMultiline = flags.includes('m');
    const type = source === '^' && !isMultiline ? 'start' : 'assertion';
    return {
      type,
      source,
      flags,
      first: source === '$' && isMultiline ? LINE_ENDS : 0n,
      passes: source !== '$',
    };
  }

  private group({ 0: opening, 1: look, 2: name, 3: on, 4: off, index }: RegExpExecArray): Shape {
    const { flags } = this;
    const number = opening === '(' || name ? this.names.push(name && unescaped(name)) : 0;
    if (on || off) this.flags = [...new Set(flags + on)].filter((flag) => !off.includes(flag)).join('');
    const body = this.choice();
    this.flags = flags;
    const source = this.source.slice(index, ++this.at);
    if (!look) return number ? { type: 'group', body, number, first: body.first, passes: body.passes } : body;
    // One that can read far is costly at every place where a repeat before it may stop.
    const first = !/[*+]|,\}/.test(source) ? 0n : look.startsWith('<') || body.passes ? ANY : body.first;
    return { type: 'look', source, flags, body, first, passes: true };
  }

  /** Without the flag `u`, `\7` is a character unless there are seven groups, and `\k` unless one has a name. */
  private takeReference(): boolean {
    const match = this.take(REFERENCE);
    if (!match || /[uv]/.test(this.flags)) return match !== null;
    this.openings ??=
      this.source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, '.').match(/\((?!\?)|\(\?<(?![=!])/g) ?? [];
    const refers = match[1] ? Number(match[1]) <= this.openings.length : this.openings.includes('(?<');
    if (!refers) this.at = match.index;
    return refers;
  }

  private character(): Shape {
    const { flags } = this;
    const wide = /[uv]/.test(flags) && (this.takeNestedClass() ?? this.take(WIDE_CHARACTER)?.[0]);
    const text = wide || (this.take(CHARACTER) as RegExpExecArray)[0];
    // Before a `c` with no letter after it, a backslash stands for itself.
    const source = text === '\\' ? '\\\\' : text;
    if (flags.includes('v') && STRINGS.test(source))
      return { type: 'strings', source, flags, first: ANY, passes: false };
    const first = this.characters.get(`${flags}/${source}`) ?? charactersOf(source, flags);
    this.characters.set(`${flags}/${source}`, first);
    return { type: 'character', source, flags, first, passes: false };
  }

  private takeNestedClass(): string | undefined {
    const start = this.at;
    if (!this.flags.includes('v') || this.source[start] !== '[') return undefined;
    for (let depth = 0; this.at === start || depth > 0;) {
      const [token] = this.take(/\\?[^]/y) as RegExpExecArray;
      depth += Number(token === '[') - Number(token === ']');
    }
    return this.source.slice(start, this.at);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match) this.at = token.lastIndex;
    return match;
  }
}

function charactersOf(source: string, flags: string): Characters {
  if (/^[ -\-/-~]$/.test(source) && !flags.includes('i')) return 1n << BigInt(source.charCodeAt(0));
  const probe = new RegExp(source, flags);
  const mayGoBeyond =
    /^\.$|\[\^|\\(?:[sSDWpPu0-7]|x[^0-7])|[^ -~]/.test(source) || /i.*[uv]/.test(probe.flags);
  let characters = mayGoBeyond ? BEYOND_ASCII : 0n;
  for (let code = 0; code < 128; code++) {
    if (probe.test(String.fromCharCode(code))) characters |= 1n << BigInt(code);
  }
  return characters;
}

function unescaped(name: string): string {
  return name.replace(/\\u(\{\w+\}|\w{4})/g, (_, digits: string) =>
    String.fromCodePoint(parseInt(digits.replace('{', ''), 16)),
  );
}
