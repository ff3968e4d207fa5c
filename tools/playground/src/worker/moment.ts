// One step of a trace and its scope, cut down to what a page can show.
import type { FrameInfo, Rules, Step, VariableInfo } from '@lvalue/core';
import type { FrameView, Moment, Stack, StepView, VariableView } from '../protocol.js';
import type { Recording } from './run.js';

const OUTER_FRAMES = 3;
const INNER_FRAMES = 5;
const MOST_VARIABLES = 100;
const MOST_ENTERED = 8;
const LONGEST_TEXT = 240;

export function momentAt({ trace, rules }: Recording, position: number): Moment {
  const step = trace.steps[position];
  const { frames } = trace.scopeAt(step);
  const touched = touchedBy(step, frames, rules);
  const omitted = Math.max(0, frames.length - OUTER_FRAMES - INNER_FRAMES);
  return {
    step: viewStep(step),
    stack: stackAfter(trace.steps.slice(0, position + 1), frames.length - rules.top.length),
    frames: frames.toSpliced(OUTER_FRAMES, omitted).map((frame, depth) => ({
      ...viewFrame(frame, touched, rules),
      omittedFrames: depth === OUTER_FRAMES - 1 ? omitted : 0,
    })),
  };
}

function stackAfter(steps: readonly Step[], drawn: number): Stack | undefined {
  const open: Step[] = [];
  for (const step of steps) {
    if (step.type === 'enter') open.push(step);
    // A generator or a task that waits may end after a frame that was entered later.
    const left = step.type === 'leave' ? open.findLastIndex(({ frame }) => frame === step.frame) : -1;
    if (left >= 0) open.splice(left, 1);
  }
  if (open.length <= drawn) return undefined;
  const entered = open.slice(-MOST_ENTERED).map(({ frame, location }) => ({ frame, location }));
  return { entered: entered.reverse(), omitted: open.length - entered.length };
}

function viewStep(step: Step): StepView {
  const { type, frame, location, sourceLine, context } = step;
  const view = { type, frame, location, context, sourceLine: sourceLine && shorten(sourceLine) };
  if (!('name' in step)) return view;
  const { place, text, oldText, refusal, coercions } = step;
  return { ...view, write: { place: shorten(place), text, oldText, refusal, coercions } };
}

/** A step names its variable and the kind of frame that holds it. The innermost such variable is the one. */
function touchedBy(step: Step, frames: readonly FrameInfo[], rules: Rules): VariableInfo | undefined {
  if (!('name' in step)) return undefined;
  const fold = (name: string): string => (rules.names?.ignoreCase ? name.toLowerCase() : name);
  const candidates = frames.filter(({ kind }) => kind === step.frame).flatMap(({ variables }) => variables);
  return candidates.findLast(({ name }) => fold(name) === fold(step.name));
}

function viewFrame(
  { kind, variables }: FrameInfo,
  touched: VariableInfo | undefined,
  rules: Rules,
): Omit<FrameView, 'omittedFrames'> {
  const shown = variables.filter((variable, index) => index < MOST_VARIABLES || variable === touched);
  return {
    kind,
    variables: shown.map((variable) => viewVariable(variable, variable === touched, rules)),
    omittedVariables: variables.length - shown.length,
  };
}

function viewVariable(variable: VariableInfo, touched: boolean, rules: Rules): VariableView {
  const { kind, type, readOnly, hidden, listed } = variable;
  const name = (rules.names?.sigil ?? '') + variable.name;
  return { name, kind, type, readOnly, hidden, listed, touched, text: textOf(variable) };
}

function textOf(variable: VariableInfo): string {
  try {
    return shorten(variable.text);
  } catch {
    // One value that is too deep or too large to write out must not hide the others.
    return '(too large to show)';
  }
}

function shorten(text: string): string {
  const line = text.slice(0, 4 * LONGEST_TEXT).replace(/\s*\n\s*/g, ' ');
  return line.length > LONGEST_TEXT || text.length > 4 * LONGEST_TEXT
    ? `${line.slice(0, LONGEST_TEXT)}…`
    : line;
}
