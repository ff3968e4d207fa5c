export interface Example {
  readonly title: string;
  /** What to watch for. */
  readonly lesson: string;
  readonly code: string;
  readonly input?: string;
}

/** A piece of code to colour. The first token whose pattern matches is taken. */
export interface Token {
  readonly style: 'comment' | 'keyword' | 'string' | 'literal' | 'variableName' | 'labelName' | 'modifier';
  /** It must have the sticky flag. */
  readonly pattern: RegExp;
  /** The token goes on through this text, which may be on a later line. */
  readonly until?: string;
}

/** What the page knows of a language. The language itself is loaded only in the worker. */
export interface Language {
  readonly title: string;
  /** The name that messages give the program. */
  readonly file: string;
  readonly readsInput: boolean;
  readonly tokens: readonly Token[];
  readonly examples: readonly Example[];
}

export function words(style: Token['style'], list: string): Token {
  return { style, pattern: new RegExp(`(?:${list.trim().split(/\s+/).join('|')})\\b`, 'y') };
}

export const NUMBER: Token = { style: 'literal', pattern: /\d\w*(?:\.\d+)*/y };
export const CALL: Token = { style: 'labelName', pattern: /[A-Za-z_]\w*(?=\()/y };
export const DOUBLE_QUOTED: Token = { style: 'string', pattern: /"(?:[^"\\]|\\.)*"?/y };
export const SINGLE_QUOTED: Token = { style: 'string', pattern: /(?<![\w\])])'(?:[^'\\]|\\.)*'?/y };
/** A slash starts a regular expression only where a value is due. */
export const REGULAR_EXPRESSION: Token = {
  style: 'string',
  pattern: /(?<=^ {0,40}|[(,=~!&|{] ?)\/(?:[^/\\]|\\.)+\//y,
};
