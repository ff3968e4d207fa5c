// A variable's story. Entries run untraced, for speed, so they are run again to tell it, cut off from the world.
import type { Host } from '../../model/host.js';
import type { Rules } from '../../model/rules.js';
import { keyOf } from '../../model/scoping.js';
import type { Scope } from '../../scope/scope.js';
import { tellCauses } from '../../trace/causes/explain.js';
import { Observer } from '../../trace/observer.js';
import { Stories, tellStory } from '../../trace/stories.js';
import { differ } from './changes.js';
import { isInterruption } from './interrupt.js';
import type { Entry, Session } from './session.js';

export async function explain(session: Session, name: string): Promise<string> {
  const { plugin } = session.dialect;
  const bare = bareName(plugin.rules, name);
  const textIn = (scope: Scope): string | undefined => textOf(plugin.rules, scope, bare);
  const mentions = ({ script }: Entry): boolean =>
    script?.text.toLowerCase().includes(bare.toLowerCase()) === true;
  const entries = session.entries.filter(
    (entry) => !entry.script || mentions(entry) || differ(entry.before, entry.after),
  );
  const told: Stories[] = [];
  let scope = session.dialect.scope();
  for (const entry of entries) {
    const stories = new Stories(plugin, [name]);
    scope = await replay(session, entry, scope, stories);
    // Chance, the clock, input or a process had a part in it, and the story would be of another run.
    if (textIn(scope) !== textIn(entry.after)) return outline(name, entries, textIn);
    // What was written before a :load has no part in what it brought.
    if (entry.script) told.push(stories);
    else told.length = 0;
  }
  const isWritten = told.some(({ byKey }) => byKey.size > 0);
  const ledger = told.findLast(({ byKey }) => byKey.size > 0)?.ledger;
  return isWritten || textIn(scope) === undefined
    ? tellStory(plugin, name, told) + (ledger ? tellCauses(ledger, name) : '')
    : outline(name, entries, textIn);
}

async function replay(session: Session, entry: Entry, scope: Scope, stories: Stories): Promise<Scope> {
  if (!entry.script) return entry.after;
  const { options, ...job } = session.jobFor(entry.script, quietHost);
  const quiet = { ...job, options: { ...options, input: options.input && [] } };
  try {
    const driver = { tracer: new Observer([stories]), receive: (): void => undefined };
    return (
      await session.execute(quiet, scope, entry === session.entries.find(({ script }) => script), driver)
    ).scope;
  } catch (error) {
    if (isInterruption(error)) throw error;
    return scope;
  }
}

/** It may read what the entry could. What it writes goes nowhere, and it starts nothing. */
function quietHost({ files, environment }: Host): Host {
  const nothing = (): void => undefined;
  const write = (): { write(): void; close(): void } => ({ write: nothing, close: nothing });
  return {
    output: nothing,
    outputBytes: nothing,
    errorOutput: nothing,
    environment,
    files: files && { ...files, write },
  };
}

/** What the scopes alone show: the value after each entry that changed it. */
function outline(
  name: string,
  entries: readonly Entry[],
  textIn: (scope: Scope) => string | undefined,
): string {
  const changes = entries.filter(({ before, after }) => textIn(before) !== textIn(after));
  const lines = changes.flatMap(({ script, label, after }) => [
    `    ${script ? `${label} | ${script.text.trim().split('\n')[0]}` : label}`,
    `      ${textIn(after) === undefined ? `${name} was removed` : `${name} = ${textIn(after)}`}`,
  ]);
  const last = entries.at(-1);
  const value = last && textIn(last.after);
  const heading = `why ${name}: ${value === undefined ? 'it has no value' : `last written as ${value}`}`;
  return [
    heading,
    '  it came from outside the entries, so only its value after each is known:',
    ...lines,
    '',
  ].join('\n');
}

function bareName(rules: Rules, name: string): string {
  const sigil = rules.names?.sigil ?? '';
  return (name.startsWith(sigil) ? name.slice(sigil.length) : name).replace(/(?<=.)[.[].*/, '');
}

function textOf(rules: Rules, { frames }: Scope, name: string): string | undefined {
  const variables = frames.flatMap((frame) => frame.variables);
  return variables.findLast((variable) => keyOf(rules, variable.name) === keyOf(rules, name))?.text;
}
