// The built-in variables.
import type { Accessor, Predefined, Run } from '@lvalue/core';
import { AWK, QTAWK, type RuleSet } from '../rule-set.js';
import { expectRawBytes } from '../values/bytes.js';
import { toNumber } from '../values/convert.js';
import { keyOfText, Table } from '../values/table.js';
import { runtimeOf, type Runtime } from './runtime.js';
import { SETTINGS, type Setting } from './settings.js';

const kind = 'built-in';

/** Named in QTAwk's manual, on pages that could not be read. */
export const UNKNOWN_VARIABLES: readonly string[] = (
  'DELAY_INPUT_PARSE ECHO_INPUT FIELDFILL FIELDWIDTHS FILEATTR FILEDATE FILEDATE_CREATE FILEDATE_LACCESS FILEPATH ' +
  'FILESIZE FILETIME FILETIME_CREATE FILETIME_LACCESS FILE_SEARCH FILE_SEARCH_PAT FILE_SORT Gregorian IGNORECASE ' +
  'LOCALE LONGEST_EXP MLENGTH MODULES MSTART Module_Path POSIX PROCINFO QTAwk_Path RECLEN RETAIN_FS ' +
  'SPAN_RECORDS TRANS_FROM TRANS_TO USER_FUNCTIONS'
).split(' ');

const starting = (value: unknown): Predefined => ({ kind, initial: () => value });

const eachRun = (initial: (run: Run) => unknown): Predefined => ({ kind, perRun: true, initial });

/** A variable that says where the input stands. It means nothing to a later run. */
function ofInput(ruleSet: RuleSet, accessor: (runtime: Runtime) => Accessor): Predefined {
  return { kind, perRun: true, accessor: (run) => accessor(run.state(runtimeOf(ruleSet))) };
}

function counter(ruleSet: RuleSet, name: 'records' | 'recordsInFile' | 'nextOperand'): Predefined {
  return ofInput(ruleSet, ({ input, run }) => ({
    get: () => input[name].value,
    set: (value) => input[name].set(toNumber(value, run), value),
  }));
}

function setting(ruleSet: RuleSet, name: Setting): Predefined {
  const accessor = (run: Run): Accessor => {
    const { settings } = run.state(runtimeOf(ruleSet));
    return { get: () => settings.get(name), set: (value) => settings.set(name, value) };
  };
  return { kind, accessor };
}

function tableOf({ numerals }: RuleSet, texts: Readonly<Record<string, string | undefined>>): Table {
  const table = new Table();
  for (const [key, text] of Object.entries(texts)) {
    if (text !== undefined) table.set(keyOfText(key), numerals.typed(expectRawBytes(text)));
  }
  return table;
}

function common(ruleSet: RuleSet): Record<string, Predefined> {
  const command = ruleSet.posix ? 'awk' : 'qtawk';
  return {
    ...Object.fromEntries(SETTINGS.map((name) => [name, setting(ruleSet, name)])),
    $: ofInput(ruleSet, ({ record }) => ({ get: () => record, set: (value) => record.set(0, value) })),
    NF: ofInput(ruleSet, ({ record }) => ({
      get: () => record.countValue(),
      set: (value) => record.resize(value),
    })),
    NR: counter(ruleSet, 'records'),
    FNR: counter(ruleSet, 'recordsInFile'),
    FILENAME: eachRun(() => ''),
    RSTART: starting(0),
    RLENGTH: starting(0),
    ARGC: eachRun((run) => run.args.length + 1),
    ARGV: eachRun((run) => tableOf(ruleSet, Object.fromEntries([command, ...run.args].entries()))),
    ENVIRON: eachRun((run) => tableOf(ruleSet, run.grant('environment', 'read ENVIRON'))),
  };
}

export const awkVariables = common(AWK);

export const qtawkVariables: Record<string, Predefined> = {
  ...common(QTAWK),
  ARGI: counter(QTAWK, 'nextOperand'),
  _arg_chk: starting(0),
  CSTART: starting(0),
  CLENGTH: starting(0),
  CYCLE_COUNT: starting(0),
  MAX_CYCLE: starting(100),
  DEGREES: starting(0),
  MATCH_INDEX: starting(''),
  NG: starting(0),
  TRACE: starting(0),
  TRUE: starting(1),
  FALSE: starting(0),
};
