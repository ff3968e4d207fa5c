import { LvalueError } from '../errors/error.js';
import type { Tracer } from '../run/tracer.js';
import type { Trace, TraceOptions } from './steps.js';

export interface Recorder extends Tracer {
  readonly trace: Trace;
}

export const Recorder = function (): never {
  throw new LvalueError('usage', "the option 'trace' is not supported");
} as unknown as new (options: TraceOptions) => Recorder;
