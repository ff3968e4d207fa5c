// The pronouns that a construct provides. One is declared only if it is used, and `as` gives it another name.
import { tree, type NamedPlace, type Node, type Parameter, type Temporary } from '@lvalue/core';
import type { ExpressionOf, Name } from '../parser/syntax.js';
import { isPronoun, type Pronoun } from '../rules.js';
import type { Context } from './context.js';
import { chosenPlace } from './names.js';

const PROVIDERS: Record<Pronoun, string> = {
  it: "a loop over a collection, a piper, 'with', 'exists' or 'while'",
  key: 'a loop over a collection, or a piper that visits its items',
  sum: "the piper 'into' or 'reduce'",
  counter: "'count' or 'countdown'",
  self: "the value of a 'set' with one target",
  trial: "the block of 'if', 'elsif', 'unless', 'while' or 'switch'",
  error: "the 'catch' block of a 'try'",
};

export class Provision {
  isUsed = false;
  readonly alias: Name | undefined;

  /** With no pronoun, the value can be reached only by its alias. `kind` is that of the alias. */
  constructor(
    private readonly context: Context,
    readonly pronoun: Pronoun | undefined,
    alias: Name | undefined,
    private readonly at: number,
    private readonly kind: 'variable' | 'loop name' | 'parameter' = 'parameter',
  ) {
    // The word of a pronoun always means the pronoun, so as a name it could never be read.
    this.alias = alias && !isPronoun(alias.name) ? alias : undefined;
  }

  get isDeclared(): boolean {
    return this.isUsed && !this.alias;
  }

  /** Call the rest only once the block is lowered. `spare` keeps the value where the block does not ask for it. */
  write(value: Node, spare?: Temporary): Node {
    const named = this.named();
    if (!named) return spare ? tree.set(spare, value) : value;
    const { place, kind } = named;
    if (!this.alias || kind === 'parameter') return tree.declare(place, kind, value);
    // The name overwrites a local or a parameter that has it already.
    return tree.sequence([tree.declare(place, kind), tree.assign(place, value)]);
  }

  read(spare: Temporary): Node {
    const named = this.named();
    return named ? tree.read(named.place) : spare;
  }

  /** As a parameter of a function. */
  parameter(): Parameter | Temporary {
    return this.named() ?? tree.temporary();
  }

  private named(): Parameter | undefined {
    const { alias, pronoun, at } = this;
    if (alias) return { place: chosenPlace(alias, this.context, true), kind: this.kind };
    if (!pronoun || !this.isUsed) return undefined;
    return { place: { name: pronoun, at }, kind: kindOf(pronoun) };
  }

  /** Lets the pronoun stand for the variable that `as` names. */
  aliases(): Node[] {
    const { alias, pronoun, at } = this;
    return alias && pronoun && this.isUsed ? [tree.alias({ name: pronoun, at }, kindOf(pronoun), alias)] : [];
  }
}

function kindOf(pronoun: Pronoun): string {
  return pronoun === 'sum' || pronoun === 'error' ? 'changeable pronoun' : 'pronoun';
}

/** Lowers the code that the pronouns are provided to, and notes which of them it mentions. */
export function providing(
  { method: { mentioned } }: Context,
  provisions: readonly Provision[],
  lower: () => Node,
): Node {
  const pronouns = provisions.flatMap(({ pronoun }) => pronoun ?? []);
  const earlier = pronouns.filter((pronoun) => mentioned.delete(pronoun));
  const body = lower();
  for (const provision of provisions)
    provision.isUsed = !!provision.pronoun && mentioned.delete(provision.pronoun);
  for (const pronoun of earlier) mentioned.add(pronoun);
  const aliases = provisions.flatMap((provision) => provision.aliases());
  return aliases.length > 0 ? tree.frame('block', tree.sequence([...aliases, body])) : body;
}

/** The frame for a statement's pronouns. `spareNames` are those after `as` that it has no value for. */
export function pronounFrame(
  provisions: readonly Provision[],
  body: Node,
  at: number,
  spareNames: readonly Name[],
): Node {
  const framed = provisions.some(({ isDeclared }) => isDeclared) ? tree.frame('pronoun', body, at) : body;
  const declared = spareNames
    .filter(({ name }) => !isPronoun(name))
    .map((name) => tree.declare(name, 'variable'));
  return tree.sequence([...declared, framed]);
}

export function pronounPlace({ name, dotted, at }: ExpressionOf<'pronoun'>, context: Context): NamedPlace {
  context.method.mentioned.add(name);
  const whenUnknown = {
    code: 'no-pronoun',
    message: dotted ? "'.' stands for 'it', and there is no 'it' here" : `there is no '${name}' here`,
    hint: `'${name}' has a value only inside ${PROVIDERS[name]}; pass the value in, or use a variable with another name`,
  };
  return { name, at, whenUnknown };
}
