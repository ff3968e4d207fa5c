// Fields that are subscripts mostly repeat. Handing out the same string again spares making one, and a `Map` then
// finds it by its address, with the hash that it already has.
import { keyOfText, type Key } from '../values/table.js';

const SLOTS = 1 << 14;
/** A longer piece would be a view that keeps its chunk alive. */
const LONGEST = 12;
/** A short run would not earn back the table. */
const FIRST_USE = 1000;

export class RecentKeys {
  private uses = 0;
  /** A key's length and characters, four to a word, with four words for each slot. */
  private spellings = new Int32Array(0);
  private keys: Key[] = [];

  of(source: string, codes: Uint8Array, start: number, end: number): Key {
    if (end - start > LONGEST || start === end || !this.isReady()) return keyOfText(source.slice(start, end));
    const first = word(codes, start, end);
    const second = word(codes, start + 4, end);
    const third = word(codes, start + 8, end);
    // A code beyond ASCII does not tell which character it is.
    if ((first | second | third) & 0x80808080) return source.slice(start, end);
    const slot =
      Math.imul(Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + third, 0xc2b2ae35) >>> 18;
    const { spellings } = this;
    const at = 4 * slot;
    if (
      spellings[at] === first &&
      spellings[at + 1] === second &&
      spellings[at + 2] === third &&
      spellings[at + 3] === end - start
    ) {
      return this.keys[slot];
    }
    spellings[at] = first;
    spellings[at + 1] = second;
    spellings[at + 2] = third;
    spellings[at + 3] = end - start;
    return (this.keys[slot] = keyOfText(source.slice(start, end)));
  }

  private isReady(): boolean {
    if (this.uses > FIRST_USE) return true;
    if (++this.uses <= FIRST_USE) return false;
    this.spellings = new Int32Array(4 * SLOTS);
    this.keys = new Array<Key>(SLOTS).fill('');
    return true;
  }
}

function word(codes: Uint8Array, start: number, end: number): number {
  if (start + 4 <= end)
    return codes[start] | (codes[start + 1] << 8) | (codes[start + 2] << 16) | (codes[start + 3] << 24);
  let packed = 0;
  for (let index = start; index < end; index++) packed = (packed << 8) | codes[index];
  return packed;
}
