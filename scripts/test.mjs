// Builds and tests every project, and ends with the totals.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { reportFolders, totals } from './totals.mjs';

// nx puts back the report of a run that it has cached.
for (const folder of reportFolders()) rmSync(folder, { recursive: true });

const run = (target) =>
  spawnSync(process.execPath, ['scripts/nx.mjs', target], { stdio: 'inherit' }).status ?? 1;
// Some tests load every dialect by name, which nx's graph cannot see.
const status = run('build') || run('test');
console.log(totals());
process.exit(status);
