// What the page shows, as the fragment of its address. A fragment is never sent to a server.
import { isLanguage, languages } from './languages/index.js';
import type { Program } from './protocol.js';

export type Destination = Program | { readonly law: string };

export function toFragment(destination: Destination): string {
  const fields = Object.entries(destination).filter(([name, value]) => name !== 'input' || value !== '');
  // Chat and mail programs leave a final full stop, dash or star out of a link.
  const query = new URLSearchParams(fields).toString();
  return `#${query.replace(/[.*_-]$/, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`;
}

/** Nothing for an empty fragment. Throws, with a message for the user, if it is not one of ours. */
export function fromFragment(fragment: string): Destination | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  if ([...fields].length === 0) return undefined;
  const [law, language, code, input] = ['law', 'language', 'code', 'input'].map((name) => fields.get(name));
  if (law !== null) return { law };
  if (language === null || !isLanguage(language)) {
    throw new Error(`This link names none of the languages: ${Object.keys(languages).join(', ')}.`);
  }
  if (code !== null) return { language, code, input: input ?? '' };
  const [example] = languages[language].examples;
  return { language, code: example.code, input: input ?? example.input ?? '' };
}
