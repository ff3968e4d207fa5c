import type { CompileOptions } from '../dialect/options.js';

/** Both count from 0, and `character` counts UTF-16 units. */
export interface Point {
  readonly line: number;
  readonly character: number;
}

export interface Span {
  readonly start: Point;
  readonly end: Point;
}

export interface Finding {
  readonly span: Span;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly hint: string | undefined;
  /** Text that carries out the hint, when it is put in place of the span. */
  readonly replacement: string | undefined;
}

/** A variable's name, at one place in the text. */
export interface Mention {
  readonly span: Span;
  readonly name: string;
  /** Nothing for an unknown name. */
  readonly kind: string | undefined;
  /** The kind of frame that holds the variable. */
  readonly frame: string;
  readonly readOnly: boolean;
  readonly isPredefined: boolean;
  readonly isDefinition: boolean;
  readonly writes: boolean;
}

export interface Completion {
  readonly label: string;
  readonly type: 'variable' | 'word' | 'qualifier';
  readonly detail?: string;
}

/** Either the spans that take the new name, or the reason why there can be none. */
export type Renaming =
  { readonly spans: readonly Span[]; readonly refusal?: undefined } | { readonly refusal: string };

export interface AnalysisOptions {
  /** As for `check`. */
  readonly check?: CompileOptions;
  /** Words to complete, besides the plugin's own. */
  readonly words?: Iterable<string>;
  /** The analysis of the text before this change. Where this one cannot be parsed, that answers for the lines that stayed. */
  readonly previous?: Analysis;
}

/** What an editor can ask about one text. Nothing runs. */
export interface Analysis {
  readonly findings: readonly Finding[];
  /** Every name, in the order of the text. */
  mentions(): Mention[];
  mentionAt(point: Point): Mention | undefined;
  /** Every mention of the variable at a point. */
  references(point: Point): Mention[];
  /** Lines of plain text about the variable at a point. */
  describe(point: Point): string[];
  completions(point: Point): Completion[];
  /** With no `name`, it says only whether the variable can be renamed at all. */
  rename(point: Point, name?: string): Renaming;
}
