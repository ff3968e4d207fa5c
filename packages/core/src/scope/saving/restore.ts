import { LvalueError } from '../../base/error.js';
import { Source, type Location } from '../../base/source.js';
import type { Language } from '../../model/language.js';
import { keyOf, shadowKey } from '../../model/scoping.js';
import type { Types, Walk } from '../../model/types.js';
import { Bindings, type BindingChange } from '../bindings.js';
import type { Frames } from '../stored.js';
import { checksumOf, DEEPEST, FORMAT, LONGEST, Reference, VERSION } from './format.js';
import type { Saved, SavedObject, SavedValue, SavedVariable } from './format.js';
import { NATIVES } from './natives.js';

/** Objects are in a flat table, so the text itself is shallow, whatever it holds. */
const DEEPEST_TEXT = 16;

export function restoreFrames(language: Language, text: string): Frames {
  const saved = parse(text);
  if (saved?.format !== FORMAT) throw refusal('the text is not a saved scope');
  if (saved.version > VERSION) {
    throw refusal(`it has the format version ${saved.version}, and this release reads ${VERSION}`, 'upgrade');
  }
  if (saved.dialect !== language.name)
    throw refusal(`it is a scope of ${saved.dialect}, not of ${language.name}`);
  if (saved.version !== VERSION || saved.checksum !== checksumOf(saved)) throw refusal('it is damaged');
  try {
    return framesOf(language, saved);
  } catch (cause) {
    throw Object.assign(refusal(`it is damaged: ${(cause as Error).message}`), { cause });
  }
}

function parse(text: string): Saved | null {
  if (typeof text !== 'string') throw new LvalueError('usage', 'a saved scope must be given as text');
  if (text.length > LONGEST) throw refusal(`it is longer than ${LONGEST} characters`);
  if (nestsTooDeeply(text)) throw refusal('it is nested too deeply to be a saved scope');
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '')) as Saved | null;
  } catch {
    throw refusal(
      text.slice(0, 40).includes(FORMAT) ? 'it is cut short or damaged' : 'the text is not a saved scope',
    );
  }
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length && depth <= DEEPEST_TEXT; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > DEEPEST_TEXT;
}

function framesOf({ rules, types }: Language, { frames, objects }: Saved): Frames {
  const table = new ObjectTable(types, objects);
  const changeOf = (
    { name, kind, value, declared }: SavedVariable,
    counts: Map<string, number>,
  ): BindingChange => {
    demand(
      typeof name === 'string' && Object.hasOwn(rules.kinds, kind),
      `there is no kind of variable '${kind}'`,
    );
    const position = declared && { source: new GoneSource(...declared), at: 0 };
    const generation = counts.get(keyOf(rules, name)) ?? 0;
    counts.set(keyOf(rules, name), generation + 1);
    return [
      shadowKey(keyOf(rules, name), generation),
      { name, kind, value: table.next(partOf(value)), declared: position },
    ];
  };
  demand(
    rules.top.every((kind, index) => frames[index]?.kind === kind),
    'its frames are not those that a program starts in',
  );
  return frames.map(({ kind, variables }) => {
    demand(Object.hasOwn(rules.frames, kind), `there is no kind of frame '${kind}'`);
    const counts = new Map<string, number>();
    return { kind, bindings: Bindings.none.with(variables.map((one) => changeOf(one, counts))) };
  });
}

class ObjectTable implements Walk {
  private readonly made = new Map<number, unknown>();
  /** The objects that are being made, one inside another. */
  private readonly open: number[] = [];

  constructor(
    private readonly types: Types,
    private readonly objects: readonly SavedObject[],
  ) {}

  keep<Result>(result: Result): Result {
    this.made.set(this.open[this.open.length - 1], result);
    return result;
  }

  next(part: unknown): unknown {
    if (!(part instanceof Reference)) return part;
    if (this.made.has(part.index)) return this.made.get(part.index);
    demand(this.open.push(part.index) <= DEEPEST, 'a value is nested too deeply');
    const { type, class: native, parts } = this.objects[part.index];
    const restore =
      type === undefined ? NATIVES.get(native as string)?.restore : this.types.table[type]?.restore;
    demand(restore !== undefined, `there is no type '${type ?? native}'`);
    const value = this.keep(restore(parts.map(partOf), this));
    this.open.pop();
    return value;
  }
}

function partOf(saved: SavedValue): unknown {
  if (typeof saved !== 'object' || saved === null) return saved;
  const [tag, detail] = saved;
  if (tag === 'object') return new Reference(Number(detail));
  if (tag === 'bigint') return BigInt(String(detail));
  if (tag === 'number') return Number(detail);
  demand(tag === 'undefined', 'a value is of no known kind');
  return undefined;
}

/** Where a variable was declared, in a source whose text was not saved. */
class GoneSource extends Source {
  private readonly location: Location;

  constructor(file: string, line: number, column: number) {
    super('', file);
    this.location = { file, line, column };
  }

  override locate(): Location {
    return this.location;
  }
}

function demand(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

function refusal(reason: string, hint?: string): LvalueError {
  return new LvalueError('unrestorable', `cannot restore the scope: ${reason}`, { hint });
}
