import { defineDialect, type Dialect } from '@lvalue/core';
import { programParser } from './parser/index.js';
import { awkPlugin, qtawkPlugin } from './plugins.js';

export { LvalueError } from '@lvalue/core';

export const parser = programParser(false);
export const plugin = qtawkPlugin;

/** QTAwk. */
export const qtawk: Dialect = defineDialect(parser, plugin);

/** POSIX awk, which the command runs under `--posix`. Its parts are `awk.parser` and `awk.plugin`. */
export const awk: Dialect = defineDialect(programParser(true), awkPlugin);
