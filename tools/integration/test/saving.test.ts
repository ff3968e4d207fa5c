// Saved scopes, in the library and with `--state`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS, failure } from './support/dialects.js';
import { FIVE } from './support/languages.js';
import { scratchFolder, spawn } from './support/shell.js';

const { langur, taskscript } = DIALECTS;

/** A program that uses what the dialect's saved file holds, and its output. Those files must never be changed. */
const FIXTURES = {
  csvpath: [
    '$[1][ @n = add(@n, 1) print("$.variables.n $.variables.day $.variables.seen.a $.variables.names") ]',
    "42.0 2024-02-29 2.5 ['10']",
  ],
  langur: [
    'writeln rate, " ", prices, " ", stock, " ", when, " ", span, " ", wait, " ", word, " ", root',
    '0.10 [1, 2.50, null] {"a": 1, 2.5: true} 2024-02-29T10:00:00+01:00 1 .. 5 P1Y2M (?-smiUx:a+) 1+2i\n',
  ],
  qtawk: [
    'BEGIN { print n / 2, whole / 4, cell + 1, letter + 0, t["a"][2], ("abbc" ~~ pattern) }',
    '3 0.5 11 65 deep 1\n',
  ],
  awk: ['BEGIN { print n / 2, (cell < 9), t["a", 2], t[1] }', '3.5 0 pair 0.5\n'],
  chel: ['echo ($name$ $items:2$ $user:ROLE$ $site$)', 'Ada b admin home\n'],
  taskscript: [
    "alias.push 4\ndebug items.length\ndebug @visits\ndebug ring.self.self.n\ndebug seen.get('a')",
    '4\n5\n7\n1\n',
  ],
};

describe.each(Object.keys(FIXTURES))('%s', (name) => {
  const dialect = DIALECTS[name];
  const describeScope = ({ frames }) =>
    frames.map(({ kind, variables }) => [kind, variables.map((one) => ({ ...one }))]);

  test('opens its saved file of format 1', () => {
    const scope = dialect.restore(readFileSync(join(import.meta.dirname, `saved/${name}.v1.json`), 'utf8'));
    const [source, output] = FIXTURES[name];
    const result = dialect.run(source, { scope, input: 'a\n1\n' });
    expect(result.printouts?.join() ?? result.output).toBe(output);
    expect(describeScope(dialect.restore(scope.save()))).toEqual(describeScope(scope));
  });

  test('what is restored behaves as what was saved', () => {
    const { kinds, frames } = dialect.plugin.rules;
    const kind = fc.constantFrom(...Object.keys(kinds).filter((one) => !kinds[one].memberOf));
    const step = fc.tuple(
      fc.constantFrom('declare', 'declare', 'assign', 'remove', 'enter', 'exit'),
      fc.constantFrom('a', 'b', 'c'),
      fc.jsonValue({ maxDepth: 2 }),
      kind,
      fc.constantFrom(...Object.keys(frames)),
    );
    const take = (scope, [verb, variable, value, kind, frame]) => {
      try {
        if (verb === 'enter' || verb === 'exit') return scope[verb](frame);
        return verb === 'remove' ? scope.remove(variable) : scope[verb](variable, value, { kind });
      } catch {
        return scope;
      }
    };
    const behaves = (before, after) => {
      const saved = before.reduce(take, dialect.scope());
      const restored = dialect.restore(saved.save());
      expect(describeScope(after.reduce(take, restored))).toEqual(describeScope(after.reduce(take, saved)));
    };
    fc.assert(fc.property(fc.array(step), fc.array(step), behaves), { seed: 1, numRuns: 60 });
  });
});

test('a val stays exact and read-only, and no other dialect takes it', () => {
  const text = langur.run('val rate = 0.10').scope.save();
  expect(langur.run('writeln rate', { scope: langur.restore(text) }).output).toBe('0.10\n');
  expect(failure(() => langur.restore(text).assign('rate', 1)).code).toBe('read-only');
  expect(failure(() => taskscript.restore(text)).code).toBe('unrestorable');
});

test('update keeps the items that it does not touch exactly as they were', () => {
  const { scope } = langur.run('var prices = [0.10, 2.50]\nvar tax = {"a": 0.20, "b": 1}');
  const next = scope.update((draft) => void (draft.prices.push(3), (draft.tax.b = 2)));
  expect(langur.run('writeln prices, tax', { scope: next }).output).toBe(
    '[0.10, 2.50, 3]{"a": 0.20, "b": 2}\n',
  );
});

test('an object that a closure holds stays one object, and no earlier scope changes', () => {
  const { scope } = taskscript.run(
    'set box to: n 0\nset make to task given held\n  return task\n    set held.n to held.n + 1\nset bump from make box',
  );
  const bumped = () => taskscript.run('bump\nbump\ndebug box.n', { scope });
  const [first, second] = [bumped(), bumped()];
  expect([first.output, second.output]).toEqual(['2\n', '2\n']);
  expect([scope, first.scope].map((one) => one.get('box').n)).toEqual([0, 2]);
});

describe.each(FIVE)(
  '$name --state',
  ({ command, script, scriptFlags, input, counter, copies, syntaxError }) => {
    const runIn = (cwd, file, ...flags) =>
      spawn([...command, '--state', 'state.json', ...flags, ...scriptFlags, file], { cwd, input });
    const stateIn = (cwd) => readFileSync(join(cwd, 'state.json'), 'utf8');

    test('carries variables to the next run, and keeps them through a failed one', () => {
      const cwd = scratchFolder({
        [script]: counter,
        next: copies.replace('supplied', 'total'),
        bad: syntaxError,
      });
      expect(runIn(cwd, script).status).toBe(0);
      const saved = stateIn(cwd);
      expect([runIn(cwd, 'bad').status, stateIn(cwd)]).toEqual([2, saved]);
      expect(runIn(cwd, 'next', '--vars').stdout).toMatch(/"twin":"?2/);
      expect(readdirSync(cwd)).toHaveLength(4);
    });

    test('refuses a damaged file, and leaves it untouched', () => {
      const cwd = scratchFolder({ [script]: counter, 'state.json': '{"format":"lvalue-scope","vers' });
      expect(runIn(cwd, script)).toMatchObject({ status: 2, stderr: expect.stringContaining('cut short') });
      expect(stateIn(cwd)).toBe('{"format":"lvalue-scope","vers');
    });
  },
);
