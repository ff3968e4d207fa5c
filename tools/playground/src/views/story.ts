// A variable's story, as `trace.why` tells it: a first line that answers, and indented lines that say how.
import { byId, element, fill } from '../dom.js';

export function showStory(story: string | undefined): void {
  byId('story').hidden = story === undefined;
  if (story === undefined) return;
  const [answer, ...lines] = story.trimEnd().split('\n');
  fill(byId('story-title'), answer);
  fill(byId('story-text'), ...lines.map(drawLine));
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
