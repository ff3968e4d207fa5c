// Writes docs/comparison.md from the plugins.
import { checkLaws, spellings } from '@lvalue/conformance/laws';

const code = (text) => `\`${text}\``;
const list = (names, otherwise = '') => (names?.length ? names.map(code).join(', ') : otherwise);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const option = (label, anchor) => `[${label}](rules.md#${anchor})`;
const kindsWhere = ({ kinds }, test) => Object.keys(kinds).filter((name) => test(kinds[name]));
const framesWhere = ({ frames }, test) => Object.keys(frames).filter((name) => test(frames[name]));

const UNKNOWN = { error: 'an error', empty: 'the empty value', declare: 'declares it' };
const MOST_PREDEFINED = 8;

function predefined(rules) {
  const names = Object.keys(rules.predefined ?? {}).filter((name) => /^\w+$/.test(name));
  const more = names.length - MOST_PREDEFINED;
  return list(names.slice(0, MOST_PREDEFINED), 'none') + (more > 0 ? ` and ${more} more` : '');
}

const OVERVIEW = [
  [
    option('Names are bound', 'binding'),
    (rules) => (rules.binding === 'early' ? 'before the run' : 'as it runs'),
  ],
  [option('Letter case', 'ignorecase'), (rules) => (rules.names?.ignoreCase ? 'is ignored' : 'matters')],
  [option('Sigil', 'sigil'), ({ names }) => (names?.sigil ? code(names.sigil) : 'none')],
  [option('Discarding name', 'discard'), ({ names }) => (names?.discard ? code(names.discard) : 'none')],
  [option('Unknown name, read', 'unknown'), (rules) => UNKNOWN[rules.unknown.read]],
  [option('Unknown name, written', 'unknown'), (rules) => UNKNOWN[rules.unknown.write]],
  [option('Top frames', 'frames-and-top'), (rules) => list(rules.top)],
  [
    option('Other frames', 'frames-and-top'),
    (rules) =>
      list(
        Object.keys(rules.frames).filter((name) => !rules.top.includes(name)),
        'none',
      ),
  ],
  [
    option('Frames that capture values', 'captures'),
    (rules) =>
      list(
        framesWhere(rules, ({ captures }) => captures === 'values'),
        'none',
      ),
  ],
  [option('Default kind', 'defaultkind'), (rules) => code(rules.defaultKind)],
  [
    option('Read-only kinds', 'kinds-mutable-and-readonlyhint'),
    (rules) =>
      list(
        kindsWhere(rules, ({ mutable }) => !mutable),
        'none',
      ),
  ],
  [option('Containers', 'containers'), (rules) => rules.containers],
  [
    option('A write gives', 'result'),
    (rules) => (rules.result === 'accepted' ? 'whether it was accepted' : 'the value'),
  ],
  [
    option('Hooks, in order', 'hooks'),
    (rules) =>
      list(
        rules.hooks?.map(({ name }) => name),
        'none',
      ),
  ],
  [option('Predefined', 'predefined-variables'), predefined],
  ['[Types](plugin.md#types)', (_, types) => list(Object.keys(types.table))],
];

/** A law, and which of its trials. Without a variant it is the first. */
const SCENARIOS = [
  ['`price` is read, and then an unknown name', 'unknown-name'],
  ['`Price` is read', 'letter-case'],
  ['A block declares `price` as 2, which is read inside it and after it', 'shadowing'],
  ['A function that reads `price` is made, and called after `price` becomes 2', 'closure-capture'],
  ['A function writes 2 to `price`, which is read after the call', 'closure-write'],
  ['A container that holds 1 is changed to hold 2 through a second name', 'aliasing'],
];

function outcomes(dialects) {
  const trials = dialects.map((dialect) => checkLaws(dialect, spellings[dialect.name]));
  const words = ({ status, expected }) => (status === 'skipped' ? 'does not apply' : expected);
  return SCENARIOS.map(([label, law]) => [
    label,
    ...trials.map((own) => words(own.find((trial) => trial.law === law))),
  ]);
}

const BEFORE = { after: 'the outer name', hoisted: 'empty', guarded: 'an error' };
const AGAIN = { error: 'an error', replace: 'replaces', 'in-later-run': 'only in a later run' };

function kindRow([name, kind]) {
  const notes = [
    kind.cannotMask && `cannot mask ${list(kind.cannotMask)}`,
    kind.alsoDeclares && `also declares a ${code(kind.alsoDeclares)}`,
    kind.memberOf && `a member of ${code(kind.memberOf)}`,
  ];
  const { mutable, home, visible = 'after', redeclare = 'error' } = kind;
  return [
    code(name),
    mutable ? 'yes' : 'no',
    list(home, 'the current one'),
    BEFORE[visible],
    AGAIN[redeclare],
    notes.filter(Boolean).join('; '),
  ];
}

function frameNotes([name, { sees, joinsParent, keptBy, sharedByFiles }]) {
  const notes = [
    sees && `sees ${sees.length > 0 ? `only ${list(sees)}` : 'no other'}`,
    joinsParent && 'is one scope with the frame round it',
    keptBy && `keeps its variables for as long as the nearest ${keptBy.map(code).join(' or ')}`,
    sharedByFiles && 'is shared by all files',
  ].filter(Boolean);
  return notes.length > 0 ? [`The frame ${code(name)} ${notes.join(', and ')}.`] : [];
}

function details({ name, plugin: { rules } }) {
  const head = ['Kind', 'Mutable', 'Frame', 'Before its declaration', 'Declared again', 'Also'];
  const frames = Object.entries(rules.frames).flatMap(frameNotes).join('\n');
  return [`### ${name}`, table(head, Object.entries(rules.kinds).map(kindRow)), frames];
}

export function comparison(dialects) {
  const head = ['', ...dialects.map(({ name }) => name)];
  const overview = OVERVIEW.map(([label, cell]) => [
    label,
    ...dialects.map(({ plugin }) => cell(plugin.rules, plugin.types)),
  ]);
  return [
    '# The five languages side by side',
    'This page is generated from the plugins. After a change to their [rules](rules.md), rebuild, and run\n`npm test --workspace tools/conformance -- comparison --update`.',
    '## Rules',
    table(head, overview),
    '## What follows from them',
    'These are some of the [shared laws](conformance.md#shared-laws). In each, `price` starts as 1.',
    table(head, outcomes(dialects)),
    '## Kinds of variable',
    ...dialects.flatMap(details),
  ].join('\n\n');
}
