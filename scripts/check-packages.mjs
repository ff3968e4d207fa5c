// Runs publint and Are The Types Wrong on each tarball in dist/packs.
import { spawnSync } from 'node:child_process';
import { publishedPackages } from './published.mjs';

for (const { manifest } of publishedPackages()) {
  const tarball = `dist/packs/${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`;
  // The packages are ES modules. Node 20.19 and later can `require` those, which the tarball test shows.
  for (const check of [
    `publint run ${tarball} --strict`,
    `attw ${tarball} --profile esm-only --format ascii`,
  ]) {
    const { status, stdout, stderr } = spawnSync(`npx --no -- ${check}`, { shell: true, encoding: 'utf8' });
    console.log(`${status === 0 ? 'ok' : 'FAILED'}: ${check}`);
    if (status === 0) continue;
    console.log(stdout + stderr);
    process.exitCode = 1;
  }
}
