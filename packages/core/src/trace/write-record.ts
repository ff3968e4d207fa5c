import type { Location, Position } from '../base/source.js';
import { toPlain } from '../model/crossing.js';
import type { BindingView } from '../model/scoping.js';
import type { Language } from '../model/language.js';
import type { WriteEvent } from '../scope/tracer.js';
import { rowOf, showBriefly } from '../model/walk.js';
import type { Conversion } from './causes/origin.js';
import type { Coercion, StepBase, WriteStep } from './steps.js';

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
  readonly old: unknown;
  readonly value: unknown;
  /** Where a container may change later, a recorder says how to get the two values as they were at the step. */
  oldThen: (() => unknown) | undefined;
  valueThen: (() => unknown) | undefined;
}

export class WriteRecord implements WriteStep {
  readonly index: number;
  readonly location: Location | undefined;
  readonly sourceLine: string | undefined;
  readonly context: string | undefined;
  readonly frame: string;
  readonly name: string;
  readonly kind: string | undefined;
  readonly refusal: WriteStep['refusal'];
  readonly #language: Language;
  readonly #details: Details;
  readonly #conversions: readonly Conversion[];
  #text: string | undefined;
  #oldText: string | undefined;

  constructor(
    language: Language,
    event: WriteEvent,
    step: StepBase,
    readonly type: WriteStep['type'],
    hides: Details['hides'],
    conversions: readonly Conversion[],
  ) {
    const { cell, name, path, root, old, value, refusal } = event;
    this.index = step.index;
    this.location = step.location;
    this.sourceLine = step.sourceLine;
    this.context = step.context;
    this.frame = step.frame;
    this.#conversions = conversions;
    this.name = name;
    this.kind = cell?.kind;
    this.refusal = refusal && {
      hook: refusal.hook,
      reason: typeof refusal.reason === 'string' ? refusal.reason : refusal.reason(),
    };
    this.#language = language;
    this.#details = {
      path,
      root,
      hides,
      old,
      value,
      declared: cell?.declared,
      explicit: event.operation === 'declare',
      isBare: event.isBare === true,
      oldThen: undefined,
      valueThen: undefined,
    };
    if (language.rules.containers !== 'shared') return;
    // A shared container may change before anyone asks.
    if (canChange(language, value)) this.#text = showBriefly(language, value);
    if (canChange(language, old)) this.#oldText = showBriefly(language, old);
  }

  static details(record: WriteRecord): Details {
    return record.#details;
  }

  get coercions(): readonly Coercion[] {
    const { types } = this.#language;
    return this.#conversions.map(({ from, to, value, result }) => {
      // A conversion may give a value for the dialect's own use, such as a JavaScript Boolean.
      const text =
        typeof result === 'object' || to in types.table ? types.show(result) : JSON.stringify(result);
      return { from, to, value: types.show(value), result: text };
    });
  }

  #valueThen(): unknown {
    return this.#details.valueThen ? this.#details.valueThen() : this.#details.value;
  }

  #oldThen(): unknown {
    return this.#details.oldThen ? this.#details.oldThen() : this.#details.old;
  }

  get place(): string {
    return placeText(this.#language, this.name, this.#details.path);
  }

  get value(): unknown {
    return toPlain(this.#language.types, this.#valueThen());
  }

  get old(): unknown {
    return toPlain(this.#language.types, this.#oldThen());
  }

  get text(): string {
    return (this.#text ??= showBriefly(this.#language, this.#valueThen()));
  }

  get oldText(): string {
    return (this.#oldText ??= showBriefly(this.#language, this.#oldThen()));
  }
}

function canChange({ types }: Language, value: unknown): boolean {
  if (typeof value !== 'object') return false;
  const { copy, snapshot, save, to } = rowOf(types, types.typeOf(value));
  // What has no way to be copied is either a mere value, which has conversions or can be saved, or a live thing.
  return copy !== undefined || snapshot !== undefined || (!save && !to);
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
