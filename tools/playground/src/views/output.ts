// What a run wrote, how it ended, and the list of its problems.
import type { Location } from '@lvalue/core';
import { button, byId, count, element, fill, icon, type Child } from '../dom.js';
import type { Matches, Problem, Report } from '../protocol.js';

const MOST_PROBLEMS = 50;
const MOST_CALLS = 10;

type Tone = 'running' | 'good' | 'bad' | 'plain';

export function showRunning(): void {
  showStatus('running', 'Running');
}

export function showReport(report: Report): void {
  const { failure, status, matches } = report;
  const parts = outputOf(report);
  const isSilent = !failure && !parts.some(Boolean);
  fill(byId('output'), ...parts, isSilent && element('p', 'empty', 'Nothing was printed.'));
  if (failure) showStatus('bad', failure.code.startsWith('limit-') ? 'Stopped at a limit' : 'Failed');
  else if (matches?.valid === false) showStatus('bad', 'Not valid');
  else if (status === 0) showStatus('good', 'Finished');
  else showStatus('plain', `Exited with ${status}`);
}

/** For when there is no report. */
export function showEnding(tone: Tone, status: string, explanation?: string): void {
  fill(byId('output'), explanation && element('p', 'empty', explanation));
  showStatus(tone, status);
}

function outputOf({ output, errorOutput, matches }: Report): Child[] {
  return [
    output && element('pre', 'written', output),
    errorOutput && element('pre', 'written-errors', errorOutput),
    matches && tableOf(matches),
  ];
}

export function showProblems(diagnostics: readonly Problem[], goTo: (location: Location) => void): void {
  const items = diagnostics
    .slice(0, MOST_PROBLEMS)
    .map(({ severity, location, message, hint, calls = [] }) => {
      const words = element('span', '', message, hint && element('span', 'hint', hint));
      const where = element('span', 'where', `${severity} ${location.line}:${location.column}`);
      return element(
        'li',
        severity,
        button({}, () => goTo(location), where, ' ', words),
        calls.length > 0 && drawCalls(calls, goTo),
      );
    });
  const more = diagnostics.length - items.length;
  fill(byId('problems'), ...items, more > 0 && element('li', 'more', count(more, 'more problem')));
}

function drawCalls(calls: NonNullable<Problem['calls']>, goTo: (location: Location) => void): HTMLElement {
  const items = calls.slice(0, MOST_CALLS).map(({ location, times }) => {
    const words = `called from ${location.line}:${location.column}${times > 1 ? `, ${count(times, 'time')}` : ''}`;
    return element(
      'li',
      '',
      button({}, () => goTo(location), words),
    );
  });
  const more = calls.length - items.length;
  return element(
    'ol',
    { class: 'calls', 'aria-label': 'Call stack' },
    ...items,
    more > 0 && element('li', 'more', count(more, 'more call')),
  );
}

function showStatus(tone: Tone, text: string): void {
  const status = byId('status');
  status.dataset.tone = tone;
  status.textContent = text;
  fill(byId('run'), ...(tone === 'running' ? [icon('stop'), 'Stop'] : [icon('run'), 'Run']));
}

function tableOf({ lines, total }: Matches): HTMLElement {
  const caption = `${count(total, 'line')} matched${total > lines.length ? `; the first ${lines.length}` : ''}`;
  const rows = lines.map((cells) => {
    const row = element('tr', '');
    for (const cell of cells) row.append(element('td', '', cell));
    return row;
  });
  return element('table', 'matches', element('caption', '', caption), element('tbody', '', ...rows));
}
