// A trace cannot be posted to the page, so it stays here and the page asks for one step at a time.
import type { Service } from '../protocol.js';
import { createAnalyses } from './analyses.js';
import { loadDialect } from './dialects.js';
import { explain } from './explanation.js';
import { tryLaw } from './laws.js';
import { momentAt } from './moment.js';
import { check, run, type Recording } from './run.js';

export function createService(): Service {
  let last: Recording | undefined;
  const recording = (): Recording => {
    if (!last) throw new Error('no run has been recorded');
    return last;
  };
  return {
    load: async (language) => void (await loadDialect[language]()),
    check,
    async run(program) {
      const outcome = await run(program);
      last = outcome.recording;
      return outcome.report;
    },
    tryLaw,
    moment: (position) => momentAt(recording(), position),
    explain: (name, position) => explain(recording(), name, position),
    ...createAnalyses(),
  };
}
