// What programs do in the real language.
import { availableParallelism } from 'node:os';
import { LvalueError } from '@lvalue/core';
import { fill } from '../laws/spell.js';
import { runChild } from '../run/child.js';
import { requireScriptSlot, splitWords } from '../run/commands.js';
import { inFolder } from '../run/folder.js';
import type { Ended } from '../run/observation.js';
import { mapInPool } from '../run/pool.js';
import type { Interpreter } from './interpreter.js';
import { START, type Behaviour, type Body, type Statement, type Value } from './program.js';

const END = '----\n';
const FAILED = /^failed(?:: (.*))?$/;
const TIME_LIMIT = 120_000;

export function spellBody(body: Body, interpreter: Interpreter): string {
  const { read = '<name>', nothing = '' } = interpreter;
  let lastUnique = 0;
  const expression = (value: Value = 0): string =>
    typeof value === 'number' ? String(value) : fill(read, { name: value });
  const lines = (statements: Body): string => statements.map(line).join('\n') || nothing;
  function line(statement: Statement): string {
    const text = 'form' in statement ? statement.form.text : interpreter[statement.does];
    return fill(text?.trimEnd(), {
      name: 'name' in statement ? statement.name : '',
      value: 'value' in statement ? expression(statement.value) : '',
      label: 'label' in statement ? String(statement.label) : '',
      parameter: 'parameter' in statement ? statement.parameter : '',
      body: 'body' in statement ? lines(statement.body) : '',
      unique: String(++lastUnique),
    });
  }
  return lines(body);
}

export async function runByInterpreter(
  programs: readonly Body[],
  interpreter: Interpreter,
): Promise<Behaviour[]> {
  const { batch, program = '<body>', name } = interpreter;
  const sources = programs.map(
    (body) => `${fill(program, { body: spellBody([START, ...body], interpreter) }).trimEnd()}\n`,
  );
  if (batch === undefined)
    return mapInPool(sources, availableParallelism(), (source) => runAlone(source, interpreter));
  const { output, errorOutput } = await runScript(batch, sources.join(END) + END, interpreter);
  const reports = output.toString().split(END).slice(0, -1);
  if (reports.length === programs.length) return reports.map(readReport);
  const said = errorOutput.trim().slice(0, 600);
  throw new LvalueError(
    'process',
    `the batch of ${name} ran ${reports.length} of ${programs.length} programs: ${said}`,
  );
}

async function runAlone(source: string, interpreter: Interpreter): Promise<Behaviour> {
  const { status, output, errorOutput } = await runScript(source, '', interpreter);
  return {
    lines: linesOf(output.toString()),
    failed: status !== 0,
    message: errorOutput.trim().split('\n')[0],
  };
}

function readReport(report: string): Behaviour {
  const lines = linesOf(report);
  const failure = FAILED.exec(lines.at(-1) ?? '');
  return failure
    ? { lines: lines.slice(0, -1), failed: true, message: failure[1] }
    : { lines, failed: false };
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/).slice(0, -1);
}

async function runScript(
  source: string,
  input: string,
  { name, command, script = 'main' }: Interpreter,
): Promise<Ended> {
  requireScriptSlot(command);
  const words = splitWords(command).map((word) => word.replaceAll('{}', () => script));
  const seen = await inFolder({ [script]: source }, (folder) =>
    runChild(words, { environment: {}, input }, { folder, milliseconds: TIME_LIMIT }),
  );
  if ('status' in seen) return seen;
  throw new LvalueError('process', `${name} ${Object.values(seen)[0]}`);
}
