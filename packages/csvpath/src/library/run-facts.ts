// What `$.csvpath.NAME` and `runtime("NAME")` give.
import { identityIn } from '../parser/metadata.js';
import type { Scan } from '../run/scan.js';
import { formatMoment } from '../values/date-formats.js';
import { Moment } from '../values/moment.js';
import type { Value } from '../values/value.js';

type Fact = (scan: Scan) => Value;

function clock(code: string): () => string {
  return () => formatMoment(Moment.inUtc(Date.now()), code);
}

function clockNumber(code: string): Fact {
  return () => BigInt(clock(code)());
}

function mode(name: string, usual: string): [string, Fact] {
  return [`${name}-mode`, (scan) => scan.metadata.get(`${name}-mode`) ?? usual];
}

export const RUN_FACTS: ReadonlyMap<string, Fact> = new Map<string, Fact>([
  ['file_name', (scan) => scan.file.name],
  ['identity', (scan) => identityIn(scan.metadata) ?? null],
  ['delimiter', (scan) => scan.file.layout?.delimiter ?? ','],
  ['quotechar', (scan) => scan.file.layout?.quote ?? '"'],
  ['headers', (scan) => [...scan.headers.names]],
  ['line_number', (scan) => BigInt(scan.counts.number)],
  // Unlike the function of this name, it counts blank lines.
  ['count_lines', (scan) => BigInt(scan.counts.number + 1)],
  ['count_scans', (scan) => BigInt(scan.counts.scans)],
  ['count_matches', (scan) => BigInt(scan.counts.matches)],
  ['total_lines', (scan) => (scan.file.totals ? BigInt(scan.file.totals.lines) : null)],
  ['lines_collected', (scan) => BigInt(scan.outputs.returned)],
  ['errors_count', (scan) => BigInt(scan.errors.count)],
  ['valid', (scan) => scan.outputs.valid],
  ['stopped', (scan) => scan.course.stopped],
  ['scan_part', (scan) => scan.plan.path.scanText],
  ['match_part', (scan) => scan.plan.path.matchText],
  ['run_started_at', (scan) => Moment.inUtc(scan.startedAt).toString()],
  ['lines_time', (scan) => Date.now() - scan.startedAt],
  ['year', clockNumber('%Y')],
  ['month', clockNumber('%m')],
  ['month_of_year', clock('%B')],
  ['day', clockNumber('%d')],
  ['day_of_week', clock('%A')],
  ['hour', clockNumber('%H')],
  ['hour_of_day', clock('%H')],
  ['minute', clockNumber('%M')],
  ['second', clockNumber('%S')],
  mode('logic', 'and'),
  mode('return', 'matches'),
  mode('run', 'run'),
  mode('validation', 'print, collect, fail'),
  mode('print', 'default'),
  mode('unmatched', 'no-keep'),
  mode('explain', 'no-explain'),
  mode('source', 'default'),
]);
