// One process, run to its end or to the time limit.
import { spawn, type ChildProcess } from 'node:child_process';
import { LvalueError } from '@lvalue/core';
import type { Case } from '../cases/case.js';
import { timedOut, type Observation, type Setting } from './observation.js';

const MOST_OUTPUT = 64 * 1024 * 1024;
const LONGEST_TIMER = 2 ** 31 - 1;
const HAS_GROUPS = process.platform !== 'win32';
const running = new Set<ChildProcess>();

export function runChild(
  [program, ...args]: readonly string[],
  testCase: Pick<Case, 'environment' | 'input'>,
  setting: Setting,
): Promise<Observation> {
  const env = { ...process.env, NO_COLOR: '1', ...testCase.environment };
  // In a group of its own, it can be ended together with all that it has started.
  const child = spawn(program, args, { cwd: setting.folder, env, detached: HAS_GROUPS });
  if (running.size === 0) process.once('exit', endAll);
  running.add(child);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => settle(timedOut(setting)), Math.min(setting.milliseconds, LONGEST_TIMER));
    const [output, errorOutput] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      let size = 0;
      stream.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        if ((size += chunk.length) > MOST_OUTPUT) settle({ fault: `wrote more than ${MOST_OUTPUT} bytes` });
      });
      return chunks;
    });
    function settle(outcome: Observation | LvalueError): void {
      clearTimeout(timer);
      end(child);
      if (outcome instanceof LvalueError) reject(outcome);
      else resolve(outcome);
    }
    child.on('error', (cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'ENOENT' ? 'no such program' : cause.message;
      settle(new LvalueError('process', `cannot start '${program}': ${reason}`, { cause }));
    });
    child.on('close', (status, signal) => {
      if (status === null) return settle({ fault: `was ended by ${signal}` });
      settle({ status, output: Buffer.concat(output), errorOutput: Buffer.concat(errorOutput).toString() });
    });
    // A program need not read its input.
    child.stdin.on('error', () => undefined);
    child.stdin.end(testCase.input);
  });
}

function end(child: ChildProcess): void {
  if (!running.delete(child)) return;
  if (running.size === 0) process.off('exit', endAll);
  child.stdout?.destroy();
  child.stderr?.destroy();
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // The group has ended by itself.
  }
}

function endAll(): void {
  for (const child of running) end(child);
}
