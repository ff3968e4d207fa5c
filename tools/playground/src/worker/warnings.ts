// A run hands each warning to its host as one piece of text, in the form that the commands print.
import type { Diagnostic } from '@lvalue/core';

const WARNING = /^(.+):(\d+):(\d+): warning: (.*)\n(?: {2}.*\n {2}\s*(\^+)\n)?(?: {2}hint: (.*)\n)?$/;

/** Nothing for other text. */
export function readWarning(text: string, file: string): Diagnostic | undefined {
  const [, source, line, column, message, underline = '', hint] = WARNING.exec(text) ?? [];
  if (source !== file) return undefined;
  const location = { file, line: Number(line), column: Number(column) };
  const end = { ...location, column: location.column + underline.length };
  return { severity: 'warning', code: 'warning', message, hint, location, end };
}
