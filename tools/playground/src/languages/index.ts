import type { LanguageName, Program } from '../protocol.js';
import { chel } from './chel.js';
import { csvpath } from './csvpath.js';
import { langur } from './langur.js';
import type { Example, Language } from './language.js';
import { qtawk } from './qtawk.js';
import { taskscript } from './taskscript.js';

export const languages: Record<LanguageName, Language> = { langur, csvpath, qtawk, chel, taskscript };

export const languageNames = Object.keys(languages) as LanguageName[];

export function isLanguage(name: string): name is LanguageName {
  return Object.hasOwn(languages, name);
}

export function programOf(language: LanguageName, { code, input = '' }: Example): Program {
  return { language, code, input };
}

export function firstProgram(language: LanguageName): Program {
  return programOf(language, languages[language].examples[0]);
}
