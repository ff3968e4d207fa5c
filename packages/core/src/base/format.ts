import type { Diagnostic } from './error.js';
import type { Location } from './source.js';

const WIDEST_EXCERPT = 120;

export function formatLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** `file:line:column: error: message`, then the source line with the culprit underlined, then the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const { severity, message, location, end, sourceLine, hint } = diagnostic;
  const label = colour ? `\x1b[${severity === 'error' ? 31 : 33}m${severity}\x1b[0m` : severity;
  const lines = [`${formatLocation(location)}: ${label}: ${message}`];
  if (sourceLine) lines.push(...excerpt(sourceLine, location.column, end?.column ?? 0));
  if (hint) lines.push(`  hint: ${hint}`);
  return lines.join('\n') + '\n';
}

function excerpt(sourceLine: string, column: number, endColumn: number): string[] {
  const characters = [...sourceLine];
  const start = characters.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
  const shown = characters.slice(start, start + WIDEST_EXCERPT);
  // Tabs are kept so that the caret lines up at any tab width.
  const padding = shown.slice(0, column - 1 - start).map((character) => (character === '\t' ? '\t' : ' '));
  const width = Math.min(endColumn - column, shown.length - padding.length);
  return [`  ${shown.join('')}`, `  ${padding.join('')}${'^'.repeat(Math.max(1, width))}`];
}
