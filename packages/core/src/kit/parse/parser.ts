import type Parsimmon from 'parsimmon';
import { locate, LvalueError } from '../../base/error.js';
import { Source } from '../../base/source.js';
import { isStackOverflow, limitError, limitsFrom, type Limits } from '../../base/limits.js';
import { whole } from './helpers.js';
import { inSession } from './session.js';

export interface Parser<Syntax> {
  /** The dialect's syntax tree. Its shape is not part of the stable interface. */
  parse(content: string | Uint8Array, options?: { file?: string; limits?: Partial<Limits> }): Syntax;
}

export const UNNAMED = '<script>';

/** A parser from a Parsimmon grammar, or from a function of the text that calls `syntax.whole`. */
export function defineParser<Syntax>(
  grammar: Parsimmon.Parser<Syntax> | ((text: string) => Syntax),
): Parser<Syntax> {
  const parseText = typeof grammar === 'function' ? grammar : (text: string): Syntax => whole(grammar, text);
  return {
    parse(content, { file = UNNAMED, limits: given } = {}) {
      const limits = limitsFrom(given);
      const source = new Source(content, file);
      const start = { source, at: 0 };
      if (source.text.length > limits.source)
        throw locate(limitError('source', limits.source), start, 'parse');
      try {
        return inSession(source, limits.nesting, () => parseText(source.text));
      } catch (error) {
        if (isStackOverflow(error)) throw locate(tooDeep(), start, 'parse');
        throw error instanceof LvalueError ? blamePastedCharacter(error, source) : error;
      }
    },
  };
}

export function tooDeep(): LvalueError {
  return new LvalueError(
    'limit-nesting',
    "the source is nested too deeply for the stack (the 'nesting' limit)",
    {
      hint: 'split the longest expression or the deepest block into parts',
    },
  );
}

const PASTED: Readonly<Record<string, readonly [name: string, replacement: string]>> = {
  '\u2018': ['typographic quote', "'"],
  '\u2019': ['typographic quote', "'"],
  '\u201C': ['typographic quote', '"'],
  '\u201D': ['typographic quote', '"'],
  '\u201E': ['typographic quote', '"'],
  '\u00A0': ['no-break space', 'an ordinary space'],
  '\u202F': ['no-break space', 'an ordinary space'],
  '\u200B': ['zero-width space', 'nothing'],
  '\u2013': ['typographic dash', '-'],
  '\u2212': ['typographic minus', '-'],
};

const REPLACEMENTS: Readonly<Record<string, string>> = { 'an ordinary space': ' ', nothing: '' };

/** Word processors swap in characters that look right and are not. Name one if the error is at it or beside it. */
function blamePastedCharacter(error: LvalueError, source: Source): LvalueError {
  if (error.code !== 'syntax') return error;
  const characters = [...source.line(error.location.line)];
  const index = error.location.column - 1;
  const near = [index, index + 1, index - 1].find((place) => Object.hasOwn(PASTED, characters[place] ?? ''));
  const character =
    near === undefined ? characters.find((one) => Object.hasOwn(PASTED, one)) : characters[near];
  if (character === undefined) return error;
  const [name, replacement] = PASTED[character];
  const what = `${name} (U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')})`;
  if (near === undefined)
    return Object.assign(error, { message: `${error.message}; the line has a ${what}` });
  const location = { ...error.location, column: near + 1 };
  return Object.assign(error, {
    message: `unexpected ${what}`,
    hint: `replace it with ${replacement}`,
    replacement: REPLACEMENTS[replacement] ?? replacement,
    location,
  });
}
