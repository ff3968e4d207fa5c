// The conformance suite writes each law's program, and says from the language's rules what it must do.
import { checkLaws, spellings, type Trial } from '@lvalue/conformance/laws';
import type { LanguageName, Verdict } from '../protocol.js';
import { decidingRules } from './deciding-rules.js';
import { loadDialect } from './dialects.js';
import { run } from './run.js';

const trialsOf = new Map<LanguageName, Trial[]>();

export async function tryLaw(law: string, language: LanguageName): Promise<Verdict> {
  const spelling = spellings[language];
  const dialect = await loadDialect[language]();
  const trials = trialsOf.get(language) ?? checkLaws(dialect, spelling);
  trialsOf.set(language, trials);
  const trial = trials.find((one) => one.law === law);
  if (!trial) throw new Error(`the conformance suite has no law '${law}'`);
  if (trial.status === 'skipped') return { trial };
  const program = {
    language,
    code: trial.sources[0].trimStart(),
    input: String(spelling.options?.input ?? ''),
  };
  const { report, recording } = await run(program);
  const rules = decidingRules[law](dialect.plugin.rules, recording?.trace.steps ?? []);
  return { trial, run: { program, report, rules } };
}
