// Pattern-action rules, ranges and groups.
import { tree, type Node } from '@lvalue/core';
import { ungrouped, type Block, type Expression, type Item, type ItemOf } from '../parser/syntax.js';
import { writeBuiltIn, type Context } from './context.js';
import { lowerPrint } from './input-output.js';
import { isComparison } from './operators.js';
import { lowerPattern, matcherOf, matchRecord } from './regexes.js';
import { lowerStatement } from './statements.js';
import { witnessedTest } from './why-line.js';

const { binary, bind, block, constant, leave, method, sequence, when } = tree;

type Member = ItemOf<'member'>;

/** `selected` gives what is to run whenever a pattern selects the record. */
export function lowerRules(context: Context, items: readonly Item[], selected: () => Node): Node {
  const rules: Node[] = [];
  let members: Member[] = [];
  for (const item of [...items.filter(({ type }) => type !== 'function'), undefined]) {
    if (item?.type === 'member') {
      members.push(item);
      continue;
    }
    if (members.length > 0) rules.push(lowerGroup(context, members, selected));
    members = [];
    if (item?.type === 'rule') rules.push(lowerRule(context, item, selected));
  }
  return sequence(rules);
}

function lowerAction(context: Context, action: Block | undefined, at: number): Node {
  return action
    ? lowerStatement(context, action)
    : lowerPrint(context, { formatted: false, values: [], to: undefined, at });
}

function lowerRule(
  context: Context,
  { pattern, until, action, at }: ItemOf<'rule'>,
  selected: () => Node,
): Node {
  if (!pattern)
    return sequence([witnessedTest(context, at, () => constant(true)), lowerAction(context, action, at)]);
  const test = witnessedTest(context, at, (inner) => {
    const starts = lowerPattern(inner, pattern, true);
    return until ? inRange(starts, lowerPattern(inner, until, false)) : starts;
  });
  return when(test, sequence([selected(), lowerAction(context, action, at)]));
}

class Range {
  isOpen = false;

  /** The record that ends a range is still in it. */
  include(ends: unknown): true {
    this.isOpen = !ends;
    return true;
  }
}

function inRange(starts: Node, ends: Node): Node {
  const create = (): Range => new Range();
  const inside = binary('||', tree.member(tree.state(create), 'isOpen'), starts);
  return binary('&&', inside, method(tree.state(create), 'include', [ends]));
}

/** The first member that matches wins. One with no action takes the next one's. */
function lowerGroup(context: Context, members: readonly Member[], selected: () => Node): Node {
  const winner = block((found) =>
    sequence([
      ...members.map(({ pattern, at }, index) =>
        when(
          witnessedTest(context, at, (inner) => memberTest(inner, pattern)),
          leave(found, constant(index + 1)),
        ),
      ),
      constant(0),
    ]),
  );
  return bind(winner, (number) => {
    const actions = block((done) =>
      sequence(
        members.flatMap(({ action, at }, index) => {
          if (!action && index < members.length - 1) return [];
          return [
            when(
              binary('<=', number, constant(index + 1)),
              sequence([lowerAction(context, action, at), leave(done)]),
            ),
          ];
        }),
      ),
    );
    return when(number, sequence([selected(), writeBuiltIn(context, 'NG', number, members[0].at), actions]));
  });
}

/** A member's value is a regular expression, whatever its type. Only a condition is tested for its truth. */
function memberTest(context: Context, pattern: Expression): Node {
  const node = ungrouped(pattern);
  const operator = node.type === 'binary' || node.type === 'unary' ? node.operator : '';
  const isCondition =
    node.type === 'in' || isComparison(operator) || ['!', '&&', '||', '~', '~~', '!~'].includes(operator);
  return isCondition
    ? lowerPattern(context, node, false)
    : matchRecord(context, matcherOf(context, node), node.at);
}
