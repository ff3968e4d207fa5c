import { trustingHost } from '@lvalue/core/node';
import { taskscript } from '@lvalue/taskscript';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failure, lines, valueOf } from './support.js';

describe('grants', () => {
  it.each([
    ["require('path')", 'modules'],
    ['~process', 'globals'],
    ['~globalThis', 'globals'],
    ['jsconsole', 'globals'],
    ['Function', 'javascript'],
    ["create 'Other'", 'files'],
    ['inherit: Other', 'files'],
  ])('denies %s, and names %s', (source, grant) => {
    expect(failure(source)).toMatchObject({ code: 'denied', message: expect.stringContaining(grant) });
  });

  it('gives the modules and globals that are granted, and no others', () => {
    const host = { modules: { twice: (n) => n * 2 }, globals: { rate: 3 } };
    expect(valueOf("require('twice')(~rate)", { host })).toBe(6);
    expect(failure("require('path')", { host }).code).toBe('denied');
    expect(valueOf('typeof ~process', { host })).toBe('undefined');
  });

  it('gives everything with JavaScript', () => {
    const host = { ...trustingHost(), globals: { rate: 3 } };
    const source = "array require('path').basename('a/b'), Function('return 2')(), ~rate, typeof ~process";
    expect(valueOf(source, { host })).toEqual(['b', 2, 3, 'object']);
  });
});

describe('the guard', () => {
  class Gadget {
    size = 1;
    grow() {
      return ++this.size;
    }
  }
  const SAMPLES = lines(
    'Gen process',
    '  yield 1',
    'Later promise',
    '  resolve',
    'try .. (undefined).x',
    'catch .. set thrown error',
    "try .. require 'x'",
    'catch .. set refusal error',
    'set samples array',
    "  empty, blank, '', 1, true, (task; 1), /a/, /(a+)+$/, Gen(), Gen, Later(), @, thrown, refusal, debug, assert, ~gadget",
    '  (new Map), (new Set), (new Date), (new Uint8Array 1), (empty | iterate), Symbol.iterator, environment()',
    '  Math, JSON, Object, Array, String, Number, Symbol, RegExp, Date, Error, Map, ~Promise, require',
  );

  /** Every function and prototype that JavaScript has, with each name under which one is found. */
  function builtIns() {
    const found = new Set([globalThis, Gadget, Gadget.prototype.grow]);
    const names = new Set();
    const visit = (value) => {
      if (Object(value) !== value || found.has(value)) return;
      found.add(value);
      visit(Object.getPrototypeOf(value));
      for (const [name, { value: item, get }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        names.add(name);
        [item, get].forEach(visit);
      }
    };
    const hidden = [function* () {}, [].keys(), new Map().keys()].map(Object.getPrototypeOf);
    [
      Object,
      Array,
      String,
      Number,
      Symbol,
      RegExp,
      Date,
      Error,
      TypeError,
      Map,
      Set,
      Promise,
      Math,
      JSON,
      Uint8Array,
      ...hidden,
    ].forEach(visit);
    return { found, names: [...names, 'grow'] };
  }

  it('hands over no built-in, whatever name is read from whatever value', () => {
    const { found, names } = builtIns();
    const reached = new Set();
    const source = lines(
      SAMPLES,
      'set Visit task given value, depth',
      '  ply names as name',
      '    try',
      '      local item value[name]',
      '      if ~note(item) and depth > 0 .. Visit item, depth - 1',
      '    catch .. nop',
      'ply samples .. Visit it, 1',
    );
    const note = (item) => Object(item) === item && !reached.has(item) && reached.add(item);
    taskscript.run(source, { variables: { names }, host: { globals: { note, gadget: new Gadget() } } });
    expect(reached.size).toBeGreaterThan(200);
    expect([...reached].filter((item) => found.has(item))).toEqual([]);
  });

  // A name in the source takes the guard's code in line, and a name in a variable takes its whole rule.
  it.each([
    ['reads', (key) => `~note value[${key}]`],
    ['calls', (key) => `~note value[${key}]()`],
    ['writes', (key) => `set value[${key}] 2\n    ~note value[${key}]`],
  ])('%s alike through a written name and a computed one', (_, use) => {
    const kindsMet = (name, key) => {
      const kinds = [];
      const note = (item) => kinds.push(item?.code ?? (item instanceof Error ? item.name : typeof item));
      const source = lines(
        SAMPLES,
        'ply samples as value',
        '  try',
        `    ${use(key)}`,
        '  catch .. ~note error',
      );
      let ending = 'well';
      try {
        taskscript.run(source, { variables: { name }, host: { globals: { note, gadget: new Gadget() } } });
      } catch (error) {
        if (error.phase === 'compile') throw error;
        ending = error.code;
      }
      expect(kinds.length).toBeGreaterThan(0);
      return { name, kinds, ending };
    };
    const drawn = fc.sample(fc.constantFrom(...builtIns().names), { seed: 1, numRuns: 25 });
    const risky = [
      'constructor',
      '__proto__',
      'prototype',
      'stack',
      'length',
      'call',
      'size',
      'grow',
      'plain',
    ];
    for (const name of [...risky, ...drawn].filter((name) => /^\w+$/.test(name)))
      expect(kindsMet(name, `'${name}'`)).toEqual(kindsMet(name, 'name'));
  });

  it.each([
    'set Math.floor 1',
    'set (empty).push.extra 1',
    'delete JSON.parse',
    'Object.assign Math, fields PI 3',
    'set Object.prototype.extra 1',
    'Object.getPrototypeOf blank',
    'Object.defineProperty blank, 1, blank',
    "(task; 1).constructor 'return 1'",
    "(blank).__lookupGetter__ '__proto__'",
  ])('denies %s', (source) => {
    expect(failure(source).code).toBe('denied');
  });

  it('reads a computed key once', () => {
    const source = lines(
      'set names list constructor, length',
      'set tricky: toString task; names.pop()',
      'array (empty)[tricky], (empty)[tricky]',
    );
    expect(valueOf(source)).toEqual([0, undefined]);
  });

  it('keeps prototypes from pipers and from the callbacks of JSON', () => {
    const source = lines(
      'set seen empty',
      'set Spy task given name, value',
      "  if name is 'a' .. delete @@.constructor",
      "  if name is 'constructor' .. seen.push value",
      '  return value',
      'set text \'{"a":1,"constructor":2}\'',
      'JSON.parse text, Spy',
      'JSON.stringify JSON.parse(text), Spy',
      'seen.push (blank | select list constructor).constructor',
      'seen | has exists it',
    );
    expect(valueOf(source)).toEqual([]);
  });

  it("lets a script use a host's object", () => {
    expect(valueOf('~gadget.grow()', { host: { globals: { gadget: new Gadget() } } })).toBe(2);
  });
});

describe('limits', () => {
  const limits = { string: 1000, container: 1000 };

  it.each([
    ["'x'.repeat(1e9)", 'string'],
    ["''.padEnd(1e9)", 'string'],
    ["set s 'x'\nwhile true .. set s + s", 'string'],
    ["set s 'x'\nwhile true .. set s '${s}${s}'", 'string'],
    ["(0 | replicate 100).join('x'.repeat(100))", 'string'],
    ['set a array 1\ncount 40 .. set a array a, a\nJSON.stringify a', 'string'],
    ['0 | replicate 1e9', 'container'],
    ['new Array 1e9', 'container'],
    ['new Float64Array 1e9', 'container'],
    ['Array.from: length 1e9', 'container'],
    ['set a empty\nset a[1e9] 1', 'container'],
    ['set a empty\nset a.length 1e9', 'container'],
    ['set a empty\nwhile true .. a.push 1', 'container'],
    ['set a array 1\nwhile true .. set a | concat a', 'container'],
    ['set a array 1\ncount 40 .. set a array a, a\na.flat 99', 'container'],
    ['set s new Set\ncount 1e9 .. s.add counter', 'container'],
    ['Ones process\n  while true .. yield 1\nOnes() | collect', 'container'],
  ])('stops %j', (source, limit) => {
    expect(failure(source, { limits }).code).toBe(`limit-${limit}`);
  });

  it('matches a pattern that would backtrack without end', () => {
    const source = lines(
      "set text 'a'.repeat(200) + '!'",
      "array (/^(a+)+$/).test(text), text.search('^(a|aa)+$'), text.split(/(?:a+)+!/), text.replace(/(a+)+(!)/g, '$2')",
    );
    expect(valueOf(source)).toEqual([false, -1, ['', ''], '!']);
    expect(valueOf(source.replace("'^(a|aa)+$'", '/^(a|aa)+$/'), { host: trustingHost() })[0]).toBe(false);
    expect(failure("(/^(?=a+!)(a+)+$/).test('a'.repeat(200) + '!')").code).toBe('limit-pattern');
  });

  it.each([
    [
      'catch and finally',
      lines('try', '  while true .. nop', 'catch', "  debug 'caught'", 'finally', "  debug 'finally'"),
    ],
    ['a promise', lines('promising', '  while true .. nop', 'catch', "  debug 'caught'", "debug 'after'")],
    ['a handler', lines('promising', 'then', '  while true .. nop', 'catch', "  debug 'caught'")],
    ['a handler of a built-in', lines('promising', "then 'x'.repeat(1e9)", 'catch debug(1)')],
    ['a state machine', lines("state 'again'", "  goto 'again'")],
  ])('is not swallowed or outlasted by %s', async (_, source) => {
    await expect(taskscript.runAsync(source, { limits: { steps: 500 } })).rejects.toMatchObject({
      code: expect.stringMatching(/^limit-/),
      output: '',
    });
  });
});
