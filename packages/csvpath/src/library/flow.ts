import type { Scan } from '../run/scan.js';
import { afterwards } from '../run/waiting.js';
import type { Action, Builtin, Family, Site } from './builtin.js';

function landmark(names: string, about: string, isReached: (scan: Scan) => boolean): Builtin {
  return {
    names,
    takes: '[then:then]',
    about: `${about} If so, \`then\` is run.`,
    vote: 'value',
    start:
      ({ scan }) =>
      (then?: Action) => {
        if (!isReached(scan)) return false;
        return then ? afterwards(then(), () => true) : true;
      },
  };
}

function interruption(names: string, about: string, interrupt: (scan: Scan) => void): Builtin {
  function start({ scan, has }: Site): (passed?: boolean) => void {
    let isSpent = false;
    return (passed = true) => {
      if (!passed || isSpent) return;
      isSpent = has('once');
      interrupt(scan);
    };
  }
  return { names, takes: '[if:test]', about, vote: 'effect', qualifiers: 'once', start };
}

export const flow: Family = {
  title: 'Flow',
  functions: [
    landmark('firstline first_line', 'Whether this is line 0.', (scan) => scan.counts.number === 0),
    landmark(
      'firstscan first_scan',
      'Whether this is the first line scanned.',
      (scan) => scan.counts.scans === 1,
    ),
    landmark(
      'firstmatch first_match',
      'Whether this is the first line that matches.',
      (scan) => scan.counts.earlierMatches === 0 && scan.ballot.restMatches(),
    ),
    {
      ...landmark(
        'last',
        'Whether this is the last line of the scan or of the file. It alone runs on a last line that is blank.',
        (scan) => scan.isLast,
      ),
      needs: 'look-ahead',
    },
    {
      names: 'after_blank',
      about: 'Whether the line before was blank, or had only empty cells.',
      vote: 'value',
      needs: 'empty-rows',
      start:
        ({ scan }) =>
        () =>
          scan.notes.followsBlank,
    },
    {
      names: 'advance advance_all',
      takes: 'lines:int',
      about: 'Passes over the next lines of the scan, which do not match.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (lines: bigint) =>
          void (scan.course.advancing = Number(lines)),
    },
    interruption(
      'skip skip_all',
      'Ends this line, which does not match.',
      (scan) => (scan.ballot.ruling = false),
    ),
    interruption('take', 'Ends this line, which matches.', (scan) => (scan.ballot.ruling = true)),
    interruption(
      'stop',
      'Ends the scan. This line can match only if no component follows.',
      (scan) => (scan.course.stopped = true),
    ),
    interruption('stop_all', 'Ends the scan, and keeps the csvpaths after this one from running.', (scan) => {
      scan.course.stopped = scan.session.stoppedAll = true;
    }),
    interruption('fail_and_stop', 'Ends the scan, and marks the file as not valid.', (scan) => {
      scan.course.stopped = true;
      scan.outputs.valid = false;
    }),
  ],
};
