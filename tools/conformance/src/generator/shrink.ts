// Makes a program smaller for as long as it still shows what it showed.
import { inside, mayStandIn, type Body, type Statement, type Surroundings } from './program.js';

/** `keepShowing` gives those of some programs that still show it. All are tried at once, which suits a batch. */
export async function shrink<Shown extends { body: Body }>(
  start: Shown,
  top: Surroundings,
  keepShowing: (programs: readonly Body[]) => Promise<Shown[]>,
): Promise<Shown> {
  const candidates = [...smaller(start.body)].filter((body) => isLegal(body, top));
  const [best] =
    candidates.length === 0
      ? []
      : (await keepShowing(candidates)).sort((left, right) => sizeOf(left.body) - sizeOf(right.body));
  return best ? shrink(best, top, keepShowing) : start;
}

function sizeOf(body: Body): number {
  return body.reduce((size, statement) => size + 1 + ('body' in statement ? sizeOf(statement.body) : 0), 0);
}

function* smaller(body: Body): Generator<Body> {
  for (const [index, statement] of body.entries()) {
    for (const replacement of replacementsFor(statement))
      yield [...body.slice(0, index), ...replacement, ...body.slice(index + 1)];
  }
}

function* replacementsFor(statement: Statement): Generator<Body> {
  yield [];
  if ('value' in statement && typeof statement.value === 'string') {
    if (statement.does !== 'print') yield [{ does: 'print', value: statement.value }];
    yield [{ ...statement, value: 99 }];
  }
  if (!('body' in statement)) return;
  yield statement.body;
  if (statement.does === 'define' && statement.parameter !== 'unused')
    yield [{ ...statement, parameter: 'unused' }];
  for (const body of smaller(statement.body)) yield [{ ...statement, body }];
}

/** To lift a body may put a statement where the generator never would. */
function isLegal(body: Body, where: Surroundings): boolean {
  return body.every((statement) => {
    if (statement.does === 'declare') return mayStandIn(statement.form, where);
    if (statement.does === 'call') return statement.label > where.label;
    return !('body' in statement) || isLegal(statement.body, inside(statement, where));
  });
}
