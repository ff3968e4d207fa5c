// What the code pane asks about its text. The language server answers from the same analysis.
import { analyse, type Analysis } from '@lvalue/core/editor';
import { languages } from '../languages/index.js';
import { LIMITS } from '../limits.js';
import type { LanguageName, Service, Source } from '../protocol.js';
import { loadDialect } from './dialects.js';

export function createAnalyses(): Pick<Service, 'complete' | 'describe' | 'rename'> {
  const latest = new Map<LanguageName, { code: string; analysis: Analysis }>();

  async function analysisOf({ language, code }: Source): Promise<Analysis> {
    const dialect = await loadDialect[language]();
    const known = latest.get(language);
    if (known?.code === code) return known.analysis;
    const check = { file: languages[language].file, limits: LIMITS };
    const analysis = analyse(dialect, code, { check, previous: known?.analysis });
    latest.set(language, { code, analysis });
    return analysis;
  }

  return {
    complete: async (source, point) => (await analysisOf(source)).completions(point),
    async describe(source, point) {
      const analysis = await analysisOf(source);
      const mention = analysis.mentionAt(point);
      return mention && { span: mention.span, name: mention.name, lines: analysis.describe(point) };
    },
    rename: async (source, point, name) => (await analysisOf(source)).rename(point, name),
  };
}
