// Writes an RE2 pattern for JavaScript's own engine, which is many times faster than one written in JavaScript.
// It takes only what is sure to be valid and to mean the same in both, and gives up on the rest.
import { ESCAPE, type Token } from './tokens.js';

export interface Translation {
  readonly expression: RegExp;
  readonly matchesEmpty: boolean;
}

/** What a quantifier would repeat. */
interface Atom {
  readonly matchesEmpty: boolean;
  readonly holdsCaptures: boolean;
}

interface Group {
  readonly captures: boolean;
  holdsCaptures: boolean;
  /** Whether an alternative that has ended can match nothing. */
  hasEmptyAlternative: boolean;
  /** How many parts of the current alternative must match something. */
  solidParts: number;
}

const MOST_REPEATS = 1000;
const MOST_TOKENS = 2000;
const CHARACTER: Atom = { matchesEmpty: false, holdsCaptures: false };
const SPACES = '\\t\\n\\f\\r ';
const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };
const CLASS_ITEM = new RegExp(String.raw`\[:\^?[a-z]+:\]|${ESCAPE}|[^]`, 'gu');
const SETS = new Map([
  ['\\d', '0-9'],
  ['\\D', '\\D'],
  ['\\w', '\\w'],
  ['\\W', '\\W'],
  ['\\s', SPACES],
  ['[:alpha:]', 'A-Za-z'],
  ['[:digit:]', '0-9'],
  ['[:alnum:]', '0-9A-Za-z'],
  ['[:upper:]', 'A-Z'],
  ['[:lower:]', 'a-z'],
  ['[:space:]', '\\t-\\r '],
  ['[:xdigit:]', '0-9A-Fa-f'],
]);

export function translate(tokens: readonly Token[]): Translation | undefined {
  if (tokens.length > MOST_TOKENS) return undefined;
  const translator = new Translator();
  return tokens.every((token) => translator.add(token)) ? translator.finish() : undefined;
}

class Translator {
  private source = '';
  private readonly groups: Group[] = [newGroup(false)];
  private last: Atom | undefined;
  /** JavaScript ignores case for a whole pattern or for none of it. */
  private ignoresCase: boolean | undefined;

  add({ text, flags }: Token): boolean {
    if (/^[*+?]|^\{./.test(text)) return this.repeat(text, flags);
    this.last = undefined;
    if (text[0] === '(') return text.endsWith(')') || this.open(!text.endsWith(':'));
    if (text === ')') return this.close();
    if (text === '|') return this.alternative();
    const anchor = anchorFor(text, flags);
    if (anchor !== undefined) return this.write(anchor);
    const ignoresCase = flags.includes('i');
    const character = characterFor(text, flags);
    if (character === undefined || (this.ignoresCase ??= ignoresCase) !== ignoresCase) return false;
    this.note(CHARACTER);
    return this.write(character);
  }

  finish(): Translation | undefined {
    if (this.groups.length > 1) return undefined;
    // When it ignores case, JavaScript counts two letters beyond ASCII as word characters.
    if (this.ignoresCase && /\\[bB]/.test(this.source)) return undefined;
    try {
      const expression = new RegExp(this.source, this.ignoresCase ? 'giu' : 'gu');
      return { expression, matchesEmpty: matchesEmpty(this.group) };
    } catch {
      return undefined;
    }
  }

  private get group(): Group {
    return this.groups[this.groups.length - 1];
  }

  private write(source: string): true {
    this.source += source;
    return true;
  }

  private note(atom: Atom): void {
    this.last = atom;
    if (!atom.matchesEmpty) this.group.solidParts++;
  }

  private open(captures: boolean): boolean {
    this.groups.push(newGroup(captures));
    return this.write(captures ? '(' : '(?:');
  }

  private close(): boolean {
    if (this.groups.length === 1) return false;
    const closed = this.groups.pop() as Group;
    this.group.holdsCaptures ||= closed.captures || closed.holdsCaptures;
    this.note({ matchesEmpty: matchesEmpty(closed), holdsCaptures: closed.holdsCaptures });
    return this.write(')');
  }

  private alternative(): boolean {
    this.group.hasEmptyAlternative = matchesEmpty(this.group);
    this.group.solidParts = 0;
    return this.write('|');
  }

  /** The engines differ over a pass that matches nothing, and over what earlier passes captured. */
  private repeat(text: string, flags: string): boolean {
    const isLazy = text.length > 1 && text.endsWith('?');
    const quantifier = isLazy ? text.slice(0, -1) : text;
    const counts = quantifier.match(/\d+/g)?.map(Number) ?? [];
    const { last } = this;
    if (!last || last.matchesEmpty || (last.holdsCaptures && quantifier !== '?')) return false;
    if (counts.some((count) => count > MOST_REPEATS)) return false;
    if (quantifier === '*' || quantifier === '?' || counts[0] === 0) this.group.solidParts--;
    this.last = undefined;
    return this.write(isLazy === flags.includes('U') ? quantifier : `${quantifier}?`);
  }
}

function newGroup(captures: boolean): Group {
  return { captures, holdsCaptures: false, hasEmptyAlternative: false, solidParts: 0 };
}

function matchesEmpty(group: Group): boolean {
  return group.hasEmptyAlternative || group.solidParts === 0;
}

function anchorFor(text: string, flags: string): string | undefined {
  if (text === '\\b') return text;
  if (text === '\\A') return '^';
  if (text === '\\z') return '$';
  if (text === '^') return flags.includes('m') ? '(?<=^|\\n)' : '^';
  if (text === '$') return flags.includes('m') ? '(?=\\n|$)' : '$';
  return undefined;
}

function characterFor(text: string, flags: string): string | undefined {
  if (text === '.') return flags.includes('s') ? '[^]' : '[^\\n]';
  if (text === '\\S') return `[^${SPACES}]`;
  if (text[0] === '[') return classFor(text, flags);
  const set = setFor(text, flags);
  return set === undefined ? literalFor(text) : `[${set}]`;
}

function classFor(text: string, flags: string): string | undefined {
  const opening = text[1] === '^' ? '[^' : '[';
  const items: string[] = text.slice(opening.length).match(CLASS_ITEM) ?? [];
  if (items.pop() !== ']' || items.length === 0) return undefined;
  let source = opening;
  for (let at = 0; at < items.length; at++) {
    const set = setFor(items[at], flags);
    const isRange = set === undefined && items[at + 1] === '-' && at + 2 < items.length;
    const ends = isRange ? [items[at], items[(at += 2)]] : [items[at]];
    const parts = set === undefined ? ends.map(literalFor) : [set];
    if (parts.includes(undefined)) return undefined;
    source += parts.join('-');
  }
  return `${source}]`;
}

/** What stands for a named set between brackets. */
function setFor(text: string, flags: string): string | undefined {
  const [, letter, category] = /^\\([pP])\{?([LMNPSZ][a-z]?)\}?$/.exec(text) ?? [];
  return category && !flags.includes('i') ? `\\${letter}{${category}}` : SETS.get(text);
}

function literalFor(text: string): string | undefined {
  if (/^\w$/.test(text)) return text;
  const code = codeOf(text);
  if (code === undefined) return undefined;
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}

function codeOf(text: string): number | undefined {
  if (text[0] !== '\\') return [...text].length === 1 ? text.codePointAt(0) : undefined;
  const hexadecimal = /^\\x\{?([\da-f]+)\}?$/i.exec(text);
  if (hexadecimal) return parseInt(hexadecimal[1], 16);
  return /^\\[ -/:-@[-`{-~]$/.test(text) ? text.charCodeAt(1) : CONTROLS[text.slice(1)];
}
