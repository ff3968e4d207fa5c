// Runs a target in every project that has it: `node scripts/nx.mjs TARGET [NX-FLAG...]`.
import { spawnSync } from 'node:child_process';

const [target, ...flags] = process.argv.slice(2);
const { status } = spawnSync(
  'npx',
  ['--no', '--', 'nx', 'run-many', `--target=${target}`, '--output-style=static', ...flags],
  {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true', NX_ISOLATE_PLUGINS: 'false' },
  },
);
process.exit(status ?? 1);
