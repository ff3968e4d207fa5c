// The first back end: prints code as JavaScript, and hands it to the engine.
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../../model/tree/nodes.js';
import {
  FIELDS,
  type Argument,
  type Block,
  type Expression,
  type FunctionCode,
  type Statement,
} from '../emit/code.js';
import type { FileCode } from '../emit/program.js';
import { Constants } from './constants.js';
import { js, lines, list, Text } from './text.js';

const SUSPENSIONS = ['await', 'yield', 'yield*'];

let isAllowed: boolean | undefined;

/** A content security policy forbids it, and so does a flag of Node's. */
export function canGenerate(): boolean {
  try {
    return (isAllowed ??= typeof new Function('') === 'function');
  } catch {
    return (isAllowed = false);
  }
}

export function generate({ main, isStrict }: FileCode): unknown {
  const printer = new Printer();
  const printed = printer.expression(main);
  const { constants } = printer;
  const { text } =
    js`${isStrict ? js`'use strict';` : js``}\n${constants.declarations()}\nreturn ${printed};`;
  return new Function('constants', text)(constants.values);
}

class Printer {
  readonly constants = new Constants();
  private readonly names = new Map<object, Text>();

  expression(code: Argument): Text {
    switch (code.op) {
      case 'local':
        return this.name(code);
      case 'constant':
        return this.constants.text(code.value);
      case 'receiver':
        return js`this`;
      case 'member':
        return typeof code.key === 'string'
          ? js`${this.expression(code.object)}.${Text.oneOf(FIELDS, code.key)}`
          : js`${this.expression(code.object)}[${this.expression(code.key)}]`;
      case 'assign':
        return js`(${this.expression(code.target)} = ${this.expression(code.value)})`;
      case 'call':
        return js`${this.callee(code.callee, code.isMethod)}(${this.all(code.values)})`;
      case 'construct':
        return js`(new (${this.expression(code.callee)})(${this.all(code.values)}))`;
      case 'unary':
        return js`(${Text.oneOf(UNARY_OPERATORS, code.operator)} ${this.expression(code.operand)})`;
      case 'binary':
        return js`(${this.expression(code.left)} ${Text.oneOf(BINARY_OPERATORS, code.operator)} ${this.expression(code.right)})`;
      case 'choice':
        return js`(${this.expression(code.test)} ? ${this.expression(code.then)} : ${this.expression(code.otherwise)})`;
      case 'then':
        return js`(${this.expression(code.first)}, ${this.expression(code.second)})`;
      case 'spread':
        return js`...${this.expression(code.value)}`;
      case 'array':
        return js`[${this.all(code.items)}]`;
      case 'object':
        return this.object(code.parts.map((part) => this.expression(part)));
      case 'function':
        return this.function(code);
    }
  }

  private callee(callee: Expression, isMethod: boolean): Text {
    // The comma keeps a cell or an object from becoming the receiver.
    return callee.op === 'member' && !isMethod
      ? js`(0, ${this.expression(callee)})`
      : this.expression(callee);
  }

  private object(parts: readonly Text[]): Text {
    return js`({${list(parts.flatMap((key, index) => (index % 2 ? [] : [js`[${key}]: ${parts[index + 1]}`])))}})`;
  }

  private function({ mode, self, parameters, rest, body }: FunctionCode): Text {
    const keyword = { plain: js`function`, generator: js`function*`, async: js`async function` }[mode];
    const signature = rest ? js`...${this.name(rest)}` : this.all(parameters);
    return js`(${keyword} ${self ? this.name(self) : js``}(${signature}) ${this.block(body)})`;
  }

  private statement(code: Statement): Text {
    switch (code.op) {
      case 'do':
        return js`${this.expression(code.value)};`;
      case 'return':
        return js`return ${this.expression(code.value)};`;
      case 'throw':
        return js`throw ${this.expression(code.value)};`;
      case 'define': {
        // With `let`, each use in an inner function would check that it has been set.
        const keyword = code.lasts ? js`var` : code.local.isFixed ? js`const` : js`let`;
        return js`${keyword} ${this.name(code.local)} = ${this.expression(code.value)};`;
      }
      case 'if': {
        const otherwise = code.otherwise.length > 0 ? js` else ${this.block(code.otherwise)}` : js``;
        return js`if (${this.expression(code.test)}) ${this.block(code.then)}${otherwise}`;
      }
      case 'loop':
        return js`${this.name(code.label)}: for (;;) ${this.block(code.body)}`;
      case 'block':
        return js`${this.name(code.label)}: ${this.block(code.body)}`;
      case 'leave':
        return js`break ${this.name(code.label)};`;
      case 'each': {
        const items = js`${code.over === 'keys' ? js`in` : js`of`} ${this.expression(code.source)}`;
        return js`for (let ${this.name(code.local)} ${items}) ${this.block(code.body)}`;
      }
      case 'try': {
        const handler =
          code.local && code.handler
            ? js` catch (${this.name(code.local)}) ${this.block(code.handler)}`
            : js``;
        return js`try ${this.block(code.body)}${handler}${code.finalizer ? js` finally ${this.block(code.finalizer)}` : js``}`;
      }
      case 'suspend':
        return js`${this.name(code.into)} = ${Text.oneOf(SUSPENSIONS, code.how)} ${this.expression(code.value)};`;
    }
  }

  private block(statements: Block): Text {
    return js`{\n${lines(statements.map((statement) => this.statement(statement)))}\n}`;
  }

  private all(values: readonly Argument[]): Text {
    return list(values.map((value) => this.expression(value)));
  }

  private name(thing: object): Text {
    let name = this.names.get(thing);
    if (!name) this.names.set(thing, (name = js`v${this.names.size}`));
    return name;
  }
}
