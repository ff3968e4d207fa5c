import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { ExpressionGrammar } from './expressions.js';
import type { Block, Expression, Jump, Redirection, Statement } from './syntax.js';
import { optional, type Tokens } from './tokens.js';

const { choice, fail, nested, offset, required, token } = syntax;
const { lazy, seqMap } = Parsimmon;

export class StatementGrammar {
  readonly statements: Parser<Statement[]>;
  readonly block: Parser<Block>;
  private readonly body: Parser<Statement>;
  private readonly terminator: Parser<unknown>;
  private readonly condition: Parser<Expression>;
  /** With QTAwk's comma operator. */
  private readonly sequence: Parser<Expression>;

  constructor(
    private readonly tokens: Tokens,
    private readonly expressions: ExpressionGrammar,
  ) {
    const { expression } = expressions;
    const { posix, newlinesEnd } = tokens.mode;
    const statement = nested(() =>
      seqMap(this.statement(), offset, tokens.newlines, (one, end): Statement => ({ ...one, end })),
    );
    this.statements = statement.many();
    this.body = tokens.newlines.then(required(statement, 'a statement'));
    const body = this.statements.wrap(this.opening(), required(token(/\}/, ''), "a statement or '}'"));
    this.block = seqMap(offset, body, (at, body) => ({ type: 'block', at, body }));
    this.terminator = required(token(newlinesEnd ? /[;\n]|(?=\})|$/ : /;/, ''), "';' or the end of the line");
    this.sequence = posix
      ? expression
      : seqMap(expression, tokens.comma.then(expressions.value).many(), (first, rest) =>
          rest.length === 0 ? first : { type: 'group', at: first.at, items: [first, ...rest] },
        );
    this.condition = required(this.sequence, 'a condition').wrap(tokens.needed('('), tokens.needed(')'));
  }

  private opening(): Parser<unknown> {
    return token(/\{/, "'{'").skip(this.tokens.newlines);
  }

  private statement(): Parser<Statement> {
    const { tokens } = this;
    const simple = this.simple();
    const own = tokens.mode.posix
      ? []
      : [this.after('switch', () => this.switch()), this.after('local', () => this.local())];
    return choice<Statement>(
      this.block,
      tokens.misusedKeyword(),
      tokens.located(/;/, '', (_, at) => ({ type: 'block', at, body: [] })),
      this.after('if', () => this.if()),
      this.after('while', () => this.while()),
      this.after('do', () => this.do()),
      this.after('for', () => this.for(simple)),
      ...own,
      choice(this.jump(), simple).skip(this.terminator),
    );
  }

  /** The statement that a keyword starts. Its grammar is built only for a program that has one. */
  private after(keyword: string, rest: () => Parser<(at: number) => Statement>): Parser<Statement> {
    return seqMap(offset, this.tokens.keyword(keyword), lazy(rest), (at, _, build) => build(at));
  }

  private simple(): Parser<Statement> {
    const { tokens, expressions } = this;
    const deletion = tokens.keyword(tokens.mode.posix ? 'delete' : 'deletea?');
    return choice<Statement>(
      this.print(),
      seqMap(offset, deletion, required(expressions.variable, 'an array'), (at, keyword, target) => {
        return { type: 'delete', at, target, whole: keyword === 'deletea' || target.type === 'name' };
      }),
      seqMap(offset, this.sequence, (at, expression) => ({ type: 'expression', at, expression })),
    );
  }

  private print(): Parser<Statement> {
    const { tokens } = this;
    const { printed } = this.expressions;
    const more = tokens.comma.then(required(printed, 'a value')).many();
    const values = seqMap(printed, more, (first, rest) => [first, ...rest]);
    // In QTAwk, print is spelled as a function too.
    const list = optional(
      tokens.mode.posix ? values : choice(tokens.word(/\(\s*\)/).result<Expression[]>([]), values),
    );
    const destination = required(printed, 'the name of a file or a command');
    const redirection = seqMap(
      tokens.word(/>>?|\|/),
      destination,
      (operator, name) => ({ operator, name }) as Redirection,
    );
    return seqMap(
      offset,
      tokens.keyword('printf?'),
      list,
      optional(redirection),
      (at, keyword, given = [], to) => {
        const values = given.length === 1 && given[0].type === 'group' ? given[0].items : given;
        const formatted = keyword === 'printf';
        if (formatted && values.length === 0) fail(at, 'printf needs a format');
        return { type: 'print', at, formatted, values, to };
      },
    );
  }

  private jump(): Parser<Statement> {
    const { tokens } = this;
    const bare = tokens.keyword(`break|continue|next|nextfile${tokens.mode.posix ? '' : '|cycle|endfile'}`);
    const build = (at: number, keyword: string, value?: Expression): Statement => {
      return { type: 'jump', at, jump: (keyword === 'endfile' ? 'nextfile' : keyword) as Jump, value };
    };
    return choice(
      seqMap(offset, bare, build),
      seqMap(offset, tokens.keyword('exit|return'), optional(this.sequence), build),
    );
  }

  private if(): Parser<(at: number) => Statement> {
    const { tokens } = this;
    const branch = seqMap(this.condition, this.body, (test, body) => ({ test, body }));
    const otherwise = token(/;?/, '')
      .then(tokens.newlines)
      .then(tokens.keyword('else'))
      .skip(tokens.newlines);
    const others = otherwise.then(tokens.keyword('if')).then(branch).many();
    return seqMap(branch, others, optional(otherwise.then(this.body)), (first, rest, otherwise) => (at) => {
      return { type: 'if', at, branches: [first, ...rest], otherwise };
    });
  }

  private while(): Parser<(at: number) => Statement> {
    return seqMap(this.condition, this.body, (test, body) => (at) => ({ type: 'for', at, test, body }));
  }

  private do(): Parser<(at: number) => Statement> {
    const test = required(this.tokens.keyword('while'), "'while'").then(this.condition).skip(this.terminator);
    return seqMap(this.body, test, (body, test) => (at) => ({ type: 'do', at, body, test }));
  }

  private for(simple: Parser<Statement>): Parser<(at: number) => Statement> {
    const { tokens } = this;
    const semicolon = tokens.needed(';').skip(tokens.newlines);
    const counted = seqMap(
      optional(simple).skip(semicolon),
      optional(this.sequence).skip(semicolon),
      optional(simple).skip(tokens.needed(')')),
      this.body,
      (start, test, step, body) =>
        (at: number): Statement => ({ type: 'for', at, start, test, step, body }),
    );
    const each = seqMap(
      tokens.name.skip(tokens.keyword('in')),
      this.expressions.variable.skip(tokens.sign(')')),
      this.body,
      (variable, array, body) =>
        (at: number): Statement => ({ type: 'each', at, variable, array, body }),
    );
    return tokens.needed('(').then(choice(each, counted));
  }

  private switch(): Parser<(at: number) => Statement> {
    const { tokens } = this;
    const label = choice<Expression | undefined>(
      tokens.keyword('case').then(this.expressions.value),
      tokens.keyword('default').result(undefined),
    ).skip(tokens.needed(':').skip(tokens.newlines));
    const braced = seqMap(label, this.statements, (label, body) => ({ label, body }))
      .many()
      .wrap(this.opening(), required(token(/\}/, ''), "'case', 'default' or '}'"));
    const single = seqMap(label, this.body, (label, body) => [{ label, body: [body] }]);
    const cases = tokens.newlines.then(required(choice(braced, single), "'{'"));
    return seqMap(this.condition, cases, (subject, cases) => (at) => {
      if (cases.filter(({ label }) => !label).length > 1) fail(at, "this switch has more than one 'default'");
      return { type: 'switch', at, subject, cases };
    });
  }

  private local(): Parser<(at: number) => Statement> {
    const { tokens } = this;
    const value = optional(tokens.sign('=').skip(tokens.newlines).then(this.expressions.value));
    return seqMap(required(tokens.name, 'a name'), value, (variable, value) => ({ variable, value }))
      .sepBy1(tokens.comma)
      .skip(this.terminator)
      .map((declarators) => (at) => ({ type: 'local', at, declarators }));
  }
}
