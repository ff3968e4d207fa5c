// How long the language server keeps someone waiting, in a long file.
import { count, type Bench } from '../bench.js';
import { DIALECTS, probe } from '../commands.js';
import { judge, type Finding } from '../targets.js';

const WORKS = {
  diagnostics: 'diagnostics',
  hover: 'hover',
  tokens: 'semantic tokens',
  completion: 'completion on a half-typed line',
};

export function editor(bench: Bench): Finding[] {
  const lines = bench.scaled(5000);
  return DIALECTS.flatMap((dialect) =>
    Object.entries(WORKS).map(([work, title]) => {
      const what = `${dialect}, ${count(lines)} lines: ${title}`;
      const command = probe('server', dialect, String(lines), work);
      return judge(
        `${what}, median milliseconds after a change`,
        bench.timeInside(what, { command }),
        'at most',
        300,
      );
    }),
  );
}
