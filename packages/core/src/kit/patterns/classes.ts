// Writes classes of characters in JavaScript's syntax, for the flag `u`. Members are what stands between brackets.

/** One character, in a form that means itself both inside brackets and outside. */
export function literalSource(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[A-Za-z_]/.test(character)) return character;
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}

/** A class of the members, and of all that is outside any of `complements`, as `\W` is outside `\w`. */
export function classSource(members: string, complements: readonly string[], negated: boolean): string {
  if (complements.length === 0) return `[${negated ? '^' : ''}${members}]`;
  if (complements.includes(members)) return negated ? '[]' : '[^]';
  const [last, ...others] = complements;
  if (members === '' && others.length === 0) return `[${negated ? '' : '^'}${last}]`;
  const excluded = `(?![${members}])${others.map((other) => `(?=[${other}])`).join('')}[${last}]`;
  return negated ? `(?:${excluded})` : `(?:(?!${excluded})[^])`;
}

/** The Kelvin sign and the long s are the only others that match a letter of ASCII. */
const NEAR_ASCII = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\u212a\u017f';
const PLANE = 0x10000;
const MOST_REMEMBERED = 1000;
const remembered = new Map<string, string>();
let allCased: string | undefined;

/** The members with their other cases. JavaScript's own flag is for a whole pattern, and changes `\w` and `\b` too. */
export function withOtherCases(members: string): string {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(members)) {
    const cased = /\\[pPuDWS]|\\x[^0-7]|[^ -~]/.test(members) ? (allCased ??= findCased()) : NEAR_ASCII;
    const others = cased.match(new RegExp(`[${members}]`, 'giu')) ?? [];
    remembered.set(members, members + others.join('').replace(new RegExp(`[${members}]`, 'gu'), ''));
  }
  return remembered.get(members) as string;
}

/** All characters that have cases are in Unicode's first two planes. */
function findCased(): string {
  let text = '';
  for (let start = 0; start < 2 * PLANE; start += 0x1000)
    text += String.fromCodePoint(...Array.from({ length: 0x1000 }, (_, offset) => start + offset));
  return text.replace(/\P{Cased}+/gu, '');
}
