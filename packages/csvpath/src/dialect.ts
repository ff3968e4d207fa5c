import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import { BUILTINS } from './library/table.js';
import { habits } from './habits.js';
import { lower } from './lower/index.js';
import { parser as pathParser } from './parser/grammar.js';
import { rules } from './rules.js';
import { findings } from './run/findings.js';
import type { CsvPathFindings, CsvPathOptions } from './run/options.js';
import { types } from './types.js';

// prettier-ignore
const OPTIONS: readonly (keyof CsvPathOptions)[] = [
  'data', 'encoding', 'delimiter', 'quote', 'headerLine', 'footerLines', 'asIs', 'onLine', 'onPrint', 'whyLine',
];

export const parser: Parser<unknown> = pathParser;

export const plugin: Plugin<unknown, unknown, CsvPathFindings> = {
  name: 'csvpath',
  rules,
  types,
  lower,
  habits,
  words: () => BUILTINS.keys(),
  options: OPTIONS,
  callsHost: true,
  finish: findings,
};

export const csvpath: Dialect<CsvPathOptions, CsvPathFindings> = defineDialect(parser, plugin);
