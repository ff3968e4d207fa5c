import type { Result, RunOptions } from '@lvalue/core';
import { csvpath } from './dialect.js';
import type { CsvPathFindings, CsvPathOptions } from './run/options.js';

interface Offer {
  readonly cells: unknown[];
  goOn(): void;
  giveUp(reason: Error): void;
}

/**
 * Yields each line as it matches, and reads no further until the next is asked for. It returns the run's result.
 * Leaving the loop early ends the run and closes its input.
 */
export async function* matchedLines(
  source: string | Uint8Array,
  options: RunOptions & Omit<CsvPathOptions, 'onLine'> = {},
): AsyncGenerator<unknown[], Result & CsvPathFindings> {
  let deliver: (offer: Offer | undefined) => void;
  let fail: (reason: unknown) => void;
  const nextOffer = (): Promise<Offer | undefined> =>
    new Promise((resolve, reject) => ([deliver, fail] = [resolve, reject]));
  let coming = nextOffer();
  const onLine = (cells: unknown[]): Promise<void> =>
    new Promise((goOn, giveUp) => deliver({ cells, goOn, giveUp }));
  const running = csvpath.runAsync(source, { ...options, onLine });
  const ended = running.then(
    () => deliver(undefined),
    (error: unknown) => fail(error),
  );
  let offer: Offer | undefined;
  try {
    while ((offer = await coming)) {
      coming = nextOffer();
      // The run may fail, as on a time limit, while the caller has the line.
      coming.catch(() => undefined);
      yield offer.cells;
      offer.goOn();
    }
    return await running;
  } finally {
    offer?.giveUp(new Error('no more lines are wanted'));
    await ended;
  }
}
