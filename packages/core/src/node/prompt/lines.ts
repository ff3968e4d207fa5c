// Where a prompt's lines come from: a terminal with editing, completion and history, or plain input.
import { createInterface } from 'node:readline';
import { ChunkReader } from '../../runtime/reader.js';
import type { Streams } from '../command/streams.js';

const HISTORY_SIZE = 1000;

/** The person pressed Ctrl+C. */
export const CANCELLED = Symbol('cancelled');

/** Shows the prompt and gives the next line, or nothing at the end of the input. */
export type ReadLine = (prompt: string) => Promise<string | typeof CANCELLED | undefined>;

export function plainLines(streams: Streams): ReadLine {
  const reader = new ChunkReader(streams.input(), false);
  return async (prompt) => {
    streams.output.write(prompt);
    streams.output.flush();
    // The prompt is no unfinished line of the program's.
    streams.output.endsLine = true;
    return reader.readLine();
  };
}

export function terminalLines(complete: (line: string) => [string[], string]): ReadLine {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    completer: complete,
    historySize: HISTORY_SIZE,
  });
  // Pasted lines arrive together, before they are asked for.
  const waiting: Awaited<ReturnType<ReadLine>>[] = [];
  let wake: (() => void) | undefined;
  const arrive = (line: (typeof waiting)[number]): void => {
    waiting.push(line);
    wake?.();
  };
  terminal.on('line', arrive);
  terminal.on('close', () => arrive(undefined));
  terminal.on('SIGINT', () => {
    terminal.write('', { ctrl: true, name: 'e' });
    terminal.write('', { ctrl: true, name: 'u' });
    process.stdout.write('^C\n');
    arrive(CANCELLED);
  });
  return async (prompt) => {
    if (waiting.length === 0) {
      process.stdin.setRawMode(true);
      terminal.setPrompt(prompt);
      terminal.prompt();
      await new Promise<void>((resolve) => (wake = resolve));
    }
    // While an entry runs, the terminal is the program's: it may read lines, and Ctrl+C interrupts it.
    terminal.pause();
    process.stdin.setRawMode(false);
    return waiting.shift();
  };
}
