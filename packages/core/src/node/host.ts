import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Host } from '../model/host.js';
import { allFiles } from './files.js';
import { AllProcesses } from './processes/grant.js';

/** Every grant: files, the environment, processes and JavaScript. It is for scripts that you trust. */
export function trustingHost(): Required<Pick<Host, 'files' | 'environment' | 'processes' | 'javascript'>> {
  return {
    files: allFiles(),
    environment: process.env,
    processes: new AllProcesses(),
    javascript: { require: (name, from) => createRequire(resolve(from))(name) as unknown },
  };
}
