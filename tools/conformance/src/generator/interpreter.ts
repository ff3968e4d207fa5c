// The file that says how a real language writes each statement, and how its interpreter is called.
import { basename, extname } from 'node:path';
import { LvalueError, type Rules } from '@lvalue/core';
import { locateFile, readText } from '../cases/load.js';
import { open, path } from '../cases/read.js';
import * as shape from '../cases/shape.js';

export const PRESETS = ['python', 'javascript', 'lua', 'bash'] as const;

export interface DeclarationForm {
  /** With no `<value>` in it, the declaration has none. */
  readonly text: string;
  readonly kind: string;
  /** The only kinds of frame that it may stand in. */
  readonly within?: readonly string[];
  /** It is an error unless an outer frame of this kind has the name, so most programs see to that. */
  readonly needsOuter?: string;
}

export interface BlockForm {
  readonly text: string;
  /** The kinds of frame that its body runs in, outermost first. */
  readonly frames?: readonly string[];
  /** `catching` is once, and prints `caught` in place of an error. */
  readonly runs?: 'once' | 'never' | 'twice' | 'catching';
}

export interface FunctionForm {
  /** Makes a function of one parameter, and keeps it under a `<label>` that every part of the program can reach. */
  readonly text: string;
  readonly frame: string;
  /** The kind of its `<parameter>`. */
  readonly parameter: string;
  /** The function is also the first value of the variable `<name>`, of this kind. */
  readonly declares?: string;
}

export interface Interpreter {
  readonly name: string;
  /** The rules to score, where no others are given. */
  readonly preset?: (typeof PRESETS)[number];
  readonly command: string;
  readonly script?: string;
  /** A script that runs each program of its standard input, so that one process serves them all. */
  readonly batch?: string;
  readonly program?: string;
  readonly print: string;
  /** What `print` shows of a variable that has no value. */
  readonly empty: string;
  /** A statement for a body that has none. */
  readonly nothing?: string;
  readonly read?: string;
  readonly assign: string;
  readonly remove?: string;
  readonly declarations?: readonly DeclarationForm[];
  readonly blocks?: readonly BlockForm[];
  readonly functions?: readonly FunctionForm[];
  readonly call?: string;
}

function textWith(...slots: string[]): shape.Shape<string> {
  return (node, label, reading) => {
    const text = shape.text(node, label, reading);
    const missing = slots.find((slot) => text?.includes(`<${slot}>`) === false);
    return missing ? reading.complain(node, `'${label}' needs the slot <${missing}>`) : text;
  };
}

const words = shape.listOf(shape.text);

const interpreterFile = shape.fields<Omit<Interpreter, 'name'> & { format: number }>(
  {
    format: shape.oneOf(1),
    preset: shape.oneOf(...PRESETS),
    command: shape.text,
    script: path,
    batch: shape.text,
    program: textWith('body'),
    print: textWith('value'),
    empty: shape.text,
    nothing: shape.text,
    read: textWith('name'),
    assign: textWith('name', 'value'),
    remove: textWith('name'),
    declarations: shape.listOf(
      shape.fields<DeclarationForm>(
        { text: textWith('name'), kind: shape.text, within: words, needsOuter: shape.text },
        ['text', 'kind'],
      ),
    ),
    blocks: shape.listOf(
      shape.fields<BlockForm>(
        { text: textWith('body'), frames: words, runs: shape.oneOf('once', 'never', 'twice', 'catching') },
        ['text'],
      ),
    ),
    functions: shape.listOf(
      shape.fields<FunctionForm>(
        {
          text: textWith('label', 'parameter', 'body'),
          frame: shape.text,
          parameter: shape.text,
          declares: shape.text,
        },
        ['text', 'frame', 'parameter'],
      ),
    ),
    call: textWith('label', 'value'),
  },
  ['command', 'print', 'empty', 'assign'],
);

/** One that comes with this package, by its name, or a file. */
export function loadInterpreter(where: string | URL): Interpreter {
  const file = locateFile(where, 'interpreter');
  const reading = open(readText(file), file);
  const interpreter = interpreterFile(reading.document.contents, basename(file), reading);
  if (interpreter.functions && !('call' in interpreter))
    reading.complain(0, "with 'functions', it needs the field 'call'");
  reading.finish();
  return { ...interpreter, name: basename(file, extname(file)) };
}

/** Refuses rules that lack a kind which the statements name. */
export function checkKinds(
  { name, declarations = [], blocks = [], functions = [] }: Interpreter,
  rules: Rules,
): void {
  const used = {
    kinds: [
      ...declarations.map(({ kind }) => kind),
      ...functions.flatMap(({ parameter, declares }) => [parameter, declares ?? parameter]),
    ],
    frames: [
      ...declarations.flatMap(({ within = [], needsOuter = [] }) => within.concat(needsOuter)),
      ...blocks.flatMap(({ frames = [] }) => frames),
      ...functions.map(({ frame }) => frame),
    ],
  };
  for (const table of ['kinds', 'frames'] as const) {
    const known = Object.keys(rules[table]);
    const stray = used[table].find((kind) => !known.includes(kind));
    if (stray === undefined) continue;
    throw new LvalueError('usage', `${name} uses '${stray}', which is not in rules.${table}`, {
      hint: shape.suggest(stray, known),
    });
  }
}
