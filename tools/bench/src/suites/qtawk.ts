import { count, type Bench } from '../bench.js';
import { ours, program } from '../commands.js';
import { logFolder } from '../inputs.js';
import type { Contender, Standings } from '../race.js';
import { geometricMean, judge, largest, type Finding } from '../targets.js';

export const READERS = ['sum', 'groupby', 'filter', 'wordcount', 'report'];
export const LINES = 2_000_000;
/** Programs that take text apart and put it together. */
const EDITORS = ['rewrite', 'extract', 'crosstab', 'distinct', 'clock', 'columns'];
const EDITED_LINES = 1_000_000;

export function qtawk(bench: Bench): Finding[] {
  const heats = [...READERS, 'loop'].map((name) => raceAwks(bench, name, bench.scaled(LINES)));
  const edits = EDITORS.map((name) => raceAwks(bench, name, bench.scaled(EDITED_LINES)));
  return ['qtawk', 'qtawk --posix'].flatMap((name) => {
    const [gawk, mawk] = ['gawk', 'mawk'].map((peer) => heats.map((heat) => heat.ratio(name, peer)));
    const editing = edits.map((heat) => heat.ratio(name, 'mawk'));
    return [
      judge(`${name}: time ÷ gawk's, geometric mean`, geometricMean(gawk), 'at most', 1),
      judge(`${name}: time ÷ gawk's, worst program`, largest(gawk), 'at most', 2),
      judge(`${name}: time ÷ mawk's, geometric mean`, geometricMean(mawk), 'at most', 0.9),
      judge(`${name}, editing text: time ÷ mawk's, geometric mean`, geometricMean(editing), 'at most', 0.9),
      judge(`${name}, editing text: time ÷ mawk's, worst program`, largest(editing), 'at most', 1.5),
    ];
  });
}

function raceAwks(bench: Bench, name: string, lines: number): Standings {
  const folder = logFolder(bench.settings.cache, lines);
  const words = ['-f', program('qtawk', `${name}.awk`), 'input.log'];
  // The input is ASCII, and the C locale is where gawk is fastest.
  const peer = (peerName: string): Contender => {
    const file = bench.settings.peers.find(peerName);
    return {
      name: peerName,
      command: file ? [file, ...words] : undefined,
      folder,
      environment: { LC_ALL: 'C' },
    };
  };
  return bench.race({
    work: name === 'loop' ? name : `${name}, ${count(lines)} lines`,
    contenders: [
      { name: 'qtawk', command: ours('qtawk', ...words), folder },
      { name: 'qtawk --posix', command: ours('qtawk', '--posix', ...words), folder },
      peer('gawk'),
      peer('mawk'),
    ],
  });
}
