// A workbook's stored values as the text of cells.

/** What a cell's format says that its number is. */
export type Meaning = 'number' | 'date' | 'time' | 'duration';

const DAY = 86_400_000;
const LAST_DAY = Date.UTC(9999, 11, 31, 23, 59, 59, 999);

/** A workbook names these formats only by their number. Those from 27 to 58 are the East Asian ones. */
export function builtInMeaning(id: number): Meaning {
  const isIn = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 46) return 'duration';
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return 'time';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'date' : 'number';
}

export function meaningOf(format: string): Meaning {
  const bare = format.replace(/"[^"]*"|[\\_*].|general/gi, '');
  if (/\[(?:h+|m+|s+)\]/i.test(bare)) return 'duration';
  const codes = bare.replace(/\[[^[\]]*\]/g, '');
  if (/[dy]/i.test(codes)) return 'date';
  return /[hs]/i.test(codes) ? 'time' : /m/i.test(codes) ? 'date' : 'number';
}

export function numberText(stored: string, meaning: Meaning, startsIn1904: boolean): string {
  const number = Number(stored);
  if (stored === '' || !Number.isFinite(number)) return stored;
  const moment = meaning === 'number' || number < 0 ? undefined : momentText(number, meaning, startsIn1904);
  // 1.1 is stored as 1.1000000000000001.
  return moment ?? (/^-?\d+$/.test(stored) ? stored : String(number));
}

/** A date that is stored as ISO 8601 text always has a time. */
export function isoText(stored: string): string {
  return stored.replace(/(?:T00:00:00)?(?:\.0+)?Z?$/, '');
}

/** Characters that XML cannot hold are written as `_x000D_`. */
export function stringText(stored: string): string {
  return stored.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function momentText(days: number, meaning: Meaning, startsIn1904: boolean): string | undefined {
  const length = Math.round(days * DAY);
  // Excel counts a 29 February 1900, which there never was.
  const start = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  if (start + length > LAST_DAY) return undefined;
  const iso = new Date(start + length).toISOString();
  const clock = iso.slice(11).replace(/(?:\.000)?Z/, '');
  if (meaning === 'duration')
    return String(Math.floor((24 * length) / DAY)).padStart(2, '0') + clock.slice(2);
  return days < 1 && (meaning === 'time' || !startsIn1904) ? clock : isoText(iso);
}
