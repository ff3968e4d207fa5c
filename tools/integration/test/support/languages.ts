// How each language spells the few programs that the tests of every dialect need.
import { join } from 'node:path';
import { root } from './shell.js';

const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

const awkSpelling = {
  script: 'main.awk',
  scriptFlags: ['-f'],
  counter: 'BEGIN { total = 1\n  total = 2 }\n',
  syntaxError: 'BEGIN { total = 1\n  total = ) }\n',
  scopeError: 'function total() { }\nBEGIN { total = 1 }\n',
  runError: 'BEGIN { total = 0\n  print 1 / total }\n',
  endless: 'BEGIN { while (1) { } }',
  recursion: 'function again() { again() }\nBEGIN { again() }',
  nested: (depth) => `BEGIN { total = ${nest('(', '1', ')', depth)} }`,
  assigns: (name, text) => `BEGIN { ${name} = ${JSON.stringify(text)} }`,
  copies: 'BEGIN { twin = supplied }',
  entries: ['total = 1', 'if (1) {', 'total = 2 }', 'total = )'],
};

/**
 * `counter` sets `total` to 1 on its first line and to 2 on its second, and each kind of error is on the second line.
 * `entries` do the same at a prompt, the second over two lines or more, and end with an error.
 */
export const LANGUAGES = [
  {
    name: 'csvpath',
    script: 'main.csvpath',
    scriptFlags: ['-f'],
    input: 'a\n',
    counter: '$[*][ @total = 1\n  @total = 2 ]\n',
    syntaxError: '$[*][ @total = 1\n  @total = ) ]\n',
    scopeError: '$[*][ @total = 1\n  no_such() ]\n',
    nested: (depth) => `$[*][ @total = ${nest('int(', '1', ')', depth)} ]`,
    assigns: (name, text) => (text.includes('"') ? undefined : `$[*][ @${name} = "${text}" ]`),
    copies: '$[*][ @twin = @supplied ]',
    entries: ['@total = 1', '@total = int(', '2)', '@total = )'],
  },
  {
    name: 'langur',
    script: 'main.langur',
    counter: 'var total = 1\ntotal = 2\n',
    syntaxError: 'var total = 1\ntotal = )\n',
    scopeError: 'val total = 1\ntotal = 2\n',
    runError: 'var total = 0\nwriteln 1 / total\n',
    endless: 'for { }',
    recursion: 'val again = fn() { 1 + again() }\nagain()',
    nested: (depth) => `val total = ${nest('(', '1', ')', depth)}`,
    assigns: (name, text) =>
      name.startsWith('_') ? undefined : `val ${name} = "${text.replace(/[^\w ]/g, langurEscape)}"`,
    copies: 'val twin = supplied',
    entries: ['var total = 1', 'if true {', 'total = 2 }', 'total = )'],
  },
  { name: 'qtawk', ...awkSpelling },
  { name: 'awk', command: ['qtawk', '--posix'], ...awkSpelling },
  {
    name: 'chel',
    script: 'main.chel',
    counter: 'var total 1\nvar total 2\n',
    syntaxError: 'var total 1\nvar total )\n',
    runError: 'var total 1\necho $totl$\n',
    endless: 'foreach a << (range 1 100000) (foreach b << (range 1 100000) (var c 1))',
    recursion: 'sub again (again)\nagain',
    nested: (depth) => `var total ${nest('[', '1', ']', depth)}`,
    assigns: (name, text) => `var ${name} (${text.replace(/[()[\]{}\\$#<>-]/g, '\\$&')})`,
    copies: 'var twin $supplied$',
    entries: ['var total 1', 'if true (', 'var total 2)', 'var total )'],
  },
  {
    name: 'taskscript',
    script: 'Main.sai',
    counter: 'set total 1\nset total 2\n',
    syntaxError: 'set total 1\nset total )\n',
    scopeError: 'set total 1\ndebug totl\n',
    runError: 'set total undefined\ndebug total.size\n',
    endless: 'while true\n  set total 1\n',
    recursion: 'set again to task\n  again\nagain\n',
    nested: (depth) => `set total ${nest('(', '1', ')', depth)}`,
    assigns: (name, text) => `set ${name} '${text.replace(/['\\$]/g, '\\$&')}'`,
    copies: 'set twin to supplied',
    entries: ['set total 1', 'if true', '  set total 2', '', 'set total )'],
  },
  {
    name: 'tiny',
    command: ['node', join(root, 'examples/tiny/dist/command.js')],
    script: 'main.tiny',
    counter: 'let total = 1\ntotal = 2\n',
    syntaxError: 'let total = 1\ntotal = )\n',
    scopeError: 'const total = 1\ntotal = 2\n',
    runError: 'let total = 1\nprint total + "x"\n',
    recursion: 'let again = 0\nagain = fn() { again() }\nagain()',
    nested: (depth) => nest('{', 'let total = 1', '}', depth),
    assigns: (name, text) =>
      /^_|"/.test(name) || text.includes('"') ? undefined : `let ${name} = "${text}"`,
    copies: 'let twin = supplied',
    entries: ['let total = 1', '{', 'total = 2 }', 'total = )'],
  },
].map((language) => ({
  command: [language.name],
  scriptFlags: [],
  input: '',
  ...language,
}));

export const FIVE = LANGUAGES.filter(({ name }) => name !== 'awk' && name !== 'tiny');

function langurEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
