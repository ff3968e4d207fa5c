// What a program tells its `Witness`. Without the option `whyLine`, none of this adds any code.
import { LvalueError, tree, type Lowering, type Node, type Run } from '@lvalue/core';
import { runtimeOf } from '../library/runtime.js';
import { Witness } from '../library/witness.js';
import type { Item, ItemOf } from '../parser/syntax.js';
import type { RuleSet } from '../rule-set.js';
import type { Context } from './context.js';

type Rule = ItemOf<'rule'> | ItemOf<'member'>;

export function witnessFor(lowering: Lowering, ruleSet: RuleSet, items: readonly Item[]): Context['witness'] {
  const line = lowering.option('whyLine') as number | undefined;
  if (line === undefined) return undefined;
  const patterns = new Map(
    items.flatMap((item, index) =>
      item.type === 'rule' || item.type === 'member'
        ? [[item.at, textOf(lowering.text, item, items[index + 1])]]
        : [],
    ),
  );
  function create(run: Run): Witness {
    if (!Number.isInteger(line) || (line as number) < 1)
      throw new LvalueError('usage', 'whyLine must be the number of a line, from 1');
    return new Witness(run.state(runtimeOf(ruleSet)), line as number, patterns);
  }
  return () => tree.state(create);
}

function textOf(source: string, { pattern, action, at }: Rule, next: Item | undefined): string {
  if (!pattern) return '(no pattern)';
  const lines = source.slice(at, action?.at ?? next?.at).split('\n');
  const code = lines.map((line) => line.trim()).filter((line) => !line.startsWith('#'));
  return code.join(' ').trim().replace(/;$/, '');
}

export function tell({ witness }: Context, event: 'begin' | 'inputEnded'): Node {
  return witness ? tree.method(witness(), event, []) : tree.nothing;
}

/** The test of the rule that starts at `at`. */
export function witnessedTest(context: Context, at: number, lower: (inner: Context) => Node): Node {
  const { witness } = context;
  if (!witness) return lower(context);
  return tree.sequence([
    tree.method(witness(), 'tries', [tree.constant(at)]),
    tree.method(witness(), 'voted', [lower({ ...context, inPattern: true })]),
  ]);
}

/** A read of a variable. */
export function witnessed({ witness, inPattern }: Context, name: string, value: Node): Node {
  return witness && inPattern ? tree.method(witness(), 'reads', [tree.constant(name), value]) : value;
}
