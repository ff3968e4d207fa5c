import { defineDialect } from '@lvalue/core';
import { lower } from './lower.js';
import { parser } from './parser.js';
import { rules } from './rules.js';
import { types } from './types.js';

export const tiny = defineDialect(parser, { name: 'tiny', rules, types, lower });
