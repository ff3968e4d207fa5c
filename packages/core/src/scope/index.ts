// The entry point `@lvalue/core/scope`: variables under rules, with no parser, compiler or program.
import type { Language } from '../model/language.js';
import type { Rules } from '../model/rules.js';
import type { Types } from '../model/types.js';
import { validateRules, validateTypes } from '../model/validate.js';
import { plainTypes } from './plain-types.js';
import { restoreFrames } from './saving/restore.js';
import { NO_DIALECT, Scope } from './scope.js';
import { topFrames } from './stored.js';

export { LvalueError } from '../base/error.js';
export type { Location } from '../base/source.js';
export type { Hook, Verdict, Write } from '../model/hooks.js';
export type { Rules } from '../model/rules.js';
export type { Types } from '../model/types.js';
export type { SaveOptions } from './saving/save.js';
export type { FrameInfo, Scope, ScopeDraft, ScopePatch, VariableInfo, WriteOptions } from './scope.js';

/** An empty scope. Without `types`, values are the caller's own: kept by reference, and never frozen. */
export function createScope(rules: Rules, types?: Types): Scope {
  return Scope.of(languageOf(rules, types), topFrames(rules));
}

/** The scope that `save` gave this text for, where `createScope` made it with these rules and types. */
export function restoreScope(text: string, rules: Rules, types?: Types): Scope {
  const language = languageOf(rules, types);
  return Scope.of(language, restoreFrames(language, text));
}

function languageOf(rules: Rules, types: Types = plainTypes): Language {
  validateRules(rules);
  validateTypes(types, rules);
  return { name: NO_DIALECT, rules, types };
}
