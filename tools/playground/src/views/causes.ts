// A value's causes, as a tree. Choosing one puts the cursor on it in the code.
import type { Location } from '@lvalue/core';
import { linksUnder, type Link } from '../causes.js';
import { button, count, element } from '../dom.js';
import type { CauseView } from '../protocol.js';

const LEADS = { chosen: '', read: 'because ', condition: 'when ' };

export function drawCauses(cause: CauseView, goTo: (location: Location) => void): HTMLElement {
  return element(
    'ul',
    { class: 'causes', 'aria-label': 'Causes' },
    drawLink({ cause, role: 'chosen' }, goTo),
  );
}

function drawLink({ cause, role }: Link, goTo: (location: Location) => void): HTMLElement {
  const { place, text, location, isCut } = cause;
  const words = [
    LEADS[role],
    element('code', 'place', place),
    role === 'chosen' ? ' = ' : ' was ',
    element('code', '', text),
    ' ',
    element('span', 'notes', notesOn(cause)),
  ];
  const attributes = { class: 'cause', 'data-role': role };
  const inner = linksUnder(cause).map((link) => drawLink(link, goTo));
  if (isCut) inner.push(element('li', '', element('p', 'cause', '… and more, which is cut short')));
  return element(
    'li',
    '',
    location ? button(attributes, () => goTo(location), ...words) : element('p', attributes, ...words),
    inner.length > 0 && element('ul', '', ...inner),
  );
}

function notesOn({ location, context, times, isGiven, isShownAbove }: CauseView): string {
  const notes = [
    isGiven ? 'given' : location && `line ${location.line}`,
    context,
    times && `written here ${count(times, 'time')}`,
    isShownAbove && 'see above',
  ];
  return notes.filter(Boolean).join(' · ');
}
