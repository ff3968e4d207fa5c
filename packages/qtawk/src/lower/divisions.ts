import { Format } from '../library/format.js';
import { isVariable, nameOf, ungrouped, type Expression, type Name, type Syntax } from '../parser/syntax.js';
import { qtawkNumerals } from '../values/numerals.js';
import { isInteger } from '../values/values.js';
import { nodesOf } from './survey.js';

const FLOAT_FUNCTIONS = 'acos asin atan2 cos cosh exp fract log log10 pi rand sin sinh sqrt'.split(' ');

/** Finds the divisions in which neither side is evidently a float, and whose fraction might matter. */
export class Divisions {
  /** The variables and functions that are given a float somewhere. */
  private readonly floats = new Set<string>();
  private readonly truncated = new Set<Syntax>();

  constructor(nodes: readonly Syntax[]) {
    const functions = nodes.filter((node) => node.type === 'function');
    const parameters = new Map(functions.map((one) => [one.name.name, one.parameters]));
    const flows = nodes.flatMap((node) => flowsOf(node, parameters));
    for (let size = -1; size < this.floats.size;) {
      size = this.floats.size;
      for (const [name, value] of flows)
        if (!this.floats.has(name) && this.isFloat(value)) this.floats.add(name);
    }
    for (const value of nodes.flatMap(truncatedBy)) this.truncated.add(ungrouped(value));
  }

  mayTruncate(node: Syntax): boolean {
    if (
      (node.type !== 'binary' && node.type !== 'assign') ||
      node.operator !== '/' ||
      this.truncated.has(node)
    )
      return false;
    const [left, right] = node.type === 'binary' ? [node.left, node.right] : [node.target, node.value];
    const isExact =
      left.type === 'number' && right.type === 'number' && Number(left.text) % Number(right.text) === 0;
    return !isExact && !this.isFloat(left) && !this.isFloat(right);
  }

  private isFloat(expression: Expression): boolean {
    const node = ungrouped(expression);
    if (node.type === 'number') return !isInteger(qtawkNumerals.leading(node.text));
    if (node.type === 'call') return FLOAT_FUNCTIONS.includes(node.name) || this.floats.has(node.name);
    if (node.type === 'unary') return this.isFloat(node.operand);
    if (node.type === 'conditional') return this.isFloat(node.then) || this.isFloat(node.otherwise);
    if (node.type === 'binary')
      return '+-*/%^'.includes(node.operator) && (this.isFloat(node.left) || this.isFloat(node.right));
    return isVariable(node) && this.floats.has(nameOf(node).name);
  }
}

type Flow = [name: string, value: Expression];

/** The values that a node gives to a name: a variable's, a parameter's or a function's own. */
function flowsOf(node: Syntax, parameters: ReadonlyMap<string, readonly Name[]>): Flow[] {
  if (node.type === 'assign') return isVariable(node.target) ? [[nameOf(node.target).name, node.value]] : [];
  if (node.type === 'call') {
    const given = parameters.get(node.name)?.slice(0, node.values.length) ?? [];
    return given.map(({ name }, index) => [name, node.values[index]]);
  }
  if (node.type !== 'function') return [];
  return nodesOf(node.body).flatMap((inner): Flow[] =>
    inner.type === 'jump' && inner.jump === 'return' && inner.value ? [[node.name.name, inner.value]] : [],
  );
}

/** The values whose fraction a node drops. */
function truncatedBy(node: Syntax): Expression[] {
  if (node.type === 'call' && node.name === 'int') return node.values;
  if (node.type === 'call' && node.name === 'substr') return node.values.slice(1);
  const formats =
    (node.type === 'print' && node.formatted) || (node.type === 'call' && node.name === 'sprintf');
  const [format, ...values] = formats ? node.values : [];
  if (format?.type !== 'string') return [];
  const conversions = new Format(format.value).pieces.filter((piece) => typeof piece !== 'string');
  return values.filter((_, index) => 'dioxXuc'.includes(conversions[index]?.type ?? 's'));
}
