import type { Host } from '@lvalue/core';
import { runCommand } from '@lvalue/core/node';
import { chel, shellPrompt } from './index.js';

declare const PACKAGE_VERSION: string;

const reach: { host?: Host } = {};

runCommand({
  dialect: chel,
  version: PACKAGE_VERSION,
  usage: ['[FLAG...] SCRIPT [PARAMETER...]', '[FLAG...] -e CODE [--] [PARAMETER...]'],
  examples: [`chel -e 'echo (hello world) -upper'`, `chel -e 'foreach n << (range 1 3) (echo (line $n$))'`],
  prompt: shellPrompt(reach),
  readVariable,
  prepare({ host }) {
    reach.host = host;
    return {};
  },
});

/** Only a list or a map is read as JSON, which would turn the text 1.50 into 1.5. */
function readVariable(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
