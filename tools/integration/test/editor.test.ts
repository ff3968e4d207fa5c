import { spawn as start } from 'node:child_process';
import { analyse } from '@lvalue/core/editor';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DIALECTS } from './support/dialects.js';
import { LANGUAGES } from './support/languages.js';
import { environment } from './support/shell.js';

/** `¦` marks the cursor. */
function at(name, marked, options) {
  const lines = marked.slice(0, marked.indexOf('¦')).split('\n');
  const text = marked.replace('¦', '');
  return {
    text,
    analysis: analyse(DIALECTS[name], text, options),
    point: { line: lines.length - 1, character: lines.at(-1).length },
  };
}

function renamed(name, marked, newName) {
  const { text, analysis, point } = at(name, marked);
  const { spans, refusal } = analysis.rename(point, newName);
  const lines = text.split('\n');
  for (const { start, end } of spans?.toReversed() ?? [])
    lines[start.line] =
      lines[start.line].slice(0, start.character) + newName + lines[start.line].slice(end.character);
  return refusal ?? lines.join('\n');
}

test.each([
  [
    'langur',
    'val ¦a = 1\n{ val a = 2; a }\nwriteln "😀 {{a}} a"',
    'val z = 1\n{ val a = 2; a }\nwriteln "😀 {{z}} a"',
  ],
  [
    'langur',
    'val ¦f = fn(n) { f(n) }\nval g = fn() { f(1) }',
    'val z = fn(n) { z(n) }\nval g = fn() { z(1) }',
  ],
  [
    'awk',
    'function f(a) { return a }\r\n{ ¦a[1] = f(a[2]) }',
    'function f(a) { return a }\r\n{ z[1] = f(z[2]) }',
  ],
  [
    'chel',
    'var ¦Total 1\nsub total (var total 2)\necho (total: $TOTAL$)',
    'var z 1\nsub total (var total 2)\necho (total: $z$)',
  ],
  ['chel', 'var ¦a 1\nisdefined A', 'var z 1\nisdefined z'],
  ['chel', 'sub ¦f (echo f)\nf', 'sub z (echo f)\nz'],
  [
    'csvpath',
    '$[*][ @¦a.latch = #a push("a", 1) sum.a(@a.key) print("a $.variables.a") ]',
    '$[*][ @z.latch = #a push("z", 1) sum.z(@z.key) print("a $.variables.z") ]',
  ],
  ['taskscript', "set ¦a 1\ndebug 'a ${a}'", "set z 1\ndebug 'a ${z}'"],
  ['tiny', 'let ¦a = 1; const f = fn(a) { a }; print a', 'let z = 1; const f = fn(a) { a }; print z'],
])('%s renames in %j', (name, marked, expected) => expect(renamed(name, marked, 'z')).toBe(expected));

test.each([
  ['langur', 'val ¦a = 1', 'if', /keyword/],
  ['langur', 'val ¦a = 1\n{ val b = 2; a + b }', 'b', /capture/],
  ['langur', 'val b = 1\n{ val ¦a = 2; a + b }', 'b', /capture/],
  ['langur', 'val f = fn(¦a = 1) { a }\nf(a=2)', 'b', /calls name/],
  ['awk', '{ ¦a = 1 }', 'NF', /belongs to the language/],
  ['awk', '{ ¦a = 1; b = 2 }', 'b', /capture/],
  ['awk', '{ ¦a = 1 }', 'x y', /not a name/],
  ['chel', 'var ¦a 1\nvar B 2', 'b', /capture/],
  ['chel', 'var ¦a b\nvar $a$ 2', 'c', /computed/],
  ['csvpath', '$[*][ @¦a = 1 ]', 'b.latch', /not a name/],
  ['csvpath', '$[*][ @¦a = 1 get(#0) ]', 'b', /computed/],
  ['chel', 'var ¦a 1\nvar b a\nisdefined $b$', 'c', /computed/],
  ['chel', 'var -g ¦a 1\nvar -g a', 'c', /line 2 may find/],
  ['chel', 'sub ¦f (echo 1)\nisdefined f', 'c', /line 2 may find/],
  ['qtawk', 'BEGIN { ¦a = "x"; }\n/{a}/', 'b', /line 2 may find/],
  ['qtawk', 'BEGIN { ¦a = "x"; }\n$0 ~ "{b}"', 'b', /line 2 looks for/],
  ['langur', 'val ¦a = 1\na +', 'b', /mend the error/],
])('%s refuses a rename in %j to %s', (name, marked, newName, reason) =>
  expect(renamed(name, marked, newName)).toMatch(reason),
);

test('hover names the kind, the frame, and what is shadowed', () => {
  const { analysis, point } = at('langur', 'var a = 1\n{ val a = 2; ¦a }');
  expect(analysis.describe(point)).toEqual([
    "'a': a read-only val, in the block frame",
    'declared on line 2',
    'shadows the var in the script frame, declared on line 1',
  ]);
});

test.each([
  'val a = 1\n{ val gone = 2 }\nval f = fn(p) {\n  p + ¦\n}\nval later = 3',
  'val a = 1\n{ val gone = 2 }\nval f = fn(p) {\n  len(p, ¦\n}\nval later = 3',
  'val a = 1\n{ val gone = 2 }\nval f = fn(p) {\n  val q = p\n  if ¦ ] ]\n}\nval later = 3',
])('completion offers what is visible in %j', (marked) => {
  const { analysis, point } = at('langur', marked);
  const labels = analysis.completions(point).map(({ label }) => label);
  expect(['a', 'p', 'gone', 'later'].filter((name) => labels.includes(name))).toEqual(['a', 'p']);
});

test.each([
  ['langur', 'val a = 1\r\nwriteln "😀", ¦a +'],
  ['langur', 'val a = 1 +\nval b = 2\nwriteln ¦a'],
  ['langur', 'val a = 1\nval x = )\nval f = fn(p) {\n  p + ¦a\n'],
  ['qtawk', 'function f(a) {\n  local b = a +\n  return ¦a;\n}'],
  ['qtawk', 'BEGIN { a = 1; print ¦a; x = ; }'],
  ['csvpath', '$[*][ @a = 1 @b = @¦a add( ]'],
  ['csvpath', '$[*][ @a = 1\n @b = \n @c = @¦a\n]'],
  ['chel', 'var a 1\necho (some $¦a$'],
  ['taskscript', 'set a 1\ndebug (¦a +'],
  ['tiny', 'let a = 1;\nprint ¦a +'],
])('%s finds a definition in the half-typed %j', (name, marked) => {
  const { analysis, point } = at(name, marked);
  expect(analysis.findings[0].code).toBe('syntax');
  expect(analysis.references(point)[0]).toMatchObject({
    name: 'a',
    isDefinition: true,
    span: { start: { line: 0 } },
  });
});

test.each([
  ['langur', 'val f = fn(inner) {\n  val q = 1\n  i¦', 'len'],
  ['langur', 'val f = fn(inner) {\n  writeln "x {{¦\n}', 'len'],
  ['awk', 'function f(inner) {\n  if (i¦\n}', 'substr'],
  ['chel', 'sub f (\n  param inner -numbered 1\n  echo $¦', 'echo'],
  ['csvpath', '$[*][ @inner = 1 add(@¦', 'tally'],
  ['taskscript', 'set f task given inner\n  return i¦ +\ndebug 1', 'it'],
])('%s completes a name and its own words in the half-typed %j', (name, marked, word) => {
  const { analysis, point } = at(name, marked);
  expect(analysis.completions(point).map(({ label }) => label)).toEqual(
    expect.arrayContaining(['inner', word]),
  );
});

test('a text that cannot be mended is answered from the last that parsed', () => {
  const previous = analyse(DIALECTS.langur, 'val a = 1\nwriteln a');
  const { analysis, point } = at('langur', `${') (\n'.repeat(9)}val a = 1\nwriteln ¦a`, { previous });
  expect(analysis.references(point).map(({ span }) => span.start.line)).toEqual([9, 10]);
});

/** A client of the protocol, as small as can be. */
function connect([command, ...words]) {
  const server = start(command, [...words, '--lsp'], { env: environment });
  onTestFinished(() => void server.kill());
  const received = [];
  let [pending, wake] = [Buffer.alloc(0), () => {}];
  server.stdout.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    for (
      let match;
      (match = /^Content-Length: (\d+)\r\n\r\n/.exec(pending)) &&
      pending.length >= match[0].length + Number(match[1]);
    ) {
      received.push(JSON.parse(pending.subarray(match[0].length, match[0].length + Number(match[1]))));
      pending = pending.subarray(match[0].length + Number(match[1]));
    }
    wake();
  });
  const raw = (text) => server.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  const next = async (fits) => {
    while (!received.some(fits)) await new Promise((resolve) => (wake = resolve));
    return received.splice(received.findIndex(fits), 1)[0];
  };
  let count = 0;
  const ask = (method, params, id = ++count) => (
    raw(JSON.stringify({ jsonrpc: '2.0', id, method, params })),
    next((one) => one.id === id)
  );
  const open = async (uri, text) => {
    raw(
      JSON.stringify({
        jsonrpc: '2.0',
        method: 'textDocument/didOpen',
        params: { textDocument: { uri, text, version: 1, languageId: '' } },
      }),
    );
    return (await next(({ params }) => params?.uri === uri)).params.diagnostics;
  };
  return { raw, next, ask, open };
}

describe.each([
  ...LANGUAGES,
  {
    name: 'lox',
    command: ['lox'],
    counter: 'var total = 1;\ntotal = 2;\n',
    syntaxError: 'var total = 1;\ntotal = )\n',
  },
])('$name --lsp', ({ command, counter, syntaxError }) => {
  test('answers, and outlives bad messages and huge files', async () => {
    const { raw, next, ask, open } = connect(command);
    await ask('initialize', { capabilities: {} });
    raw('{"broken');
    expect((await next(({ error }) => error)).error.code).toBe(-32700);
    expect(await open('untitled:huge', ' '.repeat(2_000_001))).toMatchObject([{ code: 'limit-source' }]);
    expect(await open('untitled:bad', syntaxError)).toMatchObject([
      { severity: 1, range: { start: { line: 1 } } },
    ]);
    await open('untitled:good', counter);
    const textDocument = { uri: 'untitled:good' };
    const position = { line: 1, character: counter.split('\n')[1].indexOf('total') + 1 };
    const about = async (method, more) =>
      (await ask(`textDocument/${method}`, { textDocument, position, ...more })).result;
    expect((await about('definition')).range.start.line).toBe(0);
    expect((await about('rename', { newName: 'amount' })).changes['untitled:good']).toHaveLength(2);
    expect((await about('hover')).contents.value).toMatch(/total': a changeable/);
    expect((await about('completion')).map(({ label }) => label)).toContain('total');
    expect(await about('documentSymbol')).toMatchObject([{ name: 'total' }]);
    expect((await about('semanticTokens/full')).data).toHaveLength(10);
  });
});

test('a hint that is a replacement is a quick fix', async () => {
  const { ask, open } = connect(['langur']);
  await ask('initialize', { capabilities: {} });
  const [{ range }] = (await open('untitled:a', 'val total = 1\nwriteln totl')).filter(
    ({ severity }) => severity === 1,
  );
  const { result } = await ask('textDocument/codeAction', {
    textDocument: { uri: 'untitled:a' },
    range,
    context: { diagnostics: [] },
  });
  expect(result).toMatchObject([{ edit: { changes: { 'untitled:a': [{ range, newText: 'total' }] } } }]);
});
