// A language with any rules at all, and a lowering that can be broken on purpose.
import { defineDialect, defineParser, tree } from '@lvalue/core';

export const BASE_RULES = {
  binding: 'early',
  frames: { script: {}, block: {}, function: {} },
  top: ['script'],
  kinds: { variable: { mutable: true }, constant: { mutable: false } },
  defaultKind: 'variable',
  unknown: { read: 'error', write: 'error' },
  containers: 'shared',
};

export const spelling = {
  declare: { variable: 'variable <name> <value>', constant: 'constant <name> <value>' },
  assign: 'set <name> <value>',
  qualified: 'set <name> <value> <first> <second>',
  print: 'print <name>',
  block: { text: 'block\n  <body>\nend', frames: ['block'] },
  function: { text: 'define <name>\n  <body>\nend', frames: ['function'], call: 'call <name>' },
  container: { make: '[<value>]', write: 'set-item <name> <value>', print: 'print-item <name>' },
};

/** Each line is a statement, and `block` and `define` have a body up to their `end`. */
const parser = defineParser((text) => {
  const open = [[]];
  for (const { 0: line, index: at } of text.matchAll(/\S.*/g)) {
    const [verb, name, value, ...qualifiers] = line.split(' ');
    const statement = { verb, place: { name, at, qualifiers }, value, body: [] };
    if (verb === 'end') open.pop();
    else open.at(-1).push(statement);
    if (verb === 'block' || verb === 'define') open.push(statement.body);
  }
  return open[0];
});

export const types = {
  empty: null,
  typeOf: (value) => (Array.isArray(value) ? 'list' : 'other'),
  table: { other: {}, list: { copy: (list, walk) => walk.keep([...list]) } },
  fromPlain: (plain) => plain,
  show: (value) => JSON.stringify(value),
  members: {
    get: (list, key) => list?.[key] ?? null,
    set: (list, key, value) => void (list[key] = value),
    with: (list, key, value) => list.with(key, value),
    open: (value) => value ?? [null],
  },
};

export function expression(text, at) {
  if (text.startsWith('[')) return tree.array([tree.constant(Number(text[1]))]);
  return /\d/.test(text) ? tree.constant(Number(text)) : tree.read({ name: text, at });
}

export const item = (place) => ({ ...place, path: [tree.constant(0)] });
export const print = (value) => tree.invoke((run, shown) => run.write(`${shown}\n`), [tree.run, value]);

/** Functions are kept apart from the variables, so that no rule hides them. */
const functions = tree.state(() => new Map());
export const define = (name, closure) => tree.method(functions, 'set', [tree.constant(name), closure]);

const HONEST = {
  variable: ({ place, value }) => tree.declare(place, 'variable', value),
  constant: ({ place, value }) => tree.declare(place, 'constant', value),
  set: ({ place, value }) => tree.assign(place, value),
  'set-item': ({ place, value }) => tree.assign(item(place), value),
  print: ({ place }) => print(tree.read(place)),
  'print-item': ({ place }) => print(tree.read(item(place))),
  block: ({ body }) => tree.frame('block', body),
  define: ({ place, body }) => define(place.name, tree.closure({ frame: 'function', parameters: [] }, body)),
  call: ({ place }) => tree.call(tree.method(functions, 'get', [tree.constant(place.name)]), []),
};

/** `faults` replace the lowering of statements, and `rename` changes every name. */
export function probe(rules = {}, { faults = {}, rename = (name) => name, ...plugin } = {}) {
  const lowerings = { ...HONEST, ...faults };
  const lower = (statements) =>
    tree.sequence(
      statements.map(({ verb, place, value, body }) =>
        lowerings[verb]({
          place: { ...place, name: place.name && rename(place.name) },
          value: value && expression(value, place.at),
          body: lower(body),
        }),
      ),
    );
  return defineDialect(parser, {
    name: 'probe',
    rules: { ...BASE_RULES, ...rules },
    types,
    lower,
    ...plugin,
  });
}
