// What the page may ask of the worker. All of it is plain data, since it crosses between threads.
import type { Trial } from '@lvalue/conformance/laws';
import type { Cause, Diagnostic, LvalueError, Step, VariableInfo, WriteStep } from '@lvalue/core';
import type { Completion, Point, Renaming, Span } from '@lvalue/core/editor';

export type LanguageName = 'langur' | 'csvpath' | 'qtawk' | 'chel' | 'taskscript';

export interface Source {
  readonly language: LanguageName;
  readonly code: string;
}

export interface Program extends Source {
  readonly input: string;
}

/** Positions count the steps that the trace has kept, from 0. */
export interface Timeline {
  readonly length: number;
  readonly dropped: number;
  /** The position to open at. */
  readonly start: number;
  /** The positions of refused writes. */
  readonly refusals: readonly number[];
}

/** The lines of its input that a csvpath matched. */
export interface Matches {
  readonly lines: readonly (readonly string[])[];
  readonly total: number;
  readonly valid: boolean;
}

/** An error or a warning. For an error inside functions, it has the calls that led there, the nearest first. */
export type Problem = Diagnostic & Partial<Pick<LvalueError, 'calls'>>;

export interface Report {
  readonly output: string;
  readonly errorOutput: string;
  readonly matches?: Matches;
  readonly status: number;
  readonly failure?: Problem;
  /** Those that came up as it ran. */
  readonly warnings: readonly Diagnostic[];
  readonly timeline: Timeline;
}

export interface VariableView extends Omit<VariableInfo, 'value' | 'declared'> {
  /** The step wrote to it, or tried to. */
  readonly touched: boolean;
}

export interface FrameView {
  readonly kind: string;
  readonly variables: readonly VariableView[];
  readonly omittedVariables: number;
  /** How many frames between this one and the next are not shown. */
  readonly omittedFrames: number;
}

export interface StepView extends Pick<Step, 'type' | 'frame' | 'location' | 'sourceLine' | 'context'> {
  readonly write?: Pick<WriteStep, 'place' | 'text' | 'oldText' | 'refusal' | 'coercions'>;
}

/** The frames that have been entered and not left, those of callers too. */
export interface Stack {
  /** Innermost first. */
  readonly entered: readonly Pick<Step, 'frame' | 'location'>[];
  readonly omitted: number;
}

/** One step, and the scope just after it. */
export interface Moment {
  readonly step: StepView;
  /** Outermost first. */
  readonly frames: readonly FrameView[];
  /** Nothing where `frames` has every frame in progress. */
  readonly stack: Stack | undefined;
}

/** A value as text alone, since a function or an instance cannot cross between threads. */
export interface CauseView extends Omit<Cause, 'value' | 'reads' | 'conditions'> {
  readonly reads: readonly CauseView[];
  readonly conditions: readonly CauseView[];
}

/** Why a variable has its value at one step. There is no `cause` where no kept step has written it. */
export interface Explanation {
  readonly story: string;
  readonly cause?: CauseView;
}

export interface Description {
  readonly span: Span;
  readonly name: string;
  readonly lines: readonly string[];
}

/** One of a language's rules, as its `rules.ts` spells it. */
export interface RuleView {
  readonly option: string;
  /** Nothing where the language leaves the option out. */
  readonly value: string | undefined;
}

/** A shared law in one language. Where the language cannot say what the law does, nothing runs. */
export interface Verdict {
  readonly trial: Trial;
  readonly run?: { readonly program: Program; readonly report: Report; readonly rules: readonly RuleView[] };
}

export interface Service {
  load(language: LanguageName): Promise<void>;
  check(program: Program): Promise<Diagnostic[]>;
  run(program: Program): Promise<Report>;
  tryLaw(law: string, language: LanguageName): Promise<Verdict>;
  /** This and `explain` are about the last run. */
  moment(position: number): Moment;
  explain(name: string, position: number): Explanation;
  /** These three run nothing. */
  complete(program: Source, point: Point): Promise<Completion[]>;
  describe(program: Source, point: Point): Promise<Description | undefined>;
  rename(program: Source, point: Point, name?: string): Promise<Renaming>;
}

export interface Question {
  readonly id: number;
  readonly method: keyof Service;
  readonly values: readonly unknown[];
}

export type Answer = { readonly id: number } & ({ readonly value: unknown } | { readonly error: string });
