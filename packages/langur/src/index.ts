import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import { builtinNames } from './library/index.js';
import { KEYWORDS } from './parser/words.js';
import { habits } from './habits.js';
import { lower } from './lower/program.js';
import { parser as programParser } from './parser/index.js';
import { rules } from './rules.js';
import { types } from './types.js';

export { LvalueError } from '@lvalue/core';

export interface LangurOptions {
  /** Accepts integers such as `0123`, which are decimal. */
  readonly leadingZeros?: boolean;
  /** The folder that relative paths start from, as `cd()` reports it. */
  readonly folder?: string;
}

export const parser: Parser<unknown> = programParser;
export const plugin: Plugin = {
  name: 'langur',
  rules,
  types,
  lower,
  habits,
  words: () => [...KEYWORDS, ...builtinNames()],
  options: ['leadingZeros', 'folder'],
};

export const langur: Dialect<LangurOptions> = defineDialect(parser, plugin);
