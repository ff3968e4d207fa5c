// What Tab offers.
import type { Prompt } from '../command/command.js';
import type { Directives } from './directives.js';
import type { Session } from './session.js';
import type { Completion } from './terminal.js';

export function complete(prompt: Prompt, session: Session, directives: Directives, line: string): Completion {
  if (/^:\w*$/.test(line)) return [[...directives.keys()].filter((name) => name.startsWith(line)), line];
  const own = prompt.complete?.(line, session.scope) ?? prompt.completeFromFile?.(line, session.invocation);
  if (own) return own;
  const { plugin } = session.dialect;
  const { rules } = plugin;
  const words = [
    ...session.scope.frames.flatMap(({ variables }) => variables.map(({ name }) => name)),
    ...Object.keys(rules.predefined ?? {}),
    ...(plugin.words?.() ?? []),
    ...(prompt.words?.() ?? []),
  ];
  const fold = (word: string): string => (rules.names?.ignoreCase ? word.toLowerCase() : word);
  // A dash may be part of a name, or an operator.
  for (const ending of [/[\p{L}\p{N}_-]*$/u, /[\p{L}\p{N}_]*$/u]) {
    const [start] = ending.exec(line) as RegExpExecArray;
    const found = words.filter((word) => fold(word).startsWith(fold(start)));
    if (found.length > 0) return [[...new Set(found)].sort(), start];
  }
  return [[], ''];
}
