import { fold } from '../names.js';

/** Text, a list or a map. None ever changes, so all are shared freely. */
export type Value = string | List | ValueMap;
export type List = readonly Value[];

/** The names of a map. The maps of a script that are written with the same names share them. */
export class MapNames {
  private readonly indexes = new Map<string, number>();

  constructor(readonly spellings: readonly string[]) {
    spellings.forEach((name, index) => this.indexes.set(fold(name), index));
  }

  get hasRepeat(): boolean {
    return this.indexes.size < this.spellings.length;
  }

  indexOf(key: string): number | undefined {
    return this.indexes.get(key);
  }
}

export class ValueMap {
  constructor(
    readonly names: MapNames,
    readonly values: List,
  ) {}

  static of(entries: readonly (readonly [string, Value])[]): ValueMap {
    const names = new MapNames(entries.map(([name]) => name));
    return new ValueMap(
      names,
      entries.map(([, value]) => value),
    );
  }

  /** `key` is a folded name. */
  get(key: string): Value | undefined {
    const index = this.names.indexOf(key);
    return index === undefined ? undefined : this.values[index];
  }

  entries(): [string, Value][] {
    return this.names.spellings.map((name, index) => [name, this.values[index]]);
  }
}

export function isList(value: unknown): value is List {
  return Array.isArray(value);
}

export function truth(holds: boolean): string {
  return holds ? 'true' : 'false';
}
