import { errorFrom, locate, LvalueError } from '../base/error.js';
import type { Position } from '../base/source.js';
import type { Language } from './language.js';
import { asLimitError } from '../base/limits.js';

/** Whatever a run threw, as the error that its caller gets. */
export function explain(language: Language, thrown: unknown, position: Position | undefined): LvalueError {
  const error =
    asLimitError(thrown) ?? (thrown instanceof LvalueError ? thrown : wrap(language, thrown, position));
  return position ? locate(error, position, 'run') : error;
}

function wrap(language: Language, thrown: unknown, position: Position | undefined): LvalueError {
  const problem = language.explain?.(thrown, { text: position?.source.text ?? '', at: position?.at ?? 0 });
  const message = thrown instanceof Error ? thrown.message : `uncaught ${language.types.show(thrown)}`;
  return Object.assign(errorFrom(problem ?? { code: 'uncaught', message }), { cause: thrown });
}
