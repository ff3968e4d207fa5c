import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import type { ChelOptions } from './calls/definition.js';
import { habits } from './habits.js';
import { builtInNames } from './library/index.js';
import { lower } from './lower/index.js';
import { parser as scriptParser } from './parser/index.js';
import { rules } from './rules.js';
import { types } from './types.js';

export { LvalueError } from '@lvalue/core';
export {
  defineCommand,
  type ChelOptions,
  type Command,
  type CommandContext,
  type Definitions,
  type ParameterDefinition,
  type ValuesOf,
} from './calls/definition.js';
export type { ValueType } from './calls/signature.js';
export { shellPrompt, type Completion, type Reach, type ShellPrompt } from './prompt.js';

export const parser: Parser<unknown> = scriptParser;
export const plugin: Plugin = {
  name: 'chel',
  rules,
  types,
  lower,
  options: ['commands'],
  callsHost: true,
  habits,
  words: builtInNames,
};
export const chel: Dialect<ChelOptions> = defineDialect(parser, plugin);
