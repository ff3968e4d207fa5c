// A dialect with no syntax: each test gives it rules and a core tree.
import { defineDialect, setOwn, tree } from '@lvalue/core';

export const rules = {
  binding: 'early',
  frames: { script: {}, block: {}, call: {} },
  top: ['script'],
  kinds: { variable: { mutable: true, redeclare: 'in-later-run' }, constant: { mutable: false } },
  defaultKind: 'variable',
  unknown: { read: 'error', write: 'error' },
  containers: 'shared',
};

function copyRecord(record, walk) {
  const copy = walk.keep({});
  for (const key of Object.keys(record)) setOwn(copy, key, walk.next(record[key]));
  return copy;
}

export const types = {
  empty: undefined,
  typeOf: (value) => (typeof value === 'object' ? 'record' : typeof value),
  table: {
    undefined: {},
    number: {},
    boolean: {},
    function: {},
    string: { to: { number: Number } },
    record: { copy: copyRecord },
  },
  fromPlain: (plain, walk) => (typeof plain === 'object' ? copyRecord(plain, walk) : plain),
  show: (value) => JSON.stringify(value) ?? 'nothing',
  members: {
    get: (record, key) => (record && Object.hasOwn(record, key) ? record[key] : undefined),
    set: setOwn,
    with: (record, key, value) => ({ ...record, [key]: value }),
    remove: (record, key) => void delete record[key],
    open: (value) => value ?? {},
  },
};

export const parser = { parse: (text) => text };

export function plugin(changes = {}, body = () => tree.nothing) {
  return { name: 'test', rules: { ...rules, ...changes }, types, lower: body };
}

export function dialectOf(statements, changes = {}) {
  return defineDialect(
    parser,
    plugin(changes, () => tree.sequence(statements)),
  );
}

/** Ten lines, so that the offset `n` is on the line `n + 1`. */
export const SOURCE = '\n'.repeat(10);

export function run(statements, changes = {}, options = {}) {
  return dialectOf(statements, changes).run(SOURCE, options);
}

export function failure(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}

const node = (value) => (value?.type ? value : tree.constant(value));

/** `a.b.c` is the variable `a` with a path of two keys. */
export function place(spelling, more = {}) {
  const [name, ...keys] = spelling.split('.');
  return { name, path: keys.map(tree.constant), at: 0, ...more };
}

export const read = (name, more) => tree.read(place(name, more));
export const assign = (name, value, more) => tree.assign(place(name, more), node(value));
export const declare = (name, value, kind = 'variable', more = {}) =>
  tree.declare(place(name, more), kind, node(value));
export const block = (...statements) => tree.frame('block', tree.sequence(statements));
export const closure = (...statements) => tree.closure({ frame: 'call' }, tree.sequence(statements));
export const call = (name) => tree.call(read(name), []);
export const record = () => tree.object([]);
export const forever = (body = tree.nothing) => tree.loop(tree.constant(true), body, 0);
