// What a program costs inside an application.
import { count, type Bench } from '../bench.js';
import { ours, probe, program, type DialectName } from '../commands.js';
import { divide } from '../race.js';
import { judge, note, type Finding } from '../targets.js';
import { expectedOutput } from './programs.js';

export function embedding(bench: Bench): Finding[] {
  return [
    ...rule(bench),
    unreadRows(bench),
    ...['Methods.sai', 'Attributes.sai'].map((file) => guarded(bench, file)),
  ];
}

function rule(bench: Bench): Finding[] {
  const race = (runs: number, names: string[]): ReturnType<Bench['race']> =>
    bench.race({
      work: `price * qty > 100, compiled once and run ${count(runs)} times`,
      contenders: names.map((name) => ({ name, command: probe('embed', name, String(runs)) })),
    });
  // The quick ones run ten times as often, so that starting Node does not hide their difference.
  const quick = race(bench.scaled(10_000_000), ['evaluate', 'cel-js', 'filtrex']);
  const slow = race(bench.scaled(1_000_000), ['run', 'JSONata']);
  return [
    judge("langur's evaluate: time ÷ cel-js's", quick.ratio('evaluate', 'cel-js'), 'at most', 2),
    note("langur's evaluate: time ÷ filtrex's", quick.ratio('evaluate', 'filtrex')),
    judge("langur's run: time ÷ JSONata's", slow.ratio('run', 'JSONata'), 'below', 1),
  ];
}

function unreadRows(bench: Bench): Finding {
  const [few, many] = [10, bench.scaled(100_000)].map((rows) =>
    bench.timeInside(`1,000 evaluations beside ${count(rows)} rows`, {
      command: probe('evaluate', String(rows)),
    }),
  );
  return judge(
    "langur's evaluate: time beside 100,000 unread rows ÷ beside 10",
    divide(many, few),
    'at most',
    1.5,
  );
}

function guarded(bench: Bench, file: string): Finding {
  const [path, expected] = [program('taskscript', file), expectedOutput('taskscript', file)];
  const standings = bench.race({
    work: file,
    contenders: [
      { name: 'command', command: ours('taskscript', path), expected },
      { name: 'guarded', command: probe('library', 'taskscript', path), expected },
    ],
  });
  return judge(`${file}: time guarded ÷ as the command`, standings.ratio('guarded', 'command'), 'at most', 3);
}

const WITHOUT_INPUT: readonly [DialectName, string][] = [
  ['langur', 'int-loop.langur'],
  ['langur', 'fib.langur'],
  ['langur', 'collections.langur'],
  ['qtawk', 'loop.awk'],
  ['chel', 'calls.chel'],
  ['taskscript', 'Pipeline.sai'],
];

/** The back end that needs no `new Function`, beside the one that does. */
export function closures(bench: Bench): Finding[] {
  return WITHOUT_INPUT.map(([dialect, file]) => {
    const command = probe('library', dialect, program(dialect, file));
    const standings = bench.race({
      work: file,
      contenders: [
        { name: 'generated', command },
        { name: 'closures', command: [...command, 'closures'] },
      ],
    });
    return judge(
      `${file}: time on closures ÷ generated`,
      standings.ratio('closures', 'generated'),
      'at most',
      8,
    );
  });
}
