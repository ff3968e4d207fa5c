// What a `Scope` alone costs, in time and in a bundle.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { count, type Bench } from '../bench.js';
import { probe } from '../commands.js';
import { judge, type Finding } from '../targets.js';

export function scope(bench: Bench): Finding[] {
  const sizes = [100, bench.scaled(100_000)];
  const growth = ['declare', 'assign', 'get'].map((operation) => {
    const [few, many] = sizes.map((size) =>
      bench.timeInside(`1,000 × ${operation} among ${count(size)} variables`, {
        command: probe('scope', operation, String(size)),
      }),
    );
    return judge(
      `${operation}: time among ${count(sizes[1])} variables ÷ among 100`,
      many / few,
      'at most',
      3,
    );
  });
  return [
    ...growth,
    judge('@lvalue/core/scope with immer, minified and gzipped, in KB', bundledSize(), 'at most', 15),
  ];
}

function bundledSize(): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: "export * from '@lvalue/core/scope';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}
