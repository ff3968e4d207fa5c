// The option `whyLine`: watches the patterns at one line of the input, and says what they made of it.
import { show } from '../values/show.js';
import type { LineCounter } from './line-counter.js';
import type { Runtime } from './runtime.js';

const MOST_READS = 12;
const LONGEST_VALUE = 200;

interface Testimony {
  vote: boolean | undefined;
  readonly reads: Set<string>;
}

export class Witness {
  private readonly lines: LineCounter;
  /** By the offset of each pattern that has been tried, while the rules are at the line. */
  private testimonies: Map<number, Testimony> | undefined = undefined;
  /** Of the pattern that is being tried. */
  private current: Testimony | undefined = undefined;
  private record = '';
  private hasSeenAll = false;
  private hasReported = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly line: number,
    /** The text of each, by its offset. */
    private readonly patterns: ReadonlyMap<number, string>,
  ) {
    this.lines = runtime.input.countLines();
    runtime.run.onEnd(() => this.report());
  }

  /** The rules start on a record. */
  begin(): void {
    const { first, last } = this.lines;
    if (this.testimonies) this.report();
    if (first > this.line || last < this.line) return;
    this.testimonies = new Map();
    this.record = briefly(this.runtime.record.line());
  }

  tries(pattern: number): void {
    this.testimonies?.set(pattern, (this.current = { vote: undefined, reads: new Set() }));
  }

  voted(vote: unknown): unknown {
    if (!this.current) return vote;
    this.current.vote = Boolean(vote);
    this.current = undefined;
    return vote;
  }

  readsField(index: number): number {
    if (this.current) this.reads(`$${Math.trunc(index)}`, this.runtime.record.value(index));
    return index;
  }

  reads(name: string, value: unknown): unknown {
    const reads = this.current?.reads;
    if (reads) reads.add(reads.size < MOST_READS ? `${name} is ${briefly(value)}` : '...');
    return value;
  }

  inputEnded(): void {
    this.hasSeenAll = true;
  }

  private report(): void {
    if (this.hasReported) return;
    const { testimonies, lines, line } = this;
    this.hasReported = true;
    this.testimonies = this.current = undefined;
    const account = testimonies ? this.accountOf(testimonies) : `was not tried: ${this.whyNotTried()}`;
    this.runtime.run.writeError(`${lines.unit} ${line} ${account}\n`);
  }

  private accountOf(testimonies: ReadonlyMap<number, Testimony>): string {
    const matches = [...testimonies.values()].some(({ vote }) => vote);
    const votes = [...this.patterns].map(([at, text]) => `  ${text}: ${wordsFor(testimonies.get(at))}`);
    return [`${matches ? 'matches' : 'does not match'}: ${this.record}`, ...votes].join('\n');
  }

  private whyNotTried(): string {
    const { last, unit } = this.lines;
    if (last >= this.line) return 'it was skipped, as getline read it';
    if (this.hasSeenAll) return `it is past the end of the input, after ${unit} ${last}`;
    return last === 0
      ? 'the program read no input'
      : `the program stopped, by exit or an error, at ${unit} ${last}`;
  }
}

function wordsFor(testimony: Testimony | undefined): string {
  if (!testimony) return 'not tried, as an earlier rule ended the record or its group';
  const { vote, reads } = testimony;
  return `${vote ?? 'did not finish'}${reads.size > 0 ? ` (${[...reads].join(', ')})` : ''}`;
}

function briefly(value: unknown): string {
  const text = show(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}
