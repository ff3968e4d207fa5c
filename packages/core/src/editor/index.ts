// The entry point `@lvalue/core/editor`: what an editor can know of a program, with no protocol in it.
export { analyse } from './analysis.js';
export type {
  Analysis,
  AnalysisOptions,
  Completion,
  Finding,
  Mention,
  Point,
  Renaming,
  Span,
} from './types.js';
