import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root } from './shell.js';

/** Every page of the manual, by its path from the root. */
export function pages() {
  const readmes = ['packages', 'tools', 'examples'].flatMap((folder) =>
    readdirSync(join(root, folder)).map((name) => join(folder, name, 'README.md')),
  );
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name));
  return ['README.md', 'CONTRIBUTING.md', ...docs, ...readmes].filter(
    (page) => page.endsWith('.md') && existsSync(join(root, page)),
  );
}

export function textOf(page) {
  return readFileSync(resolve(root, page), 'utf8');
}

const FENCE = /^(`{3,})([^\n`]*)\n([^]*?)^\1$/gm;

export function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(FENCE)].map(({ 2: info, 3: body, index }) => ({
    language: info.split(' ')[0],
    file: /\bfile=(\S+)/.exec(info)?.[1],
    body,
    where: `${page}:${text.slice(0, index).split('\n').length}`,
  }));
}

/** The names by which a link reaches the headings of a page. */
function anchorsOf(page) {
  const headings =
    textOf(page)
      .replace(FENCE, '')
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The links of a page that lead to no file, or to no heading of it. */
export function brokenLinksOf(page) {
  const prose = textOf(page)
    .replace(FENCE, '')
    .replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map((match) => match[1]);
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? resolve(root, dirname(page), file) : resolve(root, page);
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
}
