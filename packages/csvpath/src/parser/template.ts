// The text of `print()`, with its references such as `$.variables.total`.
export interface TemplateReference {
  /** The offset in the text. */
  readonly at: number;
  /** Empty for the csvpath that is running. */
  readonly root: string;
  readonly source: string;
  readonly name: string;
  readonly key: string | undefined;
}

export type TemplatePart = string | TemplateReference;

export const SOURCES = ['variables', 'headers', 'metadata', 'csvpath'];

const NAME = String.raw`'[^']+'|[^.$\s!^:,;%()\-+@#{}[\]&<>/|?"']+`;
const REFERENCE = String.raw`\$([\w-]*)\.([a-z]+)\.(${NAME})(?:\.(${NAME}))?(\.\.)?`;

export function readTemplate(text: string): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let end = 0;
  for (const match of text.matchAll(new RegExp(REFERENCE, 'g'))) {
    const [whole, root, source, name, key, fullStop] = match;
    if (root !== '' && !SOURCES.includes(source)) continue;
    const reference = { at: match.index, root, source, name: unquoted(name), key: key && unquoted(key) };
    parts.push(text.slice(end, match.index), reference, fullStop ? '.' : '');
    end = match.index + whole.length;
  }
  return [...parts, text.slice(end)].filter((part) => part !== '');
}

function unquoted(name: string): string {
  return name.startsWith("'") ? name.slice(1, -1) : name;
}
