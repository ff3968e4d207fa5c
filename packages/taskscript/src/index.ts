import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import { habits } from './habits.js';
import { explain } from './library/explain.js';
import { lower, type TaskscriptOptions } from './lower/file.js';
import { parser as fileParser } from './parser/file.js';
import { rules } from './rules.js';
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
  options: ['parameters'],
};
export const taskscript: Dialect<TaskscriptOptions> = defineDialect(parser, plugin);
