import { expect, test } from 'vitest';
import { createService } from '../src/worker/service.js';

async function lastWrite(language, code) {
  const service = createService();
  const report = await service.run({ language, code, input: '' });
  return { report, ...service.moment(report.timeline.start) };
}

const touchedIn = (frames) =>
  frames.flatMap(({ kind, variables }) =>
    variables.filter(({ touched }) => touched).map(({ name }) => [kind, name]),
  );

test('the variable that was written is marked, even when another hides it or it is spelt otherwise', async () => {
  const { frames } = await lastWrite('chel', 'var -g Mood calm\nvar mood wild\nvar -g MOOD windy');
  expect(touchedIn(frames)).toEqual([['global', 'Mood']]);
});

test('of many frames, the outermost and the innermost are shown, and the rest are counted', async () => {
  const { frames } = await lastWrite('langur', `${'{ val a = 0\n'.repeat(20)}val inner = 1${'}'.repeat(20)}`);
  expect(frames.map(({ omittedFrames }) => omittedFrames)).toEqual([0, 0, 13, 0, 0, 0, 0, 0]);
  expect(touchedIn(frames.slice(-1))).toEqual([['block', 'inner']]);
});

test('of many variables, the one that was written is always shown', async () => {
  const { frames } = await lastWrite('chel', 'foreach n << (range 1 150) (\nvar v$n$ x\n)');
  expect(frames.at(-1).omittedVariables).toBe(50);
  expect(touchedIn(frames)).toEqual([['script', 'v150']]);
});

test('a long value is cut, and says so', async () => {
  const { frames } = await lastWrite('langur', 'val text = "ab" * 5000');
  expect(frames.at(-1).variables.at(-1).text).toMatch(/^"[ab]{239}…$/);
});

test('a limit keeps the output and the steps, and its hint names no flag', async () => {
  const { report, frames } = await lastWrite('langur', 'val line = "x" * 999\nfor { writeln line }');
  expect(report.failure).toMatchObject({ code: 'limit-output', hint: expect.stringContaining('playground') });
  expect(report.output).toHaveLength(100_000);
  expect(touchedIn(frames)).toHaveLength(1);
});

test("the limit on output holds for a csvpath's printouts", async () => {
  const input = `${'x'.repeat(999)}\n`.repeat(200);
  const report = await createService().run({
    language: 'csvpath',
    code: '$[*][ print("$.headers.0") ]',
    input,
  });
  expect(report.failure?.code).toBe('limit-output');
  expect(report.output).toHaveLength(100_000);
});
