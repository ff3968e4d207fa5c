import { defineDialect, type Dialect, type Plugin } from '@lvalue/core';
import { lower } from './lower/program.js';
import { parser } from './parser/index.js';
import type { Statement } from './parser/syntax.js';
import { rules } from './rules.js';
import { types } from './types.js';
import type { Value } from './values/value.js';

export { LvalueError } from '@lvalue/core';
export { parser };

export interface LangurOptions {
  /** Accepts integers such as `0123`, which are decimal. */
  readonly leadingZeros?: boolean;
  /** The folder that relative paths start from, as `cd()` reports it. */
  readonly folder?: string;
}

export const plugin: Plugin<readonly Statement[], Value> = { name: 'langur', rules, types, lower };

export const langur: Dialect<LangurOptions> = defineDialect(parser, plugin);
