// Installs the dependencies, unless they are already as the lockfile says.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installed = modified('node_modules/.package-lock.json');

if (installed < modified('package-lock.json')) {
  execSync(`npm ${installed ? 'install' : 'ci'} --include=dev --ignore-scripts --no-audit --no-fund`, {
    stdio: 'inherit',
  });
}
