import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { match } from './helpers.js';

const found = (name, text, path) =>
  match(`@found = ${name}(@text, "${path}")`, { input: 'a\n1\n', variables: { text } }).scope.get('found');

test.each([
  ['<a><!--c-->hi</a>', '/a', 'hi'],
  ['<a><?p q?>h<!--c-->i</a>', '/a', 'hi'],
  ['<a>x<![CDATA[<y>]]>z</a>', '/a', 'x<y>z'],
  ['<a>x<![CDATA[<y>]]>z</a>', '/a/text()', 'x<y>z'],
  ['<a>x<b>y</b>z</a>', '/a', 'x'],
  ['<a><!--c--></a>', '/a', null],
  ['<a k="v"/>', '/a/@k', 'v'],
])('xpath() in %s at %s', (text, path, expected) => expect(found('xpath', text, path)).toBe(expected));

test.each([
  ['{"n":9007199254740993}', '$.n', 9007199254740993n],
  ['{n:[-9007199254740993,"9007199254740993"]}', '$.n', [-9007199254740993n, '9007199254740993']],
  ['[{"n":9007199254740992,"k":1},{"n":9007199254740993,"k":2}]', '$[?@.n == 9007199254740993].k', 2],
  ['{"a":[1,2,3]}', '$.a.`len`', 3],
  ['[{"a":[1],"k":1},{"a":[1,2],"k":2}]', '$[?(@.k > 0 & @.a.`len` == 2)].k', 2],
  ['[{"a":"@.a.`len`","k":1}]', "$[?@.a == '@.a.`len`'].k", 1],
])('jsonpath() in %s at %s', (text, path, expected) =>
  expect(found('jsonpath', text, path)).toEqual(expected),
);

test('the library loads a heavy dependency only for a csvpath that uses it', () => {
  const script = `import { createRequire } from 'node:module';
    import { csvpath } from '@lvalue/csvpath';
    const { cache } = createRequire(import.meta.url);
    for (const components of ['sum(#a)', '@x = xpath("<a/>", "/a")']) {
      csvpath.run('$[1][' + components + ']', { input: 'a\\n1\\n' });
      const names = Object.keys(cache).join().match(/(?<=node_modules.)(xpath|json5|saxen|fflate)\\b/g);
      console.log([...new Set(names)].join());
    }`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(
    '\nxpath\n',
  );
});
