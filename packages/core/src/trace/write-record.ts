import type { Location, Position } from '../base/source.js';
import { toPlain } from '../model/crossing.js';
import type { BindingView } from '../model/scoping.js';
import type { Language } from '../model/language.js';
import type { WriteEvent } from '../scope/tracer.js';
import { showBriefly } from '../model/walk.js';
import type { Coercion, WriteStep } from './steps.js';

type Given = Pick<
  WriteStep,
  'index' | 'type' | 'location' | 'sourceLine' | 'context' | 'frame' | 'coercions'
>;

/** What a story needs beyond the public step. */
export interface Details {
  readonly path: readonly unknown[];
  /** The variable's whole value after the step. */
  root: unknown;
  readonly declared: Position | undefined;
  /** A declaration with no value. */
  readonly isBare: boolean;
  /** The program wrote a declaration, and not just an assignment. */
  readonly explicit: boolean;
  readonly hides: Pick<BindingView, 'kind' | 'declared'> | undefined;
  /** The values as they were at the step. A recorder replaces these where a container may change later. */
  old: () => unknown;
  value: () => unknown;
}

export class WriteRecord implements WriteStep {
  declare readonly index: number;
  declare readonly type: WriteStep['type'];
  declare readonly location: Location | undefined;
  declare readonly sourceLine: string | undefined;
  declare readonly context: string | undefined;
  declare readonly frame: string;
  declare readonly coercions: readonly Coercion[];
  readonly name: string;
  readonly kind: string | undefined;
  readonly refusal: WriteStep['refusal'];
  readonly #language: Language;
  readonly #details: Details;
  #text: string | undefined;
  #oldText: string | undefined;

  constructor(language: Language, event: WriteEvent, { hides, ...given }: Given & Pick<Details, 'hides'>) {
    const { cell, name, path, root, old, value, refusal } = event;
    Object.assign(this, given);
    this.name = name;
    this.kind = cell?.kind;
    this.refusal = refusal && {
      hook: refusal.hook,
      reason: typeof refusal.reason === 'string' ? refusal.reason : refusal.reason(),
    };
    this.#language = language;
    const facts = {
      declared: cell?.declared,
      explicit: event.operation === 'declare',
      isBare: event.isBare === true,
    };
    this.#details = { path, root, hides, ...facts, old: () => old, value: () => value };
    if (language.rules.containers !== 'shared') return;
    // A shared container may change before anyone asks.
    if (typeof value === 'object') this.#text = showBriefly(language, value);
    if (typeof old === 'object') this.#oldText = showBriefly(language, old);
  }

  static details(record: WriteRecord): Details {
    return record.#details;
  }

  get place(): string {
    return placeText(this.#language, this.name, this.#details.path);
  }

  get value(): unknown {
    return toPlain(this.#language.types, this.#details.value());
  }

  get old(): unknown {
    return toPlain(this.#language.types, this.#details.old());
  }

  get text(): string {
    return (this.#text ??= showBriefly(this.#language, this.#details.value()));
  }

  get oldText(): string {
    return (this.#oldText ??= showBriefly(this.#language, this.#details.old()));
  }
}

export function placeText({ rules, types }: Language, name: string, path: readonly unknown[]): string {
  const member = memberName(name, path);
  const keys = path.slice(member ? 1 : 0).map((key) => `[${types.show(key)}]`);
  const sigil = /^[!-/:-@]/.test(name) ? '' : (rules.names?.sigil ?? '');
  return (member ?? (name ? sigil + name : '(a value)')) + keys.join('');
}

/** A variable whose name is a mark, such as `@`, lends it as a prefix to its members' names. */
export function memberName(name: string, path: readonly unknown[]): string | undefined {
  const isMark = name.length === 1 && path.length > 0 && /[!-/:-@]/.test(name);
  return isMark && typeof path[0] !== 'object' ? name + String(path[0]) : undefined;
}
