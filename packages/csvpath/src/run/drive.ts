// Feeds a scan with its file. It is a generator so that one piece of code serves `run` and `runAsync`: it yields
// what must be waited for, and the compiled program does the waiting.
import { LvalueError, type Problem } from '@lvalue/core';
import { sha256 } from '@noble/hashes/sha2.js';
import { Conventions } from '../input/conventions.js';
import { Decoder } from '../input/decoder.js';
import { Line } from '../input/line.js';
import { Records } from '../input/records.js';
import { sourceFor, type Chunks, type Source } from '../input/source.js';
import { hexadecimal } from '../values/text.js';
import { CONSOLE, type AllOptions } from './options.js';
import type { Parts, Scan } from './scan.js';

type Waits<Result = void> = Generator<Promise<unknown>, Result, unknown>;

export class Driver {
  waitingFor: Promise<unknown> | undefined;
  private readonly steps: Waits;

  constructor(scan: Scan, parts: Parts) {
    scan.attach(parts);
    this.steps = drive(scan);
  }

  /** Goes on with what the last wait gave, and says whether there is another. */
  resume(answer: unknown): boolean {
    const { done, value } = this.steps.next(answer);
    this.waitingFor = value ?? undefined;
    return !done;
  }
}

function* drive(scan: Scan): Waits {
  const { run, plan, session } = scan;
  session.scans.push(scan);
  for (const { problem, at } of plan.warnings) run.warn(problem, at);
  if (!plan.modes.runs || session.stoppedAll) return;
  const source = sourceFor(run, plan.path.file);
  scan.file = source.name;
  if (plan.needs.has('total') || plan.needs.has('digest')) scan.totals = yield* measure(scan, source);
  session.scan = scan;
  run.context = () => (scan.number < 0 ? undefined : scan.where);
  yield* tryLines(scan, source);
  run.context = session.scan = undefined;
  if (plan.needs.has('changes-headers') && scan.filled > 0) scan.warnAboutHeaders();
  if (scan.number < 0) warnOfNoLines(scan);
  scan.finalVariables = scan.variables.own();
}

function warnOfNoLines(scan: Scan): void {
  const { headerLine = 1 } = scan.run.options as AllOptions;
  const message = headerLine > 1 ? `ends before the header line, ${headerLine}` : 'has no lines';
  scan.warn({ code: 'empty-file', message }, 0);
}

function* tryLines(scan: Scan, source: Source): Waits {
  const { run, plan, outputs } = scan;
  const records = (scan.records = recordsFor(scan));
  scan.session.conventions = new Conventions({
    records,
    warn: (problem: Problem) => scan.warn(problem),
  });
  yield* feed(scan, source.open(plan.isFollowed), records, function* () {
    for (;;) {
      scan.work(records);
      const pending = outputs.pending ?? run.drained();
      if (!pending) break;
      outputs.pending = undefined;
      yield pending;
    }
    (run.options as AllOptions)[CONSOLE]?.progress?.(scan.file, scan.number + 1, run);
    return !scan.stopped && !scan.ended;
  });
}

/** The first of two passes, for a csvpath that needs to know the whole file in advance. */
function* measure(scan: Scan, source: Source): Waits<Scan['totals']> {
  const records = recordsFor(scan);
  const hash = scan.plan.needs.has('digest') ? sha256.create() : undefined;
  const line = new Line();
  const totals = { lines: 0, lastNumber: 0, digest: '' };
  let number = 0;
  function count(): boolean {
    for (; records.next(line); number++) {
      scan.run.spend(1);
      if (line.isBlank) continue;
      totals.lines++;
      totals.lastNumber = number;
    }
    return true;
  }
  yield* feed(scan, source.open(true), records, count, (chunk) => hash?.update(chunk));
  return { ...totals, digest: hash ? hexadecimal(hash.digest()) : '' };
}

/** Calls `read` each time that more lines are ready, for as long as it gives true. */
function* feed(
  scan: Scan,
  chunks: Chunks,
  records: Records,
  read: () => boolean | Waits<boolean>,
  observe?: (chunk: Uint8Array) => void,
): Waits {
  const { input, encoding } = scan.run.options as AllOptions;
  const decoder = new Decoder(scan.file, typeof input === 'string' ? undefined : encoding);
  function* offer(text: string, isFinal: boolean): Waits<boolean> {
    scan.run.spend(1 + (text.length >> 10));
    if (decoder.doubt) scan.warn({ code: 'encoding', message: decoder.doubt, hint: NAME_THE_ENCODING }, 0);
    records.add(text, isFinal);
    const answer = read();
    return typeof answer === 'boolean' ? answer : yield* answer;
  }
  for (;;) {
    const next = chunks.read();
    const chunk = (next instanceof Promise ? yield next : next) as Uint8Array | undefined;
    if (chunk) observe?.(chunk);
    for (const text of decoder.decode(chunk)) if (!(yield* offer(text, false))) return;
    if (!chunk) return void (yield* offer('', true));
  }
}

const NAME_THE_ENCODING = 'name its encoding with --encoding, or encoding in the library';

function recordsFor(scan: Scan): Records {
  const { modes, needs } = scan.plan;
  const { delimiter = modes.delimiter, quote = modes.quote, headerLine } = scan.run.options as AllOptions;
  for (const [name, mark] of Object.entries({ delimiter, quote })) {
    if (mark !== undefined && !(typeof mark === 'string' && /^[^\r\n\uFEFF]$/.test(mark)))
      throw new LvalueError('usage', `the ${name} must be one character, not ${JSON.stringify(mark)}`);
  }
  if (delimiter === '"' || (delimiter ?? ',') === quote)
    throw new LvalueError('usage', 'the delimiter cannot be a quote');
  if (headerLine !== undefined && !(Number.isSafeInteger(headerLine) && headerLine >= 1))
    throw new LvalueError('usage', 'the header line must be a whole number, from 1');
  const warn = (problem: Problem, line: number): void => scan.warn(problem, line);
  return new Records({ delimiter, quote, headerLine, looksAhead: needs.has('look-ahead'), warn });
}
