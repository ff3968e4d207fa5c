export interface Name {
  readonly name: string;
  readonly at: number;
}

export type Operator = 'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/';

export type Target = { type: 'variable'; name: Name } | { type: 'property'; object: Expression; name: Name };

export type Expression =
  | Target
  | { type: 'literal'; value: null | boolean | number | string }
  | { type: 'group'; inner: Expression }
  | { type: 'this'; at: number }
  | { type: 'super'; at: number; method: Name }
  | { type: 'unary'; at: number; operator: '!' | '-'; operand: Expression }
  | { type: 'binary'; at: number; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; at: number; callee: Expression; values: Expression[] }
  | { type: 'assign'; at: number; target: Expression; value: Expression };

export interface FunctionSyntax {
  readonly name: Name;
  readonly parameters: Name[];
  readonly body: Statement[];
}

export type Statement =
  | { type: 'expression' | 'print'; value: Expression }
  | { type: 'var'; name: Name; value?: Expression }
  | ({ type: 'fun' } & FunctionSyntax)
  | { type: 'class'; name: Name; superclass?: Name; methods: FunctionSyntax[] }
  | { type: 'block'; at: number; body: Statement[] }
  | { type: 'if'; test: Expression; then: Statement; otherwise?: Statement }
  | { type: 'loop'; at: number; start?: Statement; test?: Expression; step?: Expression; body: Statement }
  | { type: 'return'; at: number; value?: Expression };
