// Records and fields as RFC 4180 has them. A quote is special only in a field that starts with one.

const [NEWLINE, QUOTE, COMMA] = [10, 34, 44];

export const GOES_ON = -1;
export const GOES_ON_IN_QUOTES = -2;

/** The offset of the newline that ends the record at `start`, or one of the two constants above. */
export function endOfRecord(text: string, start: number): number {
  let fieldStart = start;
  let inQuotes = false;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) inQuotes = !inQuotes && text.charCodeAt(fieldStart) === QUOTE;
    else if (code === COMMA && !inQuotes) fieldStart = index + 1;
    else if (code === NEWLINE && !inQuotes) return index;
  }
  return inQuotes ? GOES_ON_IN_QUOTES : GOES_ON;
}

/** Hands over each field of a record, without its quotes. */
export function eachField(record: string, take: (field: string) => void): void {
  for (let start = 0; start <= record.length;) {
    if (record.charCodeAt(start) === QUOTE) {
      const end = closingQuote(record, start + 1);
      const inner = record.slice(start + 1, end);
      take(inner.includes('"') ? inner.replaceAll('""', '"') : inner);
      start = end + 2;
    } else {
      const comma = record.indexOf(',', start);
      const end = comma < 0 ? record.length : comma;
      take(record.slice(start, end));
      start = end + 1;
    }
  }
}

/** As in other awks, a lone quote that does not stand before a comma or the end is part of the field. */
function closingQuote(record: string, from: number): number {
  let quote = record.indexOf('"', from);
  while (quote >= 0 && quote + 1 < record.length && record.charCodeAt(quote + 1) !== COMMA) {
    quote = record.indexOf('"', quote + (record.charCodeAt(quote + 1) === QUOTE ? 2 : 1));
  }
  return quote < 0 ? record.length : quote;
}
