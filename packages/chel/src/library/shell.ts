// The commands that are about the shell itself.
import type { Run } from '@lvalue/core';
import { BadCall } from '../calls/binding.js';
import { openSession } from '../calls/session.js';
import { asInteger } from '../types.js';
import type { List, Value } from '../values/value.js';
import { numbered, optional, type BuiltIn } from './built-in.js';
import { help } from './help.js';

function scripts(run: Run): List {
  run.grant('files', 'list the scripts');
  return run.state(openSession).folder.names();
}

function exit(run: Run, value: Value = '0'): never {
  const status = asInteger(value, run);
  if (status < 0 || status > 255) throw new BadCall({ message: `a status is from 0 to 255, not ${status}` });
  return run.exit(status);
}

export const shell: readonly BuiltIn[] = [
  {
    name: 'help',
    description: 'Lists the commands, or explains one.',
    parameters: [optional(numbered(1, 'name', 'text', 'A command, or a module and a colon.'))],
    run: help,
    seesVariables: true,
  },
  { name: 'scripts', description: 'Yields the names of the script files.', parameters: [], run: scripts },
  {
    name: 'exit',
    description: 'Ends the program, or the shell.',
    parameters: [optional(numbered(1, 'status', 'integer', 'The exit status: 0 by default.'))],
    run: exit,
  },
];
