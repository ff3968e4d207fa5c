import { defineParser, type Parser } from '@lvalue/core';
import { operations, subscriptRule } from './expressions.js';
import { programRule } from './grammar.js';
import { statementRule } from './statements.js';
import type { Statement } from './syntax.js';

export const parser: Parser<readonly Statement[]> = defineParser(
  programRule({ operations, subscript: subscriptRule, statement: statementRule }),
);
