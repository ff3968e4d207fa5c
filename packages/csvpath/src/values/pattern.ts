// Python's regular expressions, on JavaScript's engine where it is sure to finish and on RE2 elsewhere.
import { longestSafeText, LvalueError, spend } from '@lvalue/core';
import type { RE2JS } from 're2js';
import load from '../dependencies.cjs';

const LONGEST_PATTERN = 20_000;
const WORD = '\\p{L}\\p{N}_';
const BOUNDARY = `(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}])`;
const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?P=\w+\)|\(\?P<|\(\?#[^)]*\)|\{\d*,\d*\}|\{\d+\}|[^]/gu;

export class Pattern {
  private readonly flags: string;
  private readonly tokens: readonly string[];
  /** Classes such as `\w` take in all of Unicode, which costs time. Most texts do not need that. */
  private readonly engines: { ascii: Native; unicode?: Native; linear?: RE2JS };

  constructor(private readonly source: string) {
    if (source.length > LONGEST_PATTERN)
      throw new LvalueError(
        'pattern',
        `a regular expression cannot be longer than ${LONGEST_PATTERN} characters`,
      );
    const [flagged, flags = ''] = /^\(\?([aimsux]+)\)/.exec(source) ?? [''];
    const tokens = source.slice(flagged.length).match(TOKEN) ?? [];
    this.flags = flags;
    this.tokens = (flags.includes('x') ? withoutLayout(tokens) : tokens)
      .filter((token) => !token.startsWith('(?#'))
      .map((token) => token.replace(/^\{,/, '{0,'));
    this.engines = { ascii: this.native(false) };
  }

  /** The groups of the first match, starting with the whole of it. */
  search(text: string): readonly (string | null | undefined)[] | null {
    const isWide = !this.flags.includes('a') && /[^\0-\x7F]/.test(text);
    const { expression, longest } = isWide
      ? (this.engines.unicode ??= this.native(true))
      : this.engines.ascii;
    spend(text.length >> 6);
    if (text.length <= longest) return expression.exec(text);
    const matcher = (this.engines.linear ??= this.linear()).matcher(text);
    if (!matcher.find()) return null;
    return Array.from({ length: matcher.groupCount() + 1 }, (_, group) => matcher.group(group));
  }

  private native(unicode: boolean): Native {
    const source = this.tokens.map((token) => this.translate(token, unicode)).join('');
    try {
      const expression = new RegExp(source, `u${[...new Set(this.flags.match(/[ims]/g))].join('')}`);
      return { expression, longest: longestSafeText(expression) };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const reason = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
      throw new LvalueError('pattern', `/${this.source}/ is not a regular expression: ${reason}`);
    }
  }

  private translate(token: string, unicode: boolean): string {
    if (token[0] === '[' && token.length > 1) return translateClass(token, unicode);
    if (token.startsWith('(?P')) return token === '(?P<' ? '(?<' : `\\k<${token.slice(4, -1)}>`;
    if (token === '{' || token === '}' || token === ']') return `\\${token}`;
    if (token === '\\A' && !this.flags.includes('m')) return '^';
    if (token === '\\A' || token === '\\Z') return token === '\\A' ? '(?<![^])' : '(?![^])';
    if (unicode && (token === '\\w' || token === '\\W')) return `[${token === '\\W' ? '^' : ''}${WORD}]`;
    if (unicode && (token === '\\b' || token === '\\B'))
      return `(?${token === '\\b' ? ':' : '!'}${BOUNDARY})`;
    return translateEscape(token, unicode);
  }

  private linear(): RE2JS {
    const flags = this.flags.replace(/[aux]/g, '');
    const source = this.tokens.map((token) => this.forLinear(token)).join('');
    try {
      return load.re2().RE2JS.compile(flags ? `(?${flags})${source}` : source);
    } catch (cause) {
      throw new LvalueError('limit-pattern', `/${this.source}/ could backtrack without end on this text`, {
        hint: 'without look-around and back-references it is matched in linear time',
        cause,
      });
    }
  }

  private forLinear(token: string): string {
    if (token === '\\Z') return '\\z';
    if (this.flags.includes('a')) return token;
    if (token === '\\w' || token === '\\W') return this.translate(token, true);
    return token[0] === '[' ? token.replace(/\\[^]/g, (part) => (part === '\\w' ? WORD : part)) : token;
  }
}

interface Native {
  readonly expression: RegExp;
  readonly longest: number;
}

function translateClass(token: string, unicode: boolean): string {
  const opening = token[1] === '^' ? '[^' : '[';
  const inside = token.slice(opening.length, -1).replace(/\\[^]|\]/gu, (part) => {
    if (part === ']' || part === '\\-') return `\\${part.at(-1)}`;
    return unicode && part === '\\w' ? WORD : translateEscape(part, unicode);
  });
  return `${opening}${inside}]`;
}

/** Python lets any sign be escaped. JavaScript, with its `u` flag, takes only those that have a meaning. */
function translateEscape(token: string, unicode: boolean): string {
  if (unicode && (token === '\\d' || token === '\\D')) return token === '\\d' ? '\\p{Nd}' : '\\P{Nd}';
  const isNeedless = token.length > 1 && /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(token);
  return isNeedless ? token.slice(1) : token;
}

function withoutLayout(tokens: readonly string[]): string[] {
  let inComment = false;
  return tokens.filter((token) => {
    inComment = token === '#' || (inComment && token !== '\n');
    return !inComment && token.trim() !== '';
  });
}
