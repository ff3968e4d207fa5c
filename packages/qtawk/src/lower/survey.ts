// Facts about the whole program that its parts are lowered by.
import type { Signature } from '../library/functions.js';
import {
  isVariable,
  nameOf,
  walk,
  type Call,
  type ItemOf,
  type Name,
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
  /** The names that something may be stored in. To read an element makes it, but stores nothing. */
  readonly filled: ReadonlySet<string>;
  /** The names of parameters and of `local` variables. */
  readonly locals: ReadonlySet<string>;
  /** The names that stand as `{name}` in a regular expression or a string. */
  readonly embedded: ReadonlySet<string>;
  /** The regular expressions and strings that have them. */
  readonly embeddings: readonly { readonly name: string; readonly at: number }[];
  /** One of those names is among the locals. */
  readonly embedsLocal: boolean;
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

export function surveyOf({ items }: Program, hostFunctions: readonly string[]): Survey {
  const functions = items.filter((item) => item.type === 'function');
  const nodes = nodesOf(items);
  const calls = new Map(
    functions.map(({ name, body }) => [name.name, nodesOf(body).filter((node) => node.type === 'call')]),
  );
  const locals = new Set(nodes.flatMap(declaredBy));
  const embeddings = nodes.flatMap(embeddedIn);
  const embedded = embeddings.map(({ name }) => name);
  return {
    signatures: signaturesOf(functions, calls, hostFunctions),
    calls,
    names: new Set(nodes.flatMap((node) => (node.type === 'name' ? [node.name] : []))),
    filled: new Set(nodes.flatMap(filledBy)),
    locals,
    embedded: new Set(embedded),
    embeddings,
    embedsLocal: embedded.some((name) => locals.has(name)),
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

function embeddedIn(node: Syntax): Survey['embeddings'] {
  if (node.type !== 'regex' && node.type !== 'string') return [];
  return embeddedNames(node.type === 'regex' ? node.source : node.value).map((name) => ({
    name,
    at: node.at,
  }));
}

function declaredBy(node: Syntax): string[] {
  if (node.type === 'function') return node.parameters.map(({ name }) => name);
  return node.type === 'local' ? node.declarators.map(({ variable }) => variable.name) : [];
}

export function assignedBy(node: Syntax): Name[] {
  if (node.type === 'each') return [node.variable];
  const writes = node.type === 'assign' || node.type === 'step' || node.type === 'getline';
  return writes && node.target?.type === 'name' ? [node.target] : [];
}

/** The names that a node may store something in. */
function filledBy(node: Syntax): string[] {
  if (node.type === 'expression' && node.expression.type === 'element') return [node.expression.array.name];
  if (node.type === 'call') {
    const writes = !AWK_FUNCTIONS.includes(node.name) || ['split', 'sub', 'gsub'].includes(node.name);
    return writes ? node.values.filter(isVariable).map((value) => nameOf(value).name) : [];
  }
  const target = 'target' in node && node.type !== 'delete' ? node.target : undefined;
  return target && isVariable(target) ? [nameOf(target).name] : [];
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
  hostFunctions: readonly string[],
): Map<string, Signature> {
  const defined = new Set(functions.map(({ name }) => name.name));
  // A parameter is named here by its function and its position.
  const arrays = new Set<string>();
  const feeders = new Map<string, string[]>();
  for (const { name, parameters, body } of functions) {
    const own = new Map(parameters.map((parameter, index) => [parameter.name, `${name.name} ${index}`]));
    for (const indexed of nodesOf(body).flatMap(indexedBy)) arrays.add(own.get(indexed) ?? '');
    for (const call of calls.get(name.name) ?? []) {
      call.values.forEach((value, index) => {
        const parameter = value.type === 'name' && own.get(value.name);
        if (!parameter || AWK_FUNCTIONS.includes(call.name)) return;
        if (!defined.has(call.name) && hostFunctions.includes(call.name)) return;
        // A function of an earlier run cannot be looked into.
        if (!defined.has(call.name)) return void arrays.add(parameter);
        const fed = `${call.name} ${index}`;
        if (!feeders.has(fed)) feeders.set(fed, []);
        feeders.get(fed)?.push(parameter);
      });
    }
  }
  // The loop also meets what it adds.
  for (const array of arrays) for (const feeder of feeders.get(array) ?? []) arrays.add(feeder);
  return new Map(
    functions.map(({ name: { name }, parameters, variadic }) => {
      return [name, { name, variadic, arrays: parameters.map((_, index) => arrays.has(`${name} ${index}`)) }];
    }),
  );
}
