// Builds the manual into pages beside the playground, so that its link works wherever the folder is served.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

const ROOT = new URL('../../', import.meta.url);

export function manual(): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      const docs = readdirSync(new URL('docs', ROOT), { recursive: true, encoding: 'utf8' });
      const files = [
        'README.md',
        'CONTRIBUTING.md',
        ...docs.map((name) => `docs/${name.replaceAll('\\', '/')}`),
      ].filter((file) => /\.(md|png)$/.test(file));
      for (const file of files) {
        const content = readFileSync(new URL(file, ROOT));
        const source = file.endsWith('.md') ? pageOf(file, String(content), files) : content;
        this.emitFile({ type: 'asset', fileName: `manual/${builtName(file)}`, source });
      }
    },
  };
}

function builtName(link: string): string {
  return link.replace(/\.md(?=#|$)/, '.html');
}

function pageOf(file: string, markdown: string, files: readonly string[]): string {
  const top = posix.relative(posix.dirname(`manual/${file}`), '.');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${/^# ([^<&\n]*)/m.exec(markdown)?.[1] ?? file} · lvalue manual</title>
<link rel="icon" href="${top}/icon.svg" />
<link rel="stylesheet" href="${top}/manual.css" />
<nav><a href="${top}/">Playground</a> <a href="${top}/manual/docs/README.html">Manual</a></nav>
<main>${converterFor(file, files).parse(markdown, { async: false })}</main>
</html>
`;
}

function converterFor(file: string, files: readonly string[]): Marked {
  return new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        const anchor = text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-');
        return `<h${depth} id="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // A link to a source file has nowhere to go, and is left as its words.
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        if (/^(https?:|#)/.test(href)) return `<a href="${href}">${words}</a>`;
        const isBuilt = files.includes(posix.join(posix.dirname(file), href.split('#')[0]));
        return isBuilt ? `<a href="${builtName(href)}">${words}</a>` : words;
      },
    },
  });
}
