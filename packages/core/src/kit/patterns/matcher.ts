import { LvalueError } from '../../base/error.js';
import { isStackOverflow } from '../../base/limits.js';
import { Automaton, type Spans } from './automaton.js';
import { readPattern, type Reading } from './read.js';
import { safeLengthOf } from './safety.js';
import { canBeEmpty, everyPart, groupsIn, sureParts, type Shape } from './shape.js';
import { cannotMatch, type Repeats } from './states.js';

export interface MatcherOptions {
  /** Whose rules a repeat follows. JavaScript's, unless it says otherwise. */
  readonly repeats?: Repeats;
  /** Of the matches that start first, take the longest, as POSIX does. Only the linear engine can. */
  readonly longest?: boolean;
}

/**
 * A regular expression that never backtracks without end, and means the same on a text of any length. It always
 * searches: the flags `g` and `y` and `lastIndex` make no difference to a result.
 */
export class Matcher {
  /** The longest text that JavaScript's engine matches both quickly and rightly, or -1. */
  readonly safeLength: number;
  private readonly reading: Reading;
  private readonly isUnicode: boolean;
  private native: RegExp | undefined;
  private automaton: Automaton | LvalueError | undefined;

  constructor(
    private readonly expression: RegExp,
    private readonly options: MatcherOptions = {},
  ) {
    const { repeats = 'javascript', longest } = options;
    this.isUnicode = /[uv]/.test(expression.flags);
    try {
      this.reading = readPattern(expression);
      const differs = repeats !== 'javascript' && everyPart(this.reading.shape).some(dependsOnRepeats);
      const isLinear = longest || (differs && this.linear() instanceof Automaton);
      this.safeLength = isLinear ? -1 : safeLengthOf(this.reading.shape, expression);
    } catch (error) {
      throw isStackOverflow(error) ? cannotMatch('it is nested too deeply') : error;
    }
  }

  get canBeEmpty(): boolean {
    return canBeEmpty(this.reading.shape);
  }

  /** The first match that starts at `from` or later, as `RegExp.prototype.exec` gives it. */
  exec(text: string, from = 0): RegExpExecArray | null {
    if (text.length <= this.safeLength && !this.expression.sticky) {
      const match = this.execNatively(text, from);
      if (match !== undefined) return match;
    }
    const spans = this.spans(text, from);
    return spans ? this.resultOf(spans, text) : null;
  }

  /** The same match as offsets, always from the linear engine. */
  spans(text: string, from = 0): Spans | undefined {
    const automaton = this.linear();
    if (automaton instanceof LvalueError) throw new LvalueError(automaton.code, automaton.message, automaton);
    return automaton.search(text, this.splitsPair(text, from) ? from - 1 : from);
  }

  /** Nothing where JavaScript's engine gives up, as it does on a huge pattern or after millions of passes. */
  private execNatively(text: string, from: number): RegExpExecArray | null | undefined {
    const native = (this.native ??= new RegExp(
      this.expression,
      `${this.expression.flags.replace('g', '')}g`,
    ));
    try {
      native.lastIndex = from;
      let match = native.exec(text);
      // V8 also finds empty matches inside a character of two units.
      while (match && this.splitsPair(text, match.index)) {
        native.lastIndex = match.index + 1;
        match = native.exec(text);
      }
      return match;
    } catch (error) {
      if (isStackOverflow(error) || error instanceof SyntaxError) return undefined;
      throw error;
    }
  }

  private splitsPair(text: string, at: number): boolean {
    return this.isUnicode && at > 0 && (text.codePointAt(at - 1) as number) > 0xffff;
  }

  private linear(): Automaton | LvalueError {
    const { repeats = 'javascript', longest = false } = this.options;
    try {
      return (this.automaton ??= new Automaton(this.reading, repeats, this.isUnicode, longest));
    } catch (error) {
      if (error instanceof LvalueError) return (this.automaton = error);
      if (isStackOverflow(error)) return cannotMatch('it is nested too deeply');
      throw error;
    }
  }

  private resultOf(spans: Spans, input: string): RegExpExecArray {
    const pairs: ([number, number] | undefined)[] = [];
    for (let slot = 0; slot < spans.length; slot += 2)
      pairs.push(spans[slot + 1] < 0 ? undefined : [spans[slot], spans[slot + 1]]);
    const texts = pairs.map((pair) => pair && input.slice(pair[0], pair[1]));
    const match = Object.assign(texts, { index: spans[0], input, groups: this.byName(texts) });
    if (this.expression.hasIndices)
      Object.assign(match, { indices: Object.assign(pairs, { groups: this.byName(pairs) }) });
    return match as RegExpExecArray;
  }

  private byName<Value>(values: readonly Value[]): Record<string, Value> | undefined {
    let named: Record<string, Value> | undefined;
    this.reading.names.forEach((name, index) => {
      if (name) (named ??= Object.create(null) as Record<string, Value>)[name] ??= values[index + 1];
    });
    return named;
  }
}

/** A repeat with a spare pass that may take nothing, or with a group that a later pass may leave out. */
function dependsOnRepeats(shape: Shape): boolean {
  if (shape.type !== 'repeat') return false;
  const { body, least, most } = shape;
  if (most > least && canBeEmpty(body)) return true;
  return most > 1 && groupsIn(everyPart(body)).length > groupsIn(sureParts(body)).length;
}
