// The parts after the colons of `$house:rooms:-1$`.
import { LvalueError, nearest, type Run } from '@lvalue/core';
import { fold } from '../names.js';
import { isList, type List, type MapNames, type Value } from './value.js';

export class Subreference {
  private readonly key: string;
  /** Counts from 1, or back from -1. It is 0 where the text is no index. */
  readonly index: number;
  private readonly counts: boolean;
  /** Where the key was last found. A loop mostly meets maps with the same names. */
  names: MapNames | null = null;
  slot = 0;

  constructor(private readonly text: string) {
    const key = (this.key = fold(text));
    this.counts = key === 'length' || key === 'count';
    this.index = key === 'first' ? 1 : key === 'last' ? -1 : /^[+-]?\d+$/.test(key) ? Number(key) : 0;
  }

  select(value: Value, run: Run): Value {
    if (typeof value === 'string') return this.inList(run.convert(value, 'list') as List);
    if (isList(value)) return this.inList(value);
    return value.values[value.names === this.names ? this.slot : this.search(value.names)];
  }

  private search(names: MapNames): number {
    this.slot = names.indexOf(this.key) ?? this.missingName(names);
    this.names = names;
    return this.slot;
  }

  private inList(list: List): Value {
    const { index } = this;
    if (index === 0) return this.lengthOf(list);
    const offset = index > 0 ? index - 1 : list.length + index;
    return offset >= 0 && offset < list.length ? list[offset] : this.missingItem(list);
  }

  private lengthOf(list: List): string {
    if (this.counts) return `${list.length}`;
    throw new LvalueError('index', `'${this.text}' is not an index of a list`, {
      hint: 'the first item is 1 and the last is -1; first, last, length and count work too',
    });
  }

  private missingItem({ length }: List): never {
    const size = length === 0 ? 'is empty' : length === 1 ? 'has 1 item' : `has ${length} items`;
    throw new LvalueError('index', `the index ${this.text} is out of range: the list ${size}`);
  }

  private missingName({ spellings }: MapNames): never {
    const similar = nearest(this.text, spellings);
    throw new LvalueError('index', `the map has no name '${this.text}'`, {
      hint: similar && `did you mean '${similar}'?`,
    });
  }
}
