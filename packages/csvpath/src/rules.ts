// CsvPath's variables. An assignment is a vote on whether the line matches, and each qualifier is a hook.
import type { Hook, Rules, Verdict, Write } from '@lvalue/core';
import type { CsvPathOptions } from './run/options.js';
import { sessionOf, type Reason } from './run/session.js';
import { isSame, order } from './values/compare.js';
import { asBool, isTruthy } from './values/convert.js';
import { describe } from './values/text.js';
import type { Value } from './values/value.js';

type Qualifier = Hook<Value>;

/** Waits for the line's other components, and writes only if they match. */
const onmatch: Qualifier = {
  name: 'onmatch',
  before(write) {
    const session = write.run.state(sessionOf);
    // How this write will vote, so that no other is let through on a line that it then fails.
    const forecast = (): boolean => session.unheard(() => write.foresee?.()) === true;
    if (session.scan?.ballot.restMatches(forecast) === false)
      return refuse('onmatch', write, { refuse: 'the line does not match' });
  },
};

const onchange: Qualifier = {
  name: 'onchange',
  before: (write) =>
    isSame(write.old, write.value)
      ? refuse('onchange', write, { refuse: 'the value has not changed' })
      : undefined,
};

/** Keeps the first value that is not None. A held latch does not count against the line. */
const latch: Qualifier = {
  name: 'latch',
  before(write) {
    if (write.old !== null)
      return refuse('latch', write, { refuse: 'it keeps its first value', result: true });
    if (write.value === null)
      return refuse('latch', write, { refuse: 'there is no value to keep yet', result: true });
  },
};

const notnone: Qualifier = {
  name: 'notnone',
  before: (write) =>
    write.value === null ? refuse('notnone', write, { refuse: 'the value is None' }) : undefined,
};

/** Any first value passes. After that a value must be beyond the last, and not None, zero or empty. */
function moving(name: string, direction: 1 | -1, beyond: string): Qualifier {
  function before(write: Write<Value>): Verdict<Value> | undefined {
    const { old, value, run } = write;
    if (old === null) return undefined;
    if (!isTruthy(value, run))
      return refuse(name, write, { refuse: () => `${describe(value)} is taken only as a first value` });
    if (order(value, old) * direction > 0) return undefined;
    const how = typeof value === 'string' ? ', compared as text' : '';
    return refuse(name, write, {
      refuse: () => `${describe(value)} is not ${beyond} than ${describe(old)}${how}`,
    });
  }
  return { name, before };
}

/** The vote is that of the value offered. What is stored is not converted. */
const asbool: Qualifier = {
  name: 'asbool',
  after: ({ value, run }, vote) => vote === true && asBool(value, run),
};

const nocontrib: Qualifier = { name: 'nocontrib', after: () => true };

const guards = [onchange, latch, notnone, moving('increase', 1, 'greater'), moving('decrease', -1, 'less')];

/** A qualifier's refusal, which `whyLine` hears of. */
function refuse(
  qualifier: string,
  write: Write<Value>,
  verdict: Verdict<Value> & { refuse: Reason },
): Verdict<Value> {
  if ((write.run.options as CsvPathOptions).whyLine !== undefined)
    write.run.state(sessionOf).listener?.refused(qualifier, write.name, verdict.refuse);
  return verdict;
}

/** Qualifiers that are no hooks. All but the first are for functions. */
export const OTHER_QUALIFIERS = ['renew', 'skipnone', 'distinct', 'once', 'weak', 'strict', 'tmp'];

export const rules: Rules = {
  // `put()` and `push()` compute names, and a variable exists from its first write.
  binding: 'late',
  names: { sigil: '@' },
  // Variables are in one flat frame. Only where a source has several csvpaths does each get its own.
  frames: { run: {}, csvpath: {} },
  top: ['run'],
  // Variables are a csvpath's output, so one that is never read is no mistake.
  kinds: { variable: { mutable: true, warn: ['never-set'] } },
  defaultKind: 'variable',
  unknown: { read: 'empty', write: 'declare' },
  containers: 'shared',
  result: 'accepted',
  // A variable that has it anywhere is None again at the start of each line.
  renewedBy: 'renew',
  hooks: [onmatch, ...guards, asbool, nocontrib] as Hook[],
};
