// The syntax tree of both languages. An `at` is an offset in the source.

interface Expressions {
  number: { text: string };
  string: { value: string };
  character: { value: string };
  regex: { source: string };
  name: { name: string };
  /** `a[i, j][k]` has the subscripts `[[i, j], [k]]`. */
  element: { array: Name; subscripts: Expression[][] };
  field: { index: Expression };
  /** Parentheses, or the comma operator. */
  group: { items: Expression[] };
  tag: { level: Expression; count: Expression };
  unary: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  concatenation: { items: Expression[] };
  in: { subscripts: Expression[]; array: Variable };
  conditional: { test: Expression; then: Expression; otherwise: Expression };
  /** The operator of `+=` is `+`, and `=` has none. */
  assign: { operator: string | undefined; target: Target; value: Expression };
  step: { operator: '+' | '-'; prefix: boolean; target: Target };
  call: { name: string; values: Expression[] };
  getline: { target: Target | undefined; from?: Redirection };
}

export type ExpressionOf<Type extends keyof Expressions> = { type: Type; at: number } & Expressions[Type];
export type Expression = { [Type in keyof Expressions]: ExpressionOf<Type> }[keyof Expressions];
export type Name = ExpressionOf<'name'>;
export type Call = ExpressionOf<'call'>;
export type Variable = Name | ExpressionOf<'element'>;
export type Target = Variable | ExpressionOf<'field'>;

export interface Redirection {
  operator: '<' | '>' | '>>' | '|';
  name: Expression;
}

export type Jump = 'break' | 'continue' | 'next' | 'nextfile' | 'cycle' | 'exit' | 'return';

interface Statements {
  expression: { expression: Expression };
  print: { formatted: boolean; values: Expression[]; to: Redirection | undefined };
  block: { body: Statement[] };
  /** A chain of `else if` is one statement, so that its length is no depth. */
  if: { branches: { test: Expression; body: Statement }[]; otherwise: Statement | undefined };
  for: { start?: Statement; test?: Expression; step?: Statement; body: Statement };
  do: { body: Statement; test: Expression };
  each: { variable: Name; array: Variable; body: Statement };
  /** `default` has no label. */
  switch: { subject: Expression; cases: { label: Expression | undefined; body: Statement[] }[] };
  jump: { jump: Jump; value: Expression | undefined };
  delete: { target: Variable; whole: boolean };
  local: { declarators: { variable: Name; value: Expression | undefined }[] };
}

export type StatementOf<Type extends keyof Statements> = {
  type: Type;
  at: number;
  end?: number;
} & Statements[Type];
export type Statement = { [Type in keyof Statements]: StatementOf<Type> }[keyof Statements];
export type Block = StatementOf<'block'>;

export type Occasion = 'BEGIN' | 'INITIAL' | 'NOMATCH' | 'FINAL' | 'END';

interface Items {
  function: { name: Name; parameters: Name[]; variadic: boolean; body: Block };
  occasion: { occasion: Occasion; action: Block };
  /** A range has a pattern `until`. */
  rule: { pattern?: Expression; until?: Expression; action: Block | undefined };
  member: { pattern: Expression; action: Block | undefined };
}

export type ItemOf<Type extends keyof Items> = { type: Type; at: number } & Items[Type];
export type Item = { [Type in keyof Items]: ItemOf<Type> }[keyof Items];

export interface Program {
  items: Item[];
  /** Set where the one BEGIN action stands for bare statements that were typed at the prompt. */
  entry?: Block;
}

export type Syntax = Expression | Statement | Item;

export function isVariable(expression: Expression): expression is Variable {
  return expression.type === 'name' || expression.type === 'element';
}

export function isTarget(expression: Expression): expression is Target {
  return isVariable(expression) || expression.type === 'field';
}

export function nameOf(variable: Variable): Name {
  return variable.type === 'name' ? variable : variable.array;
}

export function ungrouped(expression: Expression): Expression {
  return expression.type === 'group' && expression.items.length === 1
    ? ungrouped(expression.items[0])
    : expression;
}

/** Visits every node, outer ones first. */
export function walk(root: unknown, visit: (node: Syntax) => void): void {
  if (typeof root !== 'object' || root === null) return;
  if (Array.isArray(root)) return root.forEach((item) => walk(item, visit));
  if ('type' in root) visit(root as Syntax);
  // Several passes walk the whole program, and `Object.values` would make an array for each node.
  for (const key in root) {
    const part = root[key as keyof typeof root];
    if (typeof part === 'object') walk(part, visit);
  }
}
