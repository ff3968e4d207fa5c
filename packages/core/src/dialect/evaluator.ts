// `evaluate`, for a rule that a host asks again and again. To set a run up takes ten times as long as a short rule,
// so one run serves every call, for as long as the program leaves nothing behind in it.
import { active } from '../base/active.js';
import { exporter, Importer, toPlain } from '../model/crossing.js';
import type { Rules } from '../model/rules.js';
import { homeOf, keyOf, nameProblem, predefinedOf } from '../model/scoping.js';
import { rowOf, type Walker } from '../model/walk.js';
import type { ProgramRun } from '../runtime/program-run.js';
import type { RunningFile } from '../runtime/running-file.js';
import type { Cell } from '../scope/frames.js';
import { isOpen, narrow, type Need } from './needs.js';
import type { RunOptions } from './options.js';
import type { Runner } from './runner.js';
import type { Analysis, Generated } from './unit.js';

/** Whether giving a variable is no more than putting its value in a cell, and nothing of a run can outlast it. */
export function canReuseRun(
  rules: Rules,
  { resolution }: Analysis,
  needs: NonNullable<Need>,
  promised: readonly string[],
  { scope, signal, lossy, trace }: RunOptions,
): boolean {
  const takesOnlyPromised =
    rules.binding === 'early' && rules.unknown.read === 'error' && !rules.failsWhenReached && !isOpen(needs);
  const arePlain = promised.every(
    (name) => !nameProblem(rules, name, rules.defaultKind) && !predefinedOf(rules).has(keyOf(rules, name)),
  );
  const isWatched = rules.hooks?.some(({ always }) => always) || signal || lossy || trace;
  return (
    takesOnlyPromised &&
    arePlain &&
    !isWatched &&
    !scope &&
    !resolution.hasFunctions &&
    !resolution.top.some(({ isLate }) => isLate)
  );
}

export class Evaluator {
  /** It is at work, or the last call left something in its run. */
  isSpent = false;
  private readonly inputs: { readonly name: string; readonly cell: Cell | undefined; readonly need: Need }[];
  private readonly importer: Importer;
  private readonly exporter: Walker;
  private readonly sizes: number[];

  constructor(
    private readonly run: ProgramRun,
    private readonly file: RunningFile,
    private readonly generated: Generated,
    private readonly runner: Runner,
    promised: readonly string[],
    needs: NonNullable<Need>,
  ) {
    const { rules, types } = run.language;
    const home = homeOf(rules, run.transaction.innermost, rules.defaultKind);
    this.inputs = promised.map((name) => {
      const key = keyOf(rules, name);
      return { name, cell: needs.has(key) ? home.cell(key, name) : undefined, need: needs.get(key) };
    });
    this.importer = new Importer(types, run);
    this.exporter = exporter(types);
    this.sizes = run.transaction.frames.map(({ cells }) => cells.length);
  }

  accepts(variables: object): boolean {
    for (const { name } of this.inputs) if (!Object.hasOwn(variables, name)) return false;
    return !this.isSpent;
  }

  evaluate(variables: object): unknown {
    const { run } = this;
    const outer = active.run;
    let value: unknown;
    this.isSpent = true;
    active.run = run;
    try {
      run.meter.restart();
      this.supply(variables as Record<string, unknown>);
      value = this.generated.start(run, this.file);
      if (run.isUntouched) return this.tidy(this.plainValue(value));
    } catch (thrown) {
      this.runner.fail(thrown);
    } finally {
      active.run = outer;
    }
    return this.runner.finishWith(value).value;
  }

  private supply(variables: Record<string, unknown>): void {
    const { importer, run } = this;
    for (const { name, cell, need } of this.inputs) {
      if (!cell) continue;
      const plain = variables[name];
      cell.value = importer.import(need ? narrow(plain, need) : plain, name);
      cell.kind = run.language.rules.defaultKind;
    }
    importer.seen = undefined;
  }

  private plainValue(value: unknown): unknown {
    const { types } = this.run.language;
    if (typeof value === 'object') return toPlain(types, value);
    return rowOf(types, types.typeOf(value)).toPlain ? this.exporter.next(value) : value;
  }

  private tidy(result: unknown): unknown {
    const { run, sizes } = this;
    const { frames } = run.transaction;
    for (let index = 0; index < frames.length; index++) frames[index].forget(sizes[index]);
    run.forgetStates();
    this.isSpent = false;
    return result;
  }
}
