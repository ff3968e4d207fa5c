// A variable's story and its causes at one step.
import { LvalueError, type Cause } from '@lvalue/core';
import type { CauseView, Explanation } from '../protocol.js';
import type { Recording } from './run.js';

export function explain({ trace }: Recording, name: string, position: number): Explanation {
  const step = trace.steps[position];
  const story = trace.why(name, step);
  try {
    return { story, cause: viewCause(trace.causes(name, step)) };
  } catch (error) {
    if (error instanceof LvalueError && error.code === 'unknown-name') return { story };
    throw error;
  }
}

function viewCause({ value: _, reads, conditions, ...rest }: Cause): CauseView {
  return { ...rest, reads: reads.map(viewCause), conditions: conditions.map(viewCause) };
}
