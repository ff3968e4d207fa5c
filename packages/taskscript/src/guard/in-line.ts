// The guard's usual cases, written out in line, so that each use of an attribute gets the engine's own fast path.
// Each falls back on the function that has the whole rule.
import { LvalueError, tree, type Node } from '@lvalue/core';
import { getMember, refusedWrite, setMember, vetted } from './members.js';

const { binary, bind, constant, invoke, member, when } = tree;

let samples: readonly object[] | undefined;

/** No built-in has an attribute of this name, so all that is found under it is the program's or its host's. */
function isPlainName(key: unknown): key is string {
  samples ??= [
    ...[
      isPlainName,
      new LvalueError('', ''),
      /(?:)/,
      [],
      new Map(),
      new Set(),
      new Date(0),
      new Uint8Array(),
    ],
    ...[new ArrayBuffer(0), DataView.prototype, Promise.prototype, Object(''), Object(Symbol()), [].keys()],
  ];
  return typeof key === 'string' && /^[A-Za-z]/.test(key) && !samples.some((sample) => key in sample);
}

function hasType(value: Node, type: string): Node {
  return binary('===', tree.unary('typeof', value), constant(type));
}

function nameIn(key: Node): string | undefined {
  return key.type === 'constant' && typeof key.value === 'string' ? key.value : undefined;
}

/** The function that one call last found, and what the guard made of it. */
class LastCallee {
  found: unknown = this;
  given: unknown = undefined;

  vet(object: object, key: string, found: unknown, run: Parameters<typeof vetted>[3]): unknown {
    const given = typeof found === 'number' ? found : vetted(object, key, found, run);
    if (typeof found === 'function' && typeof given === 'function') [this.found, this.given] = [found, given];
    return given;
  }
}

export function lowerGet(container: Node, key: Node, isCalled: boolean, at?: number): Node {
  const name = nameIn(key);
  if (name === undefined)
    return when(
      hasType(key, 'number'),
      member(container, key, at),
      invoke(getMember, [container, key, tree.run], at),
    );
  return bind(member(container, key, at), (value) => {
    if (isCalled) {
      const last = tree.state(() => new LastCallee());
      const vet = tree.method(last, 'vet', [container, key, value, tree.run]);
      return when(binary('===', value, member(last, 'found')), member(last, 'given'), vet);
    }
    const isData = isPlainName(name)
      ? binary('&&', tree.unary('!', hasType(value, 'function')), binary('!==', value, tree.nothing))
      : hasType(value, 'number');
    return when(isData, value, invoke(vetted, [container, key, value, tree.run]));
  });
}

export function lowerSet(container: Node, key: Node, value: Node): Node {
  const guarded = invoke(setMember, [container, key, value]);
  const name = nameIn(key);
  if (name !== undefined && !isPlainName(name)) return guarded;
  const isHarmless =
    name === undefined
      ? [
          hasType(key, 'number'),
          invoke(Array.isArray, [container]),
          binary('<', key, member(container, 'length')),
        ]
      : [tree.unary('!', binary('instanceof', container, constant(Error)))];
  const direct = tree.attempt(tree.setMember(container, key, value), (error) =>
    invoke(refusedWrite, [container, key, error]),
  );
  return when(
    isHarmless.reduce((all, test) => binary('&&', all, test)),
    direct,
    guarded,
  );
}
