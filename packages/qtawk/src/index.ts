import { defineDialect, type Dialect, type Parser, type Plugin } from '@lvalue/core';
import type { AwkOptions } from './options.js';
import { programParser } from './parser/index.js';
import { awkPlugin, qtawkPlugin } from './plugins.js';

export { LvalueError } from '@lvalue/core';
export type { AwkOptions };

export const parser: Parser<unknown> = programParser(false);
export const plugin: Plugin = qtawkPlugin;

/** QTAwk. */
export const qtawk: Dialect<AwkOptions> = defineDialect(parser, plugin);

/** POSIX awk, which the command runs under `--posix`. Its parts are `awk.parser` and `awk.plugin`. */
export const awk: Dialect<AwkOptions> = defineDialect(programParser(true), awkPlugin);
