// Installs, builds and tests every project, and ends with the totals.
import { rmSync } from 'node:fs';
import { quietly } from './quietly.mjs';
import { reportFolders, totals } from './totals.mjs';

// nx puts back the report of a run that it has cached.
for (const folder of reportFolders()) rmSync(folder, { recursive: true });

// Some tests load every dialect by name, which nx's graph cannot see. So all is built first.
process.exitCode =
  quietly('Installing and building', [['scripts/install.mjs'], ['scripts/nx.mjs', 'build']]) ||
  quietly('Testing, which takes some minutes', [['scripts/nx.mjs', 'test']]);
console.log(totals());
