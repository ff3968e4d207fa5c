import { LvalueError } from '@lvalue/core';
import { runCommand } from '@lvalue/core/node';
import { langur } from './index.js';

declare const PACKAGE_VERSION: string;

/** Only a function with parameters in brackets can recurse. */
const DEFINES_FUNCTION = /\bfn\*?\(/;

/** An `else` next, or a `catch` anywhere at the top level, as that guards all the statements before it. */
const ATTACHED = /^(?:\s|#.*\n)*else\b|(?:^|\n)catch\b/;

function allowsLeadingZeros(allowed: readonly string[]): boolean {
  const unknown = allowed.find((check) => check !== '0123');
  if (unknown === undefined) return allowed.length > 0;
  throw new LvalueError('usage', `-w cannot turn off '${unknown}'`, { hint: 'the only choice is -w0123' });
}

runCommand({
  dialect: langur,
  version: PACKAGE_VERSION,
  examples: [
    `langur -e 'writeln map(1..5, by=fn(n) { n * n })'`,
    `langur --var price=2.5 -e 'writeln "total: {{price * 4:r2}}"'`,
  ],
  flags: {
    check: { short: 'c', help: 'report static errors and warnings, and run nothing' },
    allow: { short: 'w', value: '0123', help: 'accept integers with leading zeros' },
  },
  prompt: { attaches: (ahead) => ATTACHED.test(ahead) },
  prepare: ({ source, values, host }) => ({
    deep: DEFINES_FUNCTION.test(source),
    repeatable: true,
    options: { leadingZeros: allowsLeadingZeros(values('allow')), folder: host.files && process.cwd() },
  }),
});
