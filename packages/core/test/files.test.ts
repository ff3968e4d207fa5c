import { folderFiles } from '@lvalue/core/node';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { failure } from './support.js';

const outer = mkdtempSync(join(tmpdir(), 'lvalue-'));
const granted = join(outer, 'granted');
mkdirSync(granted);
mkdirSync(join(outer, 'granted-too'));
writeFileSync(join(outer, 'secret'), 'secret');
writeFileSync(join(granted, '..open'), 'open');
symlinkSync(join(outer, 'secret'), join(granted, 'file-link'));
symlinkSync(outer, join(granted, 'folder-link'));
symlinkSync(join(outer, 'new'), join(granted, 'dangling'));
afterAll(() => rmSync(outer, { recursive: true }));

const files = folderFiles(granted, { write: true });

test('files inside the folder can be read and written', () => {
  expect(Buffer.concat([...files.read('..open')]).toString()).toBe('open');
  const writer = files.write('made', {});
  writer.write('text');
  writer.close();
  expect(readFileSync(join(granted, 'made'), 'utf8')).toBe('text');
  expect(failure(() => files.read('missing')).code).toBe('file');
});

test.each([
  '../secret',
  join(outer, 'secret'),
  '../granted-too/x',
  'file-link',
  'folder-link/secret',
  'folder-link/new',
  'dangling',
])('no path leads out: %#', (path) => {
  for (const method of ['read', 'write', 'list', 'describe'])
    expect(failure(() => files[method](path, {})).code).toBe('denied');
  expect(existsSync(join(outer, 'new'))).toBe(false);
});

test('a folder is read-only unless the host says otherwise', () => {
  expect(folderFiles(granted).write).toBeUndefined();
});
