// Writes a parsed expression in JavaScript's syntax.
import { BEFORE_LOOK_AHEAD, WORD, type CharacterSet, type Edge, type Part } from './parts.js';

export interface Rendered {
  readonly source: string;
  /** The tag of each capturing group, in order. */
  readonly tags: readonly string[];
}

/** In JavaScript's syntax, with `w` for a character of a word. Its own `\b` knows only ASCII. */
const EDGES: Readonly<Record<Edge, string>> = {
  start: '(?<!w)(?=w)',
  end: '(?<=w)(?!w)',
  either: '(?:(?<!w)(?=w)|(?<=w)(?!w))',
  // The engine would also try between the halves of a pair, where it sees no character on either side.
  neither: '(?:(?<=w)(?=w)|(?<!w)(?!w)(?=[^]|$))',
};

export function render(root: Part, capturesTags: boolean): Rendered {
  const tags: string[] = [];

  function character(code: number): string {
    const plain = String.fromCodePoint(code);
    if (/[$()*+./?[\\\]^{|}]/.test(plain)) return `\\${plain}`;
    return /[ -,0-~]/.test(plain) ? plain : `\\u{${code.toString(16)}}`;
  }

  function set({ negated, ranges, categories }: CharacterSet): string {
    if (ranges.length === 0) return '[\\s\\S]';
    const members = ranges.map(
      ([first, last]) => character(first) + (first === last ? '' : `-${character(last)}`),
    );
    if (!negated && ranges.length === 1 && ranges[0][0] === ranges[0][1]) return members[0];
    return `[${negated ? '^' : ''}${members.join('')}${categories.map((name) => `\\p{${name}}`).join('')}]`;
  }

  function write(part: Part): string {
    switch (part.type) {
      case 'set':
        return set(part);
      case 'start':
        return '^';
      case 'end':
        return '$';
      case 'boundary':
        return EDGES[part.edge].replaceAll('w', set(WORD));
      case 'sequence':
        return part.parts.map(write).join('');
      case 'choice':
        return `(?:${part.parts.map(write).join('|')})`;
      case 'group':
        if (!capturesTags && part.tag !== BEFORE_LOOK_AHEAD) return write(part.parts[0]);
        tags.push(part.tag);
        return `(${write(part.parts[0])})`;
      case 'repeat': {
        const [body] = part.parts;
        const bounds = `{${part.least},${part.most === Infinity ? '' : part.most}}`;
        return body.type === 'set' ? write(body) + bounds : `(?:${write(body)})${bounds}`;
      }
    }
  }

  return { source: write(root), tags };
}
