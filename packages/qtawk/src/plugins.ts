// Two plugins on one lowering. They differ in their rules and their types.
import type { Plugin, Problem } from '@lvalue/core';
import { builtInsOf } from './lower/built-ins.js';
import { keywordsOf } from './parser/tokens.js';
import { habits, posixHabits } from './habits.js';
import { Signal } from './library/functions.js';
import { lowerProgram } from './lower/program.js';
import { misplaced } from './lower/statements.js';
import type { AwkOptions } from './options.js';
import type { Program } from './parser/syntax.js';
import { AWK, QTAWK } from './rule-set.js';
import { awkRules, qtawkRules } from './rules.js';
import { awkTypes, qtawkTypes } from './types.js';

function explain(thrown: unknown): Problem | undefined {
  return thrown instanceof Signal ? misplaced(thrown.jump) : undefined;
}

const OPTIONS: readonly (keyof AwkOptions)[] = ['csv', 'whyLine'];

export const qtawkPlugin: Plugin<Program> = {
  name: 'qtawk',
  rules: qtawkRules,
  types: qtawkTypes,
  lower: (program, lowering) => lowerProgram(program, lowering, QTAWK),
  explain,
  habits,
  words: () => [...keywordsOf(false), 'getline', ...Object.keys(builtInsOf(QTAWK))],
  options: OPTIONS,
  callsHost: true,
};

export const awkPlugin: Plugin<Program> = {
  name: 'awk',
  rules: awkRules,
  types: awkTypes,
  lower: (program, lowering) => lowerProgram(program, lowering, AWK),
  explain,
  habits: posixHabits,
  words: () => [...keywordsOf(true), 'getline', ...Object.keys(builtInsOf(AWK))],
  options: OPTIONS,
  callsHost: true,
};
