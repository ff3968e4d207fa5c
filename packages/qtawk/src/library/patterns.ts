// Any value as a regular expression, for one run.
import { spend, type Run, type Variables } from '@lvalue/core';
import { parseRegex } from '../regex/parse.js';
import { Pattern, type Match, type Matcher } from '../regex/pattern.js';
import type { RuleSet } from '../rule-set.js';
import { toText } from '../values/convert.js';
import { Table } from '../values/table.js';
import { Regex } from '../values/values.js';

const MOST_KEPT = 500;

interface Compiled {
  readonly pattern: Pattern;
  /** What each `{name}` stood for. */
  readonly names: [name: string, text: string | undefined][];
}

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly ruleSet: RuleSet;
  readonly settings: { text(name: 'SUBSEP'): string };
}

export class Patterns {
  private readonly bySource = new Map<string, Compiled>();
  /** A regex constant is compiled once, at its first match, which fixes any `{name}` in it. */
  private readonly fixed = new Map<Regex, Pattern>();
  private readonly homes = new Map<Regex, Variables>();
  private room = MOST_KEPT;

  constructor(private readonly runtime: Needs) {}

  /** Notes the variables that are visible where a constant with a `{name}` stands. */
  placed(regex: Regex, variables: Variables): Regex {
    this.homes.set(regex, variables);
    return regex;
  }

  /** `at` is the place of the match, where an array sets MATCH_INDEX. A string's `{name}` is among `variables`. */
  of(value: unknown, at?: number, variables?: Variables): Matcher {
    if (!(value instanceof Table)) return this.single(value, variables);
    const { run } = this.runtime;
    const matchIndex = run.variables.handle('MATCH_INDEX', { at });
    return new AnyOf(this.membersOf(value, '', variables), (subscript) => matchIndex.set(subscript));
  }

  single(value: unknown, variables?: Variables): Pattern {
    if (!(value instanceof Regex)) {
      const { run } = this.runtime;
      const source =
        typeof value === 'string' && run.shortcuts ? value : (run.convert(value, 'regex') as string);
      return this.compile(source, variables);
    }
    let pattern = this.fixed.get(value);
    if (!pattern) this.fixed.set(value, (pattern = this.compile(value.source, this.homes.get(value))));
    return pattern;
  }

  private compile(source: string, variables?: Variables): Pattern {
    const kept = this.bySource.get(source);
    if (kept?.names.every(([name, text]) => this.lookUp(name, variables) === text)) return kept.pattern;
    const names: Compiled['names'] = [];
    const lookUp = (name: string): string | undefined => {
      const text = this.lookUp(name, variables);
      names.push([name, text]);
      return text;
    };
    spend(source.length);
    const pattern = new Pattern(parseRegex(source, { posix: this.runtime.ruleSet.posix, lookUp }));
    if (this.bySource.size >= this.room) this.bySource.clear();
    this.bySource.set(source, { pattern, names });
    return pattern;
  }

  private lookUp(name: string, variables = this.runtime.run.variables): string | undefined {
    const value = variables.has(name) ? variables.handle(name).get() : undefined;
    return value === undefined ? undefined : toText(value, this.runtime.run);
  }

  private membersOf(table: Table, prefix: string, variables?: Variables): Member[] {
    spend(table.size);
    // An array's elements are all used at once, and must not push each other out.
    this.room = Math.max(this.room, MOST_KEPT + table.size);
    return table.keys().flatMap((key) => {
      const element = table.get(key);
      if (element instanceof Table)
        return this.membersOf(element, prefix + key + this.runtime.settings.text('SUBSEP'), variables);
      return [{ subscript: prefix + key, pattern: this.single(element, variables) }];
    });
  }
}

interface Member {
  readonly subscript: string;
  readonly pattern: Pattern;
}

/** An array as a regular expression: the choice of its elements. Of equal matches, the earlier element wins. */
class AnyOf implements Matcher {
  constructor(
    private readonly members: readonly Member[],
    private readonly matched: (subscript: string) => void,
  ) {}

  test(text: string): boolean {
    return this.find(text, 0) !== undefined;
  }

  find(text: string, from: number): Match | undefined {
    let best: Match | undefined;
    let winner = '';
    for (const { subscript, pattern } of this.members) {
      const match = pattern.find(text, from);
      if (!match || (best && (match.start - best.start || best.end - match.end) >= 0)) continue;
      [best, winner] = [match, subscript];
    }
    if (best) this.matched(winner);
    return best;
  }
}
