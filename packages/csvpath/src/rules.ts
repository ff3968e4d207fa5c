// CsvPath's variables. An assignment is a vote on whether the line matches, and each qualifier is a hook.
import type { Hook, Rules, Verdict, Write } from '@lvalue/core';
import { sessionOf } from './run/session.js';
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
    if (session.scan?.ballot.restMatches(forecast) === false) return { refuse: 'the line does not match' };
  },
};

const onchange: Qualifier = {
  name: 'onchange',
  before: ({ old, value }) => (isSame(old, value) ? { refuse: 'the value has not changed' } : undefined),
};

/** Keeps the first value that is not None. A held latch does not count against the line. */
const latch: Qualifier = {
  name: 'latch',
  before({ old, value }) {
    if (old !== null) return { refuse: 'it keeps its first value', result: true };
    if (value === null) return { refuse: 'there is no value to keep yet', result: true };
  },
};

const notnone: Qualifier = {
  name: 'notnone',
  before: ({ value }) => (value === null ? { refuse: 'the value is None' } : undefined),
};

/** Any first value passes. After that a value must be beyond the last, and not None, zero or empty. */
function moving(name: string, direction: 1 | -1, beyond: string): Qualifier {
  function before({ old, value, run }: Write<Value>): Verdict<Value> | undefined {
    if (old === null) return undefined;
    if (!isTruthy(value, run)) return { refuse: () => `${describe(value)} is taken only as a first value` };
    if (order(value, old) * direction > 0) return undefined;
    const how = typeof value === 'string' ? ', compared as text' : '';
    return { refuse: () => `${describe(value)} is not ${beyond} than ${describe(old)}${how}` };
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

/** Tells `--why-line` of a refusal. */
function witnessed(qualifier: Qualifier): Qualifier {
  function before(write: Write<Value>): Verdict<Value> | void {
    const verdict = qualifier.before?.(write);
    if (verdict?.refuse)
      write.run.state(sessionOf).listener?.refused(qualifier.name, write.name, verdict.refuse);
    return verdict;
  }
  return { ...qualifier, before };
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
  hooks: [...[onmatch, ...guards].map(witnessed), asbool, nocontrib] as Hook[],
};
