import { defineDialect } from '@lvalue/core';
import { lower } from './lower.js';
import { parser } from './parser/index.js';
import { rules } from './rules.js';
import { types } from './types.js';

export const lox = defineDialect(parser, { name: 'lox', rules, types, lower });
