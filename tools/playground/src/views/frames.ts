// A scope, as boxes one inside another.
import { button, count, element, icon, type Child } from '../dom.js';
import type { FrameView, Moment, Stack, VariableView } from '../protocol.js';

export interface Choice {
  /** The name whose story is open. */
  readonly name: string | undefined;
  choose(name: string): void;
}

export function drawFrames({ frames, step }: Moment, choice: Choice): Child {
  return frames.reduceRight<HTMLElement | undefined>((inner, frame, depth) => {
    const rows = frame.variables.map((variable) => drawVariable(variable, depth, step.type, choice));
    const box = drawFrame(frame, rows, inner);
    box.dataset.tint = String(depth % 4);
    box.classList.toggle('entered', !inner && step.type === 'enter');
    return box;
  }, undefined);
}

export function drawStack({ entered, omitted }: Stack): HTMLElement {
  const items = entered.map(({ frame, location }) =>
    element('li', '', element('code', '', frame), location && ` at line ${location.line}`),
  );
  return element(
    'div',
    'stack',
    element('p', 'frame-kind', 'Call stack', element('span', '', 'innermost first')),
    element('ol', '', ...items),
    omitted > 0 && element('p', 'more', count(omitted, 'more frame')),
  );
}

function drawFrame(
  frame: FrameView,
  rows: readonly HTMLElement[],
  inner: HTMLElement | undefined,
): HTMLElement {
  const { kind, omittedVariables, omittedFrames } = frame;
  return element(
    'div',
    { class: 'frame', role: 'group', 'aria-label': `${kind} frame` },
    element('p', 'frame-kind', kind, rows.length === 0 && element('span', '', 'no variables')),
    rows.length > 0 && element('div', 'variables', ...rows),
    omittedVariables > 0 && element('p', 'more', count(omittedVariables, 'more variable')),
    omittedFrames > 0 && element('p', 'more', `${count(omittedFrames, 'more frame')}, and inside them:`),
    inner,
  );
}

function drawVariable(variable: VariableView, depth: number, stepType: string, choice: Choice): HTMLElement {
  const { name, text, type, kind, readOnly, hidden, listed, touched } = variable;
  const row = button(
    {
      class: 'variable',
      'data-key': `${depth} ${name}`,
      'data-step': touched ? stepType : undefined,
      'aria-pressed': String(name === choice.name),
    },
    () => choice.choose(name),
    element('span', 'name', name),
    element('span', 'value', text),
    element(
      'span',
      'facts',
      hidden && mark('hidden', 'hidden', 'Code at this step cannot name it'),
      readOnly && mark('lock', 'read-only', 'It cannot be assigned to'),
      element('span', { class: 'type', title: 'Its type' }, type),
      element('span', { class: 'kind', title: 'Its kind' }, kind),
    ),
  );
  row.classList.toggle('is-hidden', hidden);
  row.classList.toggle('is-unlisted', !listed);
  return row;
}

function mark(symbol: string, label: string, title: string): HTMLElement {
  return element('span', { class: 'mark', title }, icon(symbol), label);
}
