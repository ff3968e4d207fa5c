import type { Builtin, Family } from './builtin.js';
import { chance } from './chance.js';
import { comparison } from './comparison.js';
import { counting } from './counting.js';
import { dates } from './dates.js';
import { flow } from './flow.js';
import { headers } from './headers.js';
import { logic } from './logic.js';
import { numbers } from './numbers.js';
import { patterns } from './patterns.js';
import { printing } from './printing.js';
import { rewriting } from './rewriting.js';
import { run } from './run.js';
import { schema } from './schema.js';
import { statistics } from './statistics.js';
import { text } from './text.js';
import { variables } from './variables.js';

// prettier-ignore
export const FAMILIES: readonly Family[] = [
  logic, comparison, numbers, statistics, text, patterns, dates, counting,
  flow, variables, headers, rewriting, schema, printing, run, chance,
];

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  FAMILIES.flatMap(({ functions }) => functions).flatMap((builtin) =>
    builtin.names.split(' ').map((name) => [name, builtin] as const),
  ),
);

/** Functions of the language that this implementation leaves out, with what each would need. */
export const LEFT_OUT: ReadonlyMap<string, string> = new Map([
  ['select', 'a database'],
  ['sql_in', 'a database'],
  ['parquet', 'Parquet files'],
  ['jinja', 'Jinja templates'],
]);
