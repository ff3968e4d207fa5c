import { runCommand } from '@lvalue/core/node';
import { prepare } from './cli/prepare.js';
import { qtawk } from './index.js';

declare const PACKAGE_VERSION: string;

runCommand({
  dialect: qtawk,
  version: PACKAGE_VERSION,
  program: 'text',
  usage: ["[FLAG...] 'PROGRAM' [FILE | NAME=VALUE]...", '[FLAG...] -f SCRIPT [FILE | NAME=VALUE]...'],
  examples: [
    `printf 'tea 3\\njam 4\\n' | qtawk '{ total += $2 } END { print total }'`,
    `printf 'tea,3\\njam,4\\n' | qtawk -F, '$2 > 3 { print $1 }'`,
  ],
  flags: {
    posix: { help: 'run POSIX awk, in place of QTAwk' },
    csv: { help: 'read records and fields as CSV' },
    'field-separator': { short: 'F', value: 'FS', help: 'split fields at this separator' },
    'why-line': { value: 'N', help: 'say what each pattern made of line N of the input' },
    var: { short: 'v', value: 'NAME=VALUE', help: 'assign a variable before BEGIN' },
  },
  prompt: {
    takesFile: true,
    attaches: (ahead) => /^(?:\s|#.*\n)*else\b/.test(ahead),
  },
  prepare,
});
