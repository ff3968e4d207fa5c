// Splits an RE2 pattern into tokens, and takes out what langur adds to RE2: the flag `x`, for free spacing.

export interface Token {
  readonly text: string;
  /** The flags in force: some of `imsU`. */
  readonly flags: string;
}

export const ESCAPE = String.raw`\\(?:[pPx]\{[^{}\\]*\}|x[\da-fA-F]{2}|[pP][A-Z]|[0-7]{1,3}|[^])`;

const TOKEN = new RegExp(
  [
    String.raw`\\Q[^]*?(?:\\E|$)`,
    ESCAPE,
    // A class that is never closed takes the rest, so that no later bracket scans it again.
    String.raw`\[\^?\]?(?:\[:\^?[a-z]+:\]|\\[^]|[^\]])*\]?`,
    String.raw`\(\?[imsUx]*(?:-[imsUx]+)?[:)]`,
    String.raw`\(\?P?<\w+>`,
    String.raw`(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??`,
    '[^]',
  ].join('|'),
  'uy',
);

export function tokenize(pattern: string): Token[] {
  const tokens: Token[] = [];
  const outer: string[] = [];
  let flags = '';
  for (let at = 0; at < pattern.length;) {
    TOKEN.lastIndex = at;
    let [text] = TOKEN.exec(pattern) as RegExpExecArray;
    at += text.length;
    if (flags.includes('x') && /^[ \t\r\n#]/.test(text)) {
      if (text === '#') while (at < pattern.length && !'\r\n'.includes(pattern[at])) at++;
      continue;
    }
    if (text[0] === '(' && !text.endsWith(')')) outer.push(flags);
    if (text === ')') flags = outer.pop() ?? '';
    if (text[0] === '(' && /[:)]$/.test(text)) {
      const [on, off = ''] = text.slice(2, -1).split('-');
      flags = [...'imsUx'].filter((flag) => (flags + on).includes(flag) && !off.includes(flag)).join('');
      text = text.replaceAll('x', '').replace(/-(?=[:)])/, '');
      if (text === '(?)') continue;
    }
    tokens.push({ text, flags });
  }
  return tokens;
}

/** The name of each capturing group, in order. It is empty for a group that has none. */
export function groupNames(tokens: readonly Token[]): string[] {
  return tokens
    .filter(({ text }) => text === '(' || (text[0] === '(' && text.endsWith('>')))
    .map(({ text }) => text.replace(/^\((?:\?P?<)?|>$/g, ''));
}
