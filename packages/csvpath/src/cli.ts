import { runCommand } from '@lvalue/core/node';
import { completeHeader } from './cli/completion.js';
import { prepare, report } from './cli/prepare.js';
import { csvpath } from './dialect.js';

declare const PACKAGE_VERSION: string;

runCommand({
  dialect: csvpath,
  version: PACKAGE_VERSION,
  usage: ["[OPTION...] 'CSVPATH' [FILE]", '[OPTION...] -f PATHFILE [FILE]'],
  examples: [
    `printf 'name,age\\nAda,36\\nBo,17\\n' | csvpath '$[1*][ gt(#age, 18) ]'`,
    `printf 'name,age\\nAda,36\\nBo,17\\n' | csvpath --no-lines --vars '$[1*][ @total = sum(#age) ]'`,
  ],
  program: 'text',
  interleaved: true,
  // 0 would say that a file is valid which was not read to its end.
  closedOutputStatus: 141,
  flags: {
    json: { help: 'write one object: {lines, variables, printouts, valid, errors}' },
    'no-lines': { help: 'write no lines, and the printouts to standard output' },
    'escape-formulas': { help: "put ' before a cell that a spreadsheet would compute" },
    delimiter: { value: 'CHARACTER', help: "what stands between cells, or 'tab'" },
    quote: { value: 'CHARACTER', help: 'what stands round a quoted cell' },
    encoding: { value: 'NAME', help: "the file's encoding, such as windows-1252" },
    'header-line': { value: 'N', help: 'the header is on line N, from 1; pass over the lines above' },
    'footer-lines': { value: 'N', help: 'pass over the last N lines, such as totals and notices' },
    'why-line': { value: 'N', help: 'say why line N of the file, from 1, matched or did not' },
    'as-is': { help: 'read the file as the reference does: detect nothing, drop nothing' },
  },
  prompt: { takesFile: true, echoes: false, completeFromFile: completeHeader },
  prepare,
  report,
});
