export { LvalueError } from '@lvalue/core';
export { csvpath, plugin } from './dialect.js';
export { matchedLines } from './matched-lines.js';
export { parser } from './parser/grammar.js';
export type { CsvPathFindings, CsvPathOptions } from './run/options.js';
