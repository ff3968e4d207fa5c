import type { Run, Variables } from '@lvalue/core';
import { type Session } from '../calls/session.js';
import { inWrittenOrder, spelling, synopsis, type Signature } from '../calls/signature.js';
import type { Subscript } from '../calls/subscript.js';
import { fold, isCommandName, SUBSCRIPTS } from '../names.js';
import { asText } from '../types.js';
import type { Value } from '../values/value.js';

type Row = readonly [name: string, description: string | undefined];

export function help(run: Run, session: Session, topic: Value | undefined, variables: Variables): string {
  if (topic === undefined) return table(everyCommand(session, variables));
  const name = asText(topic, run);
  const key = fold(name);
  const signature =
    session.builtIns.get(key) ?? session.hostCommand(key) ?? subscript(name, variables)?.signature;
  if (signature) return describe(signature);
  const path = isCommandName(name) ? session.folder.find(name) : undefined;
  if (path !== undefined) return `${name} runs the script ${path}`;
  const module = key.endsWith(':') ? key : `${key}:`;
  const members = everyCommand(session, variables).filter(([command]) => fold(command).startsWith(module));
  if (members.length === 0) throw session.unknown(name, variables);
  return table(members);
}

function subscript(name: string, variables: Variables): Subscript | undefined {
  const handle = variables.handle(name, { namespace: SUBSCRIPTS });
  return handle.exists() ? (handle.get() as Subscript) : undefined;
}

/** Commands with no module come first. */
function everyCommand({ builtIns, commands, folder }: Session, variables: Variables): Row[] {
  const rows: Row[] = [
    ...[...new Set(builtIns.values())].map(({ module, name, description }): Row => [
      module ? `${module}:${name}` : name,
      description,
    ]),
    ...[...commands.values()].map(({ name, description }): Row => [name, description]),
    ...variables.names(SUBSCRIPTS).map((name): Row => [name, 'A subscript.']),
    ...folder.names().map((name): Row => [name, 'A script.']),
  ];
  const order = ([name]: Row): string => (name.includes(':') ? '1' : '0') + fold(name);
  return rows.sort((left, right) => Number(order(left) > order(right)) - Number(order(left) < order(right)));
}

function describe(signature: Signature): string {
  const rows = inWrittenOrder(signature)
    .filter(({ description }) => description !== undefined)
    .map((parameter): Row => [`  ${spelling(parameter)}`, parameter.description]);
  return [`usage: ${synopsis(signature)}`, signature.description, table(rows)].filter(Boolean).join('\n');
}

function table(rows: readonly Row[]): string {
  const width = rows.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  return rows.map(([name, description = '']) => `${name.padEnd(width)}  ${description}`.trimEnd()).join('\n');
}
