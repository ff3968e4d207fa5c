import { defineParser, type Parser } from '@lvalue/core';
import { statements } from './grammar.js';
import type { Statement } from './syntax.js';
import { gap } from './tokens.js';

export const parser: Parser<readonly Statement[]> = defineParser(statements.skip(gap));
