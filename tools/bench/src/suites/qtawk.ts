import { count, type Bench } from '../bench.js';
import { ours, program } from '../commands.js';
import { logFolder } from '../inputs.js';
import type { Contender } from '../race.js';
import { geometricMean, judge, largest, note, type Finding } from '../targets.js';

export const READERS = ['sum', 'groupby', 'filter', 'wordcount', 'report'];
export const LINES = 2_000_000;

export function qtawk(bench: Bench): Finding[] {
  const lines = bench.scaled(LINES);
  const folder = logFolder(bench.settings.cache, lines);
  const heats = [...READERS, 'loop'].map((name) => {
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
  });
  return ['qtawk', 'qtawk --posix'].flatMap((name) => {
    const [gawk, mawk] = ['gawk', 'mawk'].map((peer) => heats.map((heat) => heat.ratio(name, peer)));
    return [
      judge(`${name}: time ÷ gawk's, geometric mean`, geometricMean(gawk), 'at most', 1),
      judge(`${name}: time ÷ gawk's, worst program`, largest(gawk), 'at most', 2),
      note(`${name}: time ÷ mawk's, geometric mean`, geometricMean(mawk)),
    ];
  });
}
