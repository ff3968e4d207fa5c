// Reads POSIX extended regular expressions, and QTAwk's or gawk's additions to them.
import { LvalueError } from '@lvalue/core';
import { readEscape } from '../values/escapes.js';
import { joinPairs } from './pairs.js';
import {
  BEFORE_LOOK_AHEAD,
  sequenceOf,
  setOf,
  single,
  WORD,
  type CharacterSet,
  type Edge,
  type Part,
  type Range,
} from './parts.js';

/** Each class, as the ends of its ASCII ranges and then its Unicode categories. */
const CLASSES: Readonly<Record<string, readonly string[]>> = {
  alnum: ['09AZaz', 'L'],
  alpha: ['AZaz', 'L'],
  blank: ['  \t\t'],
  cntrl: ['\0\x1f\x7f\x9f'],
  digit: ['09'],
  graph: ['!~\xa1\u{10ffff}'],
  lower: ['az', 'Ll'],
  print: [' ~\xa0\u{10ffff}'],
  punct: ['!/:@[`{~', 'P', 'S'],
  space: ['  \t\r'],
  upper: ['AZ', 'Lu'],
  xdigit: ['09AFaf'],
};

const EDGES: Readonly<Record<string, Edge>> = { '<': 'start', '>': 'end', y: 'either', B: 'neither' };
const SPACE = setOf([
  [9, 13],
  [32, 32],
]);

const PREDEFINED_NAMES: Readonly<Record<string, string>> = { _a: '[A-Za-z]', _d: '[0-9]', _w: '[\\t-\\r ]' };
const MOST_REPEATS = 32767;
const MOST_PARTS = 30_000;
const DEEPEST = 200;

export interface Reading {
  readonly posix: boolean;
  /** The text of the variable that `{name}` names, or nothing if it has no value. */
  lookUp(name: string): string | undefined;
}

export function parseRegex(source: string, reading: Reading): Part {
  return new RegexParser(source, reading).whole();
}

export function isPredefinedName(name: string): boolean {
  return Object.hasOwn(PREDEFINED_NAMES, name);
}

export function tooLarge(why: string): LvalueError {
  return new LvalueError('limit-pattern', `a regular expression is too large: ${why}`, {
    hint: 'match it in smaller parts',
  });
}

class RegexParser {
  private at = 0;
  private level = 0;
  private depth = 0;
  private partCount = 0;
  /** How many groups each level has had. */
  private readonly counts: number[] = [];
  private readonly pairedLists: CharacterSet[] = [];
  private readonly openNames: string[] = [];

  constructor(
    private text: string,
    private readonly reading: Reading,
  ) {}

  whole(): Part {
    const first = this.choice();
    const parts: Part[] = [first];
    if (this.take('@'))
      parts.splice(0, 1, { type: 'group', tag: BEFORE_LOOK_AHEAD, parts: [first] }, this.choice());
    this.expectEnd();
    return joinPairs(sequenceOf(parts), this.pairedLists);
  }

  private expectEnd(): void {
    if (this.at < this.text.length)
      this.fail(this.sees(')') ? "a ')' has no '('" : "it has more than one '@'");
  }

  private choice(): Part {
    if (++this.depth > DEEPEST) throw tooLarge(`it is nested more than ${DEEPEST} deep`);
    const parts = [this.sequence()];
    while (this.take('|')) parts.push(this.sequence());
    this.depth--;
    return parts.length === 1 ? parts[0] : { type: 'choice', parts };
  }

  private sequence(): Part {
    const parts: Part[] = [];
    while (this.at < this.text.length && !this.sees('|') && !this.seesClosing() && !this.seesLookAhead()) {
      parts.push(this.repeated(this.atom()));
    }
    return sequenceOf(parts);
  }

  /** POSIX makes a `)` with no partner an ordinary character. */
  private seesClosing(): boolean {
    return this.sees(')') && (this.level > 0 || !this.reading.posix);
  }

  private seesLookAhead(): boolean {
    return !this.reading.posix && this.depth === 1 && this.sees('@');
  }

  private repeated(atom: Part): Part {
    let part = atom;
    // After `^`, as at the start, a star is an ordinary character.
    for (let count = 0, bounds; atom.type !== 'start' && (bounds = this.bounds()); count++) {
      if (count > DEEPEST) throw tooLarge(`it is nested more than ${DEEPEST} deep`);
      part = { type: 'repeat', parts: [part], least: bounds[0], most: bounds[1] };
    }
    return part;
  }

  private bounds(): Range | undefined {
    if (this.take('*')) return [0, Infinity];
    if (this.take('+')) return [1, Infinity];
    if (this.take('?')) return [0, 1];
    const interval = this.match(/\{(?=,?\d)(\d*)(,?)(\d*)\}/y);
    if (!interval) return undefined;
    const [written, first, comma, last] = interval;
    const [least, most] = [Number(first), !comma ? Number(first) : last ? Number(last) : Infinity];
    if (least > most) this.fail(`the bounds of ${written} are out of order`);
    if (Math.max(least, Number(last)) > MOST_REPEATS) throw tooLarge(`${written} is above ${MOST_REPEATS}`);
    return [least, most];
  }

  private atom(): Part {
    if (++this.partCount > MOST_PARTS) throw tooLarge(`it has more than ${MOST_PARTS} parts`);
    if (this.take('(')) return this.group();
    if (this.take('[')) return this.list();
    if (this.take('.')) return setOf([], true);
    if (this.take('^')) return { type: 'start' };
    if (this.take('$')) return { type: 'end' };
    const special = this.reading.posix ? this.gawkEscape() : (this.named() ?? this.quoted());
    return special ?? single(this.character());
  }

  /** As in gawk, these have no meaning inside a list. */
  private gawkEscape(): Part | undefined {
    const letter = this.match(/\\([wWsSyB<>])/y)?.[1];
    if (letter === undefined) return undefined;
    if (Object.hasOwn(EDGES, letter)) return { type: 'boundary', edge: EDGES[letter] };
    return { ...('wW'.includes(letter) ? WORD : SPACE), negated: 'WS'.includes(letter) };
  }

  private group(): Part {
    const level = ++this.level;
    const tag = `${level},${(this.counts[level] = (this.counts[level] ?? 0) + 1)}`;
    const body = this.choice();
    if (!this.take(')')) this.fail("a '(' is never closed");
    this.level--;
    return { type: 'group', tag, parts: [body] };
  }

  private named(): Part | undefined {
    const name = this.match(/\{([A-Za-z_]\w*)\}/y)?.[1];
    if (name === undefined) return undefined;
    if (this.openNames.includes(name)) this.fail(`{${name}} contains itself`);
    const value = this.reading.lookUp(name) ?? (isPredefinedName(name) ? PREDEFINED_NAMES[name] : undefined);
    if (value === undefined && name.startsWith('_')) {
      throw new LvalueError(
        'unsupported',
        `the predefined name {${name}} is not supported: its meaning is not known`,
      );
    }
    const { text, at } = this;
    this.openNames.push(name);
    [this.text, this.at] = [value ?? '', 0];
    const part = this.choice();
    this.expectEnd();
    [this.text, this.at] = [text, at];
    this.openNames.pop();
    return part;
  }

  /** Text between double quotes matches itself. A quote with no partner is an ordinary character. */
  private quoted(): Part | undefined {
    const start = this.at;
    if (!this.match(/"[^"\\]*(?:\\[^][^"\\]*)*"/y)) return undefined;
    const end = this.at;
    const parts: Part[] = [];
    for (this.at = start + 1; this.at < end - 1;) parts.push(single(this.character()));
    this.partCount += parts.length;
    this.at = end;
    return sequenceOf(parts);
  }

  private list(): Part {
    const { posix } = this.reading;
    const negated = this.take('^') || (!posix && this.take('!'));
    const paired = !posix && !negated && !this.sees('#]') && this.take('#');
    const ranges: Range[] = [];
    const categories: string[] = [];
    do {
      if (this.at >= this.text.length) this.fail("a '[' is never closed");
      const name = this.match(/\[:(\w+):\]/y)?.[1];
      if (name === undefined) ranges.push(this.range());
      else this.addClass(name, ranges, categories);
    } while (!this.take(']'));
    const set: CharacterSet = { type: 'set', negated, ranges, categories };
    if (paired) this.pairedLists.push(set);
    return set;
  }

  private addClass(name: string, ranges: Range[], categories: string[]): void {
    if (!Object.hasOwn(CLASSES, name)) this.fail(`there is no class [:${name}:]`);
    const [ends, ...more] = CLASSES[name];
    const codes = [...ends].map((end) => end.codePointAt(0) as number);
    for (let index = 0; index < codes.length; index += 2) ranges.push([codes[index], codes[index + 1]]);
    categories.push(...more);
  }

  private range(): Range {
    const first = this.listMember();
    if (!this.match(/-(?=[^\]])/y)) return [first, first];
    const last = this.listMember();
    if (last < first) this.fail(`the range ${String.fromCodePoint(first, 45, last)} is out of order`);
    return [first, last];
  }

  /** `[.x.]` and `[=x=]` are both the character x. */
  private listMember(): number {
    return this.match(/\[([.=])([^])\1\]/uy)?.[2].codePointAt(0) ?? this.character();
  }

  private character(): number {
    if (this.sees('\\')) {
      const { text, end } = readEscape(this.text, this.at, this.reading.posix);
      this.at = end;
      return text.codePointAt(0) as number;
    }
    const code = this.text.codePointAt(this.at) as number;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private sees(characters: string): boolean {
    return this.text.startsWith(characters, this.at);
  }

  private take(character: string): boolean {
    const seen = this.sees(character);
    if (seen) this.at++;
    return seen;
  }

  private match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  private fail(problem: string): never {
    const shown = this.text.length > 60 ? `${this.text.slice(0, 60)}...` : this.text;
    throw new LvalueError('pattern', `bad regular expression /${shown}/: ${problem}`);
  }
}
