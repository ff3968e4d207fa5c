import type { Peers } from './commands.js';
import type { Job, Measure } from './measure.js';
import { race, type Heat, type Standings } from './race.js';
import type { Finding } from './targets.js';

export interface Settings {
  /** What the sizes of generated inputs are multiplied by. */
  readonly scale: number;
  readonly runs: number;
  /** The folder that keeps generated inputs. */
  readonly cache: string;
  readonly peers: Peers;
  readonly measure: Measure;
  progress?(work: string): void;
}

export type Suite = (bench: Bench) => Finding[];

/** What a suite runs its work on. It keeps all that was measured, for the report. */
export class Bench {
  readonly heats: Standings[] = [];
  /** Times taken inside a process, in milliseconds, where start-up would drown them. */
  readonly inner: { work: string; milliseconds: number }[] = [];
  readonly faults: string[] = [];

  constructor(readonly settings: Settings) {}

  scaled(size: number): number {
    return Math.max(1, Math.round(size * this.settings.scale));
  }

  race(heat: Heat): Standings {
    this.settings.progress?.(heat.work);
    const standings = race(heat, this.settings.runs, this.settings.measure);
    this.heats.push(standings);
    this.faults.push(...standings.faults.map((fault) => `${heat.work}: ${fault}`));
    return standings;
  }

  /** Runs a probe that prints its own time. It gives NaN if the probe fails. */
  timeInside(work: string, job: Job): number {
    this.settings.progress?.(work);
    const { failure, output } = this.settings.measure(job);
    if (failure !== undefined) this.faults.push(`${work}: failed with ${failure}`);
    const milliseconds = failure === undefined ? Number(String(output())) : NaN;
    this.inner.push({ work, milliseconds });
    return milliseconds;
  }
}

export function count(number: number): string {
  return number.toLocaleString('en');
}
