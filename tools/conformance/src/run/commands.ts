// Runs a case through a command: a dialect's own, or any other implementation's.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { LvalueError } from '@lvalue/core';
import type { Case } from '../cases/case.js';
import { runChild } from './child.js';
import type { Ended, Observation, Runner, SeenError } from './observation.js';

const WORD = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;
const QUOTED = /'([^']*)'|"([^"]*)"/g;
const ERROR_LINE = /^.*?:(\d+):\d+: error: (.*)$/m;
const NEWLINE = 10;

/** `script` calls the core's `runCommand`, so its flags, statuses and messages are known. */
export function ownCommandRunner(script: string): Runner {
  return async (testCase, suite, setting) => {
    const reporting = testCase.result ? ['--json'] : needsVarsFlag(testCase) ? ['--vars'] : [];
    const flags = [...testCase.flags, ...reporting, ...(suite.scriptFlag ? [suite.scriptFlag] : [])];
    const words = [process.execPath, resolve(script), ...flags, suite.script, ...testCase.args];
    const seen = await runChild(words, testCase, setting);
    return 'status' in seen ? readReport({ ...seen, error: readError(seen) }, testCase) : seen;
  };
}

/** In `template`, `{}` is the script, `{flags}` a case's flags, and `{vars}` the flag `--vars` where one is needed. */
export function outsideRunner(template: string): Runner {
  const words = splitWords(template);
  requireScriptSlot(template);
  return async (testCase, suite, setting) => {
    if (testCase.flags.length > 0 && !words.includes('{flags}')) {
      return { skipped: 'it has flags, and the command has no {flags}' };
    }
    if (needsVarsFlag(testCase) && !words.includes('{vars}')) {
      return { skipped: 'it expects variables, and the command has no {vars}' };
    }
    const filled = words.flatMap((word) => {
      if (word === '{flags}') return testCase.flags;
      if (word === '{vars}') return needsVarsFlag(testCase) ? ['--vars'] : [];
      return word.replaceAll('{}', () => suite.script);
    });
    const seen = await runChild([...filled, ...testCase.args], testCase, setting);
    return 'status' in seen ? readReport(seen, testCase) : seen;
  };
}

export function requireScriptSlot(template: string): void {
  if (template.includes('{}')) return;
  const hint = "put {} where the script's name goes, as in 'gawk -f {}'";
  throw new LvalueError('usage', 'the command has no {}', { hint });
}

export function splitWords(template: string): string[] {
  if (template.replace(WORD, '').trim())
    throw new LvalueError('usage', 'the command has a quote that is not closed');
  const words = (template.match(WORD) ?? []).map((word) => word.replace(QUOTED, '$1$2'));
  // It will start in a case's folder, where a path from here would lead nowhere.
  return words.map((word, index) => (isPath(word, index === 0) ? resolve(word) : word));
}

function isPath(word: string, isProgram: boolean): boolean {
  try {
    const facts = statSync(word);
    return /[\\/]/.test(word) || (!isProgram && facts.isFile());
  } catch {
    return false;
  }
}

function needsVarsFlag({ variables, result }: Case): boolean {
  return variables !== undefined && result === undefined;
}

function readError({ status, errorOutput }: Ended): SeenError {
  const [, line, message] = ERROR_LINE.exec(errorOutput) ?? [];
  const phases = status === 2 ? ['parse', 'compile'] : ['run'];
  return { phases, line: Number(line ?? 0), message: message ?? errorOutput };
}

/** Takes the result or the variables out of the output. */
function readReport(seen: Ended, testCase: Case): Observation {
  if (!testCase.result && !testCase.variables) return seen;
  const start = testCase.result ? 0 : seen.output.lastIndexOf(NEWLINE, -2) + 1;
  const text = seen.output.subarray(start).toString();
  let report: Record<string, unknown> | null;
  try {
    report = JSON.parse(text) as typeof report;
  } catch {
    const said = (seen.errorOutput || text).trim().slice(0, 300);
    return { fault: `ended with status ${seen.status} and printed no JSON: ${said}` };
  }
  if (testCase.result) return { ...seen, result: report ?? {}, variables: report?.variables };
  // The variables start a line of their own, even after output that does not end one.
  const wanted = Buffer.from(testCase.output ?? '');
  const added = start > 0 && wanted.length > 0 && wanted.at(-1) !== NEWLINE ? 1 : 0;
  return { ...seen, output: seen.output.subarray(0, start - added), variables: report };
}
