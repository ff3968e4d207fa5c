// The slider, its buttons and the arrow keys.
import { byId, element, fill } from '../dom.js';
import type { Timeline } from '../protocol.js';

const TICKS = 200;
const NO_STEPS: Timeline = { length: 0, dropped: 0, start: 0, refusals: [] };
const MOVES: Readonly<Record<string, number>> = { first: -Infinity, back: -1, forward: 1, last: Infinity };
const KEYS: Readonly<Record<string, number | undefined>> = { ArrowLeft: -1, ArrowRight: 1 };

export class Stepper {
  private readonly slider = byId<HTMLInputElement>('slider');
  private timeline = NO_STEPS;

  constructor(private readonly moved: () => void) {
    this.slider.oninput = () => this.move(0);
    for (const [id, distance] of Object.entries(MOVES)) byId(id).onclick = () => this.move(distance);
    window.addEventListener('keydown', (event) => this.pressed(event));
  }

  /** Nothing when there is no run to step through. */
  get position(): number | undefined {
    return this.timeline.length > 0 ? this.slider.valueAsNumber : undefined;
  }

  show(timeline: Timeline = NO_STEPS): void {
    this.timeline = timeline;
    this.slider.max = String(Math.max(0, timeline.length - 1));
    this.slider.valueAsNumber = timeline.start;
    this.slider.disabled = timeline.length === 0;
    const ticks = new Set(timeline.refusals.map((position) => Math.round(this.share(position) * TICKS)));
    fill(
      byId('refusals'),
      ...[...ticks].map((tick) => element('i', { style: `left: ${(100 * tick) / TICKS}%` })),
    );
    this.draw();
  }

  focus(): void {
    (this.slider.disabled ? byId('run') : this.slider).focus();
  }

  private pressed(event: KeyboardEvent): void {
    const distance = KEYS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const needsArrows = (event.target as Element).closest('input, textarea, .cm-editor, #output');
    if (!distance || isModified || needsArrows || this.slider.offsetParent === null) return;
    event.preventDefault();
    this.move(distance);
  }

  private move(distance: number): void {
    if (this.position === undefined) return;
    this.slider.valueAsNumber = Math.max(0, Math.min(this.timeline.length - 1, this.position + distance));
    this.draw();
    this.moved();
  }

  private draw(): void {
    const { length, dropped } = this.timeline;
    const position = this.slider.valueAsNumber;
    const [step, total] = [dropped + position + 1, dropped + length].map((one) => one.toLocaleString('en'));
    const kept = dropped > 0 ? `; the last ${length.toLocaleString('en')} are kept` : '';
    byId('position').textContent = length > 0 ? `step ${step} of ${total}${kept}` : '';
    this.slider.setAttribute('aria-valuetext', length > 0 ? `${step} of ${total}` : 'no steps');
    this.slider.style.setProperty('--done', String(this.share(position)));
    for (const [id, distance] of Object.entries(MOVES)) {
      // A button that was truly disabled would lose the keyboard's focus.
      byId(id).ariaDisabled = String(distance < 0 ? position === 0 : position >= length - 1);
    }
  }

  private share(position: number): number {
    return position / Math.max(1, this.timeline.length - 1);
  }
}
