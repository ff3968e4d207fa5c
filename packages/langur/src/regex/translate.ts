// Writes an RE2 pattern in JavaScript's syntax, and refuses what RE2 refuses.
import { classSource, literalSource, withOtherCases } from '@lvalue/core/patterns';
import { Exception } from '../values/errors.js';
import { ESCAPE, groupNames, type Token } from './tokens.js';

const MOST_REPEATS = 1000;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };
const CLASS_ITEM = new RegExp(String.raw`\[:\^?[a-z]+:\]|${ESCAPE}|[^]`, 'gu');
const ANCHORS: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\b': '\\b', '\\B': '\\B' };
const SETS = new Map(
  Object.entries({
    d: '\\d',
    s: '\\t\\n\\f\\r ',
    w: '\\w',
    '[:alnum:]': '0-9A-Za-z',
    '[:alpha:]': 'A-Za-z',
    '[:ascii:]': '\\x00-\\x7f',
    '[:blank:]': '\\t ',
    '[:cntrl:]': '\\x00-\\x1f\\x7f',
    '[:digit:]': '\\d',
    '[:graph:]': '!-~',
    '[:lower:]': 'a-z',
    '[:print:]': ' -~',
    '[:punct:]': '!-/:-@\\[-`{-~',
    '[:space:]': '\\t-\\r ',
    '[:upper:]': 'A-Z',
    '[:word:]': '\\w',
    '[:xdigit:]': '0-9A-Fa-f',
  }),
);

export function translate(tokens: readonly Token[]): RegExp {
  const names = groupNames(tokens).filter((name) => name !== '');
  if (new Set(names).size < names.length) throw invalid('two groups have the same name');
  // Flags and empty quotations stand for nothing, so a quantifier after one belongs to what came before.
  const solid = tokens.filter(({ text }) => !/^\(.*\)$|^\\Q(?:\\E)?$/.test(text));
  const source = solid.map((token, at) => sourceOf(token, solid[at - 1]?.text ?? '(')).join('');
  try {
    return new RegExp(source, 'gu');
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw invalid(error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase());
  }
}

function invalid(reason: string, text?: string): Exception {
  const shown = text === undefined ? '' : `: \`${text.slice(0, 100)}\``;
  return new Exception('general', 'pattern', `the regex is not valid: ${reason}${shown}`);
}

const isQuantifier = (text: string): boolean => /^[*+?]|^\{./.test(text);

function sourceOf({ text, flags }: Token, previous: string): string {
  if (isQuantifier(text)) return quantifierFor(text, flags, previous);
  if (text[0] === '(') return text.endsWith(':') ? '(?:' : '(';
  if (text === ')' || text === '|') return text;
  // In brackets, since RE2 lets an anchor be repeated.
  if (Object.hasOwn(ANCHORS, text)) return `(?:${ANCHORS[text]})`;
  if (text === '^') return flags.includes('m') ? '(?:(?<=^|\\n))' : '(?:^)';
  if (text === '$') return flags.includes('m') ? '(?:(?=\\n|$))' : '(?:$)';
  if (text === '.') return flags.includes('s') ? '[^]' : '[^\\n]';
  if (text[0] === '[') return bracketsFor(text, flags);
  if (!text.startsWith('\\Q')) return classFor([text], flags, false);
  return [...text.slice(2).replace(/\\E$/, '')].map((one) => classFor([one], flags, false, true)).join('');
}

function quantifierFor(text: string, flags: string, previous: string): string {
  if (previous === '(' && text === '?')
    throw invalid('RE2 has no look-around, nor any other such group', '(?');
  if (isQuantifier(previous)) throw invalid('invalid nested repetition operator', previous + text);
  if (/^[|(]/.test(previous)) throw invalid('missing argument to repetition operator', text);
  if (text.match(/\d+/g)?.some((count) => Number(count) > MOST_REPEATS))
    throw invalid('invalid repeat count', text);
  const isLazy = text.length > 1 && text.endsWith('?');
  return (isLazy ? text.slice(0, -1) : text) + (isLazy === flags.includes('U') ? '' : '?');
}

function bracketsFor(text: string, flags: string): string {
  const negated = text[1] === '^';
  const items: string[] = text.slice(negated ? 2 : 1).match(CLASS_ITEM) ?? [];
  if (items.pop() !== ']' || items.length === 0) throw invalid('missing closing ]', text);
  return classFor(items, flags, negated);
}

function classFor(items: readonly string[], flags: string, negated: boolean, isQuoted = false): string {
  const cased = flags.includes('i') ? withOtherCases : (members: string) => members;
  const complements: string[] = [];
  let members = '';
  for (let at = 0; at < items.length; at++) {
    const set = setFor(items[at]);
    if (set?.negated) complements.push(cased(set.members));
    else if (set) members += set.members;
    else {
      const first = isQuoted ? (items[at].codePointAt(0) as number) : codeOf(items[at]);
      const last = items[at + 1] === '-' && at + 2 < items.length ? codeOf(items[(at += 2)]) : first;
      if (last < first) throw invalid('invalid character class range', items.slice(at - 2, at + 1).join(''));
      members += literalSource(first) + (last > first ? `-${literalSource(last)}` : '');
    }
  }
  const all = cased(members);
  return /^\w$/.test(all) && !negated && complements.length === 0
    ? all
    : classSource(all, complements, negated);
}

function setFor(text: string): { members: string; negated: boolean } | undefined {
  if (/^\\[dsw]$/i.test(text))
    return { members: SETS.get(text[1].toLowerCase()) as string, negated: text[1] < 'a' };
  const [, letter, caret, name] = /^\\([pP])\{?(\^?)(\w+)\}?$/.exec(text) ?? [];
  if (!name && !text.startsWith('[:')) return undefined;
  const members = name
    ? [`\\p{${name}}`, `\\p{Script=${name}}`].find(isKnown)
    : SETS.get(text.replace('^', ''));
  if (!members) throw invalid('invalid character class range', text);
  return { members, negated: name ? (letter === 'P') !== (caret === '^') : text[2] === '^' };
}

function isKnown(property: string): boolean {
  try {
    return new RegExp(property, 'u').unicode;
  } catch {
    return false;
  }
}

function codeOf(text: string): number {
  if (text[0] !== '\\' && [...text].length === 1) return text.codePointAt(0) as number;
  if (/^\\(?:0|[0-7]{2,3})$/.test(text)) return parseInt(text.slice(1), 8);
  if (/^\\[^\da-zA-Z\x80-\uffff]$/.test(text)) return text.charCodeAt(1);
  const hexadecimal = /^\\x\{?([\da-fA-F]+)\}?$/.exec(text);
  const code = hexadecimal ? parseInt(hexadecimal[1], 16) : CONTROLS[text.slice(1)];
  if (code <= 0x10ffff) return code;
  throw invalid('invalid escape sequence', text);
}
