// `if` and `switch`.
import { tree, type Label, type Node } from '@lvalue/core';
import type { Branch, Case, Comparand, Expression, Operator, Syntax } from '../parser/syntax.js';
import { TYPE_NAMES } from '../parser/words.js';
import { bindAll, NULL, type Lowerer } from './lowerer.js';
import { lowerTest } from './operators.js';

/** A longer chain is laid out flat, so that its length does not count as nesting. */
const LONGEST_NESTED_CHAIN = 8;

export function lowerIf(lowerer: Lowerer, { branches, at }: Syntax<'if'>): Node {
  const declares = ({ test }: Branch): boolean => test?.type === 'assignment';
  const action = ({ body }: Branch): Node => lowerer.block(body, body[0]?.at ?? at);
  if (branches.length <= LONGEST_NESTED_CHAIN && !branches.some(declares)) {
    return branches.reduceRight<Node>(
      (otherwise, branch) =>
        branch.test ? tree.when(lowerTest(lowerer, branch.test), action(branch), otherwise) : action(branch),
      NULL,
    );
  }
  return tree.block((done) => {
    const tried = branches.map((branch) => {
      const { test, body } = branch;
      if (!test) return tree.leave(done, action(branch));
      if (!declares(branch)) return tree.when(lowerTest(lowerer, test), tree.leave(done, action(branch)));
      // What the test declares shares a frame with its own branch, and with no later one.
      return lowerer.frame('block', test.at, () =>
        tree.when(lowerTest(lowerer, test), tree.leave(done, lowerer.body(body))),
      );
    });
    return tree.sequence([...tried, NULL]);
  });
}

/** `otherwise` stands in for a default that is not written. */
export function lowerSwitch(lowerer: Lowerer, node: Syntax<'switch'>, otherwise: Node): Node {
  // The name of a type has no value to hold.
  const isType = ({ value }: Comparand): boolean =>
    value.type === 'name' && (value.name === 'fn' || TYPE_NAMES.has(value.name));
  const values = node.subjects.map((subject) => (isType(subject) ? NULL : lowerer.lower(subject.value)));
  return bindAll(values, (held) => {
    const subjects = node.subjects.map((subject, position): Comparand => {
      return isType(subject)
        ? subject
        : { ...subject, value: { type: 'held', at: subject.value.at, node: held[position] } };
    });
    return tree.block((done) => lowerCases(lowerer, { ...node, subjects }, done, otherwise));
  });
}

/** A flag carries a `fallthrough` past the test of the next case. */
function lowerCases(lowerer: Lowerer, node: Syntax<'switch'>, done: Label, otherwise: Node): Node {
  return tree.bind(tree.constant(false), (falls) => {
    const tried = node.cases.map((one) => {
      const test = testOf(lowerer, node, one);
      // In a default, `fallthrough` belongs to the `switch` round this one.
      if (!test) return tree.leave(done, lowerer.block(one.body, one.at));
      const action = tree.block((nextCase) => {
        if (one.body.length === 0) return NULL;
        return tree.leave(
          done,
          lowerer.within({ nextCase }, () => lowerer.block(one.body, one.at)),
        );
      });
      const isTaken = tree.binary('||', falls, lowerTest(lowerer, test));
      return tree.when(isTaken, tree.sequence([action, tree.set(falls, tree.constant(true))]));
    });
    return tree.sequence([...tried, otherwise]);
  });
}

/** Nothing for the default. */
function testOf(lowerer: Lowerer, { subjects, joiner }: Syntax<'switch'>, one: Case): Expression | undefined {
  const { conditions, at } = one;
  if (conditions.length + one.tests.length === 0) return undefined;
  const usual: Operator = joiner ?? { at, symbol: 'or', nullable: false };
  const joinBy =
    (operator: Operator) =>
    (left: Expression, right: Expression): Expression => ({ type: 'binary', at, operator, left, right });
  if (subjects.length > 1 && conditions.length > subjects.length) {
    lowerer.error('syntax', 'the case has more conditions than the switch has subjects', at);
  }
  const compared = pairsOf(subjects, conditions).map(([subject, condition]) =>
    compare(lowerer, subject, condition),
  );
  const tests = [
    ...(compared.length > 0 ? [compared.reduce(joinBy(one.joiner ?? usual))] : []),
    ...one.tests,
  ];
  if (tests.length > 0) return tests.reduce(joinBy(one.testJoiner ?? usual));
  return {
    type: 'held',
    at,
    node: lowerer.error('syntax', "a case needs a condition other than '_'", at, "use 'default'"),
  };
}

/** One condition applies to every subject, and one subject to every condition. `_` skips a subject. */
function pairsOf(
  subjects: readonly Comparand[],
  conditions: readonly Comparand[],
): [Comparand | undefined, Comparand][] {
  const pairs: [Comparand | undefined, Comparand][] =
    conditions.length === 1 && subjects.length > 1
      ? subjects.map((subject) => [subject, conditions[0]])
      : conditions.map((condition, at) => [subjects[at] ?? subjects.at(-1), condition]);
  return pairs.filter(([, { value }]) => value.type !== 'name' || value.name !== '_');
}

/** An operator in the condition wins over one in the subject. With neither, they are compared by `==`. */
function compare(lowerer: Lowerer, subject: Comparand | undefined, condition: Comparand): Expression {
  const { value, before, after } = condition;
  const own = before ?? after;
  if (!subject) {
    if (own) lowerer.error('syntax', 'the switch has no subject to complete this comparison', own.at);
    return value;
  }
  const operator = own ?? subject.before ?? subject.after ?? { at: value.at, symbol: '==', nullable: false };
  const subjectIsRight = own ? own === after : subject.before !== undefined;
  const [left, right] = subjectIsRight ? [value, subject.value] : [subject.value, value];
  return { type: 'binary', at: own?.at ?? value.at, operator, left, right };
}
