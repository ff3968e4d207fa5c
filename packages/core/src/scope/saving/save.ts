import { LvalueError } from '../../base/error.js';
import type { Language } from '../../model/language.js';
import { keyOf, predefinedOf, quote } from '../../model/scoping.js';
import type { Types, Walk } from '../../model/types.js';
import { rowOf } from '../../model/walk.js';
import type { StoredBinding } from '../bindings.js';
import type { Frames } from '../stored.js';
import { checksumOf, DEEPEST, FORMAT, LONGEST, Reference, VERSION } from './format.js';
import type { SavedObject, SavedValue, SavedVariable } from './format.js';
import { nativeClassOf, NATIVES } from './natives.js';

export interface SaveOptions {
  /** Leaves out each variable that holds a live thing, such as a function. A function given here is told its name. */
  readonly skipLive?: boolean | ((name: string) => void);
}

class LiveValue extends Error {}

class ObjectTable implements Walk {
  readonly objects: SavedObject[] = [];
  private readonly references = new Map<unknown, Reference>();
  private depth = 0;

  constructor(private readonly types: Types) {}

  /** Adds all of a value or, if it fails, none. */
  add(value: unknown): SavedValue {
    const { length } = this.objects;
    try {
      return spell(this.next(value));
    } catch (error) {
      for (const [object, { index }] of this.references) if (index >= length) this.references.delete(object);
      this.objects.length = length;
      this.depth = 0;
      throw error;
    }
  }

  keep<Result>(result: Result): Result {
    return result;
  }

  next(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') throw new LiveValue(typeof value);
    if (typeof value !== 'object' || value === null) return value;
    return this.references.get(value) ?? this.addObject(value);
  }

  private addObject(value: object): Reference {
    const type = this.types.typeOf(value);
    const row = rowOf(this.types, type);
    const native = row.save ? undefined : nativeClassOf(value);
    const save = native ? NATIVES.get(native)?.save : row.save;
    if (!save) throw new LiveValue(type);
    if (++this.depth > DEEPEST)
      throw new LvalueError('limit-nesting', `cannot save a value that is nested more than ${DEEPEST} deep`);
    const reference = new Reference(this.objects.length++);
    this.references.set(value, reference);
    const parts = save(value as never, this).map(spell);
    this.objects[reference.index] = native ? { class: native, parts } : { type, parts };
    this.depth--;
    return reference;
  }
}

function spell(part: unknown): SavedValue {
  if (part instanceof Reference) return ['object', part.index];
  if (part === undefined) return ['undefined'];
  if (typeof part === 'bigint') return ['bigint', String(part)];
  if (Object.is(part, -0)) return ['number', '-0'];
  if (typeof part === 'number' && !Number.isFinite(part)) return ['number', String(part)];
  if (typeof part !== 'object' || part === null) return part as SavedValue;
  throw new LvalueError('plugin', "a row's save gave an object that did not go through walk.next");
}

export function saveFrames(language: Language, stored: Frames, { skipLive }: SaveOptions): string {
  const { rules } = language;
  const table = new ObjectTable(language.types);

  function saveVariable({ name, kind, value, declared }: StoredBinding): SavedVariable[] {
    const { memberOf, listed } = rules.kinds[kind];
    if (predefinedOf(rules).get(keyOf(rules, name))?.perRun) return [];
    try {
      // A member is left unlisted where to read it would run code.
      if (memberOf !== undefined && listed === false) throw new LiveValue(kind);
      const at = declared?.source.locate(declared.at);
      return [{ name, kind, value: table.add(value), declared: at && [at.file, at.line, at.column] }];
    } catch (error) {
      if (!(error instanceof LiveValue)) throw error;
      if (!skipLive) throw unsavable(quote(rules, name), error.message);
      if (skipLive !== true) skipLive(name);
      return [];
    }
  }

  const frames = stored.map(({ kind, bindings }) => ({
    kind,
    variables: bindings.entries().flatMap(([, binding]) => saveVariable(binding)),
  }));
  const data = { frames, objects: table.objects };
  const header = { format: FORMAT, version: VERSION, dialect: language.name };
  const text = JSON.stringify({ ...header, ...data, checksum: checksumOf(data) });
  if (text.length < LONGEST) return text;
  throw new LvalueError('limit-string', `cannot save a scope that takes more than ${LONGEST} characters`);
}

function unsavable(name: string, type: string): LvalueError {
  return new LvalueError('unsavable', `cannot save ${name}: it holds a live ${type}`, {
    hint: 'remove the variable first, or leave such out with { skipLive: true }',
  });
}
