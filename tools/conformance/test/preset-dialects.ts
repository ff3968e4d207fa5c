// A least language round each preset, so that the shared laws can run on it. A statement is a JSON array and a comma.
import { defineDialect, defineParser, tree } from '@lvalue/core';
import { presets } from '@lvalue/core/presets';

/** The kinds that a program declares with a value, the most ordinary first. */
const DECLARED = { python: [], javascript: ['let', 'const', 'var'], lua: ['local'], bash: [] };

const types = {
  empty: null,
  typeOf: (value) => typeof value,
  table: { undefined: {}, object: {}, number: {}, function: {} },
  fromPlain: (plain) => plain,
  show: String,
  members: {
    get: (box, key) => box[key],
    set: (box, key, value) => void (box[key] = value),
    with: (box, key, value) => ({ ...box, [key]: value }),
  },
};

const place = (name) => ({ name, at: 0 });
const item = (name) => ({ ...place(name), path: [tree.constant('item')] });
const print = (node) => tree.invoke((run, value) => run.write(`${value}\n`), [tree.run, node]);
const all = (body) => tree.sequence(body.map(one));
const one = (form) => (Array.isArray(form) ? FORMS[form[0]](...form.slice(1)) : tree.constant(form));

const FORMS = {
  read: (name) => tree.read(place(name)),
  assign: (name, value) => tree.assign(place(name), one(value)),
  declare: (kind, name, value) => tree.declare(place(name), kind, one(value)),
  print: (name) => print(tree.read(place(name))),
  block: (...body) => tree.frame('block', all(body)),
  function: (...body) => tree.closure({ frame: 'function', parameters: [] }, all(body)),
  call: (name) => tree.call(tree.read(place(name)), [], 0),
  box: (value) => tree.invoke((item) => ({ item }), [one(value)]),
  put: (name, value) => tree.assign(item(name), one(value)),
  show: (name) => print(tree.read(item(name))),
};

function spellingOf(rules, kinds) {
  const declaration = (kind) => `["declare", "${kind}", "<name>", <value>],`;
  const assign = '["assign", "<name>", <value>],';
  const naming = kinds.length > 0 ? declaration(kinds[0]) : assign;
  return {
    declare: Object.fromEntries(kinds.map((kind) => [kind, declaration(kind)])),
    assign,
    read: '["read", "<name>"]',
    print: '["print", "<name>"],',
    block: rules.frames.block && { text: '["block", <body>],', frames: ['block'] },
    function: {
      text: naming.replace('<value>', '["function", <body>]'),
      frames: ['function'],
      call: '["call", "<name>"],',
    },
    container: {
      make: '["box", <value>]',
      write: '["put", "<name>", <value>],',
      print: '["show", "<name>"],',
    },
  };
}

const parser = defineParser((text) => JSON.parse(`[${text}]`.replace(/,\s*\]/g, ']')));

export const presetLanguages = Object.entries(presets).map(([name, rules]) => ({
  dialect: defineDialect(parser, { name, rules, types, lower: all }),
  spelling: spellingOf(rules, DECLARED[name]),
}));
