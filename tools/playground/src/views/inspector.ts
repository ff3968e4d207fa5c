// The variables pane: it asks the worker for the step that the slider is on, and draws it.
import type { Location } from '@lvalue/core';
import { byId, element, fill } from '../dom.js';
import type { CauseView, Explanation, Moment, StepView, Timeline } from '../protocol.js';
import { Stopped, type Runner } from '../runner.js';
import { drawFrames, drawStack } from './frames.js';
import { drawStep } from './step.js';
import { Stepper } from './stepper.js';
import { showStory } from './story.js';

export interface InspectorEvents {
  stepped(step: StepView | undefined): void;
  explained(cause: CauseView | undefined): void;
  pointed(location: Location): void;
}

export class Inspector {
  private readonly pane = byId('scope-pane');
  private readonly frames = byId('frames');
  private readonly stepper = new Stepper(() => void this.refresh());
  private chosen: string | undefined;
  /** Goes up with each change to what should be shown. */
  private version = 0;
  private isAsking = false;
  private isStale = true;

  constructor(
    private readonly runner: Runner,
    private readonly events: InspectorEvents,
  ) {
    byId('close-story').onclick = () => this.closeStory();
    this.pane.onkeydown = ({ key }) => void (key === 'Escape' && this.closeStory());
  }

  show(timeline: Timeline): void {
    if (timeline.length === 0) return this.clear('This run wrote to no variable.');
    this.setStale(false);
    this.stepper.show(timeline);
    void this.refresh();
  }

  clear(explanation: string): void {
    this.setStale(false);
    this.stepper.show();
    this.events.stepped(undefined);
    this.explain(undefined);
    fill(byId('step'));
    fill(this.frames, element('p', 'empty', explanation));
  }

  /** The program has changed. The old picture stays, so that the pane does not flicker at each key. */
  suspend(): void {
    this.setStale(true);
  }

  forgetChoice(): void {
    this.chosen = undefined;
  }

  focus(): void {
    this.stepper.focus();
  }

  private setStale(isStale: boolean): void {
    this.version++;
    this.isStale = isStale;
    this.pane.classList.toggle('stale', isStale);
  }

  private choose(name: string | undefined): void {
    this.chosen = name === this.chosen ? undefined : name;
    void this.refresh();
  }

  private closeStory(): void {
    if (this.chosen === undefined) return;
    (this.frames.querySelector<HTMLElement>('[aria-pressed=true]') ?? byId('slider')).focus();
    this.choose(undefined);
  }

  /** One question is out at a time, so a dragged slider skips steps and never falls behind. */
  private async refresh(): Promise<void> {
    const version = ++this.version;
    const { position } = this.stepper;
    if (this.isAsking || this.isStale || position === undefined) return;
    this.isAsking = true;
    try {
      const moment = await this.runner.ask('moment', position);
      const explanation =
        this.chosen === undefined ? undefined : await this.runner.ask('explain', this.chosen, position);
      if (!this.isStale && this.stepper.position !== undefined) this.draw(moment, explanation);
    } catch (error) {
      const matters = version === this.version && !(error instanceof Stopped);
      if (matters) this.clear(`This step cannot be shown: ${(error as Error).message}.`);
    }
    this.isAsking = false;
    if (version !== this.version) void this.refresh();
  }

  private draw(moment: Moment, explanation: Explanation | undefined): void {
    const focused = this.rows().find((row) => row === document.activeElement)?.dataset.key;
    fill(byId('step'), drawStep(moment.step));
    const hasVariables = moment.frames.some(({ variables }) => variables.length > 0);
    fill(
      this.frames,
      drawFrames(moment, { name: this.chosen, choose: (name) => this.choose(name) }),
      moment.stack && drawStack(moment.stack),
      hasVariables && !explanation && element('p', 'tip', 'Choose a variable to see why it has its value.'),
    );
    this.explain(explanation);
    this.events.stepped(moment.step);
    const row = this.rows().find(({ dataset }) => dataset.key === focused);
    if (focused !== undefined) (row ?? byId('slider')).focus({ preventScroll: true });
    this.reveal(row ?? this.frames.querySelector('[data-step], .entered'));
  }

  private explain(explanation: Explanation | undefined): void {
    showStory(explanation, this.events.pointed);
    this.events.explained(explanation?.cause);
  }

  /** Scrolls the pane alone, never the page. */
  private reveal(target: Element | null): void {
    const wanted = target?.getBoundingClientRect();
    const visible = this.frames.getBoundingClientRect();
    if (!wanted || (wanted.top >= visible.top && wanted.bottom <= visible.bottom)) return;
    this.frames.scrollTop += wanted.top - visible.top - visible.height / 2;
  }

  private rows(): HTMLElement[] {
    return [...this.frames.querySelectorAll<HTMLElement>('.variable')];
  }
}
