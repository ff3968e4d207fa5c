// Writes docs/comparison.md from the languages' rules. An option or value that has no words here is an error, so the
// page cannot pass over a new one.
import { checkLaws } from '@lvalue/conformance/laws';

const code = (text) => `\`${text}\``;
const list = (names, joint = ', ') => names.map(code).join(joint);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const option = (label, anchor) => `[${label}](rules.md#${anchor})`;

function wordsFor(words, key) {
  if (!Object.hasOwn(words, key)) throw new Error(`the comparison has no words for '${key}'`);
  return words[key];
}

/** A phrase for each option that is set. `null` marks one that the page shows elsewhere, or that is only a hint. */
function phrases(words, options) {
  return Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : wordsFor(words, name)?.(value) || [],
  );
}

const BOUND = { early: 'before the run', late: 'as it runs' };
const UNKNOWN = { error: 'an error', empty: 'empty', declare: 'declares it' };
const BEFORE = {
  after: 'the outer name',
  hoisted: 'empty',
  guarded: 'an error',
  'in-initialiser': 'the outer name, until its value starts',
};
const AGAIN = {
  error: 'an error',
  replace: 'replaces',
  'in-later-run': 'only in a later run',
  'same-kind': 'replaces its own kind',
  shadow: 'a new variable',
};

function bound({ binding, frames }) {
  const others = Object.keys(frames).filter((name) => (frames[name].binding ?? binding) !== binding);
  return wordsFor(BOUND, binding) + (others.length > 0 ? `, but for ${list(others, ' and ')}` : '');
}

const OVERVIEW = [
  [option('Names are bound', 'binding'), bound],
  [
    option('Code sees the frames', 'parent'),
    ({ frames }) => {
      const all = Object.values(frames);
      if (all.some(({ parent }) => parent === 'caller')) return 'of its callers';
      return all.some(({ sees }) => sees) ? 'round it, in part' : 'round it';
    },
  ],
  [option('Unknown name, read', 'unknown'), ({ unknown }) => wordsFor(UNKNOWN, unknown.read)],
  [option('Unknown name, written', 'unknown'), ({ unknown }) => wordsFor(UNKNOWN, unknown.write)],
  [
    option('Assignment goes to', 'assignment'),
    ({ assignment = 'nearest' }) => wordsFor({ nearest: 'the nearest', local: 'a local' }, assignment),
  ],
  [
    option('Containers', 'containers'),
    ({ containers, assignmentCopies }) => containers + (assignmentCopies ? ', but assignment copies' : ''),
  ],
  [option('Letter case', 'ignorecase'), ({ names }) => (names?.ignoreCase ? 'is ignored' : 'matters')],
];

/** A law, of which the first trial is shown. */
const SCENARIOS = [
  ['`price` is read, and then an unknown name', 'unknown-name'],
  ['`Price` is read', 'letter-case'],
  ['A block declares `price` as 2, which is read inside it and after it', 'shadowing'],
  ['A function that reads `price` is made, and called after `price` becomes 2', 'closure-capture'],
  ['A function writes 2 to `price`, which is read after the call', 'closure-write'],
  ['A container that holds 1 is changed to hold 2 through a second name', 'aliasing'],
];

function outcomes({ dialect, spelling }) {
  const trials = checkLaws(dialect, spelling);
  const cells = SCENARIOS.map(([, law]) => {
    const { status, expected, reason } = trials.find((trial) => trial.law === law);
    if (status === 'failed') throw new Error(`${dialect.name} breaks the law ${law}: ${reason}`);
    return status === 'skipped' ? 'does not apply' : expected;
  });
  return [dialect.name, ...cells];
}

const MOST_PREDEFINED = 8;

function predefined(variables) {
  const names = Object.keys(variables).filter((name) => /^\w+$/.test(name));
  const more = names.length - MOST_PREDEFINED;
  return (
    names.length > 0 &&
    `Predefined: ${list(names.slice(0, MOST_PREDEFINED))}${more > 0 ? ` and ${more} more` : ''}`
  );
}

const NAMES = {
  ignoreCase: null,
  sigil: (sigil) => `The sigil is ${code(sigil)}`,
  discard: (name) => `The name ${code(name)} discards what it is given`,
  namespaces: (spaces) => `Names apart from the variables': ${list(Object.keys(spaces))}`,
  refuse: () => 'Some names are refused',
};

const LANGUAGE = {
  ...{ binding: null, unknown: null, assignment: null, containers: null, assignmentCopies: null },
  ...{ frames: null, top: null, kinds: null },
  defaultKind: (kind) => `The default kind is ${code(kind)}`,
  failsWhenReached: (codes) => `These fail only when reached: ${list(codes)}`,
  names: (names) => phrases(NAMES, names),
  renewedBy: (qualifier) => `The qualifier ${code(qualifier)} renews a variable`,
  result: (result) => result === 'accepted' && 'A write gives whether it was accepted',
  hooks: (hooks) => `Hooks, in order: ${list(hooks.map(({ name }) => name))}`,
  predefined,
};

const FRAME = {
  binding: (binding) => `binds its names ${wordsFor(BOUND, binding)}`,
  parent: (parent) => parent === 'caller' && "lies inside its caller's",
  redeclare: (again) => `has its own rule for a second declaration (${wordsFor(AGAIN, again)})`,
  sees: (frames) => `sees ${frames.length > 0 ? `only ${list(frames, ' and ')}` : 'no other'}`,
  captures: (what) => what === 'values' && 'captures values, not variables',
  joinsParent: (joins) => joins && 'is one scope with the frame round it',
  keptBy: (frames) => `keeps its variables for as long as the nearest ${list(frames, ' or ')}`,
  sharedByFiles: (shared) => shared && 'is shared by all files',
  unseenHint: null,
};

const KIND = {
  updatable: (updatable) => updatable && 'may be updated',
  namespace: (name) => `in the namespace ${code(name)}`,
  onDemand: (onDemand) => onDemand && 'made only if it is used',
  refersTo: (frames) => `only names a variable of a ${list(frames, ' or ')}`,
  cannotMask: (kinds) => `cannot mask ${list(kinds)}`,
  alsoDeclares: (kind) => `also declares a ${code(kind)}`,
  memberOf: (name) => `a member of ${code(name)}`,
  ...{ listed: null, warn: null, readOnlyHint: null, redeclareHint: null },
};

function kindRow([name, { mutable, home, visible = 'after', redeclare = 'error', ...others }]) {
  const notes = phrases(KIND, others).join('; ');
  if (others.refersTo) return [code(name), '', '', '', '', notes];
  const frame = home ? list(home, ' or ') : 'the current one';
  return [
    code(name),
    mutable ? 'yes' : 'no',
    frame,
    wordsFor(BEFORE, visible),
    wordsFor(AGAIN, redeclare),
    notes,
  ];
}

function frameFacts({ frames, top }) {
  const inner = Object.keys(frames).filter((name) => !top.includes(name));
  const notes = Object.entries(frames).flatMap(([name, frame]) => {
    const said = phrases(FRAME, frame);
    return said.length > 0 ? `The frame ${code(name)} ${said.join(', and ')}` : [];
  });
  return [`Top frames: ${list(top)}. Others: ${list(inner)}`, ...notes];
}

function details({
  dialect: {
    name,
    plugin: { rules },
  },
}) {
  const facts = [...frameFacts(rules), ...phrases(LANGUAGE, rules)];
  const head = ['Kind', 'Mutable', 'Frame', 'Before its declaration', 'Declared again', 'Also'];
  return [
    `### ${name}`,
    facts.map((fact) => `- ${fact}.`).join('\n'),
    table(head, Object.entries(rules.kinds).map(kindRow)),
  ];
}

export function comparison(languages) {
  const labels = (columns) => ['', ...columns.map(([label]) => label)];
  const overview = languages.map(({ dialect }) => [
    dialect.name,
    ...OVERVIEW.map(([, cell]) => cell(dialect.plugin.rules)),
  ]);
  return [
    '# Nine languages side by side',
    'The five dialects, and the four [presets](rules.md#presets). This page is generated from their [rules](rules.md).\n' +
      'After a change to those, rebuild, and run `npm test --workspace tools/conformance -- comparison --update`.\n' +
      '[Coercion](coercion.md) has their types.',
    '## Rules',
    table(labels(OVERVIEW), overview),
    '## What follows from them',
    'These are some of the [shared laws](conformance.md#shared-laws), each run on those rules. In each, `price` starts as 1.',
    table(labels(SCENARIOS), languages.map(outcomes)),
    '## Frames and kinds of variable',
    ...languages.flatMap(details),
  ].join('\n\n');
}
