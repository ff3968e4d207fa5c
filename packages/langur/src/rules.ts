import type { Rules, Run } from '@lvalue/core';
import { isBuiltin } from './library/index.js';
import { MODES, ROUNDINGS } from './library/modes.js';
import { KEYWORDS, TYPE_NAMES } from './parser/words.js';
import { Hash, List } from './values/value.js';

const LONGEST_NAME = 127;

/** The system names that a program brings into being, each with the only kind that it may have. */
const SYSTEM_NAMES = new Map([
  ['_for', 'loop value'],
  ['_while', 'loop value'],
  ['_err', 'exception'],
  ['_main', 'entry point'],
]);

function refuse(name: string, kind: string): string | undefined {
  if (SYSTEM_NAMES.get(name) === kind) return undefined;
  if (name.startsWith('_')) return `cannot declare '${name}': only system names start with an underscore`;
  if (!/^[A-Za-z]\w*$/.test(name)) return `'${name}' is no name: use ASCII letters, digits and underscores`;
  if (name.length > LONGEST_NAME) return `a name may have at most ${LONGEST_NAME} characters`;
  if (KEYWORDS.has(name)) return `cannot declare '${name}': it is a keyword`;
  if (TYPE_NAMES.has(name)) return `cannot declare '${name}': it is the name of a type`;
  if (isBuiltin(name)) return `cannot declare '${name}': it is the name of a built-in function`;
  return undefined;
}

function environment(run: Run): Hash {
  const entries = Object.entries(run.grant('environment', 'read _env'));
  return Hash.from(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** A name such as `<command line>` stands for a source that has no file. */
function scriptPath({ file }: Run): string {
  return /^<.*>$/.test(file) ? '' : file;
}

const COPY_IT = "copy it into a 'var' of another name, and change that";

export const rules: Rules = {
  binding: 'early',
  names: { discard: '_', refuse },
  frames: {
    script: {},
    block: {},
    loop: {},
    // A loop's header and body are one scope, but each pass declares the body's variables afresh.
    pass: { joinsParent: true },
    function: { captures: 'values' },
  },
  top: ['script'],
  kinds: {
    var: { mutable: true, redeclare: 'in-later-run', warn: ['never-read'] },
    val: {
      mutable: false,
      redeclare: 'in-later-run',
      warn: ['never-read'],
      readOnlyHint: "declare it with 'var' to make it changeable",
    },
    parameter: { mutable: false, readOnlyHint: COPY_IT },
    /** In `name = fn...`, what `name` means inside the body. */
    'function name': { mutable: false, onDemand: true },
    'loop variable': { mutable: false, readOnlyHint: COPY_IT },
    'loop value': { mutable: true },
    exception: { mutable: false, readOnlyHint: COPY_IT },
    'entry point': { mutable: false, redeclare: 'in-later-run' },
    'system name': { mutable: false, listed: false, readOnlyHint: COPY_IT },
    setting: { mutable: true, listed: false },
  },
  defaultKind: 'var',
  unknown: { read: 'error', write: 'error' },
  containers: 'copied',
  predefined: {
    _rev: { kind: 'system name', initial: () => '0.21.0' },
    _env: { kind: 'system name', perRun: true, initial: environment },
    _args: { kind: 'system name', perRun: true, initial: (run) => List.of([...run.args]) },
    _file: { kind: 'system name', perRun: true, initial: scriptPath },
    _round: { kind: 'system name', initial: () => Hash.from(ROUNDINGS.map((name, code) => [name, code])) },
    // What `mode` statements have set. As a variable it lasts from run to run, and shows in a trace.
    [MODES]: { kind: 'setting', initial: () => Hash.from([]) },
  },
};
