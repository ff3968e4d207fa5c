// Generated inputs. They are the same on every run, so they are made once and kept outside the repository.
import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Raise it when a generator changes, so that no kept file is taken for the new one. */
const VERSION = 1;
const CHUNK = 1 << 16;

/** A folder that holds `data.csv`: a header, and rows of eight columns. */
export function salesFolder(cache: string, rows: number): string {
  return kept(join(cache, `sales-${rows}-v${VERSION}`), 'data.csv', () => salesLines(rows));
}

/** The same rows, with every cell in quotes. */
export function quotedSalesFolder(cache: string, rows: number): string {
  return kept(join(cache, `quoted-sales-${rows}-v${VERSION}`), 'data.csv', function* () {
    for (const line of salesLines(rows)) yield `"${line.replaceAll(',', '","')}"`;
  });
}

/** A folder that holds `input.log`. A line is: time host level method path status bytes seconds message... */
export function logFolder(cache: string, lines: number): string {
  return kept(join(cache, `log-${lines}-v${VERSION}`), 'input.log', () => logLines(lines));
}

function kept(folder: string, name: string, lines: () => Iterable<string>): string {
  const file = join(folder, name);
  if (existsSync(file)) return folder;
  mkdirSync(folder, { recursive: true });
  // A run that is interrupted must not leave half a file under the real name.
  const partial = `${file}.${process.pid}`;
  const descriptor = openSync(partial, 'w');
  let chunk = '';
  for (const line of lines()) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    writeFileSync(descriptor, chunk);
    chunk = '';
  }
  writeFileSync(descriptor, chunk);
  closeSync(descriptor);
  renameSync(partial, file);
  return folder;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

const REGIONS = ['north', 'south', 'east', 'west', 'central'];
const PRODUCTS = ['bolt', 'nut', 'gear', 'cam', 'rod', 'pin', 'belt', 'shim'];
const PAYMENTS = ['paid', 'paid', 'open', 'refunded'];
const CHANNELS = ['web', 'shop', 'phone'];

function* salesLines(rows: number): Iterable<string> {
  let seed = 20240803;
  const below = (bound: number): number => (seed = (seed * 48271) % 2147483647) % bound;
  const pick = (choices: readonly string[]): string => choices[below(choices.length)];
  yield 'id,day,region,product,qty,price,status,channel';
  for (let id = 1; id <= rows; id++) {
    const day = `2024-${twoDigits(1 + below(12))}-${twoDigits(1 + below(28))}`;
    const order = `${pick(REGIONS)},${pick(PRODUCTS)},${1 + below(100)},${below(200)}.${twoDigits(below(100))}`;
    yield `${id},${day},${order},${pick(PAYMENTS)},${pick(CHANNELS)}`;
  }
}

const LEVELS = ['INFO', 'INFO', 'INFO', 'INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'];
const METHODS = ['GET', 'GET', 'GET', 'POST', 'PUT', 'DELETE'];
const AREAS = ['api/items', 'api/users', 'api/orders', 'static/img', 'static/css', 'account', 'search'];
const STATUSES = '200 200 200 200 200 201 301 304 404 500 503'.split(' ');
const WORDS = 'request served cache miss hit timeout retry refused slow upstream queued done'.split(' ');
const SYLLABLES = 'ba ke li mo nu ra se ti vo zu da fe gi ho pu wa'.split(' ');

/** No numeric field has a leading zero before a digit, which QTAwk would read as octal. */
function* logLines(count: number): Iterable<string> {
  let state = 20240607;
  const below = (bound: number): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
  const pick = (choices: readonly string[]): string => choices[below(choices.length)];
  const word = (): string => (below(2) ? pick(WORDS) : pick(SYLLABLES) + pick(SYLLABLES) + pick(SYLLABLES));
  for (let index = 0; index < count; index++) {
    const second = index % 86400;
    const time = [Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60]
      .map(twoDigits)
      .join(':');
    let line = `${time} node${below(200)} ${pick(LEVELS)} ${pick(METHODS)} /${pick(AREAS)}/${below(5000)}`;
    line += ` ${pick(STATUSES)} ${below(1000)} ${(below(3000) / 1000).toFixed(3)}`;
    for (let words = 2 + below(4); words > 0; words--) line += ` ${word()}`;
    yield line;
  }
}
