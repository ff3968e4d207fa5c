// Reads YAML into a known shape, and says where it does not fit.
import { LvalueError, nearest, type Diagnostic } from '@lvalue/core';
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Alias,
  type Document,
} from 'yaml';

/** Reads one node. After a complaint its result is never used, so it may be anything. */
export type Shape<Value> = (node: unknown, label: string, reading: Reading) => Value;

type Shapes<Fields> = { readonly [Name in keyof Fields]-?: Shape<NonNullable<Fields[Name]>> };

export class Reading {
  readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly text: string,
    readonly file: string,
  ) {
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
    for (const { pos, code, message } of [...this.document.errors, ...this.document.warnings]) {
      this.complain(pos[0], code === 'DUPLICATE_KEY' ? 'this name is given twice' : message);
    }
    this.finish();
  }

  lineOf(node: unknown): number {
    return this.lines.linePos(offsetOf(node)).line;
  }

  /** `where` is a node or an offset. */
  complain(where: unknown, message: string, hint?: string): never {
    const { line, col: column } = this.lines.linePos(offsetOf(where));
    const location = { file: this.file, line, column };
    const sourceLine = this.text.split(/\r?\n/)[line - 1];
    this.diagnostics.push({ severity: 'error', code: 'case-format', message, hint, location, sourceLine });
    return undefined as never;
  }

  /** Throws all complaints as one error. */
  finish(): void {
    const diagnostics = this.diagnostics.sort((left, right) => left.location.line - right.location.line);
    if (diagnostics.length === 0) return;
    const { code, message, hint, location, sourceLine } = diagnostics[0];
    const error = new LvalueError(code, `${this.file}:${location.line}: ${message}`, { hint });
    throw Object.assign(error, { phase: 'parse', location, sourceLine, diagnostics });
  }

  /** The node that an alias stands for, or the node itself. */
  follow(node: unknown): unknown {
    return isAlias(node) ? (node.resolve(this.document) ?? node) : node;
  }
}

function offsetOf(where: unknown): number {
  if (typeof where === 'number') return where;
  return isNode(where) ? (where.range?.[0] ?? 0) : 0;
}

function scalar<Value>(wanted: string, fits: (value: unknown) => boolean, hint?: string): Shape<Value> {
  return (node, label, reading) => {
    const found = reading.follow(node);
    if (isScalar(found) && fits(found.value)) return found.value as Value;
    return reading.complain(node, `'${label}' must be ${wanted}`, hint);
  };
}

const QUOTE = 'put it in quotes, or on the lines below a |';
const isText = (value: unknown): boolean => typeof value === 'string';

export const text = scalar<string>('text', isText, QUOTE);
export const data = scalar<string | Uint8Array>(
  'text or !!binary',
  (value) => isText(value) || value instanceof Uint8Array,
  QUOTE,
);
export const yesOrNo = scalar<boolean>('true or false', (value) => typeof value === 'boolean');

export function wholeNumber(least: number): Shape<number> {
  return scalar(`a whole number from ${least}`, (value) => Number.isInteger(value) && Number(value) >= least);
}

export function oneOf<const Value>(...values: readonly Value[]): Shape<Value> {
  return scalar(values.join(' or '), (value) => values.includes(value as Value));
}

export function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return (node, label, reading) => {
    const found = reading.follow(node);
    if (!isSeq(found)) return reading.complain(node, `'${label}' must be a list`);
    return found.items.map((each, index) => item(each, `${label}[${index}]`, reading));
  };
}

export interface Entry {
  readonly name: string;
  readonly key: unknown;
  readonly value: unknown;
}

export const entries: Shape<Entry[] | undefined> = (node, label, reading) => {
  const found = reading.follow(node);
  if (!isMap(found)) return reading.complain(node, `'${label}' must be a mapping of names to values`);
  return found.items.flatMap(({ key, value }) => {
    if (isScalar(key)) return [{ name: key.source ?? String(key.value), key, value }];
    reading.complain(key ?? node, `a name in '${label}' must be text`);
    return [];
  });
};

/** `refuse` says what is wrong with a name, if anything is. */
export function mapOf<Item>(
  item: Shape<Item>,
  refuse?: (name: string) => string | undefined,
): Shape<Record<string, Item>> {
  return (node, label, reading) => {
    const pairs = (entries(node, label, reading) ?? []).map(({ name, key, value }) => {
      const reason = refuse?.(name);
      return [name, reason ? reading.complain(key, reason) : item(value, name, reading)];
    });
    return Object.fromEntries(pairs);
  };
}

/** Whatever JSON can hold. */
export const json: Shape<unknown> = (node, label, reading) => {
  if (isAlias(node)) {
    if (isExpandable(node, reading)) return json(reading.follow(node), label, reading);
    return reading.complain(node, `'${label}' is an alias that cannot be written out`);
  }
  if (isMap(node)) return mapOf(json)(node, label, reading);
  if (isSeq(node)) return listOf(json)(node, label, reading);
  const fits = (value: unknown): boolean =>
    value === null || isText(value) || typeof value === 'boolean' || Number.isFinite(value);
  return scalar('a value that JSON can hold', fits)(node, label, reading);
};

/** An alias may lead nowhere, into itself, or through others to a vast value. */
function isExpandable(alias: Alias, { document }: Reading): boolean {
  try {
    JSON.stringify(alias.toJS(document));
    return true;
  } catch {
    return false;
  }
}

export function fields<Fields extends object>(
  shapes: Shapes<Fields>,
  required: readonly (keyof Fields & string)[] = [],
): Shape<Fields> {
  return (node, label, reading) => {
    const found: Record<string, unknown> = {};
    const given = entries(node, label, reading);
    for (const { name, key, value } of given ?? []) {
      if (Object.hasOwn(shapes, name)) found[name] = shapes[name as keyof Fields](value, name, reading);
      else reading.complain(key, `unknown field '${name}'`, suggest(name, Object.keys(shapes)));
    }
    for (const name of required) {
      if (given && !Object.hasOwn(found, name))
        reading.complain(node, `'${label}' needs the field '${name}'`);
    }
    return found as Fields;
  };
}

export function suggest(name: string, known: readonly string[]): string {
  const similar = nearest(name, known);
  return similar ? `did you mean '${similar}'?` : `there are: ${known.join(', ')}`;
}
