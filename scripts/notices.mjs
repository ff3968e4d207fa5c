import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each dependency that went into a bundle, from esbuild's list of its inputs. */
export function noticesFor(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].sort().map(noticeOf).join('\n\n');
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `== ${name} ${version} ==\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`;
}
