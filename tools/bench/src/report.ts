// The report, as Markdown.
import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Bench, Settings } from './bench.js';
import type { Figure, Standings } from './race.js';
import type { Finding } from './targets.js';

export interface SuiteResult {
  readonly name: string;
  readonly bench: Bench;
  readonly findings: readonly Finding[];
}

export function report(results: readonly SuiteResult[], settings: Settings): string {
  const faults = results.flatMap(({ bench }) => bench.faults);
  const parts = [
    '# Benchmark',
    method(settings),
    ...peers(settings),
    ...(faults.length > 0
      ? ['## Faults', faults.map((fault) => `- ${fault.replace(/\s+/g, ' ')}`).join('\n')]
      : []),
    '## Targets',
    table(['Suite', 'What', 'Measured', 'Target', 'Verdict'], results.flatMap(targetRows)),
    tally(results.flatMap(({ findings }) => findings)),
    ...results.flatMap(details),
  ];
  return `${parts.join('\n\n')}\n`;
}

function method({ runs, scale }: Settings): string {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const scaled = scale === 1 ? '' : ` **Inputs are scaled by ${scale}, and the targets are for full size.**`;
  return (
    `${machine}; ${process.platform}; Node ${process.version}. ` +
    `Times are wall-clock medians of ${runs} interleaved ${runs === 1 ? 'run' : 'runs'}, unless a row says otherwise.${scaled}`
  );
}

function peers({ peers }: Settings): string[] {
  const found = [...peers.found.keys()].filter((label) => !peers.missing.includes(label));
  return [`Found: ${found.join(', ') || 'nothing'}. Not found: ${peers.missing.join(', ') || 'none'}.`];
}

function targetRows({ name, findings }: SuiteResult): string[][] {
  return findings.map(({ what, figure, target, verdict }) => {
    const stressed = verdict === 'missed' || verdict === 'invalid';
    return [name, what, rounded(figure), target, stressed ? `**${verdict}**` : verdict];
  });
}

function tally(findings: readonly Finding[]): string {
  const counts = ['met', 'missed', 'not measured', 'invalid'].map(
    (verdict) => `${findings.filter((finding) => finding.verdict === verdict).length} ${verdict}`,
  );
  return `${counts.join(', ')}.`;
}

function details({ name, bench }: SuiteResult): string[] {
  const heats = bench.heats.flatMap(heatRows);
  const inner = bench.inner.map(({ work, milliseconds }) => [work, rounded(milliseconds)]);
  return [
    `## ${name}`,
    ...(heats.length > 0 ? [table(['Work', 'Command', 'Seconds', 'Times the first', 'Peak MB'], heats)] : []),
    ...(inner.length > 0 ? [table(['Work, timed inside one process', 'Milliseconds'], inner)] : []),
  ];
}

function heatRows(standings: Standings): string[][] {
  const names = [...standings.timings.keys()];
  return names.map((name, index) => [
    index === 0 ? standings.work : '',
    name,
    ...[standings.seconds(name), standings.ratio(name, names[0]), standings.megabytes(name)].map(rounded),
  ]);
}

/** Three significant digits, or a whole number. */
function rounded(figure: Figure): string {
  if (figure === undefined || Number.isNaN(figure)) return '-';
  return figure >= 100 ? figure.toFixed(0) : figure.toPrecision(3);
}

function table(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
