// Where a prompt's lines come from, and plain input as one such source.
import { StringDecoder } from 'node:string_decoder';
import type { Streams } from '../command/streams.js';
import { CHUNK } from '../descriptors.js';

const MOST_LINES_AHEAD = 200;

/** The person pressed Ctrl+C. */
export const CANCELLED = Symbol('cancelled');

export interface Line {
  readonly text: string;
  /** Where it stands in a paste of several lines. */
  readonly pasted?: 'within' | 'last';
}

export interface Lines {
  /** Shows the prompt and gives the next line, or nothing at the end of the input. */
  read(prompt: string): Promise<Line | typeof CANCELLED | undefined>;
  /** The lines that have arrived and are not yet read. It never waits for whoever writes them. */
  ahead(): readonly string[];
}

export class PlainLines implements Lines {
  private readonly chunks: Iterator<Uint8Array>;
  private readonly decoder = new StringDecoder('utf8');
  private waiting: string[] = [];
  private unfinished = '';
  private isStart = true;
  private ended = false;
  /** A full chunk is a sign that the writer is ahead of us, so one more can be read at once. */
  private hasMore = false;

  constructor(private readonly streams: Streams) {
    this.chunks = streams.input();
  }

  async read(prompt: string): Promise<Line | undefined> {
    const { output } = this.streams;
    output.write(prompt);
    output.flush();
    // The prompt is no unfinished line of the program's.
    output.endsLine = true;
    while (this.waiting.length === 0 && !this.ended) this.fill();
    const text = this.waiting.shift();
    return text === undefined ? undefined : { text };
  }

  ahead(): readonly string[] {
    while (this.waiting.length < MOST_LINES_AHEAD && this.hasMore) this.fill();
    return [...this.waiting.slice(0, MOST_LINES_AHEAD), ...(this.unfinished ? [this.unfinished] : [])];
  }

  private fill(): void {
    const next = this.chunks.next();
    this.ended = next.done === true;
    this.hasMore = !next.done && next.value.length === CHUNK;
    const text = this.unfinished + (next.done ? this.decoder.end() : this.decoder.write(next.value));
    const lines = (this.isStart ? text.replace(/^\uFEFF/, '') : text).split(/\r?\n/);
    this.isStart = false;
    this.unfinished = this.ended && lines.at(-1) !== '' ? '' : (lines.pop() as string);
    this.waiting = this.waiting.concat(lines);
  }
}
