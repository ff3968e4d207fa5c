// Writes one of Python's regular expressions in JavaScript's syntax.
import { classSource, literalSource, Matcher, withOtherCases } from '@lvalue/core/patterns';

const ESCAPE = String.raw`\\(?:[0-7]{3}|0[0-7]?|x\w\w|u\w{4}|U\w{8}|c[a-zA-Z]|[pPuN]\{[^}]*\}|[^])`;
const TOKEN = new RegExp(
  [
    String.raw`\\(?![0-7]{3})[1-9]\d?|\\k<[^>]*>|\(\?P=[^)]*\)`,
    ESCAPE,
    String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]?`,
    String.raw`\(\?(?:#[^)]*\)|<?[=!]|P?<[^>]*>|[aimsux]*(?:-[imsx]+)?:|[aimsux]+\)|[>(])`,
    String.raw`(?:[*+?]|\{\d*,\d*\}|\{\d+\})[?+]?`,
    '[^]',
  ].join('|'),
  'uy',
);
const CLASS_ITEM = new RegExp(String.raw`\\[0-7]{1,3}|${ESCAPE}|[^]`, 'gu');
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const WORD = '\\p{L}\\p{N}_';
const BOUNDARY = `(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}])`;
const ASCII_SETS: Readonly<Record<string, string>> = { d: '\\d', s: '\\t-\\r ', w: '\\w' };
const SPACES = '\\t-\\r\\x1c-\\x20';
const SETS_FOR_ASCII_TEXT: Readonly<Record<string, string>> = { ...ASCII_SETS, s: SPACES };
const UNICODE_SETS: Readonly<Record<string, string>> = { d: '\\p{Nd}', s: `${SPACES}\\x85\\p{Z}`, w: WORD };
/** Python takes these four for one letter. */
const DOTTED_AND_DOTLESS = 'iI\u0130\u0131';

/** What is wrong is a `SyntaxError`. Classes such as `\w` take in all of Unicode only `forUnicode`, which costs time. */
export function translatePattern(source: string, forUnicode: boolean): RegExp {
  return new Translator(forUnicode ? UNICODE_SETS : SETS_FOR_ASCII_TEXT).translate(source);
}

interface Group {
  readonly name: string | undefined;
  readonly start: number;
  source?: string;
}

class Translator {
  private written = '';
  private flags = '';
  /** Each group that captures, in order, and its source once it has closed. */
  private readonly groups: Group[] = [];
  private maySkipGroups = false;
  /** For each group that is open: the flags outside it, and what closes it. */
  private readonly open: { flags: string; closing: string; group?: Group }[] = [];
  private heedsCase = false;
  private refersInAnyCase = false;

  constructor(private readonly usualSets: Readonly<Record<string, string>>) {}

  translate(source: string): RegExp {
    this.maySkipGroups = /\||\)\s*(?:[?*]|\{[0,])/.test(source);
    for (let at = 0; at < source.length;) {
      if (this.flags.includes('x') && /[\t-\r #]/.test(source[at])) {
        at = source[at] === '#' ? source.indexOf('\n', at) + 1 || source.length : at + 1;
        continue;
      }
      TOKEN.lastIndex = at;
      const [token] = TOKEN.exec(source) as RegExpExecArray;
      at += token.length;
      if (!/^\(\?[a-z]+\)$/.test(token)) this.written += this.token(token);
      else if (this.written === '') this.flags += token.slice(2, -1);
      else throw new SyntaxError(`the flags ${token} must come first`);
    }
    if (this.refersInAnyCase && this.heedsCase)
      throw new SyntaxError('a back-reference can ignore case only if the whole pattern does');
    return new RegExp(this.written, this.refersInAnyCase ? 'iu' : 'u');
  }

  private get sets(): Readonly<Record<string, string>> {
    return this.flags.includes('a') ? ASCII_SETS : this.usualSets;
  }

  private token(token: string): string {
    if (/^\\(?:[1-9]\d?$|k<)|^\(\?P=/.test(token)) return this.reference(token);
    if (token[0] === '(') return token.startsWith('(?#') ? '' : this.opening(token);
    if (token === ')') return this.closing();
    if (token === '|') return token;
    if (/^[*+?]|^\{./.test(token)) return quantifier(token);
    if (token === '.') return this.flags.includes('s') ? '[^]' : '[^\\n]';
    if (token[0] !== '[') return this.anchor(token) ?? this.characters([token], false);
    const items: string[] = token.slice(token[1] === '^' ? 2 : 1).match(CLASS_ITEM) ?? [];
    if (items.pop() !== ']' || items.length === 0) throw new SyntaxError('unterminated character class');
    return this.characters(items, token[1] === '^');
  }

  private reference(token: string): string {
    if (this.flags.includes('i')) this.refersInAnyCase = true;
    else this.heedsCase = true;
    const name = /[=<](.*).$/.exec(token)?.[1];
    const reference = name ? `\\k<${name}>` : token;
    const group = name
      ? this.groups.find((one) => one.name === name)
      : this.groups[Number(token.slice(1)) - 1];
    if (!this.maySkipGroups || !group?.source || !takesSomething(group.source)) return reference;
    // Python fails on a group that took no part. JavaScript takes it for empty, so it would match at the very end.
    return `(?:${reference}(?=[^]*$(?!${reference})))`;
  }

  private opening(token: string): string {
    if (token === '(?>') throw new SyntaxError('an atomic group, (?>...), is not supported');
    if (token === '(?(') throw new SyntaxError('a conditional group, (?(...)...), is not supported');
    // JavaScript repeats a look-around only inside a group.
    const looks = /[=!]$/.test(token);
    const name = /<(.+)>/.exec(token)?.[1];
    const group = token === '(' || name ? { name, start: this.written.length } : undefined;
    if (group) this.groups.push(group);
    this.open.push({ flags: this.flags, closing: looks ? '))' : ')', group });
    if (looks) return `(?:${token}`;
    if (!token.endsWith(':')) return token.replace('(?P<', '(?<');
    const [on, off = ''] = token.slice(2, -1).split('-');
    const dropped = on.includes('u') ? `${off}a` : off;
    this.flags = [...new Set(this.flags + on)].filter((flag) => !dropped.includes(flag)).join('');
    return '(?:';
  }

  private closing(): string {
    const open = this.open.pop();
    if (!open) throw new SyntaxError("unmatched ')'");
    if (open.group) open.group.source = `${this.written.slice(open.group.start)})`;
    this.flags = open.flags;
    return open.closing;
  }

  private anchor(token: string): string | undefined {
    const isMultiline = this.flags.includes('m');
    const isWide = this.sets === UNICODE_SETS;
    if (token === '^') return isMultiline ? '(?<=^|\\n)' : '^';
    if (token === '$') return isMultiline ? '(?=\\n|$)' : '(?=\\n?$)';
    if (token === '\\A') return '^';
    if (token === '\\Z' || token === '\\z') return '$';
    if (token === '\\b') return isWide ? `(?=${BOUNDARY})` : token;
    return token === '\\B' ? `(?!^$|${isWide ? BOUNDARY : '\\b'})` : undefined;
  }

  private characters(items: readonly string[], negated: boolean): string {
    const complements: string[] = [];
    let [literals, sets] = ['', ''];
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const isRange = items[at + 1] === '-' && at + 2 < items.length;
      if (isRange) literals += `${literalSource(codeOf(item))}-${literalSource(codeOf(items[(at += 2)]))}`;
      else if (/^\\[dsw]$/.test(item)) sets += this.sets[item[1]];
      else if (/^\\[DSW]$/.test(item)) complements.push(this.sets[item[1].toLowerCase()]);
      else literals += /^\\[pP]\{/.test(item) ? item : literalSource(codeOf(item));
    }
    const members = this.cased(literals) + sets;
    const isPlain = /^\w$/.test(members) && !negated && complements.length === 0;
    return isPlain ? members : classSource(members, complements, negated);
  }

  private cased(literals: string): string {
    this.heedsCase ||= !this.flags.includes('i');
    if (!this.flags.includes('i')) return literals;
    const members = new RegExp(`[${literals}]`, 'gu');
    if (!this.flags.includes('a'))
      return withOtherCases(literals) + (members.test(DOTTED_AND_DOTLESS) ? DOTTED_AND_DOTLESS : '');
    const alphabet = 'abcdefghijklmnopqrstuvwxyz';
    const letters = (alphabet + alphabet.toUpperCase()).match(members)?.join('') ?? '';
    return literals + letters.toLowerCase() + letters.toUpperCase();
  }
}

function takesSomething(source: string): boolean {
  return !/\\[1-9k]/.test(source) && !new Matcher(new RegExp(source, 'u')).canBeEmpty;
}

function quantifier(token: string): string {
  if (/.\+$/.test(token)) throw new SyntaxError(`a possessive repeat, ${token}, is not supported`);
  return token.replace('{,', '{0,');
}

function codeOf(item: string): number {
  if (item === '\\') throw new SyntaxError('\\ at end of pattern');
  if (!/^\\[a-zA-Z\d]/.test(item)) return item.codePointAt(item[0] === '\\' ? 1 : 0) as number;
  if (item.startsWith('\\N{')) throw new SyntaxError('a character by its name, \\N{...}, is not supported');
  if (/^\\c./.test(item)) return item.charCodeAt(2) % 32;
  if (/^\\[0-3]?[0-7]{1,2}$/.test(item)) return parseInt(item.slice(1), 8);
  const hexadecimal = /^\\[xuU]\{?([\da-fA-F]+)\}?$/.exec(item);
  const code = hexadecimal ? parseInt(hexadecimal[1], 16) : CONTROLS[item.slice(1)];
  if (code <= 0x10ffff) return code;
  throw new SyntaxError(`bad escape ${item}`);
}
