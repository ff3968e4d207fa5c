// What makes the core's prompt a Chel shell.
import type { Host, Scope, VariableInfo } from '@lvalue/core';
import type { ChelOptions } from './calls/definition.js';
import { ScriptFolder } from './calls/scripts.js';
import { commandsOf } from './calls/session.js';
import { builtInNames, builtIns, findBuiltIn } from './library/index.js';
import { fold, SUBSCRIPT_SUFFIX } from './names.js';

export interface Reach extends ChelOptions {
  /** Its files are searched for scripts to complete. */
  readonly host?: Host;
}

export type Completion = [candidates: string[], word: string];

export interface ShellPrompt {
  readonly echoes: boolean;
  text(scope: Scope): string | undefined;
  complete(before: string, scope: Scope): Completion;
}

/** The `prompt` of a command made with `runCommand`. It completes what `reach` holds when Tab is pressed. */
export function shellPrompt(reach: Reach = {}): ShellPrompt {
  return {
    // Each statement prints its own value.
    echoes: false,
    text: promptText,
    complete: (before, scope) => complete(before, scope, reach),
  };
}

function promptText({ frames }: Scope): string | undefined {
  const globals = frames.find(({ kind }) => kind === 'global')?.variables;
  const prompt = globals?.find(({ name }) => fold(name) === 'prompt');
  return typeof prompt?.value === 'string' ? prompt.value : prompt?.text;
}

function complete(before: string, scope: Scope, reach: Reach): Completion {
  const all = scope.frames.flatMap(({ variables }) => variables);
  const variables = all.filter(({ listed, hidden }) => listed && !hidden);
  const word = before.split(/[\s()[\]{}]|<<|>>/).at(-1) as string;
  const pieces = word.replaceAll('\\$', '').split('$');
  if (pieces.length % 2 === 0)
    return completeReference(pieces[pieces.length - 1].replace(/^\*/, ''), variables);

  const [command, ...rest] = wordsOfCommand(before.slice(0, before.length - word.length));
  const commands = (): string[] => commandNames(all, reach);
  const names = variables.map(({ name }) => name);
  if (command === undefined) return matching(word, commands());
  if (word.startsWith('-')) return matching(word, parameterNames(command, reach));
  if (rest.some((earlier) => !earlier.startsWith('-'))) return [[], word];
  if (command === 'isdefined') return matching(word, [...names, ...commands()]);
  return matching(word, command === 'var' ? names : command === 'help' ? commands() : []);
}

/** The words so far of the innermost command that is still open. */
function wordsOfCommand(before: string): string[] {
  const open = [''];
  for (const character of before.replace(/\\./g, '_')) {
    if (character === '(') open.push('');
    else if (character === ')' && open.length > 1) open.splice(-2, 2, `${open[open.length - 2]}_`);
    else open[open.length - 1] += character;
  }
  const command = open[open.length - 1].split(/>>|<<\s*$/).at(-1) as string;
  return fold(command).split(/\s+/).filter(Boolean);
}

/** After a colon it offers the names of a map. A value with no parts gets its closing `$`. */
function completeReference(written: string, variables: readonly VariableInfo[]): Completion {
  const path = written.split(':');
  const word = path.pop() as string;
  let entries = variables.map(({ name, value }): [string, unknown] => [name, value]);
  for (const step of path) {
    const value = entries.find(([name]) => fold(name) === fold(step))?.[1];
    entries = partsOf(value);
  }
  return matching(
    word,
    entries.map(([name, value]) => (typeof value === 'string' ? `${name}$` : name)),
  );
}

function partsOf(value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return Object.entries({ first: value[0], last: value.at(-1), length: '' });
  return typeof value === 'object' ? Object.entries(value ?? {}) : [];
}

function commandNames(all: readonly VariableInfo[], { commands = {}, host }: Reach): string[] {
  const subscripts = all
    .filter(({ kind }) => kind.endsWith('subscript'))
    .map(({ name }) => name.slice(0, -SUBSCRIPT_SUFFIX.length));
  return [
    ...builtInNames(),
    ...Object.keys(commands),
    ...subscripts,
    ...new ScriptFolder(host?.files, '').names(),
  ];
}

function parameterNames(command: string, { commands }: Reach): string[] {
  const { parameters = [] } = findBuiltIn(command) ?? commandsOf(commands, builtIns()).get(command) ?? {};
  return parameters.filter(({ position }) => position === undefined).map(({ name }) => `-${name}`);
}

/** A candidate keeps the letter case that has been typed, or the terminal would not extend the word. */
function matching(word: string, candidates: readonly string[]): Completion {
  const found = candidates.filter((candidate) => fold(candidate).startsWith(fold(word)));
  return [[...new Set(found.map((candidate) => word + candidate.slice(word.length)))].sort(), word];
}
