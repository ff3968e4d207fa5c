import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { command, failure, match, ORDERS } from './helpers.js';

const FILES = {
  'big.csvpath': '$[*][ gt(#qty, 5) push.onmatch("ids", #id) ]',
  'several.csvpaths':
    '~ id: oslo ~ $[*][ #city == "Oslo" ]\n---- CSVPATH ----\n~ id: lima ~ $[*][ #city == "Lima" ]',
  'lib/outer.csvpath': '$[*][ import("inner") ]',
  'lib/inner.csvpath': '$[*][ #id == 1 ]',
  'loop.csvpath': '$[*][ import("./loop") ]',
  'broken.csvpath': '$[*][\n  #id == ]',
};

function read(path) {
  if (!Object.hasOwn(FILES, path)) throw new Error('no such file');
  return [Buffer.from(FILES[path])];
}
const importing = (components) => match(components, { host: { files: { read } } });

test.each([
  ['import("big.csvpath")', ['2', '3']],
  ['import("several")', ['1', '2']],
  ['import("several.csvpaths#lima")', ['3']],
  ['import($several.csvpaths.lima)', ['3']],
  ['import("lib/outer")', ['1']],
])('%s stands for the components of that csvpath', (components, ids) => {
  expect(importing(components).lines.map(([id]) => id)).toEqual(ids);
});

test("imported components share the importer's variables and vote", () => {
  expect(importing('import("big") #city == "Oslo"').scope.get('ids')).toEqual(['2']);
});

test.each([
  ['import("absent")', /cannot read/],
  ['import("several#rome")', /no csvpath with the id 'rome'/],
  ['import("loop")', /importing itself/],
  ['import("broken")', /in broken.csvpath:2:/],
  ['import(#id)', /name in quotes/],
  ['#id -> import("big")', /must stand alone/],
])('%s is refused', (components, message) => {
  expect(failure(() => importing(components)).message).toMatch(message);
});

test('it needs files from the host', () => {
  expect(failure(() => csvpath.run('$[*][ import("big") ]', { input: ORDERS })).code).toBe('denied');
});

test('the command imports, but not in the sandbox', () => {
  const files = { 'orders.csv': ORDERS, 'lima.csvpath': '$[*][ #city == "Lima" ]' };
  const words = ['$[1*][ import("lima") ]', 'orders.csv'];
  expect(command(words, { files }).stdout).toBe('3,Lima,9\n');
  expect(command(['--sandbox', ...words], { files }).stderr).toMatch(/not granted 'files'/);
});
