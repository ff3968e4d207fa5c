// How the languages that come with lvalue write what the laws do.
import type { Spelling } from './spelling.js';

const csvpath: Spelling = {
  assign: '@<name> = <value>',
  qualified: '@<name>.<first>.<second> = <value>',
  read: '@<name>',
  print: 'print("$.variables.<name>")',
  container: { write: '@<name>.item = <value>', print: 'print("$.variables.<name>.item")' },
  program: { text: '$[*][\n  <body>\n]' },
  options: { input: 'header\n' },
  printsTo: 'printouts',
};

const langur: Spelling = {
  declare: { var: 'var <name> = <value>', val: 'val <name> = <value>' },
  assign: '<name> = <value>',
  print: 'writeln <name>',
  block: { text: '{\n    <body>\n}', frames: ['block'] },
  function: { text: 'val <name> = fn*() {\n    <body>\n}', frames: ['function'], call: '<name>()' },
  container: { make: '[<value>]', write: '<name>[1] = <value>', print: 'writeln <name>[1]' },
};

const awk: Spelling = {
  assign: '<name> = <value>;',
  print: 'print <name>;',
  block: { text: '{\n  <body>\n}' },
  function: { outside: 'function <name>() {\n  <body>\n}', frames: ['function'], call: '<name>();' },
  container: {
    write: '<name>[1] = <value>;',
    print: 'print <name>[1];',
    // Only a parameter gives an array a second name.
    alias: {
      outside: 'function change(<twin>) {\n  <body>\n}',
      text: 'change(<name>);',
      frames: ['function'],
    },
  },
  program: { text: '<outside>\nBEGIN {\n  <body>\n}' },
};

const qtawk: Spelling = {
  ...awk,
  declare: { local: 'local <name> = <value>;' },
  block: { ...awk.block, frames: ['block'] },
  program: { ...awk.program, frames: ['block'] },
};

const chel: Spelling = {
  declare: { variable: 'var <name> <value>', global: 'var -g <name> <value>' },
  read: '$<name>$',
  print: 'echo $<name>$',
  block: { text: 'if true (\n    <body>\n)' },
  function: { text: 'sub <name> (\n    <body>\n)', frames: ['call'], call: '<name>' },
  container: { make: '[<value>]', print: 'echo $<name>:1$' },
};

const taskscript: Spelling = {
  declare: { local: 'local <name> <value>' },
  assign: 'set <name> <value>',
  print: 'debug <name>',
  block: { text: 'if true\n  <body>', frames: ['block'] },
  function: { text: 'set <name> task\n  <body>', frames: ['task'], call: '<name>()' },
  container: { make: 'array <value>', write: 'set <name>[0] <value>', print: 'debug <name>[0]' },
};

/** By the name that each dialect is exported under. */
export const spellings = { csvpath, langur, qtawk, awk, chel, taskscript } as const;

export function bundledSpelling(name: string): Spelling | undefined {
  return Object.hasOwn(spellings, name) ? spellings[name as keyof typeof spellings] : undefined;
}
