// The commands that are about the shell itself.
import type { Run, Variables } from '@lvalue/core';
import { BadCall } from '../calls/binding.js';
import type { Session } from '../calls/session.js';
import { asInteger } from '../types.js';
import type { List, Value } from '../values/value.js';
import { numbered, optional, type BuiltIn } from './built-in.js';
import { help } from './help.js';

function scripts(run: Run, session: Session): List {
  run.grant('files', 'list the scripts');
  return session.folder.names();
}

function exit(run: Run, value: Value = '0'): never {
  const status = asInteger(value, run);
  if (status < 0 || status > 255) throw new BadCall({ message: `a status is from 0 to 255, not ${status}` });
  return run.exit(status);
}

/** A session knows every command, these among them, so the table of commands hands over the way to open one. */
export function shell(openSession: (run: Run) => Session): BuiltIn[] {
  return [
    {
      name: 'help',
      description: 'Lists the commands, or explains one.',
      parameters: [optional(numbered(1, 'name', 'text', 'A command, or a module and a colon.'))],
      run: (run: Run, topic: Value | undefined, variables: Variables) =>
        help(run, run.state(openSession), topic, variables),
      seesVariables: true,
    },
    {
      name: 'scripts',
      description: 'Yields the names of the script files.',
      parameters: [],
      run: (run: Run) => scripts(run, run.state(openSession)),
    },
    {
      name: 'exit',
      description: 'Ends the program, or the shell.',
      parameters: [optional(numbered(1, 'status', 'integer', 'The exit status: 0 by default.'))],
      run: exit,
    },
  ];
}
