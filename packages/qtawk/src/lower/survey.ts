// Facts about the whole program that its parts are lowered by.
import type { Signature } from '../library/functions.js';
import {
  isVariable,
  nameOf,
  walk,
  type Call,
  type ItemOf,
  type Program,
  type Syntax,
} from '../parser/syntax.js';
import { AWK_FUNCTIONS } from '../parser/tokens.js';

export interface Survey {
  readonly signatures: ReadonlyMap<string, Signature>;
  /** The functions that each function calls. */
  readonly calls: ReadonlyMap<string, readonly Call[]>;
  /** Every name that is used as a variable. */
  readonly names: ReadonlySet<string>;
  /** The names of parameters and of `local` variables. */
  readonly locals: ReadonlySet<string>;
  /** The names that stand as `{name}` in a regular expression or a string. */
  readonly embedded: ReadonlySet<string>;
  /** Matches have to be remembered. */
  readonly hasTags: boolean;
  /** The program has a function that leaves by `next`, `exit` or the like. */
  readonly functionsJump: boolean;
  readonly cycles: boolean;
  /** It has an INITIAL or a FINAL action. */
  readonly watchesFiles: boolean;
}

export function embeddedNames(text: string): string[] {
  return Array.from(text.matchAll(/\{([A-Za-z_]\w*)\}/g), ([, name]) => name);
}

export function surveyOf({ items }: Program): Survey {
  const functions = items.filter((item) => item.type === 'function');
  const nodes = nodesOf(items);
  const calls = new Map(
    functions.map(({ name, body }) => [name.name, nodesOf(body).filter((node) => node.type === 'call')]),
  );
  return {
    signatures: signaturesOf(functions, calls),
    calls,
    names: new Set(nodes.flatMap((node) => (node.type === 'name' ? [node.name] : []))),
    locals: new Set(nodes.flatMap(declaredBy)),
    embedded: new Set(
      nodes.flatMap((node) =>
        embeddedNames(node.type === 'regex' ? node.source : node.type === 'string' ? node.value : ''),
      ),
    ),
    hasTags: nodes.some((node) => node.type === 'tag'),
    functionsJump: nodesOf(functions).some(
      (node) => node.type === 'jump' && !['break', 'continue', 'return'].includes(node.jump),
    ),
    cycles: nodes.some((node) => node.type === 'jump' && node.jump === 'cycle'),
    watchesFiles: items.some(
      (item) => item.type === 'occasion' && ['INITIAL', 'FINAL'].includes(item.occasion),
    ),
  };
}

export function nodesOf(root: unknown): Syntax[] {
  const nodes: Syntax[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

function declaredBy(node: Syntax): string[] {
  if (node.type === 'function') return node.parameters.map(({ name }) => name);
  return node.type === 'local' ? node.declarators.map(({ variable }) => variable.name) : [];
}

/** The name that a node makes an array of. */
export function indexedBy(node: Syntax): string[] {
  if (node.type === 'element') return [node.array.name];
  if (node.type === 'delete') return [nameOf(node.target).name];
  const filled = node.type === 'call' && node.name === 'split' ? node.values[1] : undefined;
  return filled && isVariable(filled) ? [nameOf(filled).name] : [];
}

/** A parameter is an array if the function indexes it, or passes it to one that may. */
function signaturesOf(
  functions: readonly ItemOf<'function'>[],
  calls: Survey['calls'],
): Map<string, Signature> {
  const signatures = new Map<string, Signature & { arrays: boolean[] }>();
  for (const { name, parameters, variadic, body } of functions) {
    const indexed = new Set(nodesOf(body).flatMap(indexedBy));
    signatures.set(name.name, {
      name: name.name,
      variadic,
      arrays: parameters.map((one) => indexed.has(one.name)),
    });
  }
  const passesOn = (caller: string, parameter: string): boolean =>
    (calls.get(caller) ?? []).some(({ name, values }) =>
      values.some(
        (value, index) =>
          value.type === 'name' &&
          value.name === parameter &&
          (signatures.get(name)?.arrays[index] ?? !AWK_FUNCTIONS.includes(name)),
      ),
    );
  for (let changed = true; changed;) {
    changed = false;
    for (const { name, parameters } of functions) {
      const { arrays } = signatures.get(name.name) as { arrays: boolean[] };
      parameters.forEach((parameter, index) => {
        if (!arrays[index] && passesOn(name.name, parameter.name)) changed = arrays[index] = true;
      });
    }
  }
  return signatures;
}
