import { checkSize, LvalueError, spend, type Handle } from '@lvalue/core';
import type { sha256 } from '@noble/hashes/sha2.js';
import load from '../dependencies.cjs';
import type { Scan } from '../run/scan.js';
import { asText } from '../values/convert.js';
import { hexadecimal, joined, represent } from '../values/text.js';
import type { Value } from '../values/value.js';
import { ownVariable, type Family } from './builtin.js';
import { pop } from './variables.js';

function spanOf(name: string, lowest: bigint, highest: bigint): number {
  const span = Number(highest - lowest);
  if (span > 0 && Number.isFinite(span)) return span;
  throw new LvalueError('arguments', `${name}() needs its second number to be above its first`);
}

function shuffled(lowest: bigint, size: number): Value[] {
  checkSize('container', size);
  spend(size);
  const numbers: Value[] = [];
  for (let count = 0; count < size; count++) {
    const place = Math.floor(Math.random() * (count + 1));
    numbers.push(numbers[place] ?? null);
    numbers[place] = lowest + BigInt(count);
  }
  return numbers;
}

function shuffle(scan: Scan, deck: Handle, lowest = 0n, above?: bigint): Value {
  if (deck.get() === null)
    deck.set(
      shuffled(
        lowest,
        above === undefined ? (scan.file.totals?.lastNumber ?? 0) : spanOf('shuffle', lowest, above),
      ),
    );
  return pop(deck);
}

type Hash = ReturnType<typeof sha256.create>;

/** For `run.state`: the fingerprints that are being built. A hash is no value, so it is not a variable. */
function runningHashes(): WeakMap<Scan, Map<string, Hash>> {
  return new WeakMap();
}

function runningHash(scan: Scan, name: string): Hash {
  const all = scan.run.state(runningHashes);
  const hashes = all.get(scan) ?? new Map<string, Hash>();
  const hash = hashes.get(name) ?? load.hashes().sha256.create();
  all.set(scan, hashes.set(name, hash));
  return hash;
}

function bytesOf(text: string): Uint8Array {
  spend(text.length >> 6);
  return new TextEncoder().encode(text);
}

function storeFingerprint({ metadata }: Scan, name: string, digest: string): void {
  metadata.set(name, digest).set('hash_algorithm', 'sha256');
}

export const chance: Family = {
  title: 'Chance and fingerprints',
  functions: [
    {
      names: 'random',
      takes: 'lowest:int, highest:int',
      about: 'A random whole number between the two, both included.',
      run: (lowest: bigint, highest: bigint) =>
        lowest + BigInt(Math.floor(Math.random() * (spanOf('random', lowest, highest) + 1))),
    },
    {
      names: 'shuffle',
      takes: '[lowest:int], [above:int]',
      about:
        'Each number from `lowest` up to but not including `above` once, in random order, and then None. By default they run from 0 up to the last line number. `@shuffle` holds those that are left.',
      needs: (call) => (call.arguments.length === 0 ? 'total' : undefined),
      check: (call) => (call.arguments.length === 1 ? 'shuffle() takes two arguments or none' : undefined),
      makes: ownVariable,
      start:
        ({ scan, variables: [deck] }) =>
        (lowest?: bigint, above?: bigint) =>
          shuffle(scan, deck, lowest, above),
    },
    {
      names: 'fingerprint',
      takes: '[header:cell...]',
      about: 'The SHA-256 of these cells, or of the whole line, run together.',
      start:
        ({ scan }) =>
        (...cells: Value[]) =>
          hexadecimal(
            load.hashes().sha256(bytesOf(joined((cells.length > 0 ? cells : scan.line.cells).map(asText)))),
          ),
    },
    {
      names: 'line_fingerprint',
      about: 'Adds the line to a running SHA-256.',
      vote: 'effect',
      start:
        ({ scan, label = 'by_line_fingerprint' }) =>
        () =>
          void runningHash(scan, label).update(bytesOf(represent(scan.line.cells))),
    },
    {
      names: 'store_line_fingerprint',
      about:
        'Puts the running SHA-256 in the metadata, as `by_line_fingerprint` or the name given, and starts it afresh.',
      vote: 'effect',
      start:
        ({ scan, label = 'by_line_fingerprint' }) =>
        () => {
          storeFingerprint(scan, label, hexadecimal(runningHash(scan, label).digest()));
          scan.run.state(runningHashes).get(scan)?.delete(label);
        },
    },
    {
      names: 'file_fingerprint',
      about: "Puts the SHA-256 of the file's bytes in the metadata, as `file_fingerprint` or the name given.",
      vote: 'effect',
      needs: 'digest',
      start:
        ({ scan, label = 'file_fingerprint' }) =>
        () =>
          storeFingerprint(scan, label, scan.file.totals?.digest ?? ''),
    },
  ],
};
