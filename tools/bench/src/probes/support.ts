// Probes are small programs that the benchmark runs, each in a process of its own.
import type { Dialect } from '@lvalue/core';

const LEAST_RUNS = 5;
const LEAST_MILLISECONDS = 150;

export async function loadDialect(name: string): Promise<Dialect> {
  return ((await import(`@lvalue/${name}`)) as Record<string, Dialect>)[name];
}

/** Prints the mean milliseconds of the work, once the engine has had time to compile it. */
export function printTime(work: () => void): void {
  meanTime(work);
  console.log(meanTime(work));
}

function meanTime(work: () => void): number {
  const start = performance.now();
  let runs = 0;
  for (; runs < LEAST_RUNS || performance.now() - start < LEAST_MILLISECONDS; runs++) work();
  return (performance.now() - start) / runs;
}
