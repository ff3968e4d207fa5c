import { defineDialect, type Dialect, type Plugin } from '@lvalue/core';
import type { ChelOptions } from './calls/definition.js';
import { lower } from './lower/index.js';
import { parser } from './parser/index.js';
import type { Chain } from './parser/syntax.js';
import { rules } from './rules.js';
import { types } from './types.js';

export { LvalueError } from '@lvalue/core';
export { defineCommand, type ChelOptions, type Command } from './calls/definition.js';
export { shellPrompt } from './prompt.js';
export { parser };

export const plugin: Plugin<Chain[]> = { name: 'chel', rules, types, lower };
export const chel: Dialect<ChelOptions> = defineDialect(parser, plugin);
