import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import { OWN_GLOBALS, STANDARD_GLOBALS } from './library/globals.js';
import { RESERVED } from './parser/tokens.js';
import { habits } from './habits.js';
import { explain } from './library/explain.js';
import { lower, type TaskscriptOptions } from './lower/file.js';
import { parser as fileParser } from './parser/file.js';
import { PRONOUNS, rules } from './rules.js';
import { types } from './types.js';

export { LvalueError } from '@lvalue/core';
export type { TaskscriptOptions };

export const parser: Parser<unknown> = fileParser;
export const plugin: Plugin = {
  name: 'taskscript',
  rules,
  types,
  lower,
  explain,
  habits,
  words: () => [...RESERVED, ...PRONOUNS, ...OWN_GLOBALS, ...STANDARD_GLOBALS.keys()],
  options: ['parameters'],
};
export const taskscript: Dialect<TaskscriptOptions> = defineDialect(parser, plugin);
