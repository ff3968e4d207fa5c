// A whole file: its references, its object, and what then runs.
import { tree, type Lowering, type Node, type Run } from '@lvalue/core';
import { objectNameOf } from '../library/files.js';
import { Blueprint, callInstantiate, Catalogue, handedBlueprint } from '../library/objects.js';
import type { Field, File } from '../parser/syntax.js';
import { advise, declaredNames } from './advice.js';
import { methodContext, refuse, type Context, type FileFacts } from './context.js';
import { lowerAnyExpression } from './expressions.js';
import { lowerMember, nameOf } from './members.js';
import { lowerExpression } from './parts.js';
import { lowerStatement } from './statements.js';
import { declareSelf } from './tasks.js';

/** The run options that only this dialect knows. */
export interface TaskscriptOptions {
  /** The values that `Instantiate` is called with. They are copied, as `variables` are. */
  readonly parameters?: readonly unknown[];
}

function parametersOf(run: Run): unknown {
  return run.fromPlain([...((run.options as TaskscriptOptions).parameters ?? [])]);
}

function newBlueprint(run: Run): Blueprint {
  return new Blueprint(new Catalogue(run.file));
}

export function lower(file: File, lowering: Lowering): Node {
  return tree.bind(tree.nothing, (blueprint) => {
    const members = new Set(declaredNames(file, true));
    const below = new Set([...members, ...declaredNames(file, false)]);
    const facts: FileFacts = {
      lowering,
      members,
      below,
      methods: [],
      blueprint,
      usesBlueprint: false,
      lowerAnyExpression,
      lowerStatement,
    };
    const references = file.references.map((field) => lowerReference(field, facts));
    const definitions = file.members.map((member) => lowerMember(member, facts));
    const context = methodContext(facts, undefined, true);
    const statements = file.statements.map((statement) => lowerStatement(statement, context));
    advise(file, facts);
    const object = objectSteps(file, definitions, context);
    const begin = tree.set(
      blueprint,
      tree.invoke(lowering.loaded ? handedBlueprint : newBlueprint, [tree.run]),
    );
    // A script that has no use for an object does not pay for one.
    const opening = object.length > 0 || facts.usesBlueprint ? [begin] : [];
    return tree.sequence([...opening, ...references, ...object, ...statements]);
  });
}

function lowerReference(field: Field, file: FileFacts): Node {
  const context = methodContext(file, 'reference', false);
  const { value, at } = field;
  if (value.type === 'task') {
    refuse(
      context,
      value.at,
      'misplaced',
      'a reference cannot be a task',
      "define it as a method: 'Name unbound task'",
    );
  }
  return tree.declare(
    { name: nameOf(field, context), at },
    'reference',
    tree.frame('method', lowerExpression(value, context), at),
  );
}

/** Defines the object and, unless another file has loaded this one, makes its instance. */
function objectSteps(file: File, definitions: readonly Node[], context: Context): Node[] {
  const { lowering, blueprint } = context.file;
  const { header, parents, contracts, statements } = file;
  const continues = !header && lowering.inherited('@') !== undefined;
  const declaresNothing = !header && definitions.length + parents.length + contracts.length === 0;
  if (declaresNothing && !lowering.loaded && (continues || !context.method.usesSelf)) return [];
  const at = header?.at ?? 0;
  const call = (method: string, ...values: Node[]): Node => tree.method(blueprint, method, values, at);
  const name = lowering.loaded ? objectNameOf(lowering.file) : 'Script';
  const description = [
    header ?? { name },
    lowering.file,
    ...[parents, contracts].map((names) => names.map(({ name }) => name)),
  ];
  const defined = [
    ...parents.map((parent) =>
      tree.method(blueprint, 'inherit', [tree.run, tree.constant(parent.name)], parent.at),
    ),
    call('describe', ...description.map(tree.constant)),
    ...definitions,
  ];
  if (lowering.loaded) {
    const hint =
      "a file that is created or inherited only defines an object; move this to 'Instantiate task'";
    if (statements.length > 0)
      refuse(context, statements[0].at, 'misplaced', 'a statement must be inside a method', hint);
    return defined;
  }
  const self = (): Node => tree.read({ name: '@', at });
  const earlier = (): Node => (continues ? self() : tree.nothing);
  const starts = !continues || context.file.members.has('Instantiate');
  return [
    header ? tree.nothing : call('continueScript', earlier()),
    ...defined,
    header ? call('finishMain', tree.constant(lowering.file)) : call('finish'),
    declareSelf(call('initialise', earlier()), at),
    starts ? tree.invoke(callInstantiate, [self(), tree.invoke(parametersOf, [tree.run])], at) : tree.nothing,
    header ? self() : tree.nothing,
  ];
}
