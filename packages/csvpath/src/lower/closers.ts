// What runs on a blank last line: each `last()`, wherever it stands, with its action.
import { tree, type Node } from '@lvalue/core';
import { partsOf } from '../parser/parts.js';
import type { Call, Step } from '../parser/syntax.js';
import { voteOf } from './expressions.js';
import { Unit } from './unit.js';

/** An array with, for each component, true if all of it runs, or else a function for its `last()` calls, if any. */
export function lowerClosers({ context, plan, scan, readings }: Unit): Node {
  // The calls are lowered a second time here, and their problems have been reported.
  const quiet = { ...context, error: () => undefined, warn: () => undefined };
  const unit = new Unit(quiet, { ...plan, warnings: [] }, scan, readings);
  return unit.withPrepared(() => tree.array(plan.path.components.map((step) => closerFor(unit, step))));
}

function closerFor(unit: Unit, step: Step): Node {
  const runsWhole = isLast(step.type === 'when' ? step.test : step);
  const calls = runsWhole ? [] : lastCallsIn(step);
  if (calls.length === 0) return tree.constant(runsWhole);
  return tree.closure({ at: step.at }, tree.sequence(calls.map((call) => voteOf(unit, call))));
}

function isLast(step: Step): step is Call {
  return step.type === 'call' && step.name === 'last';
}

function lastCallsIn(step: Step): Call[] {
  return isLast(step) ? [step] : partsOf(step).flatMap(lastCallsIn);
}
