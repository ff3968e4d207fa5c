// Probes are small programs that the benchmark runs, each in a process of its own.
import type { Dialect } from '@lvalue/core';

const BATCHES = 5;
const LEAST_RUNS = 2;
const LEAST_MILLISECONDS = 150;

export async function loadDialect(name: string): Promise<Dialect> {
  return ((await import(`@lvalue/${name}`)) as Record<string, Dialect>)[name];
}

/** Prints the milliseconds of the work in its fastest batch: the first ones run before the engine has compiled it. */
export function printTime(work: () => void): void {
  console.log(String(Math.min(...Array.from({ length: BATCHES }, () => meanTime(work)))));
}

function meanTime(work: () => void): number {
  const start = performance.now();
  let runs = 0;
  for (; runs < LEAST_RUNS || performance.now() - start < LEAST_MILLISECONDS; runs++) work();
  return (performance.now() - start) / runs;
}
