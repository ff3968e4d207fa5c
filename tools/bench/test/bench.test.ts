import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { findOnPath, geometricMean, judge, largest, measurer, race } from '@lvalue/bench';
import { describe, expect, onTestFinished, test } from 'vitest';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A race of commands that are never run: each says what it prints, and how long each of its runs takes. */
function pretend(entries, heat = {}) {
  const order = [];
  const contenders = Object.entries(entries).map(([name, entry]) => ({
    name,
    command: entry && [name],
    ...entry,
  }));
  const standings = race({ work: 'work', contenders, ...heat }, 3, ({ name, times = [], prints = '' }) => {
    order.push(name);
    return {
      seconds: times.shift() ?? 1,
      megabytes: 1,
      failure: undefined,
      output: () => Buffer.from(prints),
    };
  });
  return { standings, order };
}

describe('a race', () => {
  test('interleaves its runs, and divides medians', () => {
    const { standings, order } = pretend({ a: { times: [2, 90, 1] }, b: { times: [8, 9, 0] } });
    expect(order).toEqual(['a', 'b', 'a', 'b', 'a', 'b']);
    expect(standings.ratio('a', 'b')).toBe(0.25);
  });

  test('gives no ratio where the outputs disagree', () => {
    const { standings } = pretend({ a: { prints: 'x' }, b: { prints: 'X' } });
    expect(standings.faults).toEqual(['the outputs of a and b disagree']);
    expect(judge('', standings.ratio('a', 'b'), 'at most', 2).verdict).toBe('invalid');
  });

  test('compares outputs once they are normalized', () => {
    const normalize = (output) => output.toLowerCase();
    expect(pretend({ a: { prints: 'x' }, b: { prints: 'X' } }, { normalize }).standings.faults).toEqual([]);
  });

  test('holds a command to its expected output, though it runs alone', () => {
    expect(pretend({ a: { prints: '1', expected: '2' } }).standings.faults).toEqual([
      'a printed "1", not "2"',
    ]);
  });

  test('measures nothing against a missing peer', () => {
    const { standings, order } = pretend({ a: {}, b: undefined });
    expect(order).not.toContain('b');
    expect(judge('', standings.ratio('a', 'b'), 'at most', 2).verdict).toBe('not measured');
  });

  test('reports a real command that fails', () => {
    const command = [process.execPath, '-e', 'console.error("broken"); process.exit(3)'];
    const standings = race(
      { work: '', contenders: [{ name: 'a', command }] },
      3,
      measurer(scratchFolder(), undefined),
    );
    expect(standings.faults).toEqual(['a failed with status 3: broken']);
  });
});

test('a target is met or missed by the right side of its bound', () => {
  const verdicts = (test) => [1, 2, 3].map((figure) => judge('', figure, test, 2).verdict);
  expect(verdicts('at most')).toEqual(['met', 'met', 'missed']);
  expect(verdicts('below')).toEqual(['met', 'missed', 'missed']);
  expect(verdicts('at least')).toEqual(['missed', 'met', 'met']);
});

test('a mean leaves out no program', () => {
  expect(geometricMean([2, 8])).toBe(4);
  expect(geometricMean([2, undefined])).toBeUndefined();
  expect(largest([2, NaN, undefined])).toBeNaN();
});

test('our own langur is not taken for the reference', () => {
  const [links, peers] = ['links', 'peers'].map((name) => join(scratchFolder(), name));
  for (const folder of [links, peers]) mkdirSync(folder);
  symlinkSync(resolve(import.meta.dirname, '../../../packages/langur/bin/langur.cjs'), join(links, 'langur'));
  writeFileSync(join(peers, 'langur'), '', { mode: 0o755 });
  expect(findOnPath('langur', links + delimiter + peers)).toBe(join(peers, 'langur'));
  expect(findOnPath('langur', links)).toBeUndefined();
});

describe('the command', () => {
  function bench(words, peers = {}) {
    const folder = scratchFolder();
    for (const [name, script] of Object.entries(peers))
      writeFileSync(join(folder, name), script, { mode: 0o755 });
    const main = resolve(import.meta.dirname, '../dist/main.js');
    const options = { encoding: 'utf8', env: { PATH: folder } };
    return spawnSync(
      process.execPath,
      [main, '--scale=0.0001', '--runs=1', '--cache', folder, ...words],
      options,
    );
  }

  test('says which peers it did not find', () => {
    const { status, stdout } = bench(['csvpath']);
    expect(stdout).toContain("Not found: GNU time, Python's csvpath, mlr.");
    expect(stdout).toMatch(/Miller's +\| - +\| below 1 +\| not measured/);
    expect(status).toBe(0);
  });

  test('fails where a peer gives another answer', () => {
    const { status, stdout } = bench(['csvpath'], { mlr: '#!/bin/sh\necho wrong\n' });
    expect(stdout).toContain('the outputs of csvpath and mlr disagree');
    expect(status).toBe(1);
  });

  test("gets right answers from each dialect's language server", () => {
    const { status, stdout } = bench(['editor']);
    expect(stdout).not.toContain('## Faults');
    expect(stdout.match(/at most 300 +\| (met|\*\*missed)/g)).toHaveLength(20);
    expect(status).toBe(0);
  }, 120_000);

  test('refuses an unknown suite', () => {
    expect(bench(['perl'])).toMatchObject({ status: 2, stderr: expect.stringContaining("no suite 'perl'") });
  });
});
