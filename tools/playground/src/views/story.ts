// A variable's causes, and its story as `trace.why` tells it: a first line that answers, and indented lines that say how.
import type { Location } from '@lvalue/core';
import { byId, element, fill } from '../dom.js';
import type { Explanation } from '../protocol.js';
import { drawCauses } from './causes.js';

export function showStory(explanation: Explanation | undefined, goTo: (location: Location) => void): void {
  byId('story').hidden = !explanation;
  if (!explanation) return;
  const { story, cause } = explanation;
  const [answer, ...lines] = story.trimEnd().split('\n');
  fill(byId('story-title'), answer);
  fill(
    byId('story-text'),
    cause && drawCauses(cause, goTo),
    cause && element('h4', '', 'History'),
    ...lines.map(drawLine),
  );
}

function drawLine(line: string): HTMLElement {
  const text = line.trimStart();
  const style = /^\d+ \| /.test(text) ? 'source' : text.includes(': refused by ') ? 'refusal' : '';
  const drawn = element('p', style, withoutFile(text));
  // As a margin, the indent also holds for a line that wraps.
  drawn.style.marginLeft = `${Math.max(0, line.length - text.length - 2)}ch`;
  return drawn;
}

/** There is one file, so a write needs only its line and column. */
function withoutFile(text: string): string {
  return text.replace(/^[\w.]+:(?=\d+:\d+)/, '');
}
