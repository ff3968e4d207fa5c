import { count, groupBy, labelOf, type Row } from './tally.js';

/** XML 1.0 has no way to write other characters, escaped or not. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** JUnit XML, with one `testsuite` for each topic. */
export function junitReport(rows: readonly Row[]): string {
  const topics = groupBy(rows, (row) => `${labelOf(row)}.${row.topic}`).flatMap(([name, own]) => [
    `  <testsuite name="${escape(name)}" ${counts(own)}>`,
    ...own.map((row) => `    ${testCase(name, row)}`),
    '  </testsuite>',
  ]);
  const root = `<testsuites name="lvalue-conformance" ${counts(rows)}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...topics, '</testsuites>', ''].join('\n');
}

function counts(rows: readonly Row[]): string {
  const seconds = rows.reduce((total, row) => total + row.seconds, 0);
  const outcomes = `failures="${count(rows, 'failed')}" errors="0" skipped="${count(rows, 'skipped') + count(rows, 'differs')}"`;
  return `tests="${rows.length}" ${outcomes} time="${seconds.toFixed(3)}"`;
}

function testCase(group: string, { name, status, reason, known, seconds }: Row): string {
  const start = `<testcase classname="${escape(group)}" name="${escape(name)}" time="${seconds.toFixed(3)}"`;
  const said = status === 'differs' ? `a known difference: ${known}` : reason;
  const message = `message="${escape(said.split('\n')[0])}"`;
  if (status === 'passed') return `${start}/>`;
  if (status !== 'failed') return `${start}><skipped ${message}/></testcase>`;
  return `${start}><failure ${message}>${escape(reason)}</failure></testcase>`;
}

function escape(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD').replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
