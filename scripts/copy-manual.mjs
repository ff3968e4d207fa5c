// Before a package is packed, copies its pages of the manual into its own `docs` folder: those that its manifest
// lists in `lvalue.manual`, and every page that they lead to.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const MANUAL = fileURLToPath(new URL('../docs', import.meta.url));
const COPY = 'docs';
/** Code comes first, so that what only looks like a link inside it is passed over. */
const CODE_OR_LINK = /^(`{3,})[^]*?^\1$|`[^`\n]*`|\[([^\]]*)\]\((?!\w+:)([^)#\s]+)[^)]*\)/gm;

function filesAt(path) {
  if (statSync(path).isFile()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/** Adds a page, and all that it links to. A link that leaves the manual becomes a path in the repository. */
function gather(page, contents) {
  if (contents.has(page)) return;
  contents.set(page, readFileSync(join(MANUAL, page)));
  if (!page.endsWith('.md')) return;
  const text = String(contents.get(page)).replace(CODE_OR_LINK, (whole, _fence, label, link) => {
    if (!link) return whole;
    const target = join(dirname(page), link);
    if (target.startsWith('..'))
      return `${label} (\`${join('docs', target).replaceAll(sep, '/')}\` in the repository)`;
    gather(target, contents);
    return whole;
  });
  contents.set(page, Buffer.from(text));
}

/** What is right already is left alone, as another pack of this package may be reading it. */
function write(contents) {
  for (const path of existsSync(COPY) ? filesAt(COPY) : []) {
    if (!contents.has(path.slice(COPY.length + 1))) rmSync(path);
  }
  for (const [page, content] of contents) {
    const path = join(COPY, page);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || !readFileSync(path).equals(content)) writeFileSync(path, content);
  }
}

const { lvalue } = JSON.parse(readFileSync('package.json', 'utf8'));
const contents = new Map();
for (const path of lvalue.manual.flatMap((name) => filesAt(join(MANUAL, name))))
  gather(path.slice(MANUAL.length + 1), contents);
write(contents);
