import { StreamLanguage, type StringStream } from '@codemirror/language';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { element, type Child } from '../dom.js';
import type { Language, Token } from '../languages/language.js';

interface Scanning {
  /** A token that has begun, and may go on for several lines. */
  open: Token | undefined;
}

export const highlighter = tagHighlighter([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: tags.string, class: 'token-string' },
  { tag: tags.literal, class: 'token-literal' },
  { tag: tags.variableName, class: 'token-variable' },
  { tag: tags.labelName, class: 'token-call' },
  { tag: tags.modifier, class: 'token-modifier' },
]);

export function grammarOf({ tokens }: Language): StreamLanguage<Scanning> {
  return StreamLanguage.define<Scanning>({
    startState: () => ({ open: undefined }),
    token: (stream, state) => scan(tokens, stream, state),
  });
}

function scan(tokens: readonly Token[], stream: StringStream, state: Scanning): string | null {
  const token = state.open ?? tokens.find(({ pattern }) => take(stream, pattern));
  if (!token) {
    // A whole word is passed over, so that no keyword is found inside it.
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  }
  state.open = token.until && !takeThrough(stream, token.until) ? token : undefined;
  return token.style;
}

/** Unlike `stream.match`, this lets a pattern look behind. */
function take(stream: StringStream, pattern: RegExp): boolean {
  pattern.lastIndex = stream.pos;
  if (!pattern.test(stream.string)) return false;
  stream.pos = pattern.lastIndex;
  return true;
}

function takeThrough(stream: StringStream, closer: string): boolean {
  if (stream.skipTo(closer)) return Boolean(stream.match(closer));
  stream.skipToEnd();
  return false;
}

/** Coloured code, for where there is no editor. */
export function highlight(language: Language, code: string): Child[] {
  const pieces: Child[] = [];
  highlightCode(
    code,
    grammarOf(language).parser.parse(code),
    highlighter,
    (text, classes) => pieces.push(classes ? element('span', classes, text) : text),
    () => pieces.push('\n'),
  );
  return pieces;
}
