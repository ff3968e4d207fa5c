// Refuses a spelling that lacks a slot, or names what the rules do not have.
import { LvalueError, nearest, type Rules } from '@lvalue/core';
import { keywordsOf, kindsOf, type Keyword, type Phrase, type Spelling } from './spelling.js';

// prettier-ignore
const FIELDS: readonly (keyof Spelling)[] = [
  'declare', 'keywords', 'assign', 'qualified', 'read', 'print', 'block', 'function', 'container', 'program',
  'options', 'printsTo',
];

export function validateSpelling(spelling: Spelling, rules: Rules): void {
  if (typeof spelling !== 'object' || spelling === null) refuse('', 'is missing');
  for (const field of Object.keys(spelling)) requireAmong(`.${field}`, 'a field', field, FIELDS);
  const { declare = {}, assign, qualified, read, block, container, program } = spelling;
  requireSlots('.print', spelling.print, ['name']);
  for (const [kind, text] of Object.entries(declare)) {
    requireAmong(`.declare.${kind}`, 'a kind of variable', kind, Object.keys(rules.kinds));
    requireSlots(`.declare.${kind}`, text, ['name', 'value']);
  }
  for (const [name, keyword] of Object.entries(spelling.keywords ?? {})) {
    if (Object.hasOwn(declare, name)) refuse(`.keywords.${name}`, "has the name of a kind in 'declare'");
    validateKeyword(`.keywords.${name}`, keyword, rules);
  }
  if (assign !== undefined || !Object.hasOwn(declare, rules.defaultKind)) {
    requireSlots('.assign', assign, ['name', 'value']);
  }
  if (Object.keys(keywordsOf(spelling)).length === 0 && rules.unknown.write === 'error') {
    refuse('.declare', 'is needed where a write declares nothing');
  }
  if (qualified !== undefined) requireSlots('.qualified', qualified, ['name', 'first', 'second', 'value']);
  if (read !== undefined) requireSlots('.read', read, ['name']);
  if (block) validatePhrase('.block', block, ['body'], rules);
  if (spelling.function) {
    validatePhrase('.function', spelling.function, ['name', 'body'], rules);
    requireSlots('.function.call', spelling.function.call, ['name']);
  }
  if (container) validateContainer(container, rules);
  if (program) validatePhrase('.program', program, ['body'], rules);
  if ([block, spelling.function, container?.alias].some((phrase) => phrase?.outside)) {
    requireSlots('.program.text', program?.text, ['outside']);
  }
}

function validateKeyword(field: string, keyword: Keyword, rules: Rules): void {
  requireSlots(`${field}.text`, keyword?.text, ['name', 'value']);
  for (const kind of kindsOf(keyword))
    requireAmong(`${field}: '${kind}'`, 'a kind of variable', String(kind), Object.keys(rules.kinds));
  for (const frame of Object.keys(keyword.kindIn ?? {}))
    requireAmong(`${field}.kindIn.${frame}`, 'a kind of frame', frame, Object.keys(rules.frames));
}

function validateContainer(
  { make, write, print, alias }: NonNullable<Spelling['container']>,
  rules: Rules,
): void {
  requireSlots('.container.print', print, ['name']);
  if (make !== undefined || write === undefined) requireSlots('.container.make', make, ['value']);
  if (write !== undefined || rules.containers !== 'immutable') {
    requireSlots('.container.write', write, ['name', 'value']);
  }
  if (alias) validatePhrase('.container.alias', alias, ['name', 'twin', 'body'], rules);
}

function validatePhrase(field: string, phrase: Phrase, slots: readonly string[], rules: Rules): void {
  if (typeof phrase !== 'object') refuse(field, "must be an object, such as { text: '...', frames: [] }");
  requireSlots(field, `${phrase.text ?? ''}${phrase.outside ?? ''}`, slots);
  for (const frame of phrase.frames ?? []) {
    requireAmong(`${field}.frames: '${frame}'`, 'a kind of frame', frame, Object.keys(rules.frames));
  }
}

function requireSlots(field: string, text: string | undefined, slots: readonly string[]): void {
  if (typeof text !== 'string') refuse(field, text === undefined ? 'is missing' : 'must be text');
  const missing = slots.find((slot) => !text.includes(`<${slot}>`));
  if (missing) refuse(field, `needs the slot <${missing}>`);
}

function requireAmong(field: string, what: string, value: string, known: readonly string[]): void {
  if (known.includes(value)) return;
  const similar = nearest(value, known);
  refuse(field, `is not ${what}`, similar ? `did you mean '${similar}'?` : `there are: ${known.join(', ')}`);
}

function refuse(field: string, problem: string, hint?: string): never {
  throw new LvalueError('usage', `spelling${field} ${problem}`, { hint });
}
