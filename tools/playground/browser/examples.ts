// Runs a language's examples, in Node or in a page.
import { chel } from '@lvalue/chel';
import { csvpath } from '@lvalue/csvpath';
import { langur } from '@lvalue/langur';
import { qtawk } from '@lvalue/qtawk';
import { taskscript } from '@lvalue/taskscript';
import { languages } from '../src/languages/index.js';

export const DIALECTS = { chel, csvpath, langur, qtawk, taskscript };

export async function runExamples(name) {
  const results = [];
  for (const { code, input } of languages[name].examples) {
    const runs = [
      DIALECTS[name].run(code, { input }),
      await DIALECTS[name].runAsync(code, { input, trace: true }),
    ];
    results.push(
      runs.map(({ output, printouts, lines, scope }) => ({
        output,
        printouts,
        lines,
        names: Object.keys(scope.toObject()),
      })),
    );
  }
  return JSON.stringify(results);
}
