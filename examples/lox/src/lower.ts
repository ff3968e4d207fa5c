// One node of the core's tree for each piece of syntax. What a name means is left to the rules.
import { tree, type Lowering, type NamedPlace, type Node, type Place } from '@lvalue/core';
import { add, call, inherited, print } from './library.js';
import type { Expression, FunctionSyntax, Name, Statement, Target } from './parser/syntax.js';
import { LoxClass, LoxFunction } from './values.js';

const MOST_ARGUMENTS = 255;
const NIL = tree.constant(null);
const MISPLACED = { this: 'a method', super: 'a method of a class that inherits' };

/** What a `return` would leave. */
type Body = 'program' | 'function' | 'initialiser';

export function lower(statements: Statement[], context: Lowering): Node {
  return new Lowerer(context, 'program').all(statements);
}

function keyword(name: 'this' | 'super', at: number): NamedPlace {
  return {
    name,
    at,
    whenUnknown: { message: `'${name}' has a meaning only in ${MISPLACED[name]}`, hint: undefined },
  };
}

function truth(value: Node): Node {
  return tree.convert(value, 'boolean');
}

class Lowerer {
  constructor(
    private readonly context: Lowering,
    private readonly body: Body,
  ) {}

  all(statements: readonly Statement[]): Node {
    return tree.sequence(statements.map((statement) => this.statement(statement)));
  }

  private statement(node: Statement | undefined): Node {
    switch (node?.type) {
      case undefined:
        return NIL;
      case 'expression':
        return this.expression(node.value);
      case 'print':
        return tree.invoke(print, [tree.run, this.expression(node.value)]);
      case 'var':
        return tree.declare(node.name, 'variable', this.expression(node.value));
      case 'fun': {
        const facts = [node.name.name, node.parameters.length].map(tree.constant);
        return tree.declare(
          node.name,
          'variable',
          tree.construct(tree.constant(LoxFunction), [...facts, this.code(node, 'function')]),
        );
      }
      case 'class':
        return tree.declare(node.name, 'variable', this.classOf(node));
      case 'block':
        return tree.frame('block', this.all(node.body), node.at);
      case 'if':
        return tree.when(
          truth(this.expression(node.test)),
          this.statement(node.then),
          this.statement(node.otherwise),
        );
      case 'loop': {
        const test = node.test ? truth(this.expression(node.test)) : tree.constant(true);
        const pass = tree.sequence([this.statement(node.body), this.expression(node.step)]);
        return tree.sequence([this.statement(node.start), tree.loop(test, pass, node.at)]);
      }
      case 'return':
        return this.returning(node.value, node.at);
    }
  }

  private returning(value: Expression | undefined, at: number): Node {
    if (this.body === 'program') this.refuse("'return' has a meaning only in a function", at);
    if (this.body !== 'initialiser') return tree.returns(this.expression(value));
    if (value) this.refuse("'init' always gives its instance, and can return nothing else", at);
    return tree.returns(tree.read(keyword('this', at)));
  }

  private code({ name, parameters, body }: FunctionSyntax, kind: Body): Node {
    if (parameters.length > MOST_ARGUMENTS)
      this.refuse(`a function takes at most ${MOST_ARGUMENTS} parameters`, parameters[MOST_ARGUMENTS].at);
    const inner = new Lowerer(this.context, kind);
    const shape = {
      frame: 'function',
      parameters: parameters.map((place) => ({ place, kind: 'parameter' })),
      at: name.at,
    };
    return tree.closure(shape, tree.sequence([inner.all(body), inner.returning(undefined, name.at)]));
  }

  private classOf({ name, superclass, methods }: Statement & { type: 'class' }): Node {
    const make = (parent: Node): Node =>
      tree.construct(tree.constant(LoxClass), [
        tree.constant(name.name),
        parent,
        tree.array(methods.map((method) => this.method(method))),
      ]);
    if (!superclass) return tree.frame('class', make(NIL), name.at);
    const isOwn = superclass.name === name.name;
    if (isOwn) this.refuse('a class cannot inherit from itself', superclass.at);
    const parent = isOwn ? NIL : tree.convert(tree.read(superclass), 'class', superclass.at);
    return tree.frame(
      'subclass',
      make(tree.declare(keyword('super', superclass.at), 'keyword', parent)),
      name.at,
    );
  }

  /** A function of `this` that gives the method's code. */
  private method(method: FunctionSyntax): Node {
    const { name, at } = method.name;
    const code = this.code(method, name === 'init' ? 'initialiser' : 'function');
    const bind = tree.closure(
      { frame: 'method', parameters: [{ place: keyword('this', at), kind: 'keyword' }], at },
      code,
    );
    return tree.array([tree.constant(name), tree.constant(method.parameters.length), bind]);
  }

  private expression(node: Expression | undefined): Node {
    switch (node?.type) {
      case undefined:
        return NIL;
      case 'literal':
        return tree.constant(node.value);
      case 'group':
        return this.expression(node.inner);
      case 'variable':
      case 'property':
        return tree.read(this.place(node));
      case 'this':
        return tree.read(keyword('this', node.at));
      case 'super':
        return this.inheritedMethod(node.method, node.at);
      case 'unary': {
        const operand = tree.convert(
          this.expression(node.operand),
          node.operator === '!' ? 'boolean' : 'number',
          node.at,
        );
        return tree.unary(node.operator, operand);
      }
      case 'binary':
        return this.binary(node);
      case 'call':
        if (node.values.length > MOST_ARGUMENTS)
          this.refuse(`a call takes at most ${MOST_ARGUMENTS} arguments`, node.at);
        return tree.invoke(
          call,
          [tree.run, ...[node.callee, ...node.values].map((each) => this.expression(each))],
          node.at,
        );
      case 'assign':
        if (node.target.type === 'variable' || node.target.type === 'property')
          return tree.assign(this.place(node.target), this.expression(node.value));
        return this.refuse('only a variable or a field can be assigned', node.at);
    }
  }

  private place(target: Target): Place {
    const { name, at } = target.name;
    if (target.type === 'variable') return { name, at };
    return {
      object: tree.convert(this.expression(target.object), 'instance', at),
      path: [tree.constant(name)],
      at,
    };
  }

  private inheritedMethod({ name }: Name, at: number): Node {
    // Where there is no `this`, there is no `super` either, and one error says so.
    const instance = tree.read({ name: 'this', at, optional: true });
    return tree.invoke(inherited, [tree.read(keyword('super', at)), instance, tree.constant(name)], at);
  }

  private binary(node: Expression & { type: 'binary' }): Node {
    const { operator, at } = node;
    const [left, right] = [this.expression(node.left), this.expression(node.right)];
    if (operator === 'and') return tree.bind(left, (held) => tree.when(truth(held), right, held));
    if (operator === 'or') return tree.bind(left, (held) => tree.when(truth(held), held, right));
    if (operator === '==' || operator === '!=') return tree.binary(`${operator}=`, left, right);
    if (operator === '+') return tree.invoke(add, [tree.run, left, right], at);
    // Both sides are evaluated before either is checked.
    const number = (held: Node): Node => tree.convert(held, 'number', at);
    return tree.bind(left, (first) =>
      tree.bind(right, (second) => tree.binary(operator, number(first), number(second))),
    );
  }

  private refuse(message: string, at: number): Node {
    this.context.error({ code: 'syntax', message }, at);
    return NIL;
  }
}
