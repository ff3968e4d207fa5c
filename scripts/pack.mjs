// Writes a tarball of each built package to dist/packs, or to the folder given.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages } from './published.mjs';

const destination = process.argv[2] ?? join('dist', 'packs');
mkdirSync(destination, { recursive: true });
for (const name of readdirSync(destination))
  if (/^lvalue-.*\.tgz$/.test(name)) rmSync(join(destination, name));

const workspaces = publishedPackages().map(({ manifest }) => `--workspace=${manifest.name}`);
execSync(`npm pack --loglevel=warn --pack-destination="${destination}" ${workspaces.join(' ')}`, {
  stdio: 'inherit',
});
