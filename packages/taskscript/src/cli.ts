import { runCommand } from '@lvalue/core/node';
import { taskscript } from './index.js';

declare const PACKAGE_VERSION: string;

/** A block may gain a line, and these statements a clause. */
const MAY_GO_ON = /\n|^ *(?:switch|promising)\b/;

/** After any empty lines and comments: more of a block or of a line, or one more clause. */
const ATTACHED =
  /^(?: *(?:\/\/.*)?\n)*(?: +[^\s/]|\.\.\.|(?:else|elsif|elsunless|elsexists|case|catch|finally|then|all|any|resolved|rejected|finalized|state)\b)/;

runCommand({
  dialect: taskscript,
  version: PACKAGE_VERSION,
  examples: [
    `taskscript -e 'debug (array 1, 2, 3) | thru it * it'`,
    `taskscript --var name=Ada -e 'debug "Hello, \${name}"'`,
  ],
  waits: true,
  prompt: {
    continues: (entry) => MAY_GO_ON.test(entry.trimEnd()),
    attaches: (ahead) => ATTACHED.test(ahead),
  },
});
