// Python's regular expressions.
import { LvalueError, spend } from '@lvalue/core';
import { Matcher } from '@lvalue/core/patterns';
import { translatePattern } from './pattern-syntax.js';

const LONGEST_PATTERN = 20_000;

export class Pattern {
  private readonly forAscii: Matcher;
  private forUnicode: Matcher | undefined;

  constructor(private readonly source: string) {
    if (source.length > LONGEST_PATTERN)
      throw new LvalueError(
        'pattern',
        `a regular expression cannot be longer than ${LONGEST_PATTERN} characters`,
      );
    this.forAscii = this.compile(false);
  }

  /** The groups of the first match, starting with the whole of it. */
  search(text: string): readonly (string | undefined)[] | null {
    spend(text.length >> 6);
    return (/[^\0-\x7F]/.test(text) ? (this.forUnicode ??= this.compile(true)) : this.forAscii).exec(text);
  }

  private compile(forUnicode: boolean): Matcher {
    try {
      return new Matcher(translatePattern(this.source, forUnicode), { repeats: 'python' });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const reason = error.message.replace(/^Invalid regular expression[^]*: (.)/, (_, first: string) =>
        first.toLowerCase(),
      );
      throw new LvalueError('pattern', `/${this.source}/ is not a regular expression: ${reason}`);
    }
  }
}
