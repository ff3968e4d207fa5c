import { tree, type Node, type Parameter as NodeParameter, type Temporary } from '@lvalue/core';
import type { Expression, Parameter, Syntax } from '../parser/syntax.js';
import { typeOf } from '../values/inspect.js';
import type { Signature } from '../values/signature.js';
import { Callable, type Value } from '../values/value.js';
import { bindAll, isMissing, NULL, type Lowerer, type Surroundings } from './lowerer.js';

const NOT_IMPURE = "the function is not declared with 'fn*'";

function isNamed({ label, fallback }: Parameter): boolean {
  return label !== undefined || fallback !== undefined;
}

/** `name` is what the function is being assigned to, if anything. */
export function lowerFunction(
  lowerer: Lowerer,
  node: Syntax<'function'>,
  name: string,
  nameAt = node.at,
): Node {
  const { impure, parameters, at } = node;
  const { pure } = lowerer.inside;
  if (impure && pure) lowerer.error('impure', `this function is impure, but ${pure}`, at);
  const named = parameters.filter(isNamed);
  const fallbacks = named.map(({ fallback }) => (fallback ? lowerer.lower(fallback) : tree.nothing));
  checkParameters(lowerer, parameters, fallbacks);

  const build = (defaults: readonly Node[], self: Temporary): Node => {
    const given = named.map(() => tree.temporary());
    const opening = named.map((parameter, position) => {
      const value = tree.when(isMissing(given[position]), defaults[position], given[position]);
      const whyFixed = parameter.label === undefined ? 'calls name this parameter too' : undefined;
      return tree.declare({ ...parameter.name, whyFixed }, 'parameter', value);
    });
    if (/^[A-Za-z]/.test(name)) opening.unshift(tree.declare({ name, at: nameAt }, 'function name', self));
    const body = lowerer.within(insideFunction(lowerer, name, impure, self), () => lowerer.body(node.body));
    const positional = parameters
      .filter((parameter) => !isNamed(parameter))
      .map((parameter): NodeParameter => ({ place: parameter.name, kind: 'parameter' }));
    const code = tree.closure(
      { frame: 'function', parameters: [...positional, ...given], at },
      tree.sequence([...opening, body]),
    );
    const rest = defaults.length > 0 ? [tree.array(defaults)] : [];
    return tree.construct(tree.constant(Callable), [tree.constant(signatureOf(node, name)), code, ...rest]);
  };
  // Defaults are evaluated once, outside the function.
  return bindAll(fallbacks, (defaults) => tree.bind(NULL, (self) => tree.set(self, build(defaults, self))));
}

function insideFunction(lowerer: Lowerer, name: string, impure: boolean, self?: Temporary): Surroundings {
  return {
    isTop: false,
    pure: impure ? undefined : NOT_IMPURE,
    function: { name: name || (lowerer.inside.function?.name ?? ''), self },
    loop: undefined,
    nextCase: undefined,
  };
}

function signatureOf({ impure, parameters }: Syntax<'function'>, name: string): Signature {
  const positional = parameters.filter((parameter) => !isNamed(parameter));
  return {
    name,
    impure,
    builtin: false,
    positional: positional.map(({ name, type }) => ({ name: name.name, type })),
    expansion: positional.at(-1)?.expansion,
    named: parameters.filter(isNamed).map(({ name, label = name.name, type, fallback }) => {
      return { name: name.name, label, type, required: fallback === undefined };
    }),
  };
}

function checkParameters(
  lowerer: Lowerer,
  parameters: readonly Parameter[],
  fallbacks: readonly Node[],
): void {
  const labels = new Set<string>();
  let namedSoFar = 0;
  parameters.forEach((parameter, position) => {
    const { name, label = name.name, expansion, type } = parameter;
    const complain = (message: string): unknown => lowerer.error('parameters', message, name.at);
    if (name.name === '_') complain("'_' cannot be a parameter");
    if (expansion && (isNamed(parameter) || type))
      complain('an expansion can have no type, default or other name');
    if (!isNamed(parameter)) {
      if (namedSoFar > 0) complain('a positional parameter cannot follow a named one');
      if (parameters[position - 1]?.expansion)
        complain('only the last positional parameter can be an expansion');
      return;
    }
    if (labels.has(label)) complain(`two parameters are called '${label}'`);
    labels.add(label);
    const fallback = fallbacks[namedSoFar++];
    const known = fallback.type === 'constant' ? (fallback.value as Value | undefined) : undefined;
    if (type && known !== undefined && typeOf(known) !== type)
      complain(`the default of '${name.name}' is not a ${type}`);
  });
}

/** `fn{+}` takes both operands, and `fn{+ 1}` the left one. */
export function lowerSection(
  lowerer: Lowerer,
  { operator, right, at }: Syntax<'section'>,
  name: string,
): Node {
  const positional = (right ? ['_x'] : ['_x', '_y']).map((one) => ({ name: one }));
  const parameters = positional.map(() => tree.temporary());
  const [left, other] = parameters.map((node): Expression => ({ type: 'held', at, node }));
  const body = lowerer.within(insideFunction(lowerer, name, false), () =>
    lowerer.lower({ type: 'binary', at: operator.at, operator, left, right: right ?? other }),
  );
  const signature: Signature = { name, impure: false, builtin: false, positional, named: [] };
  return tree.construct(tree.constant(Callable), [
    tree.constant(signature),
    tree.closure({ frame: 'function', parameters, at }, body),
  ]);
}

export function lowerSelf(lowerer: Lowerer, { at }: Syntax<'self'>): Node {
  return (
    lowerer.inside.function?.self ??
    lowerer.error('misplaced', "'fn((...))' calls the function that it is in, and there is none", at)
  );
}
