export { LvalueError } from '@lvalue/core';
export { csvpath, parser, plugin } from './dialect.js';
export { matchedLines } from './matched-lines.js';
export type { LayoutOptions } from './input/reading.js';
export type { CsvPathFindings, CsvPathOptions, Findings, LineError, PathFindings } from './run/options.js';
