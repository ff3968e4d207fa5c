import { LvalueError } from '../../base/error.js';
import { nearest } from '../../base/suggest.js';
import type { Command, Flag } from './command.js';

const COMMON: Readonly<Record<string, Flag>> = {
  eval: { short: 'e', value: 'CODE', help: 'run this text as the program' },
  var: { value: 'NAME=VALUE', help: 'start with a variable' },
  vars: { help: 'print the final variables, as one last line of JSON' },
  state: { value: 'FILE', help: 'start from the variables saved in this file, and save them after the run' },
  lossy: { value: 'warn|error', help: 'report conversions that lose something' },
  function: { value: 'NAME', help: 'with --check: a function that the host will give' },
  check: { help: 'report every static problem, and run nothing' },
  json: { help: 'with --check: report as JSON' },
  trace: { help: 'print each declaration, write and frame as it happens' },
  why: { value: 'NAME', help: "print a variable's story after the run" },
  lsp: { help: 'serve the Language Server Protocol on standard input and output' },
  stdio: { help: 'with --lsp: changes nothing, and is for editors that add it' },
  repl: { help: 'open the prompt, at a terminal or not' },
  'max-steps': { value: 'N', help: 'stop after this many loop passes and calls' },
  timeout: { value: 'MS', help: 'stop after this many milliseconds' },
  limit: { value: 'NAME=N', help: 'set another limit, such as string=1000000' },
  sandbox: { help: 'grant nothing, and bound steps, time and memory' },
  help: { short: 'h', help: 'print this help' },
  version: { help: 'print the version' },
};

const PROGRAM_FILE: Flag = { short: 'f', value: 'FILE', help: 'read the program from this file' };

export interface Arguments {
  readonly flags: ReadonlyMap<string, readonly string[]>;
  readonly operands: readonly string[];
}

export function flagsOf(command: Command): ReadonlyMap<string, Flag> {
  const own = { ...(command.program === 'text' && { file: PROGRAM_FILE }), ...command.flags };
  // Listing its own first puts them first in the help; listing them last lets them win.
  return new Map(Object.entries({ ...own, ...COMMON, ...own }));
}

export function usageError(message: string, hint?: string): LvalueError {
  return new LvalueError('usage', message, { hint });
}

export function readArguments(command: Command, words: readonly string[]): Arguments {
  const known = flagsOf(command);
  const flags = new Map<string, string[]>();
  const operands: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') break;
    if (word.startsWith('-') && word !== '-') {
      const [name, value] = readFlag(known, word, rest);
      flags.set(name, [...(flags.get(name) ?? []), value]);
      continue;
    }
    operands.push(word);
    if (!command.interleaved) break;
  }
  return { flags, operands: [...operands, ...rest] };
}

function readFlag(
  known: ReadonlyMap<string, Flag>,
  word: string,
  rest: string[],
): [name: string, value: string] {
  const isLong = word.startsWith('--');
  const end = !isLong ? 2 : word.includes('=') ? word.indexOf('=') : word.length;
  const written = word.slice(0, end);
  const attached = end < word.length ? word.slice(isLong ? end + 1 : end) : undefined;
  const found = [...known].find(([name, { short }]) => written === (isLong ? `--${name}` : `-${short}`));
  if (!found || (!isLong && attached !== undefined && !found[1].value)) {
    const similar = nearest(written.replace(/^-+/, '') + (isLong ? '' : (attached ?? '')), known.keys());
    const hint = similar ? `did you mean --${similar}?` : 'see --help';
    throw usageError(`unknown flag '${isLong ? written : word}'`, hint);
  }
  const [name, flag] = found;
  if (!flag.value && attached !== undefined) throw usageError(`${written} takes no value`);
  const value = flag.value ? (attached ?? rest.shift()) : '';
  if (value === undefined) throw usageError(`${written} needs a value: ${written} ${flag.value}`);
  return [name, value];
}

export function helpText(command: Command): string {
  const { name } = command.dialect;
  const forms = command.usage ?? ['[FLAG...] SCRIPT [ARG...]', '[FLAG...] -e CODE [ARG...]'];
  const rows = [...flagsOf(command)].map(([long, { short, value, help }]) => {
    return [`${short ? `-${short}, ` : '    '}--${long}${value ? ` ${value}` : ''}`, help];
  });
  const width = Math.max(...rows.map(([spelling]) => spelling.length));
  return [
    ...forms.map((form, index) => `${index === 0 ? 'Usage:' : '      '} ${name} ${form}`),
    '',
    `With no program, at a terminal, ${name} opens a prompt.`,
    '',
    ...rows.map(([spelling, help]) => `  ${spelling.padEnd(width)}  ${help}`),
    ...(command.examples ? ['', 'Examples:', ...command.examples.map((example) => `  ${example}`)] : []),
    '',
  ].join('\n');
}
