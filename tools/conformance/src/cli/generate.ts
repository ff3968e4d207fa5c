// `--generate`: scores rules against real interpreters, on random programs.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LvalueError, type Rules } from '@lvalue/core';
import { presets } from '@lvalue/core/presets';
import { compareRules, type Comparison } from '../generator/compare.js';
import { loadInterpreter } from '../generator/interpreter.js';
import { indent } from '../report/case.js';
import { usageError, type Flags } from './flags.js';

/** Returns the status. */
export async function generate(interpreters: readonly string[], flags: Flags): Promise<number> {
  const given = flags.rules === undefined ? undefined : await importRules(flags.rules);
  const [programs, seed] = [flags.programs, flags.seed].map((text) =>
    text === undefined ? undefined : Number(text),
  );
  let status = 0;
  for (const where of interpreters) {
    const { name, preset } = loadInterpreter(where);
    const rules = given ?? (preset && presets[preset]);
    if (!rules) throw usageError(`which rules should it score against ${name}?`, 'give --rules ./module');
    const comparison = await compareRules(rules, where, { programs, seed });
    process.stdout.write(report(name, comparison));
    if (comparison.agreed < comparison.programs) status = 1;
  }
  return status;
}

async function importRules(file: string): Promise<Rules> {
  const { rules } = (await import(pathToFileURL(resolve(file)).href).catch((cause: Error) => {
    throw new LvalueError('file', `cannot load '${file}': ${cause.message}`, { cause });
  })) as { rules?: Rules };
  if (!rules) throw usageError(`'${file}' exports no 'rules'`);
  return rules;
}

function report(name: string, { programs, agreed, endings, disagreements }: Comparison): string {
  const parts = disagreements.map(({ source, byInterpreter, byRules }) =>
    [
      `DISAGREE ${name}`,
      indent(indent(source)),
      `  ${name}: ${byInterpreter}`,
      `  the rules: ${byRules}`,
    ].join('\n'),
  );
  const ended = `${endings.finished} finish, ${endings.failedRunning} fail as they run, ${endings.refused} before`;
  return [...parts, `${name}: ${agreed} of ${programs} agree (${ended})\n`].join('\n');
}
