export { LvalueError } from '@lvalue/core';
export { csvpath, parser, plugin } from './dialect.js';
export { matchedLines } from './matched-lines.js';
export type { CsvPathFindings, CsvPathOptions } from './run/options.js';
