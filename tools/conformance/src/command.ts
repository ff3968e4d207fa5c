import { LvalueError, type Diagnostic } from '@lvalue/core';
import { main } from './cli/main.js';

const INTERRUPTED = 130;

function explain(error: unknown): string[] {
  if (error instanceof LvalueError && error.diagnostics.length > 0) return error.diagnostics.flatMap(point);
  const { message, hint } = error as LvalueError;
  return [`lvalue-conformance: error: ${message}`, ...hintLines(hint)];
}

function point({ location: { file, line, column }, message, sourceLine, hint }: Diagnostic): string[] {
  const excerpt = sourceLine ? [`  ${sourceLine}`, `  ${'^'.padStart(column)}`] : [];
  return [`${file}:${line}:${column}: error: ${message}`, ...excerpt, ...hintLines(hint)];
}

function hintLines(hint: string | undefined): string[] {
  return hint ? [`  hint: ${hint}`] : [];
}

// Leaving through `exit` ends the processes of the cases, which a signal to this one does not reach.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(INTERRUPTED));
// A reader such as `head` may stop early.
process.stdout.on('error', () => undefined);

const status = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(explain(error).join('\n') + '\n');
  return 2;
});
// What a program left on the event loop must not keep this process alive.
process.stdout.write('', () => process.exit(status));
