import { defineDialect, tree } from '@lvalue/core';
import { expect, test } from 'vitest';
import { failure, parser, plugin, rules, run, types } from './support.js';

const refusal = (given) => failure(() => defineDialect(parser, given));

test.each([
  ['rules.binding', { binding: 'soon' }],
  ['rules.top', { top: ['missing'] }],
  ['rules.top', { top: [] }],
  ['rules.defaultKind', { defaultKind: 'missing' }],
  ['rules.unknown', { unknown: undefined }],
  ['rules.unknown.write', { unknown: { read: 'declare', write: 'error' } }],
  ['rules.kinds.variable.mutable', { kinds: { variable: {} } }],
  ['rules.kinds.variable.home', { kinds: { variable: { mutable: true, home: ['missing'] } } }],
  [
    'rules.kinds.variable.visible',
    { binding: 'late', kinds: { variable: { mutable: true, visible: 'hoisted' } } },
  ],
  [
    'rules.frames.call.captures',
    { binding: 'late', frames: { ...rules.frames, call: { captures: 'values' } } },
  ],
  ['rules.frames.block.sharedByFiles', { frames: { ...rules.frames, block: { sharedByFiles: true } } }],
  ['rules.predefined.x.kind', { predefined: { x: { kind: 'missing' } } }],
  ['rules.hooks[1].name', { hooks: [{ name: 'a' }, { name: 'a' }] }],
])('a wrong %s is refused by name', (field, changes) => {
  const { code, message } = refusal(plugin(changes));
  expect([code, message.split(' ')[0]]).toEqual(['plugin', field]);
});

test('a misspelt option gets a suggestion', () => {
  expect(refusal(plugin({ contaners: 'shared' })).hint).toBe("did you mean 'containers'?");
});

test('types must serve the rules', () => {
  const readOnly = { ...types, members: { get: types.members.get } };
  expect(refusal({ ...plugin(), types: readOnly }).message).toBe(
    'types.members.set is needed for shared containers',
  );
  expect(refusal({ ...plugin(), lower: undefined }).message).toBe('lower is missing');
});

test('a lowering cannot use a frame that the rules lack', () => {
  expect(failure(() => run([tree.frame('missing', tree.nothing)])).message).toMatch(
    /'missing'.*rules\.frames/,
  );
});
