// Feeds a scan with its file. It is a generator so that one piece of code serves `run` and `runAsync`: it yields
// what must be waited for, and the compiled program does the waiting.
import load from '../dependencies.cjs';
import { Conventions } from '../input/conventions.js';
import { FileReader } from '../input/file-reader.js';
import type { Reading } from '../input/reading.js';
import { RowQueue } from '../input/row-queue.js';
import { hexadecimal } from '../values/text.js';
import type { Totals } from './data-file.js';
import { endScan } from './findings.js';
import { CONSOLE, type AllOptions } from './options.js';
import { readingFor } from './reading.js';
import type { Scan } from './scan.js';
import { Scanner, type Parts } from './scanner.js';
import { sourceFor, type Chunks, type Source } from './source.js';
import { afterwards, type Eventually } from './waiting.js';

type Waits<Result = void> = Generator<Promise<unknown> | undefined, Result, unknown>;

export class Driver {
  /** For the program to wait for. It is no promise if there is only the chance to pause, or the wait is over. */
  waitingFor: unknown;
  private readonly steps: Waits;

  constructor(
    private readonly scan: Scan,
    parts: Parts,
  ) {
    this.steps = drive(scan, parts);
  }

  /** Goes on with what the last wait gave, and says whether there is another. */
  resume(answer: unknown): Eventually<boolean> {
    const { done, value } = this.steps.next(answer);
    this.waitingFor = value;
    if (!value || !this.scan.run.waits) return !done;
    // The core wants a promise that came from the host's function to be the result of this call.
    return afterwards(value, (settled) => {
      this.waitingFor = settled;
      return true;
    });
  }
}

function* drive(scan: Scan, parts: Parts): Waits {
  const { run, plan, session, file, counts } = scan;
  for (const { problem, at } of plan.warnings) run.warn(problem, at);
  if (!plan.modes.runs || session.stoppedAll) {
    scan.witness?.dismiss(session.stoppedAll ? 'it is after stop_all()' : 'the run-mode is no-run');
    return endScan(scan, []);
  }
  const source = sourceFor(run, plan.path.file);
  file.name = source.name;
  const reading = readingFor(scan, source);
  if (plan.needs.has('total') || plan.needs.has('digest'))
    file.totals = yield* measure(scan, source, reading);
  session.scan = scan;
  run.context = () => (counts.number < 0 ? undefined : file.where);
  yield* tryLines(scan, parts, source, reading);
  run.context = session.scan = undefined;
  scan.witness?.finish();
  if (counts.number < 0) warnOfNoLines(reading);
  endScan(scan, scan.variables.own());
}

function warnOfNoLines({ headerLine = 1, footerLines = 0, warn }: Reading): void {
  const none = footerLines > 0 ? `has no lines above its last ${footerLines}` : 'has no lines';
  warn(
    { code: 'empty-file', message: headerLine > 1 ? `ends before the header line, ${headerLine}` : none },
    0,
  );
}

function* tryLines(scan: Scan, parts: Parts, source: Source, reading: Reading): Waits {
  const { run, plan, outputs, file, course, counts } = scan;
  const reader = new FileReader(reading);
  const queue = new RowQueue(reading, plan.needs.has('look-ahead'));
  const scanner = new Scanner(scan, parts, queue, reader);
  scan.session.conventions = new Conventions(
    { file: reader, warn: (problem) => file.warn(problem) },
    reading.asIs,
  );
  let bytes = 0;
  function* take(): Waits<boolean> {
    file.layout = reader.layout;
    for (;;) {
      for (let trying; (trying = scanner.work(reader.delimiter));) yield trying;
      const pending = outputs.pending ?? run.drained();
      if (!pending) break;
      outputs.pending = undefined;
      yield pending;
    }
    (run.options as AllOptions)[CONSOLE]?.progress?.(
      file.name,
      counts.number + 1,
      run,
      reader.isText && source.size ? bytes / source.size : undefined,
    );
    return course.goesOnAfter(counts.number);
  }
  yield* feed(source.open(plan.isFollowed), reader, queue, take, (chunk) => (bytes += chunk.length));
  scanner.finish();
}

/** The first of two passes, for a csvpath that needs to know the whole file in advance. */
function* measure({ plan, run }: Scan, source: Source, reading: Reading): Waits<Totals> {
  const queue = new RowQueue(reading, false);
  const hash = plan.needs.has('digest') ? load.hashes().sha256.create() : undefined;
  const totals = { lines: 0, lastNumber: 0 };
  let number = 0;
  function count(): boolean {
    for (let row; (row = queue.take()); number++) {
      run.spend(1);
      if (row.filling === 'blank') continue;
      totals.lines++;
      totals.lastNumber = number;
    }
    return true;
  }
  yield* feed(source.open(true), new FileReader(reading), queue, count, (chunk) => hash?.update(chunk));
  return { ...totals, digest: hash ? hexadecimal(hash.digest()) : '' };
}

/** Calls `take` each time that more rows are ready, for as long as it gives true. */
function* feed(
  chunks: Chunks,
  reader: FileReader,
  queue: RowQueue,
  take: () => boolean | Waits<boolean>,
  observe?: (chunk: Uint8Array) => void,
): Waits {
  function* offer(): Waits<boolean> {
    const answer = take();
    return typeof answer === 'boolean' ? answer : yield* answer;
  }
  for (;;) {
    const next = chunks.read();
    const chunk = (next instanceof Promise ? yield next : next) as Uint8Array | undefined;
    if (chunk) observe?.(chunk);
    for (const rows of reader.read(chunk)) {
      queue.add(rows);
      if (!(yield* offer())) return;
      // Only the program's own loop can let a timer abort the run.
      yield undefined;
    }
    if (!chunk) break;
  }
  queue.finish();
  yield* offer();
}
