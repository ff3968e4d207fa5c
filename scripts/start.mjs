// Builds the five commands, and runs a short example of each, as a user would from its folder.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { quietly } from './quietly.mjs';

const TOUR = [
  ['csvpath', '-f', 'weather.csvpath'],
  ['langur', 'bill.langur'],
  ['qtawk', '-f', 'builds.awk', 'builds.log'],
  ['chel', 'voyage.chel'],
  ['taskscript', 'Harvest.sai'],
];

function build() {
  const projects = TOUR.map(([name]) => `@lvalue/${name}`);
  return quietly('Installing and building', [
    ['scripts/install.mjs'],
    ['scripts/nx.mjs', 'build', `--projects=${projects.join(',')}`],
  ]);
}

function show([name, ...words]) {
  console.log(`\nexamples/${name}$ ${name} ${words.join(' ')}`);
  const command = resolve('packages', name, 'bin', `${name}.cjs`);
  const options = { cwd: `examples/${name}`, stdio: 'inherit' };
  return spawnSync(process.execPath, [command, ...words], options).status;
}

process.exitCode = build() || (TOUR.map(show).every((status) => status === 0) ? 0 : 1);
