// The whole program: its functions, and the loop that takes each record past the rules.
import { tree, type Lowering, type Node } from '@lvalue/core';
import { Signal } from '../library/functions.js';
import { SETTINGS } from '../library/settings.js';
import type { Block, Item, Jump, Occasion, Program, Statement, Syntax } from '../parser/syntax.js';
import type { RuleSet } from '../rule-set.js';
import { toNumber } from '../values/convert.js';
import { checkProgram } from './checks.js';
import { ask, readBuiltIn, waited, withJumps, writeBuiltIn, type Context } from './context.js';
import { lowerAnyExpression } from './expressions.js';
import { lowerFunction } from './functions.js';
import { warnOfGawk } from './gawk-warnings.js';
import { lowerRules } from './patterns.js';
import { lowerStatement } from './statements.js';
import { nodesOf, surveyOf } from './survey.js';
import { declareTerminator, readsTerminator, updateTerminator } from './terminator.js';
import { tell, witnessFor } from './why-line.js';

const { binary, bind, block, constant, leave, sequence, when } = tree;

export function lowerProgram(program: Program, lowering: Lowering, ruleSet: RuleSet): Node {
  const survey = surveyOf(program, lowering.functions);
  if (!ruleSet.posix) for (const { name, at } of survey.embeddings) lowering.looksUp(at, name);
  const context: Context = {
    lowering,
    ruleSet,
    survey,
    keepsTerminator: readsTerminator({ survey, lowering }, program.items),
    regexMatches: ruleSet.posix,
    jumps: {},
    arrayArguments: new Map(),
    witness: witnessFor(lowering, ruleSet, program.items),
    lowerAnyExpression,
  };
  checkProgram(context, program);
  return new ProgramLowering(context, program).whole();
}

class ProgramLowering {
  private readonly items: readonly Item[];
  private readonly nodes: readonly Syntax[];
  /** A function may throw a `Signal`. One from an earlier run cannot be looked into. */
  private readonly signalled: boolean;
  /** The program may open a file or a pipe by name. */
  private readonly opensStreams: boolean;
  /** Where the input is read. */
  private readonly at: number;

  constructor(
    private readonly context: Context,
    private readonly program: Program,
  ) {
    const { survey, lowering } = context;
    this.items = program.items;
    const nodes = (this.nodes = nodesOf(this.items));
    const callsEarlier = nodes.some(
      (node) => node.type === 'call' && lowering.inherited(node.name) === 'function',
    );
    this.signalled = survey.functionsJump || callsEarlier;
    this.opensStreams = callsEarlier || nodes.some(redirects);
    this.at = this.items.find(readsInput)?.at ?? 0;
  }

  whole(): Node {
    const { context, items } = this;
    // The runtime learns what an earlier run left in these variables when they are first touched.
    const settings = SETTINGS.filter((name) => context.lowering.inherited(name)).map((name) =>
      tree.read({ name, at: 0 }),
    );
    return sequence([
      context.witness?.() ?? tree.nothing,
      warnOfGawk(context, items, this.nodes),
      ...settings,
      declareTerminator(context),
      ...items.flatMap((item) => (item.type === 'function' ? [lowerFunction(context, item)] : [])),
      this.until(context, 'exit', (inner) =>
        sequence([this.actions(inner, 'BEGIN'), items.some(readsInput) ? this.files(inner) : tree.nothing]),
      ),
      this.until(context, 'exit', (inner) => this.actions(inner, 'END')),
      this.opensStreams ? ask(context, 'streams', 'finish', [], this.at) : tree.nothing,
      tree.nothing,
    ]);
  }

  /** A body that a jump ends, from an action or from a function that the action calls. */
  private until(context: Context, jump: Jump, lower: (inner: Context) => Node): Node {
    return block((label) => {
      const body = lower(withJumps(context, { [jump]: () => leave(label) }));
      if (!this.signalled) return body;
      return tree.attempt(body, (thrown) =>
        when(tree.invoke(isSignal, [thrown, constant(jump)]), tree.nothing, tree.raise(thrown)),
      );
    });
  }

  private actions(context: Context, occasion: Occasion): Node {
    const actions = this.items.flatMap((item) =>
      item.type === 'occasion' && item.occasion === occasion ? [item.action] : [],
    );
    return sequence(
      actions.map((action) => (action === this.program.entry ? lowerEntry : lowerStatement)(context, action)),
    );
  }

  private files(context: Context): Node {
    const { at } = this;
    const records = (inner: Context): Node => {
      const advance = waited(context, ask(context, 'input', 'advance', [], at), at);
      return tree.loop(
        advance,
        sequence([
          updateTerminator(context, 'input', at),
          tell(context, 'begin'),
          this.until(inner, 'next', (innermost) => this.record(innermost)),
        ]),
        at,
      );
    };
    const file = sequence([
      this.until(context, 'nextfile', (inner) => sequence([this.actions(inner, 'INITIAL'), records(inner)])),
      this.actions(context, 'FINAL'),
      ask(context, 'input', 'close', [], at),
    ]);
    return sequence([
      tree.loop(ask(context, 'input', 'open', [constant(at)], at), file, at),
      tell(context, 'inputEnded'),
    ]);
  }

  /** `cycle` starts the rules again on the same record, up to MAX_CYCLE times in all. */
  private record(context: Context): Node {
    const { at } = this;
    const { survey } = context;
    if (context.ruleSet.posix || !(survey.cycles || survey.names.has('CYCLE_COUNT')))
      return this.rules(context);
    const number = (name: string): Node =>
      tree.invoke(toNumber, [readBuiltIn(context, name, at), tree.run], at);
    const count = (value: Node): Node => writeBuiltIn(context, 'CYCLE_COUNT', value, at);
    const pass = block((done) =>
      tree.loop(
        constant(true),
        sequence([
          this.until(context, 'cycle', (inner) => sequence([this.rules(inner), leave(done)])),
          when(binary('>=', number('CYCLE_COUNT'), number('MAX_CYCLE')), leave(done)),
          count(binary('+', number('CYCLE_COUNT'), constant(1))),
        ]),
        at,
      ),
    );
    return sequence([count(constant(1)), pass]);
  }

  private rules(context: Context): Node {
    if (!this.items.some((item) => item.type === 'occasion' && item.occasion === 'NOMATCH')) {
      return lowerRules(context, this.items, () => tree.nothing);
    }
    return bind(constant(false), (selected) =>
      sequence([
        lowerRules(context, this.items, () => tree.set(selected, constant(true))),
        when(selected, tree.nothing, this.actions(context, 'NOMATCH')),
      ]),
    );
  }
}

/** At the prompt, the value of a last expression is shown, and `exit` leaves. */
function lowerEntry(context: Context, entry: Block): Node {
  const last = entry.body.at(-1);
  const isShown =
    last?.type === 'expression' && last.expression.type !== 'assign' && last.expression.type !== 'step';
  const body: Statement[] = isShown
    ? [...entry.body.slice(0, -1), { type: 'jump', at: last.at, jump: 'return', value: last.expression }]
    : entry.body;
  const exit = (): Node => tree.method(tree.run, 'exit', [tree.member(tree.run, 'status')]);
  return lowerStatement(withJumps(context, { exit, return: () => tree.returns() }), { ...entry, body });
}

function readsInput(item: Item): boolean {
  return item.type !== 'function' && (item.type !== 'occasion' || item.occasion !== 'BEGIN');
}

function redirects(node: Syntax): boolean {
  return (node.type === 'print' && !!node.to) || (node.type === 'getline' && !!node.from);
}

function isSignal(thrown: unknown, jump: Jump): boolean {
  return thrown instanceof Signal && thrown.jump === jump;
}
