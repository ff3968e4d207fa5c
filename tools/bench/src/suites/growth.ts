// Work that must grow in step with its size.
import { count, type Bench } from '../bench.js';
import { DIALECTS, probe } from '../commands.js';
import { judge, type Finding } from '../targets.js';

/** Ten times the size takes about 10 times as long if the work is linear, and about 100 if it is quadratic. */
const LINEAR = 20;

function tenfold(
  bench: Bench,
  what: string,
  unit: string,
  size: number,
  command: (size: string) => string[],
): Finding {
  const [small, large] = [size, size * 10].map((one) =>
    bench.timeInside(`${what}, ${count(one)} ${unit}`, { command: command(String(one)) }),
  );
  return judge(
    `${what}: time at ${count(size * 10)} ÷ at ${count(size)} ${unit}`,
    large / small,
    'at most',
    LINEAR,
  );
}

export function containers(bench: Bench): Finding[] {
  // The smallest containers fit in the young heap, where an item costs less, so a second step is measured too.
  return ['appends', 'hash writes'].flatMap((work) =>
    [10_000, 100_000].map((items) =>
      tenfold(bench, `langur ${work}`, 'items', bench.scaled(items), (size) =>
        probe('containers', work, size),
      ),
    ),
  );
}

export function parsing(bench: Bench): Finding[] {
  return DIALECTS.flatMap((dialect) => [
    tenfold(bench, `parsing ${dialect}`, 'lines', bench.scaled(1000), (size) =>
      probe('parse', dialect, 'lines', size),
    ),
    tenfold(bench, `parsing ${dialect}`, 'brackets deep', 10, (size) =>
      probe('parse', dialect, 'depth', size),
    ),
  ]);
}
