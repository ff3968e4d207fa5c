import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PATIENCE } from '../src/limits.js';
import { Runner, Stopped } from '../src/runner.js';

const program = { language: 'chel', code: '', input: '' };
let workers;

/** It answers only when a test makes it. */
class SilentWorker {
  terminate = vi.fn();
  postMessage = vi.fn();
  constructor() {
    workers.push(this);
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', SilentWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a worker that is stuck where no limit is checked is ended', async () => {
  const answer = new Runner().ask('run', program);
  vi.advanceTimersByTime(PATIENCE - 1);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(workers[0].terminate).toHaveBeenCalled();
  await expect(answer).rejects.toThrow('did not answer for 10 seconds');
});

test('a worker that has answered, or is still loading, is left alone', async () => {
  const runner = new Runner();
  const answer = runner.ask('story', 'x', 0);
  workers[0].onmessage({ data: { id: 0, value: 'a story' } });
  expect(await answer).toBe('a story');
  void runner.ask('load', 'chel');
  vi.advanceTimersByTime(10 * PATIENCE);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('after a stop, the next question goes to a new worker', async () => {
  const runner = new Runner();
  const answer = runner.ask('run', program);
  runner.stop();
  await expect(answer).rejects.toBeInstanceOf(Stopped);
  void runner.ask('check', program);
  expect(workers.map(({ postMessage }) => postMessage.mock.calls[0][0].method)).toEqual(['run', 'check']);
});
