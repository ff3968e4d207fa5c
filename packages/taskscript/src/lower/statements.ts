import { tree, type Node } from '@lvalue/core';
import { delegated, drain } from '../library/collections.js';
import type { Clause, Statement } from '../parser/syntax.js';
import { lowerDelete, lowerLocal, lowerSet, lowerStep, lowerSwap } from './assignments.js';
import { lowerPromising, lowerSettle, lowerStates } from './asynchronous.js';
import { lowerConditional, lowerSwitch, lowerTry, lowerWith } from './branches.js';
import { callIfPossible, lowerCall } from './calls.js';
import { refuse, type Context } from './context.js';
import {
  lowerCount,
  lowerEach,
  lowerEvery,
  lowerIndex,
  lowerIterate,
  lowerPly,
  lowerWhile,
} from './loops.js';
import { receiverOf } from './names.js';
import { lowerExpression, lowerLast } from './parts.js';
import { declareSelf } from './tasks.js';

/** Only a call, or the last line of a script, has a value. */
export function lowerStatement(statement: Statement, context: Context): Node {
  switch (statement.type) {
    case 'set':
    case 'local': {
      const lower = statement.type === 'set' ? lowerSet : lowerLocal;
      return tree.sequence([...statement.settings.map((setting) => lower(setting, context)), tree.nothing]);
    }
    case 'construct':
      return tree.sequence([lowerConstruct(statement.clauses, context), tree.nothing]);
    case 'expression': {
      const value = lowerExpression(statement.value, context);
      return statement.value.type === 'chain' ? tree.invoke(drain, [value], statement.at) : value;
    }
    case 'verb':
      // `F(a)` is called already. As any line calls what it names, a task that it returns is called too.
      return statement.value.type === 'call'
        ? callIfPossible(statement.value, context)
        : lowerCall(statement.value, [], context);
    case 'result': {
      const isVerb = ['name', 'member', 'super'].includes(statement.value.type);
      return (isVerb ? callIfPossible : lowerExpression)(statement.value, context);
    }
  }
}

function lowerConstruct(clauses: readonly Clause[], context: Context): Node {
  const [clause] = clauses;
  const { word, values, at } = clause;
  switch (word) {
    case 'if':
    case 'unless':
    case 'exists':
      return lowerConditional(clauses, context);
    case 'switch':
      return lowerSwitch(clauses, context);
    case 'with':
      return lowerWith(clause, context);
    case 'try':
      return lowerTry(clauses, context);
    case 'while':
    case 'until':
    case 'dowhile':
    case 'dountil':
      return lowerWhile(clauses, context);
    case 'count':
    case 'countdown':
      return lowerCount(clauses, context);
    case 'ply':
      return lowerPly(clauses, context);
    case 'each':
      return lowerEach(clauses, context);
    case 'every':
      return lowerEvery(clauses, context);
    case 'iterate':
      return lowerIterate(clauses, context);
    case 'index':
      return lowerIndex(clauses, context);
    case 'promising':
      return lowerPromising(clauses, context);
    case 'state':
      return lowerStates(clauses, context);
    case 'inc':
    case 'dec':
      return lowerStep(clause, context);
    case 'swap':
      return lowerSwap(clause, context);
    case 'delete':
      return lowerDelete(clause, context);
    case 'resolve':
    case 'reject':
      return tree.returns(lowerSettle(word, lowerLast(values, context), clause, context));
    case 'orphan':
      return lowerOrphan(at, context);
    case 'nop':
      return tree.nothing;
    default:
      return lowerJump(clause, context);
  }
}

function lowerOrphan(at: number, context: Context): Node {
  const receiver = receiverOf(at, context);
  context.function.hasSelf = true;
  return declareSelf(receiver, at);
}

function lowerJump({ word, values, at }: Clause, context: Context): Node {
  if (word === 'break' || word === 'continue') {
    const label = word === 'break' ? context.exit : context.next;
    const hint = "a nested task or a piper's block cannot leave a loop outside it; 'return' leaves the block";
    return label
      ? tree.leave(label)
      : refuse(context, at, 'misplaced', `'${word}' is not inside a loop`, hint);
  }
  const value = lowerLast(values, context);
  if (word === 'return') return tree.returns(value);
  if (word === 'throw') return tree.raise(value, at);
  if (context.function.isProcess)
    return tree.yields(word === 'yield' ? value : tree.invoke(delegated, [value], at), word === 'yielding');
  const hint =
    "define it with 'process' in place of 'task'; a nested task or a piper's block cannot yield for it";
  return tree.sequence([
    value,
    refuse(context, at, 'misplaced', `'${word}' is not directly inside a process`, hint),
  ]);
}
