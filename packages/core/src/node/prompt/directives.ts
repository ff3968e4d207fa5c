// The prompt's own commands, which start with a colon.
import { nearest } from '../../base/suggest.js';
import type { Rules } from '../../model/rules.js';
import type { FrameInfo, VariableInfo } from '../../scope/scope.js';
import type { Prompt } from '../command/command.js';
import { usageError } from '../command/flags.js';
import { readState, writeState } from '../command/state.js';
import { allFiles } from '../files.js';
import type { Session } from './session.js';
import { explain } from './why.js';

const WIDEST_VALUE = 100;

interface Directive {
  readonly operand?: string;
  readonly help: string;
  /** Gives what to print. */
  act(session: Session, operand: string): string | Promise<string>;
}

export type Directives = ReadonlyMap<string, Directive>;

export function directivesFor({ takesFile }: Prompt): Directives {
  const directives: Map<string, Directive> = new Map<string, Directive>([
    [':vars', { help: "show the frames, with each variable's kind and type", act: showFrames }],
    [':why', { operand: 'NAME', help: "tell a variable's story", act: explain }],
    [':undo', { help: 'take back the last entry that changed something', act: undo }],
    [':save', { operand: 'FILE', help: 'save the variables, as --state does', act: save }],
    [':load', { operand: 'FILE', help: 'replace the variables with saved ones', act: load }],
    [':help', { help: 'show this list', act: () => listDirectives(directives) }],
    [':quit', { help: 'leave, as Ctrl+D does', act: quit }],
  ]);
  return takesFile
    ? directives.set(':file', { operand: 'NAME', help: 'work on this file', act: useFile })
    : directives;
}

export function obey(directives: Directives, session: Session, line: string): string | Promise<string> {
  const [name] = line.split(/\s/, 1);
  const operand = line.slice(name.length).trim();
  const directive = directives.get(name);
  if (!directive) {
    throw usageError(`unknown command '${name}'`, `try ${nearest(name, directives.keys()) ?? ':help'}`);
  }
  if (!directive.operand !== !operand)
    throw usageError(`write it as ${name} ${directive.operand ?? 'alone'}`);
  return directive.act(session, operand);
}

function listDirectives(directives: Directives): string {
  return [...directives]
    .map(([name, { operand = '', help }]) => `${`${name} ${operand}`.padEnd(12)}${help}\n`)
    .join('');
}

function undo(session: Session): string {
  return session.undo() ? '' : 'there is nothing to undo\n';
}

function save({ scope }: Session, path: string): string {
  const skipped: string[] = [];
  writeState(scope, path, (name) => skipped.push(name));
  return skipped.length > 0
    ? `saved, but for what holds a function or another live thing: ${skipped.join(', ')}\n`
    : '';
}

function load(session: Session, path: string): string {
  const scope = readState(session.dialect, path);
  if (!scope) throw usageError(`cannot read '${path}': no such file`);
  session.entries.push({ label: `:load ${path}`, before: session.scope, after: scope });
  return '';
}

function quit(session: Session): string {
  session.status = 0;
  return '';
}

function useFile(session: Session, path: string): string {
  // Opening it now reports a wrong name at once.
  allFiles().read(path)[Symbol.iterator]().return?.();
  session.operands = [path];
  return '';
}

function showFrames({ scope, dialect }: Session): string {
  return scope.frames.map((frame) => showFrame(dialect.plugin.rules, frame)).join('');
}

function showFrame(rules: Rules, { kind, variables }: FrameInfo): string {
  const own = variables.filter(({ name }) => !Object.hasOwn(rules.predefined ?? {}, name));
  return `${kind} frame${own.length === 0 ? ' (empty)' : ''}\n${own.map((one) => showVariable(rules, one)).join('')}`;
}

function showVariable(rules: Rules, { name, kind, type, text, readOnly, hidden }: VariableInfo): string {
  const facts = [type, kind, ...(readOnly ? ['read-only'] : []), ...(hidden ? ['hidden'] : [])];
  const line = text.replace(/\s*\n\s*/g, ' ');
  const value = line.length > WIDEST_VALUE ? `${line.slice(0, WIDEST_VALUE)}…` : line;
  return `  ${rules.names?.sigil ?? ''}${name} = ${value}  (${facts.join(', ')})\n`;
}
