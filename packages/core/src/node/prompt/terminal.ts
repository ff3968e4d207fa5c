// Lines from a terminal, with editing, completion, history and pastes.
import { createInterface, type Interface, type Key } from 'node:readline';
import type { History } from './history.js';
import { CANCELLED, type Line, type Lines } from './lines.js';

const MARK_PASTES = { on: '\x1b[?2004h', off: '\x1b[?2004l' };
const ERASE_LINE = '\r\x1b[K';

export type Completion = [candidates: string[], word: string];

type Arrival = Line | typeof CANCELLED | undefined;

export class TerminalLines implements Lines {
  private readonly terminal: Interface;
  private readonly waiting: Arrival[] = [];
  /** The whole lines of a paste, held until its last one has ended. */
  private pasted: string[] = [];
  private isPasting = false;
  private wake: (() => void) | undefined;

  constructor(complete: (line: string) => Completion, history: History) {
    this.terminal = createInterface({
      input: process.stdin,
      output: process.stdout,
      // A tab in a paste is text.
      completer: (line: string) => (this.isPasting ? [['\t'], ''] : complete(line)),
      history: history.load(),
      historySize: history.size,
    });
    this.terminal.on('line', (text) => {
      history.add(text);
      this.takeLine(text);
    });
    this.terminal.on('close', () => this.arrive(undefined));
    this.terminal.on('SIGINT', () => this.cancel());
    process.stdin.on('keypress', (_, key: Key | undefined) => this.notice(key?.name));
    process.on('exit', () => markPastes('off'));
  }

  async read(prompt: string): Promise<Arrival> {
    if (this.waiting.length === 0) {
      process.stdin.setRawMode(true);
      markPastes('on');
      this.terminal.setPrompt(prompt);
      this.terminal.prompt(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
      markPastes('off');
    }
    // While an entry runs, the terminal is the program's: it may read lines, and Ctrl+C interrupts it.
    this.terminal.pause();
    process.stdin.setRawMode(false);
    return this.waiting.shift();
  }

  ahead(): readonly string[] {
    return this.waiting.flatMap((arrival) => (typeof arrival === 'object' ? arrival.text : []));
  }

  private takeLine(text: string): void {
    this.pasted.push(text);
    if (!this.isPasting) return this.release();
    this.terminal.setPrompt(continuation(this.terminal.getPrompt()));
    this.terminal.prompt();
  }

  private notice(key: string | undefined): void {
    if (key === 'paste-start') this.isPasting = true;
    if (key !== 'paste-end') return;
    this.isPasting = false;
    // A paste that stops within a line waits for Enter.
    if (this.terminal.line !== '' || this.pasted.length === 0) return;
    process.stdout.write(ERASE_LINE);
    this.release();
  }

  private release(): void {
    const lines = this.pasted.splice(0);
    if (lines.length === 1) return this.arrive({ text: lines[0] });
    lines.forEach((text, index) =>
      this.arrive({ text, pasted: index < lines.length - 1 ? 'within' : 'last' }),
    );
  }

  private cancel(): void {
    this.terminal.write('', { ctrl: true, name: 'e' });
    this.terminal.write('', { ctrl: true, name: 'u' });
    process.stdout.write('^C\n');
    this.pasted = [];
    this.isPasting = false;
    this.arrive(CANCELLED);
  }

  private arrive(arrival: Arrival): void {
    this.waiting.push(arrival);
    this.wake?.();
  }
}

/** What stands before the later lines of an entry. */
export function continuation(prompt: string): string {
  return '... '.padStart(prompt.length);
}

function markPastes(state: keyof typeof MARK_PASTES): void {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') process.stdout.write(MARK_PASTES[state]);
}
