// Time zones: UTC, fixed offsets, the machine's own, and those of the IANA database by way of `Intl`.

export interface Zone {
  /** What `readZone` knows it by, unless it is a fixed offset. */
  readonly id?: string;
  /** Seconds east of UTC at a moment, which is given in seconds since 1970. */
  offsetAt(seconds: number): number;
  /** Such as `EST`. It is empty for a bare offset. */
  nameAt(seconds: number): string;
}

const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
/** Each knows the abbreviations of its own part of the world. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-NZ', 'en-ZA'];

const namedZones = new Map<string, Zone>();

export function fixedZone(offset: number, name = ''): Zone {
  return { offsetAt: () => offset, nameAt: () => name };
}

export const UTC: Zone = { ...fixedZone(0, 'UTC'), id: 'UTC' };

export const LOCAL: Zone = {
  id: 'Local',
  offsetAt: (seconds) => 0 - Math.round(new Date(seconds * 1000).getTimezoneOffset() * 60),
  nameAt: (seconds) => abbreviation(undefined, seconds, LOCAL.offsetAt(seconds)),
};

/** From `Z`, an offset, a name such as `Europe/Paris`, or nothing for the local zone. */
export function readZone(text: string): Zone | undefined {
  if (text === '' || text === 'Local') return LOCAL;
  if (text === 'Z' || text === 'UTC') return UTC;
  if (/^[A-Z][\w/+-]*$/.test(text)) return namedZone(text);
  const [, sign, hours, minutes = '0'] = OFFSET.exec(text) ?? [];
  // In RFC 3339 that means an unknown offset.
  if (sign === undefined || text === '-00') return undefined;
  return fixedZone((sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) + 0);
}

/** The sign, and two digits each for hours, minutes and seconds. */
export function offsetParts(offset: number): [sign: string, hours: string, minutes: string, seconds: string] {
  const size = Math.abs(offset);
  const digits = (count: number): string => String(Math.floor(count)).padStart(2, '0');
  return [offset < 0 ? '-' : '+', digits(size / 3600), digits((size / 60) % 60), digits(size % 60)];
}

function namedZone(timeZone: string): Zone | undefined {
  const key = timeZone.toLowerCase();
  if (namedZones.has(key)) return namedZones.get(key);
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const zone: Zone = {
    id: timeZone,
    offsetAt(seconds) {
      const [, sign, hours = 0, minutes = 0, rest = 0] =
        /([+-])(\d+):(\d+)(?::(\d+))?/.exec(zoneText(format, seconds)) ?? [];
      return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
    },
    nameAt: (seconds) => abbreviation(timeZone, seconds, zone.offsetAt(seconds)),
  };
  namedZones.set(key, zone);
  return zone;
}

function abbreviation(timeZone: string | undefined, seconds: number, offset: number): string {
  for (const locale of LOCALES) {
    const name = zoneText(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' }), seconds);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  const [sign, hours, minutes] = offsetParts(offset);
  return sign + hours + (minutes === '00' ? '' : minutes);
}

function zoneText(format: Intl.DateTimeFormat, seconds: number): string {
  return format.formatToParts(seconds * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}
