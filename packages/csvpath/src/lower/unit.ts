// What the lowering of one csvpath shares among its parts.
import { tree, type Lowering, type NamedPlace, type Node, type Problem } from '@lvalue/core';
import type { Builtin } from '../library/builtin.js';
import { hostFunction } from '../library/host.js';
import { BUILTINS } from '../library/table.js';
import type { Assignment, Call, Expression, Variable } from '../parser/syntax.js';
import { OTHER_QUALIFIERS, rules } from '../rules.js';
import type { Plan } from '../run/plan.js';
import type { Scan } from '../run/scan.js';
import { patiently } from '../run/waiting.js';

/** Too many ordinary keys, such as `temp` and `week`, are one edit from these, which do nothing on a variable. */
const NOT_WORTH_A_WARNING = ['tmp', 'weak', 'once'];

/** An expression's two readings. A call's arguments are expressions again, and reach them through the unit. */
export interface Readings {
  valueOf(unit: Unit, expression: Expression, parent?: Call): Node;
  voteOf(unit: Unit, expression: Expression | Assignment, parent?: Call): Node;
}

export class Unit {
  /** What is made once a run and not once a line: handles, columns, and functions with their state. */
  readonly prepared: Node[] = [];
  /** Holds the `prepared` values, once it is bound. */
  private table: Node = tree.nothing;
  private readonly hookNames: readonly string[];

  constructor(
    readonly context: Lowering,
    readonly plan: Plan,
    readonly scan: Node,
    readonly readings: Readings,
  ) {
    this.hookNames = context.rules.hooks?.map(({ name }) => name) ?? [];
  }

  /** The vote that does not decide a line. */
  get neutral(): boolean {
    return this.plan.modes.needsAll;
  }

  /** Binds what is prepared while `lower` works, for the code that it gives. */
  withPrepared(lower: () => Node): Node {
    return tree.bind(tree.array(this.prepared), (table) => {
      this.table = table;
      return lower();
    });
  }

  prepare(value: Node): Node {
    return tree.member(this.table, tree.constant(this.prepared.push(value) - 1));
  }

  /** A closure that is made when it is first reached. A new one for each line would be slow to call. */
  action(body: Node, at: number): Node {
    return tree.bind(this.prepare(tree.invoke(emptyHolder, [])), (holder) =>
      tree.binary('??', tree.member(holder, 'held'), tree.invoke(hold, [holder, tree.closure({ at }, body)])),
    );
  }

  /** The host's function comes first, so that a new built-in one never takes its place. */
  builtin(name: string): Builtin | undefined {
    return this.context.functions.includes(name) ? hostFunction(name) : BUILTINS.get(name);
  }

  /** A call that may ask whether the rest of the line matches, and so be postponed. */
  call(callee: Node, values: readonly Node[], at: number): Node {
    return this.context.waits
      ? tree.invoke(patiently, [callee, ...values], at)
      : tree.call(callee, values, at);
  }

  column(name: string, at: number): Node {
    return this.prepare(tree.invoke(columnOf, [this.scan, tree.constant(name), tree.constant(at)]));
  }

  handle(place: NamedPlace): Node {
    return this.prepare(tree.handle(place));
  }

  /** The dotted parts that are hooks. */
  hooksIn(parts: readonly string[]): string[] {
    return parts.filter((part) => this.hookNames.includes(part));
  }

  /** Those of them that a host has added. A function hands them on to its writes. */
  addedHooksIn(parts: readonly string[]): string[] {
    return this.hooksIn(parts).filter((part) => !rules.hooks?.some(({ name }) => name === part));
  }

  /** The first dotted part that is no qualifier: a variable's tracking key, or the name that a function is given. */
  labelOf({ type, parts, at }: Variable | Call): string | undefined {
    const qualifiers = [...this.hookNames, ...OTHER_QUALIFIERS];
    const strangers = parts.filter((part) => !qualifiers.includes(part));
    const watched = qualifiers.filter(
      (word) => !NOT_WORTH_A_WARNING.includes(word) || (type === 'call' && word === 'once'),
    );
    strangers.forEach((part, index) => {
      const meant = watched.find((qualifier) => isOneEditFrom(part.toLowerCase(), qualifier));
      if (!meant) return;
      const effect = index > 0 ? 'is ignored' : `becomes a ${type === 'call' ? 'name' : 'tracking key'}`;
      const message = `'${part}' is not a qualifier, so it ${effect}`;
      this.warnAlways({ code: 'unknown-qualifier', message, hint: `did you mean '${meant}'?` }, at);
    });
    return strangers[0];
  }

  warnAlways(problem: Problem, at: number): void {
    const { warnings } = this.plan;
    const isRepeat = warnings.at(-1)?.at === at && warnings.at(-1)?.problem.message === problem.message;
    if (!isRepeat) warnings.push({ problem, at });
  }

  /** Reports an error, and gives a node that lets the lowering go on. */
  refuse(problem: Problem, at: number): Node {
    this.context.error(problem, at);
    return tree.constant(null);
  }

  refuseReference(text: string, at: number): Node {
    const message = `'${text}' is not supported: it is a reference between runs`;
    return this.refuse(
      { code: 'unsupported', message, hint: 'pass the value in, with --var NAME=VALUE' },
      at,
    );
  }
}

interface Holder {
  held: unknown;
}

function emptyHolder(): Holder {
  return { held: undefined };
}

function hold(holder: Holder, value: unknown): unknown {
  return (holder.held = value);
}

function columnOf(scan: Scan, name: string, at: number): unknown {
  return scan.headers.column(name, at);
}

/** One letter added, dropped or changed, or two swapped; or none. */
function isOneEditFrom(word: string, other: string): boolean {
  let at = 0;
  while (at < word.length && word[at] === other[at]) at++;
  const restsAgree = (skipped: number, otherSkipped: number): boolean =>
    word.slice(at + skipped) === other.slice(at + otherSkipped);
  const isSwap = word[at] === other[at + 1] && word[at + 1] === other[at] && restsAgree(2, 2);
  return restsAgree(1, 0) || restsAgree(0, 1) || restsAgree(1, 1) || isSwap;
}
