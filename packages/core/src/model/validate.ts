// Refuses rules and types that are incomplete, or that contradict each other.
import { LvalueError } from '../base/error.js';
import { nearest } from '../base/suggest.js';
import type { FrameRule, KindRule, Rules } from './rules.js';
import type { Types } from './types.js';

// prettier-ignore
const RULE_FIELDS: readonly (keyof Rules)[] = [
  'binding', 'failsWhenReached', 'names', 'frames', 'top', 'kinds', 'defaultKind', 'unknown', 'assignment', 'containers',
  'assignmentCopies', 'renewedBy', 'result', 'predefined', 'hooks',
];
// prettier-ignore
const FRAME_FIELDS: readonly (keyof FrameRule)[] = [
  'binding', 'parent', 'redeclare', 'sees', 'unseenHint', 'captures', 'joinsParent', 'keptBy', 'sharedByFiles',
];
// prettier-ignore
const KIND_FIELDS: readonly (keyof KindRule)[] = [
  'mutable', 'updatable', 'namespace', 'onDemand', 'home', 'visible', 'redeclare', 'refersTo', 'cannotMask', 'alsoDeclares',
  'memberOf', 'listed', 'warn', 'readOnlyHint', 'redeclareHint',
];
const REDECLARATIONS = ['error', 'replace', 'in-later-run', 'same-kind', 'shadow'];

export function validateRules(rules: Rules): void {
  requireFields('rules', rules, RULE_FIELDS);
  requireOneOf('rules.binding', rules.binding, ['early', 'late']);
  requireOneOf('rules.containers', rules.containers, ['shared', 'copied', 'immutable']);
  requireOneOf('rules.result', rules.result ?? 'value', ['value', 'accepted']);
  requireFields('rules.names', rules.names ?? {}, ['ignoreCase', 'discard', 'sigil', 'namespaces', 'refuse']);
  requireFields('rules.unknown', rules.unknown, ['read', 'write', 'remove']);
  requireOneOf('rules.unknown.remove', rules.unknown.remove ?? 'ignore', ['ignore', 'error']);
  requireOneOf('rules.assignment', rules.assignment ?? 'nearest', ['nearest', 'local']);
  requireAmong('rules.failsWhenReached', rules.failsWhenReached ?? [], ['unknown-name', 'read-only']);
  requireOneOf('rules.unknown.read', rules.unknown.read, ['error', 'empty', 'declare']);
  requireOneOf('rules.unknown.write', rules.unknown.write, ['error', 'declare']);
  requireType('rules.frames', rules.frames, 'object');
  requireType('rules.kinds', rules.kinds, 'object');
  requireAmong('rules.top', rules.top, Object.keys(rules.frames));
  if (rules.top.length === 0) refuse('rules.top', 'must name a frame');
  requireOneOf('rules.defaultKind', rules.defaultKind, Object.keys(rules.kinds));
  for (const name of Object.keys(rules.frames)) validateFrame(rules, name);
  for (const name of Object.keys(rules.kinds)) validateKind(rules, name);
  validatePredefined(rules);
  validateHooks(rules);
}

function validateFrame(rules: Rules, name: string): void {
  const field = `rules.frames.${name}`;
  const frame = rules.frames[name];
  requireFields(field, frame, FRAME_FIELDS);
  requireAmong(`${field}.sees`, frame.sees ?? [], Object.keys(rules.frames));
  requireOneOf(`${field}.captures`, frame.captures ?? 'variables', ['variables', 'values']);
  requireOneOf(`${field}.binding`, frame.binding ?? 'late', ['early', 'late']);
  requireOneOf(`${field}.parent`, frame.parent ?? 'lexical', ['lexical', 'caller']);
  requireOneOf(`${field}.redeclare`, frame.redeclare ?? 'error', REDECLARATIONS);
  requireAmong(`${field}.keptBy`, frame.keptBy ?? [], Object.keys(rules.frames));
  if (!frame.sharedByFiles) return;
  const index = rules.top.indexOf(name);
  if (index < 0 || (index > 0 && !rules.frames[rules.top[index - 1]].sharedByFiles)) {
    refuse(`${field}.sharedByFiles`, 'is only for a top frame whose outer frames are shared too');
  }
}

function validateKind(rules: Rules, name: string): void {
  const field = `rules.kinds.${name}`;
  const kind = rules.kinds[name];
  const kinds = Object.keys(rules.kinds);
  requireFields(field, kind, KIND_FIELDS);
  requireType(`${field}.mutable`, kind.mutable, 'boolean');
  requireAmong(`${field}.home`, kind.home ?? [], Object.keys(rules.frames));
  requireOneOf(`${field}.visible`, kind.visible ?? 'after', [
    'after',
    'hoisted',
    'guarded',
    'in-initialiser',
  ]);
  requireOneOf(`${field}.redeclare`, kind.redeclare ?? 'error', REDECLARATIONS);
  requireAmong(`${field}.refersTo`, kind.refersTo ?? [], Object.keys(rules.frames));
  if (kind.namespace !== undefined)
    requireOneOf(`${field}.namespace`, kind.namespace, Object.keys(rules.names?.namespaces ?? {}));
  requireAmong(`${field}.cannotMask`, kind.cannotMask ?? [], kinds);
  requireOneOf(`${field}.alsoDeclares`, kind.alsoDeclares ?? name, kinds);
  requireAmong(`${field}.warn`, kind.warn ?? [], ['never-read', 'never-set']);
}

function validatePredefined(rules: Rules): void {
  for (const [name, entry] of Object.entries(rules.predefined ?? {})) {
    const field = `rules.predefined.${name}`;
    requireFields(field, entry, ['kind', 'initial', 'accessor', 'perRun']);
    requireOneOf(`${field}.kind`, entry.kind, Object.keys(rules.kinds));
    if (entry.initial && entry.accessor) refuse(`${field}.initial`, 'cannot stand beside accessor');
  }
}

function validateHooks({ hooks = [] }: Rules): void {
  for (const [index, hook] of hooks.entries()) {
    const field = `rules.hooks[${index}]`;
    requireType(`${field}.name`, hook?.name, 'string');
    if (hooks.findIndex(({ name }) => name === hook.name) < index)
      refuse(`${field}.name`, `repeats '${hook.name}'`);
    for (const part of ['before', 'after'] as const) {
      if (hook[part] !== undefined) requireType(`${field}.${part}`, hook[part], 'function');
    }
  }
}

export function validateTypes(types: Types, rules: Rules): void {
  requireType('types', types, 'object');
  requireType('types.table', types.table, 'object');
  for (const part of ['typeOf', 'fromPlain', 'show'] as const)
    requireType(`types.${part}`, types[part], 'function');
  requireOneOf('types.typeOf(types.empty)', types.typeOf(types.empty), Object.keys(types.table));
  if (!types.members) return;
  requireType('types.members.get', types.members.get, 'function');
  if (rules.assignmentCopies) requireType('types.members.copy', types.members.copy, 'function');
  if (rules.containers === 'immutable') return;
  const writer = rules.containers === 'shared' ? 'set' : 'with';
  if (!types.members[writer])
    refuse(`types.members.${writer}`, `is needed for ${rules.containers} containers`);
}

export function requireType(field: string, value: unknown, type: string): void {
  if (value === undefined || value === null) refuse(field, 'is missing');
  if (typeof value !== type) refuse(field, `must be of type ${type}`);
}

function requireFields(field: string, value: object, allowed: readonly string[]): void {
  requireType(field, value, 'object');
  for (const key of Object.keys(value)) {
    if (!allowed.includes(key)) refuse(`${field}.${key}`, 'is not an option', nearest(key, allowed));
  }
}

function requireOneOf(field: string, value: string, allowed: readonly string[]): void {
  requireType(field, value, 'string');
  if (allowed.includes(value)) return;
  refuse(field, `has '${value}', which is not one of ${allowed.join(', ')}`, nearest(value, allowed));
}

function requireAmong(field: string, values: readonly string[], allowed: readonly string[]): void {
  if (!Array.isArray(values)) refuse(field, 'must be an array');
  for (const value of values) requireOneOf(field, value, allowed);
}

export function refuse(field: string, problem: string, similar?: string): never {
  throw new LvalueError('plugin', `${field} ${problem}`, { hint: similar && `did you mean '${similar}'?` });
}
