// Runs commands side by side on the same work.
import { createHash } from 'node:crypto';
import type { Job, Measure, Sample } from './measure.js';

export interface Contender extends Omit<Job, 'command'> {
  readonly name: string;
  /** Nothing for a peer that was not found. */
  readonly command: readonly string[] | undefined;
  /** What it must print. One without this must print what the others without it do. */
  readonly expected?: string;
}

export interface Heat {
  readonly work: string;
  readonly contenders: readonly Contender[];
  readonly runs?: number;
  /** Takes out of an output what may rightly differ. */
  normalize?(output: string): string;
}

export interface Timing {
  readonly seconds: number;
  readonly megabytes: number | undefined;
}

/**
 * A measured number. It is `undefined` where a peer was not found, and NaN where a command failed or the outputs
 * disagreed: the time of a wrong answer means nothing.
 */
export type Figure = number | undefined;

export class Standings {
  constructor(
    readonly work: string,
    readonly timings: ReadonlyMap<string, Timing>,
    readonly faults: readonly string[],
  ) {}

  seconds(name: string): Figure {
    return this.faults.length > 0 ? NaN : this.timings.get(name)?.seconds;
  }

  megabytes(name: string): Figure {
    return this.faults.length > 0 ? NaN : this.timings.get(name)?.megabytes;
  }

  /** The time of one, as a multiple of the time of the other. */
  ratio(name: string, other: string): Figure {
    return divide(this.seconds(name), this.seconds(other));
  }
}

export function divide(top: Figure, bottom: Figure): Figure {
  return top === undefined || bottom === undefined ? undefined : top / bottom;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Each round runs every contender once, so that a slow spell of the machine falls on all alike. */
export function race(heat: Heat, runs: number, measure: Measure): Standings {
  const present = heat.contenders.filter((one): one is Contender & Job => one.command !== undefined);
  const samples = new Map<string, Sample[]>(present.map(({ name }) => [name, []]));
  const referee = new Referee(heat);
  for (let round = 0; round < (heat.runs ?? runs) && referee.faults.length === 0; round++) {
    for (const contender of present) {
      const sample = measure(contender);
      samples.get(contender.name)?.push(sample);
      referee.check(contender, sample);
    }
  }
  const timings = new Map([...samples].map(([name, taken]) => [name, summarize(taken)]));
  return new Standings(heat.work, timings, referee.faults);
}

function summarize(samples: readonly Sample[]): Timing {
  const peaks = samples.flatMap(({ megabytes }) => megabytes ?? []);
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    megabytes: peaks.length > 0 ? median(peaks) : undefined,
  };
}

class Referee {
  readonly faults: string[] = [];
  private first: { name: string; digest: string } | undefined;

  constructor(private readonly heat: Heat) {}

  check({ name, expected, discards }: Contender, sample: Sample): void {
    if (sample.failure !== undefined) this.faults.push(`${name} failed with ${sample.failure}`);
    else if (expected !== undefined) this.expect(name, String(sample.output()), expected);
    else if (!discards) this.compare(name, sample.output());
  }

  private expect(name: string, output: string, expected: string): void {
    const quoted = (text: string): string => JSON.stringify(text.slice(0, 100));
    if (output !== expected) this.faults.push(`${name} printed ${quoted(output)}, not ${quoted(expected)}`);
  }

  private compare(name: string, output: Buffer): void {
    const digest = createHash('sha1')
      .update(this.heat.normalize?.(String(output)) ?? output)
      .digest('hex');
    this.first ??= { name, digest };
    if (digest !== this.first.digest)
      this.faults.push(`the outputs of ${this.first.name} and ${name} disagree`);
  }
}
