import type { Call } from '../parser/syntax.js';
import type { Need } from '../run/plan.js';
import { identityIn } from '../parser/metadata.js';
import type { Scan } from '../run/scan.js';
import type { Value } from '../values/value.js';
import { oneOf, type Family } from './builtin.js';
import { RUN_FACTS } from './run-facts.js';

const LOG_LEVELS = ['debug', 'info', 'warn', 'warning', 'error'];

function log(scan: Scan, text: string, level = 'info'): void {
  const rank = (name: string): number => LOG_LEVELS.indexOf(name.replace('warning', 'warn'));
  if (rank(level) >= rank(scan.notes.logLevel))
    scan.run.writeError(`${level}: ${scan.file.where}: ${text}\n`);
}

function needOfRuntime({ arguments: [name] }: Call): Need | undefined {
  return name?.type === 'literal' && name.value !== 'total_lines' ? undefined : 'total';
}

/** The component that asks counts as neutral, and those after it have not voted. */
function votes({ ballot, plan }: Scan): Value[] {
  return ballot.voters.map((_, index) =>
    index < ballot.next ? (ballot.votes[index] ?? plan.modes.needsAll) : null,
  );
}

export const run: Family = {
  title: 'Validity and the run',
  functions: [
    {
      names: 'fail fail_all',
      about:
        'Marks the file as not valid: for this csvpath, or with the second name for all of them. The scan goes on.',
      start:
        ({ scan, call }) =>
        () => {
          scan.outputs.valid = false;
          scan.session.failedAll ||= call.name === 'fail_all';
          return scan.plan.modes.needsAll;
        },
    },
    {
      names: 'valid',
      about: 'Whether the file is valid so far.',
      vote: 'value',
      start:
        ({ scan }) =>
        () =>
          scan.outputs.valid,
    },
    {
      names: 'failed',
      about: 'The opposite of `valid()`.',
      vote: 'value',
      start:
        ({ scan }) =>
        () =>
          !scan.outputs.valid,
    },
    {
      names: 'matches',
      about: "Whether the line's other components match.",
      vote: 'value',
      start:
        ({ scan }) =>
        () =>
          scan.ballot.restMatches(undefined, false),
    },
    {
      names: 'percent_matching',
      about: 'The matches as a percentage of the lines so far.',
      vote: 'never',
      start:
        ({ scan }) =>
        () =>
          (scan.counts.matches / (scan.counts.filled || 1)) * 100,
    },
    {
      names: 'import',
      takes: 'file:any',
      about:
        'Stands for the components of [another csvpath](language.md#importing): the first in `"rules.csvpath"`, or the one that `"rules.csvpaths#id"` names.',
      // One that stands alone is replaced before any call is looked up.
      check: () => 'import() must stand alone, since it is replaced by components before the run',
      run: () => null,
    },
    {
      names: 'metadata',
      takes: 'key:text',
      about: 'A field of the outer comment, or None.',
      start:
        ({ scan }) =>
        (key: string) =>
          scan.metadata.get(key),
    },
    {
      names: 'runtime',
      takes: 'name:text',
      about: 'What `$.csvpath.NAME` prints, as a value, or None.',
      needs: needOfRuntime,
      start:
        ({ scan }) =>
        (name: string) =>
          RUN_FACTS.get(name)?.(scan),
    },
    {
      names: 'env',
      takes: 'name:text',
      about: 'An environment variable, or None. The host must grant `environment`.',
      start:
        ({ scan }) =>
        (name: string) => {
          const environment = scan.run.grant('environment', `read the environment variable ${name}`);
          return Object.hasOwn(environment, name) ? environment[name] : null;
        },
    },
    {
      names: 'log',
      takes: 'text:literal, [level:literal]',
      about: 'Writes to standard error. The levels are "debug", "info" (the default), "warn" and "error".',
      vote: 'effect',
      check: oneOf(1, LOG_LEVELS),
      start:
        ({ scan }) =>
        (text: string, level?: string) =>
          log(scan, text, level),
    },
    {
      names: 'debug',
      takes: '[level:text]',
      about:
        'Sets the lowest level that `log()` writes, which is "info" at first, to this one or to "debug".',
      vote: 'effect',
      check: oneOf(0, LOG_LEVELS),
      start:
        ({ scan }) =>
        (level = 'debug') =>
          void (scan.notes.logLevel = level),
    },
    {
      names: 'brief_stack_trace',
      takes: '[to:text]',
      about: 'Prints which component is running and on which line, or with "log" logs it.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (to = 'print') => {
          const text = `in component ${scan.ballot.next} of ${identityIn(scan.metadata) ?? 'the csvpath'}`;
          return to === 'print' ? scan.outputs.print(`${scan.file.where}: ${text}`) : log(scan, text);
        },
    },
    {
      names: 'vote_stack',
      about: "A stack of the components' votes on this line, with None for those yet to come.",
      start:
        ({ scan }) =>
        () =>
          votes(scan),
    },
    {
      names: 'do_when_stack when_do_stack',
      about: 'A stack that says for each `->` whether it has run its action on this line.',
      start:
        ({ scan }) =>
        () =>
          scan.plan.path.components.flatMap(({ type }, index) =>
            type === 'when' ? [scan.notes.lastActions[index] === scan.counts.number] : [],
          ),
    },
  ],
};
