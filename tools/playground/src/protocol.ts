// What the page may ask of the worker. All of it is plain data, since it crosses between threads.
import type { Trial } from '@lvalue/conformance/laws';
import type { Diagnostic, Step, VariableInfo, WriteStep } from '@lvalue/core';

export type LanguageName = 'langur' | 'csvpath' | 'qtawk' | 'chel' | 'taskscript';

export interface Program {
  readonly language: LanguageName;
  readonly code: string;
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

export interface Report {
  readonly output: string;
  readonly errorOutput: string;
  readonly matches?: Matches;
  readonly status: number;
  readonly failure?: Diagnostic;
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

/** One step, and the scope just after it. */
export interface Moment {
  readonly step: StepView;
  /** Outermost first. */
  readonly frames: readonly FrameView[];
}

/** A shared law in one language. Where the language cannot say what the law does, nothing runs. */
export interface Verdict {
  readonly trial: Trial;
  readonly run?: { readonly program: Program; readonly report: Report };
}

export interface Service {
  load(language: LanguageName): Promise<void>;
  check(program: Program): Promise<Diagnostic[]>;
  run(program: Program): Promise<Report>;
  tryLaw(law: string, language: LanguageName): Promise<Verdict>;
  /** This and `story` are about the last run. */
  moment(position: number): Moment;
  story(name: string, position: number): string;
}

export interface Question {
  readonly id: number;
  readonly method: keyof Service;
  readonly values: readonly unknown[];
}

export type Answer = { readonly id: number } & ({ readonly value: unknown } | { readonly error: string });
