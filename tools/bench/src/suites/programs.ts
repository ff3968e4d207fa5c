// The dialects whose programs read no input. Each program has its output beside it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Bench } from '../bench.js';
import { ours, program, type DialectName } from '../commands.js';
import type { Standings } from '../race.js';
import { geometricMean, judge, largest, note, smallest, type Finding } from '../targets.js';

export function expectedOutput(dialect: DialectName, file: string): string {
  return readFileSync(program(dialect, file.replace(/\.\w+$/, '.out')), 'utf8');
}

function raceEach(
  bench: Bench,
  dialect: DialectName,
  files: readonly string[],
  peer: string,
  peerCommand: (path: string) => string[] | undefined,
): Standings[] {
  return files.map((file) => {
    const [path, expected] = [program(dialect, file), expectedOutput(dialect, file)];
    const contenders = [
      { name: dialect, command: ours(dialect, path), expected },
      { name: peer, command: peerCommand(path), expected },
    ];
    return bench.race({ work: file, contenders });
  });
}

export function langur(bench: Bench): Finding[] {
  const reference = bench.settings.peers.find('the langur reference', ['langur']);
  const files = ['int-loop', 'fib', 'decimal', 'collections', 'strings-regex'].map(
    (name) => `${name}.langur`,
  );
  const heats = raceEach(bench, 'langur', files, 'reference', (path) =>
    reference ? [reference, path] : undefined,
  );
  const speedUps = heats.map((heat) => heat.ratio('reference', 'langur'));
  return [
    judge('times faster than the Go reference, geometric mean', geometricMean(speedUps), 'at least', 4),
    judge('times faster than the Go reference, worst program', smallest(speedUps), 'at least', 1),
  ];
}

export function taskscript(bench: Bench): Finding[] {
  const reference = bench.settings.peers.find('the SAI reference', ['sai', 'sai-run']);
  const files = ['Attributes', 'IntegerLoop', 'Methods', 'Pipeline', 'Recursion'].map(
    (name) => `${name}.sai`,
  );
  // `sai-run` takes the name of an object, and `sai` that of a file.
  const operand = (path: string): string =>
    basename(reference ?? '') === 'sai' ? path : path.replace(/\.sai$/, '');
  const heats = raceEach(bench, 'taskscript', files, 'reference', (path) =>
    reference ? [reference, operand(path)] : undefined,
  );
  const ratios = heats.map((heat) => heat.ratio('taskscript', 'reference'));
  return [
    judge("time ÷ the reference's, geometric mean", geometricMean(ratios), 'at most', 0.9),
    judge("time ÷ the reference's, worst program", largest(ratios), 'at most', 1.1),
  ];
}

export function chel(bench: Bench): Finding[] {
  const tclsh = bench.settings.peers.find('tclsh');
  const files = ['substitution', 'calls', 'lookups'].map((name) => `${name}.chel`);
  const heats = raceEach(bench, 'chel', files, 'tclsh', (path) =>
    tclsh ? [tclsh, path.replace(/\.chel$/, '.tcl')] : undefined,
  );
  const speedUps = heats.map((heat) => heat.ratio('tclsh', 'chel'));
  return [
    ...files.map((file, index) => judge(`${file}: times faster than tclsh`, speedUps[index], 'at least', 2)),
    note('times faster than tclsh, geometric mean', geometricMean(speedUps)),
  ];
}
