import { defineDialect, type Dialect, type Plugin } from '@lvalue/core';
import { lower } from './lower/index.js';
import { parser } from './parser/grammar.js';
import type { CsvPath } from './parser/syntax.js';
import { rules } from './rules.js';
import { findings } from './run/findings.js';
import type { CsvPathFindings, CsvPathOptions } from './run/options.js';
import { types } from './types.js';
import type { Value } from './values/value.js';

export const plugin: Plugin<readonly CsvPath[], Value, CsvPathFindings> = {
  name: 'csvpath',
  rules,
  types,
  lower,
  finish: findings,
};

export const csvpath: Dialect<CsvPathOptions, CsvPathFindings> = defineDialect(parser, plugin);
