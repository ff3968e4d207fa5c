// Prints docs/csvpath/functions.md, from the table that also checks calls. Build the package first.
import { format, resolveConfig } from 'prettier';
import { KINDS, parametersOf, usageOf } from '../dist/library/signature.js';
import { FAMILIES, LEFT_OUT } from '../dist/library/table.js';

const VOTES = {
  neutral: 'neutral',
  effect: 'effect',
  never: 'never',
  value: 'its value',
  present: 'if not None',
};

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (titles, rows) => [titles, titles.map(() => '---'), ...rows].map(row).join('\n');
const code = (text) => `\`${text}\``;

function functionRow(builtin) {
  const [name, ...aliases] = builtin.names.split(' ');
  const parameters = parametersOf(builtin);
  const also = aliases.length > 0 ? `, also ${aliases.map(code).join(', ')}` : '';
  const kinds = parameters.map(({ kind, takesNone }) => kind + (takesNone ? '?' : ''));
  const { vote = 'neutral', about } = builtin;
  return [code(usageOf(name, parameters)) + also, kinds.join(', '), VOTES[vote] ?? 'as said', about];
}

function section({ title, note = '', functions }) {
  return `## ${title}\n\n${note}\n\n${table(['Function', 'Takes', 'Vote', 'What it does'], functions.map(functionRow))}`;
}

const page = `# CsvPath functions

<!-- Generated: run \`npm run reference\` in packages/csvpath. -->

Calls are checked against these tables before a run. An argument in \`[...]\` is optional, and one with \`...\` repeats.
A function gives a value when it is assigned or is an argument, and a vote when it stands as a test. A neutral vote
never decides a line. An _effect_ is neutral too, and has no value: where a value is wanted, it does nothing. Text that a
function gives is trimmed.

| Qualifier | On a function |
| --- | --- |
| a name | Names its variable: \`sum.revenue(#price)\` keeps \`@revenue\` in place of \`@sum\`. |
| \`onmatch\` | It runs only on a line whose other components match. Otherwise it is neutral, and gives None. |
| \`nocontrib\` | Before \`->\`: a failed test does not fail the line. After it: nor does the action. |
| \`notnone\` | An argument that is None or empty is an error. |
| \`asbool\` | The vote is the value, read as a Boolean. |
| \`once\`, \`onchange\`, \`distinct\`, \`strict\`, \`skipnone\` | As the functions below say. \`once\` also works on \`skip()\`, \`take()\` and \`stop()\`. |

A \`?\` after a kind of argument means that None is accepted too.

${table(['Kind', 'What it takes'], Object.entries(KINDS))}

${FAMILIES.map(section).join('\n\n')}

## Left out

These are refused by name.

${table(
  ['Function', 'It would need'],
  [...LEFT_OUT].map(([name, need]) => [code(`${name}()`), need]),
)}
`;

process.stdout.write(await format(page, { ...(await resolveConfig(import.meta.url)), parser: 'markdown' }));
