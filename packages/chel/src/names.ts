// One set of naming rules serves variables, map entries, commands, modules and parameters.

const RESERVED = /^[-*]|[\s()[\]{}\\#$:]/;

/** The form in which two names are compared. */
export function fold(name: string): string {
  return name.toLowerCase();
}

export function isName(text: string): boolean {
  return text !== '' && !RESERVED.test(text);
}

/** Why this text is no name, or nothing if it is one. */
export function nameFault(text: string): string | undefined {
  if (isName(text)) return undefined;
  if (text === '') return 'a name cannot be empty';
  const [found] = RESERVED.exec(text) as RegExpExecArray;
  const fault = '-*'.includes(found)
    ? `start with '${found}'`
    : `contain ${/\s/.test(found) ? 'whitespace' : `'${found}'`}`;
  return `'${text}' is not a valid name: a name cannot ${fault}`;
}

/** `name` or `module:name`. */
export function isCommandName(text: string): boolean {
  const parts = text.split(':');
  return parts.length <= 2 && parts.every(isName);
}

/** The namespace of subscripts, and what follows each of their names in a `Scope`. */
export const SUBSCRIPTS = 'subscripts';
export const SUBSCRIPT_SUFFIX = '()';
