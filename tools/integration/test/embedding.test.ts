// What a host can rely on, in every dialect.
import { runInWorker } from '@lvalue/core/node';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { DIALECTS, failure } from './support/dialects.js';
import { FIVE, LANGUAGES } from './support/languages.js';
import { builtInsAsText } from './support/realm.js';
import { root, spawn } from './support/shell.js';

const AWKWARD_NAMES = [
  '__proto__',
  'constructor',
  'toString',
  'hasOwnProperty',
  'run',
  'instance',
  'constants',
  'k0',
];
const AWKWARD_TEXTS = [
  '__proto__',
  'constructor',
  '"',
  "'",
  '`',
  '${run}',
  '*/',
  'a\u2028b\u2029c',
  '</script>',
];

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const SAVED_FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': utf16,
  'big-endian UTF-16': (text) => utf16(text).swap16(),
};

describe.each(LANGUAGES)('$name', (language) => {
  const dialect = DIALECTS[language.name];
  const run = (source, options) => dialect.run(source, { input: language.input, ...options });
  const errorOf = (source, options) => failure(() => run(source, options));

  test('100 nested brackets work, and 10,000 are refused', () => {
    expect(run(language.nested(100)).status).toBe(0);
    expect(errorOf(language.nested(10_000)).code).toBe('limit-nesting');
  });

  test('the size of a source is limited', () => {
    expect(errorOf(language.counter, { limits: { source: 5 } }).code).toBe('limit-source');
  });

  if (language.recursion) {
    test('runaway recursion is an error, with a limit or without', () => {
      expect(errorOf(language.recursion).code).toBe('limit-depth');
      expect(errorOf(language.recursion, { limits: { depth: 50 } }).message).toContain('more than 50 deep');
      expect(errorOf(language.recursion, { limits: { steps: 50 } }).code).toBe('limit-steps');
    });
  }

  test.each(Object.keys(SAVED_FORMS))('a source with %s is like a clean one', (form) => {
    const saved = SAVED_FORMS[form];
    expect(run(saved(language.counter)).scope.toObject()).toEqual(run(language.counter).scope.toObject());
    expect(errorOf(saved(language.syntaxError)).location).toEqual(errorOf(language.syntaxError).location);
  });

  test('a #! line is passed over, and counted', () => {
    expect(String(run(`#!/usr/bin/env x\n${language.counter}`).scope.get('total'))).toBe('2');
    expect(errorOf(`#!/usr/bin/env x\n${language.syntaxError}`).location.line).toBe(3);
  });

  // To Chel a quote of any kind is part of a word.
  if (language.name !== 'chel') {
    test.each([
      ['“a”', 'typographic quote'],
      ['\u00A01', 'no-break space'],
    ])('a pasted %j is named', (pasted, name) => {
      expect(errorOf(language.syntaxError.replace(/\)( [\]}])?\n$/, `${pasted}$1\n`)).message).toContain(
        name,
      );
    });
  }

  test('names and texts that mean something to JavaScript are data', () => {
    const before = builtInsAsText();
    const pairs = [
      ...AWKWARD_NAMES.map((name) => [name, 'text']),
      ...AWKWARD_TEXTS.map((text) => ['total', text]),
    ];
    for (const [name, text] of pairs.filter((pair) => language.assigns(...pair))) {
      // `instance` is a word of taskscript's own.
      if (language.name === 'taskscript' && name === 'instance') continue;
      expect(Object.entries(run(language.assigns(name, text)).scope.toObject())).toEqual([[name, text]]);
    }
    for (const program of AWKWARD_TEXTS) expect(dialect.check(program)).toBeInstanceOf(Array);
    expect(builtInsAsText()).toBe(before);
  });

  test('no text of a program reaches generated source', () => {
    const marked = fc.stringMatching(/^[a-z]{4}$/).map((letters) => `zq${letters}`);
    const compile = vi.spyOn(globalThis, 'Function');
    const keptOut = (name, word, text, trace) => {
      compile.mockClear();
      run(language.assigns(name, word + text) ?? language.assigns(name, word), { trace, file: word });
      const generated = compile.mock.calls.flat().join('\n');
      expect(generated).toContain('function');
      expect(generated).not.toMatch(/zq/i);
    };
    try {
      fc.assert(fc.property(marked, marked, fc.constantFrom(...AWKWARD_TEXTS), fc.boolean(), keptOut), {
        seed: 1,
        numRuns: 40,
      });
    } finally {
      compile.mockRestore();
    }
  });

  test('two runs from one scope do not see each other', () => {
    const { scope } = run(language.copies, { variables: { supplied: 'first' } });
    const later = run(language.copies, { scope, variables: { supplied: 'second' } });
    expect([scope.get('twin'), later.scope.get('twin')]).toEqual(['first', 'second']);
  });
});

describe.each(FIVE)('$name', (language) => {
  const { name, input } = language;
  const dialect = { module: new URL(`../../../packages/${name}/dist/index.js`, import.meta.url), name };

  test("a host's values are neither changed nor frozen", () => {
    const supplied = { key: 'value' };
    const variables = DIALECTS[name]
      .run(language.counter, { input, variables: { supplied } })
      .scope.toObject();
    expect(variables.supplied).toEqual({ key: 'value' });
    expect([variables.supplied === supplied, Object.isFrozen(supplied)]).toEqual([false, false]);
  });

  test('a worker gives the result, or the error with its place', async () => {
    expect(String((await runInWorker(dialect, language.counter, { input })).variables.total)).toBe('2');
    await expect(runInWorker(dialect, language.syntaxError)).rejects.toMatchObject({
      code: 'syntax',
      location: { line: 2 },
    });
  });

  test('compiling and running again and again leaves memory flat', () => {
    const script = `${root}/tools/integration/test/support/heap-growth.mjs`;
    const { stdout, stderr } = spawn([
      'node',
      '--expose-gc',
      // Optimised code arrives at times of its own, and would count as growth.
      '--no-opt',
      script,
      name,
      language.assigns('total', 'NUMBER'),
      input,
      '4000',
    ]);
    expect(JSON.parse(stdout || stderr).bytesPerRun).toBeLessThan(200);
  });
});

describe('a worker bounds what cannot count its steps', () => {
  const taskscript = {
    module: new URL('../../../packages/taskscript/dist/index.js', import.meta.url),
    name: 'taskscript',
  };

  test('memory', async () => {
    const hoard = "set all empty\nwhile true\n  all.push 'x'.repeat(1000).split('')\n";
    await expect(
      runInWorker(taskscript, hoard, { megabytes: 64, limits: { milliseconds: 60_000 } }),
    ).rejects.toMatchObject({ code: 'limit-memory' });
  });

  test('time', async () => {
    const stuck = {
      module: 'data:text/javascript,export const stuck = { runAsync() { for (;;); } }',
      name: 'stuck',
    };
    await expect(runInWorker(stuck, '', { limits: { milliseconds: 10 } })).rejects.toMatchObject({
      code: 'limit-milliseconds',
    });
  });
});
