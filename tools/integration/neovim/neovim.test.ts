// The manual's set-up, as it stands there, in a Neovim with no other configuration.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { environment, root, scratchFolder, spawn } from '../test/support/shell.js';

const [, SET_UP] = /```lua.*\n([^]*?)```/.exec(readFileSync(join(root, 'docs/editors.md'), 'utf8'));

test.each([
  ['main.langur', 'var total = 1\nwriteln "😀", total\n'],
  ['main.csvpath', '$[*][ @total = 1\n  print("😀 $.variables.total") ]\n'],
  ['main.awk', 'BEGIN { total = 1;\n  print "😀", total; }\n'],
  ['main.chel', 'var total 1\necho (😀 $total$)\n'],
  ['main.sai', "set total 1\ndebug '😀 ${total}'\n"],
])('%s, with CRLF: definition, rename, diagnostics and hover', (file, program) => {
  const text = program.replaceAll('\n', '\r\n');
  const folder = scratchFolder({ [file]: text, 'init.lua': SET_UP });
  const homes = ['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder]);
  const session = `luafile ${join(import.meta.dirname, 'session.lua')}`;
  const { stdout } = spawn(
    ['nvim', '--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', session, file],
    {
      cwd: folder,
      env: { ...environment, ...Object.fromEntries(homes) },
    },
  );
  expect(JSON.parse(stdout)).toEqual({
    definition: 'total',
    error_code: 'syntax',
    hover: expect.stringContaining("amount': a changeable"),
  });
  expect(readFileSync(join(folder, file), 'utf8')).toBe(text.replaceAll('total', 'amount'));
});
