import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { operator } from './operators.js';
import { isTarget, type Expression, type Target, type Variable } from './syntax.js';
import { AWK_FUNCTIONS, committed, optional, type Tokens } from './tokens.js';

const { choice, fail, nested, offset, required, token } = syntax;
const { lazy, seqMap } = Parsimmon;

export class ExpressionGrammar {
  readonly expression: Parser<Expression>;
  /** An expression that stops at a redirection. */
  readonly printed: Parser<Expression>;
  /** An expression that must be there. */
  readonly value: Parser<Expression>;
  readonly variable: Parser<Variable>;
  private readonly list: Parser<Expression[]>;
  private readonly operand: Parser<Expression>;
  private readonly primary: Parser<Expression>;

  constructor(private readonly tokens: Tokens) {
    this.expression = nested(() => this.withOperators(this.expression, false));
    this.printed = nested(() => this.withOperators(this.printed, true));
    this.value = required(this.expression, 'a value');
    this.list = this.value.sepBy1(tokens.comma);
    this.variable = this.makeVariable();
    this.primary = lazy(() => this.makePrimary());
    this.operand = lazy(() => this.makeOperand());
  }

  private withOperators(middle: Parser<Expression>, inPrint: boolean): Parser<Expression> {
    return committed(syntax.operators(this.operand, operator(this.tokens, middle, inPrint)));
  }

  private makeOperand(): Parser<Expression> {
    const { tokens } = this;
    const inner = required(
      nested(() => this.operand),
      'a value',
    );
    const exponent = optional(
      seqMap(offset, tokens.word(/(?:\^|\*\*)(?!=)/), inner, (at, _, right) => ({ at, right })),
    );
    const stepped = choice(this.prefixStep(), this.postfixStep(this.primary));
    return choice(
      this.prefixed(inner),
      seqMap(stepped, exponent, (left, power): Expression => {
        return power ? { type: 'binary', operator: '^', left, ...power } : left;
      }),
    ).desc('a value');
  }

  private prefixed(operand: Parser<Expression>): Parser<Expression> {
    const { tokens } = this;
    const prefix = tokens.word(tokens.mode.posix ? /!|\+(?!\+)|-(?!-)/ : /[!~]|\+(?!\+)|-(?!-)/);
    return seqMap(offset, prefix, operand, (at, operator, operand) => ({
      type: 'unary',
      at,
      operator,
      operand,
    }));
  }

  private prefixStep(): Parser<Expression> {
    const target = required(this.primary, 'a variable');
    return seqMap(offset, this.tokens.word(/\+\+|--/), target, (at, symbol, target) => {
      if (isTarget(target)) return step(at, symbol, target, true);
      return fail(target.at, `only a variable, an element or a field can follow '${symbol}'`);
    });
  }

  private postfixStep(operand: Parser<Expression>): Parser<Expression> {
    const symbols = optional(this.tokens.word(/\+\+|--/));
    return operand.chain((target) =>
      isTarget(target)
        ? symbols.map((symbol) => (symbol ? step(target.at, symbol, target, false) : target))
        : Parsimmon.succeed(target),
    );
  }

  private makePrimary(): Parser<Expression> {
    const { tokens } = this;
    const field = this.field();
    const group = this.list.wrap(tokens.sign('('), tokens.needed(')'));
    return choice<Expression>(
      field,
      tokens.number(),
      tokens.string(),
      this.call(),
      this.variable,
      seqMap(offset, group, (at, items) => ({ type: 'group', at, items })),
      tokens.regex(),
      this.getline(choice<Target>(field, token(/(?!\w+\()/, '').then(this.variable))),
      tokens.character(),
      ...(tokens.mode.posix ? [] : [this.tag()]),
    );
  }

  /** `$i++` steps the field. After a sign or a second `$`, the step belongs to the index, as in other awks. */
  private field(): Parser<Target> {
    const signed: Parser<Expression> = nested(() =>
      choice(this.postfixStep(this.primary), this.prefixStep(), this.prefixed(signed)),
    );
    const index: Parser<Expression> = nested(() =>
      choice(this.postfixStep(field), this.primary, this.prefixStep(), this.prefixed(signed)),
    );
    const field: Parser<Target> = seqMap(
      offset,
      this.tokens.sign('$'),
      required(index, 'the number of a field'),
      (at, _, index) => {
        return { type: 'field', at, index };
      },
    );
    return field;
  }

  private makeVariable(): Parser<Variable> {
    const { tokens } = this;
    const subscript = this.list.wrap(tokens.word(/\[(?!<)/), tokens.needed(']'));
    return seqMap(tokens.name, subscript.many(), (array, subscripts) => {
      if (subscripts.length === 0) return array;
      if (subscripts.length > 1 && tokens.mode.posix) {
        fail(subscripts[1][0].at, "awk has no arrays of arrays: they are gawk's and QTAwk's", {
          hint: `write ${array.name}[i, j]`,
        });
      }
      return { type: 'element', at: array.at, array, subscripts };
    });
  }

  private call(): Parser<Expression> {
    const { tokens } = this;
    const values = choice(tokens.sign(')').result<Expression[]>([]), this.list.skip(tokens.needed(')')));
    const inBrackets = tokens.sign('(').then(values);
    // No space may come before the bracket of a user's function: that would be a concatenation.
    const named = token(new RegExp(`(?!${tokens.anyKeyword})[A-Za-z_]\\w*(?=\\()`), '');
    const build = (at: number, name: string, values: Expression[] = []): Expression => {
      return { type: 'call', at, name, values };
    };
    return choice(
      seqMap(offset, named, inBrackets, build),
      seqMap(offset, tokens.keyword('length'), optional(inBrackets), build),
      seqMap(offset, tokens.keyword(AWK_FUNCTIONS.join('|')), optional(inBrackets), (at, name, values) =>
        values
          ? build(at, name, values)
          : fail(at, `'${name}' is a built-in function, and needs its brackets`),
      ),
    );
  }

  private getline(target: Parser<Target>): Parser<Expression> {
    const { tokens } = this;
    const asFunction = optional(target).wrap(tokens.sign('('), tokens.needed(')'));
    const into = optional(tokens.mode.posix ? target : choice(asFunction, target));
    const file = required(
      nested(() => this.operand),
      'the name of a file',
    );
    const from = optional(tokens.word(/<(?![=<])/).then(file));
    return seqMap(offset, tokens.keyword('getline'), into, from, (at, _, target, name) => {
      return { type: 'getline', at, target, from: name && { operator: '<', name } };
    });
  }

  private tag(): Parser<Expression> {
    const { tokens } = this;
    const level = tokens.word(/\[</).then(required(this.printed, 'the level of a tag'));
    const count = tokens.needed(',').then(required(this.printed, 'the count of a tag'));
    return seqMap(offset, level, count, required(tokens.word(/>\]/), "'>]'"), (at, level, count) => {
      return { type: 'tag', at, level, count };
    });
  }
}

function step(at: number, symbol: string, target: Target, prefix: boolean): Expression {
  return { type: 'step', at, operator: symbol === '++' ? '+' : '-', prefix, target };
}
