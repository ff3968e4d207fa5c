// One page of cases by implementations. It has no script, and loads nothing.
import { fullName } from '../cases/case.js';
import { describeCase, describeExpected } from './case.js';
import { count, groupBy, type Row } from './tally.js';

const WORDS = { passed: 'passed', failed: 'failed', differs: 'known to differ', skipped: 'skipped' } as const;

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
table { width: 100%; border-collapse: collapse }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: Canvas }
thead small { display: block; font-weight: normal }
th[scope=row] { font-weight: normal; overflow-wrap: anywhere }
th[scope=rowgroup] { padding-top: 1rem }
td { width: 9rem }
summary { cursor: pointer }
pre { padding: .6rem; background: #8881; white-space: pre-wrap }
.passed { background: #2a53 } .failed { background: #e336; font-weight: bold } .differs { background: #ea24 }
body:has(#parting:checked) tbody :is(tr.agreed, tr:has(th[scope=rowgroup])) { display: none }`;

export function htmlReport(rows: readonly Row[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Conformance</title>
<style>${STYLE}
</style>
<h1>Conformance</h1>
<p>Open a case to see its program, its basis and each difference.
<label><input type="checkbox" id="parting"> Show only cases that fail or differ</label></p>
${groupBy(rows, ({ suite }) => suite)
  .map(suiteTable)
  .join('\n')}
</html>
`;
}

function columnOf({ implementation, suite }: Row): string {
  return implementation ?? suite;
}

function suiteTable([suite, rows]: [string, Row[]]): string {
  const columns = groupBy(rows, columnOf);
  const names = columns.map(([name]) => name);
  const topics = groupBy(rows, ({ topic }) => topic).flatMap(([topic, own]) => [
    `<tbody><tr><th scope="rowgroup" colspan="${names.length + 1}">${escape(topic)}</th></tr>`,
    ...groupBy(own, fullName).map(([, results]) => caseRow(results, names)),
    '</tbody>',
  ]);
  const head = `<thead><tr><th scope="col">Case</th>${columns.map(heading).join('')}</tr></thead>`;
  return [`<h2>${escape(suite)}</h2>`, '<table>', head, ...topics, '</table>'].join('\n');
}

function heading([name, rows]: [string, Row[]]): string {
  const counts = Object.entries(WORDS).flatMap(([status, words]) => {
    const number = count(rows, status as Row['status']);
    return number > 0 ? `<small>${number} ${words}</small>` : [];
  });
  return `<th scope="col">${escape(name)}${counts.join('')}</th>`;
}

function caseRow(results: readonly Row[], columns: readonly string[]): string {
  const { name, testCase } = results[0];
  const texts = [
    ...(testCase ? [`${describeCase(testCase)}\n${describeExpected(testCase)}`] : []),
    ...results.filter(({ status }) => status !== 'passed').map(explanation),
  ];
  const body = texts.map((text) => `<pre>${escape(text)}</pre>`).join('');
  const title = body ? `<details><summary>${escape(name)}</summary>${body}</details>` : escape(name);
  const cells = columns.map((column) => {
    const status = results.find((row) => columnOf(row) === column)?.status;
    return status ? `<td class="${status}">${WORDS[status]}</td>` : '<td>not run</td>';
  });
  const isAgreed = count(results, 'failed') + count(results, 'differs') === 0;
  return `<tr${isAgreed ? ' class="agreed"' : ''}><th scope="row">${title}</th>${cells.join('')}</tr>`;
}

function explanation(row: Row): string {
  const known = row.status === 'differs' ? `: ${row.known}` : '';
  return `${columnOf(row)}: ${WORDS[row.status]}${known}\n${row.reason}`;
}

function escape(text: string): string {
  return text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
