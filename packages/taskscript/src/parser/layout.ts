// Turns indentation into marks, so that the grammar need not count spaces. Comment lines, blank lines and the prose
// of a literate file go too. A tab and a carriage return serve as the marks, since no source can hold either.
import { syntax } from '@lvalue/core';

/** Starts the first line of an indented block. */
export const INDENT = '\t';
/** Follows the last line of one. */
export const DEDENT = '\r';

interface Line {
  /** The offset of its first character that is no space. */
  readonly at: number;
  readonly depth: number;
  readonly content: string;
}

export class Layout {
  readonly text: string;
  private readonly pieces: string[] = [];
  private length = 0;
  /** Each line of `text`, with the offset at which it starts there. */
  private readonly placed: { start: number; at: number; length: number }[] = [];
  private readonly depths: number[] = [];

  constructor(source: string) {
    const lines = codeLines(source);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      if (isEmpty(line)) continue;
      this.add(line.content, line.at, this.indentTo(line));
      if (line.content.endsWith("'''")) index = this.addHereDocument(lines, index);
    }
    if (this.placed.length > 0) this.append(DEDENT.repeat(this.depths.length - 1) + '\n');
    this.text = this.pieces.join('');
  }

  /** The offset in the source of an offset in `text`. */
  sourceOffset(offset: number): number {
    const { placed } = this;
    if (placed.length === 0) return 0;
    let low = 0;
    let high = placed.length - 1;
    const target = this.text[offset] === INDENT ? offset + 1 : offset;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (placed[middle].start <= target) low = middle;
      else high = middle - 1;
    }
    const { start, at, length } = placed[low];
    return at + Math.min(target - start, length);
  }

  /** Closes the blocks that the line leaves, and says whether it opens one. */
  private indentTo({ depth, content, at }: Line): boolean {
    const { depths } = this;
    if (depths.length === 0) depths.push(depth);
    if (depth > depths[depths.length - 1]) {
      if (content.startsWith('...')) return false;
      depths.push(depth);
      return true;
    }
    while (depths.length > 1 && depth < depths[depths.length - 1]) {
      depths.pop();
      this.append(DEDENT);
    }
    if (depth === depths[depths.length - 1]) return false;
    return syntax.fail(at, 'this line is not indented like any line that it could follow', {
      hint: `indent it by ${depths[depths.length - 1]} spaces, or line it up with the block above`,
    });
  }

  /** Adds the text under the line at `opening`, and gives the index of its last line. */
  private addHereDocument(lines: readonly Line[], opening: number): number {
    let first = opening + 1;
    while (first < lines.length && isEmpty(lines[first])) first++;
    const { at, content, depth: outer } = lines[opening];
    if (first === lines.length || lines[first].depth <= outer) {
      syntax.fail(at + content.length - 3, "the text of a ''' here-document must follow it, indented", {
        unfinished: first === lines.length,
      });
    }
    const { depth } = lines[first];
    let last = first;
    for (let index = first; index < lines.length; index++) {
      if (lines[index].content !== '' && lines[index].depth >= depth) last = index;
      else if (!isEmpty(lines[index])) break;
    }
    for (const line of lines.slice(first, last + 1)) {
      const extra = line.content === '' ? 0 : line.depth - depth;
      if (extra >= 0) this.add(' '.repeat(extra) + line.content, line.at - extra, line === lines[first]);
    }
    this.append(DEDENT);
    return last;
  }

  private add(content: string, at: number, indents: boolean): void {
    if (this.placed.length > 0) this.append(indents ? `\n${INDENT}` : '\n');
    this.placed.push({ start: this.length, at, length: content.length });
    this.append(content);
  }

  private append(piece: string): void {
    this.pieces.push(piece);
    this.length += piece.length;
  }
}

function isEmpty({ content }: Line): boolean {
  return content === '' || content.startsWith('//');
}

function codeLines(source: string): Line[] {
  const tab = source.indexOf('\t');
  if (tab >= 0) {
    syntax.fail(tab, 'a tab is not allowed in a program', {
      hint: 'indent with spaces, and write a tab in a string as \\t',
      unfinished: false,
    });
  }
  const texts = source.split('\n');
  let start = 0;
  const lines = texts.map((text): Line => {
    let depth = 0;
    let end = text.length;
    while (text[depth] === ' ') depth++;
    while (end > depth && text[end - 1] === ' ') end--;
    const at = start + depth;
    start += text.length + 1;
    return { at, depth, content: text.slice(depth, end) };
  });
  // What is left of a `#!` line is empty, and does not count among the ten.
  const head = texts.slice(0, texts[0] === '' ? 11 : 10);
  return head.some((text) => /^#+\s/.test(text)) ? withoutProse(lines) : lines;
}

/** A literate file is Markdown. Its code is what is indented four spaces, but for blocks marked `// example`. */
function withoutProse(lines: readonly Line[]): Line[] {
  let inExample = false;
  return lines.filter(({ at, depth, content }) => {
    if (content === '') return !inExample;
    if (depth === 2 || depth === 3) {
      syntax.fail(at, 'this line of a literate file is neither prose nor code', {
        hint: "a '# heading' makes the file literate: indent code by four spaces or more, and prose by one at most",
      });
    }
    inExample = depth >= 4 && (inExample || content.endsWith('// example'));
    return depth >= 4 && !inExample;
  });
}
