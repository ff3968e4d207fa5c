// Reads JSON Lines as the text arrives. An object's keys are the headers of its line.
import { LvalueError } from '@lvalue/core';
import { exactNumber, readJson, type NumberReader } from '../values/json.js';
import { describe, toText } from '../values/text.js';
import type { Dictionary, Stack, Value } from '../values/value.js';
import { HeldText } from './held-text.js';
import type { Reading } from './reading.js';
import { rowOf, type Row } from './row.js';

/** A cell is text, as in any other file. Numbers inside a cell's stack or dictionary are numbers. */
const numberAsCell: NumberReader = (written, depth) => (depth > 1 ? exactNumber(written) : written);

export function isJsonObject(line: string): boolean {
  try {
    return readJson(line, String) instanceof Map;
  } catch {
    return false;
  }
}

export class JsonLinesReader {
  nearby = '';
  private readonly held = new HeldText();
  private place = 0;
  /** The keys of the latest object. Lines with the same keys share the one array. */
  private keys: readonly string[] = [];
  private followsArray = false;

  constructor(private readonly reading: Reading) {}

  read(piece: string, isFinal: boolean): Row[] {
    const { held } = this;
    if (!held.add(piece, isFinal)) return [];
    const lines = held.text.split('\n');
    const rest = isFinal && lines.at(-1) !== '' ? '' : (lines.pop() as string);
    if (lines.length > 0) this.nearby = held.text;
    held.drop(held.text.length - rest.length);
    return lines.flatMap((line) => this.rowFor(line.trim()) ?? []);
  }

  private rowFor(line: string): Row | undefined {
    const { asIs, headerLine = 1 } = this.reading;
    if (++this.place < headerLine) return undefined;
    if (line === '') return asIs ? undefined : rowOf(this.place, [], 'blank');
    let value: Value;
    try {
      value = readJson(line, asIs ? exactNumber : numberAsCell);
    } catch (cause) {
      if (!(cause instanceof SyntaxError)) throw cause;
      return this.badRow(`${describe(line)} is not JSON`, cause);
    }
    if (value instanceof Map) return this.objectRow(value);
    return Array.isArray(value)
      ? this.arrayRow(value)
      : this.badRow(`${describe(line)} is no object or array`);
  }

  /** The same keys in another order keep their columns, so that the lines returned make a table. */
  private objectRow(object: Dictionary): Row {
    const keepsColumns =
      !this.reading.asIs && object.size === this.keys.length && this.keys.every((key) => object.has(key));
    if (!keepsColumns) this.keys = [...object.keys()] as string[];
    const row = rowOf(
      this.place,
      this.keys.map((key) => object.get(key) ?? ''),
    );
    row.names = this.keys;
    this.followsArray = false;
    return row;
  }

  /** The first of several arrays is their header. To the reference, each is its own. */
  private arrayRow(items: Stack): Row {
    const { asIs } = this.reading;
    const cells = items.map((item) => (asIs ? toText(item ?? '') : (item ?? '')));
    const row = rowOf(this.place, cells);
    if (asIs || (!this.followsArray && this.keys.length > 0)) row.names = cells.map(toText);
    this.followsArray = true;
    return row;
  }

  private badRow(reason: string, cause?: unknown): Row {
    const row = rowOf(this.place, []);
    const hint = 'JSON Lines has one whole object or array on each line';
    row.failure = new LvalueError('file', `line ${this.place} of ${this.reading.name}: ${reason}`, {
      hint,
      cause,
    });
    return row;
  }
}
