// What one step did, in words.
import { element, type Child } from '../dom.js';
import type { StepView } from '../protocol.js';

type Write = NonNullable<StepView['write']>;

export function drawStep(step: StepView): HTMLElement {
  const { type, frame, write, sourceLine } = step;
  const remarks = write ? explain(write) : [];
  return element(
    'div',
    { class: 'step', 'data-step': type },
    element(
      'p',
      'event',
      element('span', 'verb', type === 'refuse' ? 'refused' : type),
      element('span', 'what', ...(write ? describeWrite(type, write) : ['the ', code(frame), ' frame'])),
      element('span', 'where', placeOf(step)),
    ),
    remarks.some(Boolean) && element('p', 'detail', ...remarks),
    sourceLine && element('code', 'source', sourceLine.trim()),
  );
}

function describeWrite(type: StepView['type'], { place, text, oldText }: Write): Child[] {
  if (type === 'refuse') return [code(`${place} = ${text}`), ' it stays ', code(oldText)];
  if (type === 'declare') return [code(`${place} = ${text}`)];
  return [code(type === 'remove' ? place : `${place} = ${text}`), ' was ', code(oldText)];
}

function explain({ refusal, coercions }: Write): Child[] {
  const conversions = coercions.map(
    ({ from, to, value, result }) => `the ${from} ${value} became the ${to} ${result}`,
  );
  return [
    refusal && element('span', 'reason', code(refusal.hook), `: ${refusal.reason}`),
    ...[...new Set(conversions)].map((conversion) => element('span', 'conversion', conversion)),
  ];
}

function placeOf({ location, context }: StepView): string {
  const line = location ? `line ${location.line}` : 'by the language';
  return context ? `${line} · ${context}` : line;
}

function code(text: string): HTMLElement {
  return element('code', '', text);
}
