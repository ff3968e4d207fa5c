import type { Host } from '../model/host.js';
import { limitError } from '../base/limits.js';

export interface Collected {
  output: string;
  errorOutput: string;
}

/** Sends a run's output to the host, or collects it, within the limit. */
export class Output {
  /** What the host last asked the program to wait for. */
  pending: Promise<unknown> | undefined;
  private size = 0;
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(
    private readonly host: Host,
    private readonly limit: number,
    readonly collected: Collected,
  ) {}

  write(text: string): void {
    this.count(text.length);
    if (this.host.output) this.note(this.host.output(text));
    else this.collected.output += text;
  }

  writeBytes(bytes: Uint8Array): void {
    if (this.host.outputBytes) {
      this.count(bytes.length);
      this.note(this.host.outputBytes(bytes));
    } else {
      this.decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
      this.write(this.decoder.decode(bytes, { stream: true }));
    }
  }

  writeError(text: string): void {
    this.count(text.length);
    if (this.host.errorOutput) this.host.errorOutput(text);
    else this.collected.errorOutput += text;
  }

  private count(length: number): void {
    this.size += length;
    if (this.size > this.limit) throw limitError('output', this.limit);
  }

  private note(answer: unknown): void {
    if (answer instanceof Promise) this.pending = answer;
  }
}
