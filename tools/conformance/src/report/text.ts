import { fullName } from '../cases/case.js';
import { describeCase, indent } from './case.js';
import { count, groupBy, labelOf, type Row } from './tally.js';

/** One suite by one implementation: a line for each topic, and unless `brief` the failures and notes. */
export function suiteReport(rows: readonly Row[], brief: boolean): string {
  const topics = groupBy(rows, ({ topic }) => topic);
  const width = Math.max(...topics.map(([topic]) => topic.length));
  const scores = [
    `${labelOf(rows[0])}: ${score(rows)}`,
    ...topics.map(([topic, own]) => `  ${topic.padEnd(width)}  ${score(own)}`),
  ];
  const failures = rows.filter(({ status }) => status === 'failed');
  return [...(brief ? scores : [...failures.map(failure), ...scores, ...notes(rows)]), ''].join('\n');
}

export function totals(rows: readonly Row[]): string {
  return `${count(rows, 'passed')} passed, ${count(rows, 'failed')} failed${others(rows)}\n`;
}

function failure({ suite, topic, name, testCase, reason, again }: Row): string {
  const details = [reason, ...(testCase ? [describeCase(testCase)] : []), `again: ${again}`];
  return `FAIL ${suite} ${topic} ${name}${testCase ? ` (${testCase.place})` : ''}\n${indent(details.join('\n'))}`;
}

function notes(rows: readonly Row[]): string[] {
  const having = (wanted: Row['status']): Row[] => rows.filter(({ status }) => status === wanted);
  const which = (own: readonly Row[]): string | number => (own.length === 1 ? own[0].name : own.length);
  return [
    ...groupBy(having('skipped'), ({ reason }) => reason).map(
      ([reason, own]) => `  skipped ${which(own)}: ${reason}`,
    ),
    ...groupBy(having('differs'), ({ known }) => known ?? '').map(
      ([known, own]) => `  differs on ${which(own)}: ${known}`,
    ),
    // Another version may have mended it, so this is no failure.
    ...having('passed')
      .filter(({ known }) => known)
      .map((row) => `  ${fullName(row)} passes, though the profile lists it as a difference`),
  ];
}

function score(rows: readonly Row[]): string {
  return `${count(rows, 'passed')} of ${rows.length - count(rows, 'skipped')}${others(rows)}`;
}

function others(rows: readonly Row[]): string {
  const counts = { 'known to differ': count(rows, 'differs'), skipped: count(rows, 'skipped') };
  return Object.entries(counts)
    .map(([words, number]) => (number > 0 ? `, ${number} ${words}` : ''))
    .join('');
}
