import { count, groupBy, type Row } from './tally.js';

/** One suite: each failure, unless `brief`, and then a line for each topic. */
export function suiteReport(name: string, rows: readonly Row[], brief: boolean): string {
  const failures = brief ? [] : rows.filter(({ status }) => status === 'failed').map(failure);
  const topics = groupBy(rows, ({ topic }) => topic);
  const width = Math.max(...topics.map(([topic]) => topic.length));
  const lines = topics.map(([topic, own]) => `  ${topic.padEnd(width)}  ${score(own)}`);
  const skipped = brief ? [] : rows.filter(({ status }) => status === 'skipped');
  const notes = groupBy(skipped, ({ reason }) => reason).map(([reason, own]) => {
    return `  skipped ${own.length === 1 ? own[0].name : own.length}: ${reason}`;
  });
  return [...failures, `${name}: ${score(rows)}`, ...lines, ...notes, ''].join('\n');
}

export function totals(rows: readonly Row[]): string {
  return `${count(rows, 'passed')} passed, ${count(rows, 'failed')} failed${skips(rows)}\n`;
}

function failure({ suite, topic, name, place, reason }: Row): string {
  return `FAIL ${suite} ${topic} ${name}${place ? ` (${place})` : ''}\n${reason.replace(/^/gm, '  ')}`;
}

function score(rows: readonly Row[]): string {
  return `${count(rows, 'passed')} of ${rows.length - count(rows, 'skipped')}${skips(rows)}`;
}

function skips(rows: readonly Row[]): string {
  const skipped = count(rows, 'skipped');
  return skipped > 0 ? `, ${skipped} skipped` : '';
}
