// What it costs to ask why, on a long input.
import { count, type Bench } from '../bench.js';
import { ours, program } from '../commands.js';
import { logFolder, salesFolder } from '../inputs.js';
import { judge, note, type Finding } from '../targets.js';
import { csvpathCommand, ROWS } from './csvpath.js';

export function why(bench: Bench): Finding[] {
  const [{ cache }, lines] = [bench.settings, bench.scaled(ROWS)];
  const qtawk = (...flags: string[]): string[] =>
    ours('qtawk', ...flags, '-f', program('qtawk', 'sum.awk'), 'input.log');
  const csvpath = (...flags: string[]): string[] => csvpathCommand('tally-sum', '--no-lines', ...flags);
  const programs = [
    { work: 'qtawk', commandWith: qtawk, variable: 'bytes', folder: logFolder(cache, lines) },
    { work: 'csvpath', commandWith: csvpath, variable: 'revenue', folder: salesFolder(cache, lines) },
  ];
  return programs.flatMap(({ work, commandWith, variable, folder }) => {
    const standings = bench.race({
      work: `${work}, ${count(lines)} lines`,
      contenders: [
        { name: 'plain', command: commandWith(), folder },
        { name: '--why', command: commandWith('--why', variable), folder },
        { name: '--why-line', command: commandWith('--why-line', String(lines)), folder },
      ],
    });
    return [
      judge(`${work}: time with --why ÷ without`, standings.ratio('--why', 'plain'), 'at most', 10),
      judge(
        `${work}: time with --why-line ÷ without`,
        standings.ratio('--why-line', 'plain'),
        'at most',
        1.5,
      ),
      note(`${work}: peak MB with --why`, standings.megabytes('--why')),
    ];
  });
}
