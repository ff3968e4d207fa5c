// Runs a short example of each language, as a user would from its folder.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const TOUR = [
  ['csvpath', '-f', 'weather.csvpath'],
  ['langur', 'bill.langur'],
  ['qtawk', '-f', 'builds.awk', 'builds.log'],
  ['chel', 'voyage.chel'],
  ['taskscript', 'Harvest.sai'],
];

for (const [name, ...words] of TOUR) {
  console.log(`\nexamples/${name}$ ${name} ${words.join(' ')}`);
  const command = resolve('packages', name, 'bin', `${name}.cjs`);
  const { status } = spawnSync(process.execPath, [command, ...words], {
    cwd: `examples/${name}`,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
