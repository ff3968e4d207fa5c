// What people bring from other languages, as a dialect lists it. `teach.ts` and `slips.ts` apply the list.

/** In a hint or a replacement, `$1` stands for a group of the form, and `$$` for a dollar sign. */
export type ForeignForm = readonly [form: RegExp, hint: string, replacement?: string];

/** Part of a legal program that is unlikely to do what its writer meant. */
export interface Slip {
  readonly form: RegExp;
  readonly message: string;
  readonly hint: string;
  readonly replacement?: string;
  /** The form is looked for inside strings, and not outside them. */
  readonly inString?: boolean;
  /** It counts only where the form's first group is the name of a variable or, with `false`, where it is not. */
  readonly namesVariable?: boolean;
  /** A further test. `code` is the whole source, with its strings and comments blanked, and `written` the match before that. */
  when?(match: RegExpMatchArray, code: string, written: string): boolean;
}

export interface Habits {
  /** Matches a string, closed or not. A form sees its first and last character, with `_` for each between. */
  readonly string?: RegExp;
  /** Matches a comment. A form sees spaces. */
  readonly comment?: RegExp;
  /** Matches what makes variables. Its first group has their names. */
  readonly declaration?: RegExp;
  /**
   * Hints for names that turn out to be unknown. A key is words with spaces between them, and a word that ends in `(`
   * counts only where it is called.
   */
  readonly words?: Readonly<Record<string, string | readonly [hint: string, replacement: string]>>;
  /** Hints for errors whose line has a form. A key is codes with spaces between them. The first form that fits wins. */
  readonly forms?: Readonly<Record<string, readonly ForeignForm[]>>;
  readonly slips?: readonly Slip[];
}

const LONGEST_SOURCE = 200_000;
const LONGEST_LINE = 500;

const NOTHING = /(?!)/;

/** Forms are looked for only in what a person may have written, as a pattern can take long on the rest. */
export function isReadable(text: string): boolean {
  return text.length <= LONGEST_SOURCE && text.split('\n').every((line) => line.length <= LONGEST_LINE);
}

/** The text without the contents of its strings and comments. Everything keeps its offset. */
export function blank({ string = NOTHING, comment = NOTHING }: Habits, text: string): string {
  const either = new RegExp(`(?<comment>${comment.source})|${string.source}`, 'gm');
  let code = '';
  for (const { 0: found, index, groups } of text.matchAll(either)) {
    code += text.slice(code.length, index);
    if (groups?.comment !== undefined) code += found.replace(/[^\n]/g, ' ');
    else code += found.replace(/(?<=[^])[^\n](?=[^])/g, '_');
  }
  return code + text.slice(code.length);
}

export function matchesOf(form: RegExp, text: string): Iterable<RegExpExecArray> {
  return text.matchAll(new RegExp(form, `${form.flags.replace(/[gmd]/g, '')}gmd`));
}

/** Fills in the groups from `text`, which is what was matched as it stood before it was blanked. */
export function fillIn(template: string, { indices }: RegExpExecArray, text: string): string {
  return template.replace(/\$([\d$])/g, (_, group: string) =>
    group === '$' ? '$' : text.slice(...(indices?.[Number(group)] ?? [0, 0])),
  );
}
