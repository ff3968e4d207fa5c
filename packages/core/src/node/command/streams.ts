// The command's three standard streams.
import { isLocated, LvalueError, toDiagnostic, type Call, type Diagnostic } from '../../base/error.js';
import { formatDiagnostic, formatLocation } from '../../base/format.js';
import { active } from '../../base/active.js';
import type { Host } from '../../model/host.js';
import { errorCode, isTerminal, readChunk, Sink } from '../descriptors.js';
import { fileError } from '../files.js';
import { placeInPart, type Script } from './script.js';

const DESCRIPTORS = { input: 0, output: 1, error: 2 };

const MOST_DIAGNOSTICS = 500;

const MOST_CALLS = 20;

export class Streams {
  readonly output: Sink;
  /** Whoever read the output has gone. */
  isOutputClosed = false;
  /** The program that messages are about. */
  script: Script | undefined;
  private readonly errors = new Sink(DESCRIPTORS.error, () => undefined);

  constructor(
    private readonly name: string,
    memory?: SharedArrayBuffer,
  ) {
    this.output = new Sink(DESCRIPTORS.output, (error) => this.outputFailed(error), memory);
  }

  get colour(): boolean {
    return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && this.isTerminal('error');
  }

  isTerminal(stream: keyof typeof DESCRIPTORS): boolean {
    return isTerminal(DESCRIPTORS[stream]);
  }

  writeError(text: string): void {
    this.output.flush();
    this.errors.write(text);
    this.errors.flush();
  }

  /** Ends the line that the program's output has left open, if there is one. */
  endLine(): void {
    this.output.flush();
    if (!this.output.endsLine) this.output.write('\n');
  }

  *input(): Generator<Uint8Array> {
    for (;;) {
      // Whoever writes the input may be waiting to read a question.
      this.output.flush();
      const chunk = readInput();
      if (!chunk) return;
      yield chunk;
    }
  }

  host(holdsBack: boolean): Host {
    const { output } = this;
    const errorOutput = (text: string): void => this.writeError(text);
    const flush = (): void => output.flush();
    if (holdsBack && !this.isTerminal('output')) {
      return {
        output: (text) => output.write(text),
        outputBytes: (bytes) => output.writeBytes(bytes),
        errorOutput,
        flush,
      };
    }
    const writeNow = (data: string | Uint8Array): void => {
      if (typeof data === 'string') output.write(data);
      else output.writeBytes(data);
      output.flush();
    };
    return { output: writeNow, outputBytes: writeNow, errorOutput, flush };
  }

  writeDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const { colour } = this;
    const shown = diagnostics
      .slice(0, MOST_DIAGNOSTICS)
      .map((diagnostic) => formatDiagnostic(placeInPart(this.script, diagnostic), colour));
    const more = diagnostics.length - shown.length;
    this.writeError(shown.join('') + (more > 0 ? `and ${more} more, which --check --json lists\n` : ''));
  }

  /** Prints a failure, and gives the status for it. */
  fail(thrown: unknown): number {
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    const error =
      thrown instanceof LvalueError ? thrown : new LvalueError('internal', `internal error: ${message}`);
    if (isLocated(error)) {
      const errors = error.diagnostics.length > 1 ? error.diagnostics : [toDiagnostic(error)];
      this.writeDiagnostics(errors);
      for (const call of error.calls.slice(0, MOST_CALLS)) this.writeError(this.describeCall(error, call));
      if (error.calls.length > MOST_CALLS) this.writeError(`  and ${error.calls.length - MOST_CALLS} more\n`);
    } else {
      this.writeError(
        `${this.name}: error: ${error.message}\n${error.hint ? `  hint: ${error.hint}\n` : ''}`,
      );
    }
    return error.phase === 'run' && error.code !== 'usage' ? 1 : 2;
  }

  private describeCall(error: LvalueError, { location, times }: Call): string {
    const placed = placeInPart(this.script, { ...toDiagnostic(error), location });
    return `  called from ${formatLocation(placed.location)}${times > 1 ? ` (${times} times)` : ''}\n`;
  }

  private outputFailed(error: unknown): void {
    if (errorCode(error) !== 'EPIPE') throw fileError('write', 'standard output', error);
    this.isOutputClosed = true;
    // The reader has had all that it wants.
    active.run?.exit(0);
  }
}

function readInput(): Uint8Array | undefined {
  try {
    return readChunk(DESCRIPTORS.input);
  } catch (error) {
    throw fileError('read', 'standard input', error);
  }
}
