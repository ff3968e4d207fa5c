// Hints and warnings that need the whole file, or its ancestors' files. It runs last, before the core resolves names.
import { LvalueError, nearest, type Host, type Lowering } from '@lvalue/core';
import { findObjectFile, folderOf } from '../library/files.js';
import { OWN_GLOBALS, STANDARD_GLOBALS } from '../library/globals.js';
import { parser } from '../parser/file.js';
import { writtenKey, type File, type Name } from '../parser/syntax.js';
import type { FileFacts, MethodFacts } from './context.js';

/** The names that a file's object declares. Only those of bound members are barewords for `@name`. */
export function declaredNames({ members }: File, bound: boolean): string[] {
  return members.flatMap((member) => {
    if ('fields' in member) return bound ? member.fields.flatMap(({ key }) => writtenKey(key) ?? []) : [];
    return bound !== (member.type === 'method' && member.unbound) ? [member.name.name] : [];
  });
}

/** Each name that an ancestor declares, with that ancestor. */
function readAncestors(file: File, lowering: Lowering): Map<string, string> {
  const owners = new Map<string, string>();
  const files = file.parents.length > 0 ? (lowering.option('host') as Host | undefined)?.files : undefined;
  const seen = new Set<string>();
  const visit = ({ name }: Name, at: number): void => {
    if (!files || seen.has(name)) return;
    seen.add(name);
    try {
      const { path, content } = findObjectFile(files, [folderOf(lowering.file)], name);
      const ancestor = parser.parse(content, { file: path });
      for (const parent of ancestor.parents) visit(parent, at);
      for (const member of [...declaredNames(ancestor, true), ...declaredNames(ancestor, false)])
        owners.set(member, name);
    } catch (error) {
      if (!(error instanceof LvalueError)) throw error;
      const message = `the ancestor '${name}' cannot be read: ${error.message}`;
      lowering.warn({ code: 'unreadable-ancestor', message, hint: error.hint }, at);
    }
  };
  for (const parent of file.parents) visit(parent, parent.at);
  return owners;
}

const STATEMENT_FORMS = new Map([
  ...['ply', 'each', 'every', 'iterate', 'index', 'count', 'countdown', 'with', 'state'].map(
    (word) => [word, `the statement '${word}' needs a value, and then an indented block`] as const,
  ),
  ['case', "'case' must follow a 'switch', indented as deeply as it"],
  ['catch', "'catch' must follow the block of a 'try', or a 'promising'"],
  ['finally', "'finally' must follow the block of a 'try', or a 'promising'"],
  ['then', "'then' must follow a 'promising', or be inside a 'state'"],
  ['goto', "'goto' must be inside a 'state'"],
]);

/** A search for a similar name looks at every name, so a file full of mistakes would take long. */
const MOST_SEARCHES = 100;

export function advise(file: File, facts: FileFacts): void {
  const { lowering, members, methods } = facts;
  const fileNames = new Set([
    ...members,
    ...declaredNames(file, false),
    ...file.references.flatMap(({ key }) => writtenKey(key) ?? []),
  ]);
  let searches = 0;
  let ancestors: Map<string, string> | undefined;
  const ownerOf = (name: string): string | undefined =>
    (ancestors ??= readAncestors(file, lowering)).get(name);
  const setters = new Map(
    methods.flatMap((method) => method.sets.map(({ name }) => [name, method] as const)),
  );

  function hintFor(name: string, own: Set<string>): string | undefined {
    const owner = ownerOf(name);
    if (owner) return `'${owner}' declares it, and what is inherited needs its prefix: write '@${name}'`;
    const setter = setters.get(name);
    if (setter) {
      const where = setter.name ? `'${setter.name}'` : 'the script';
      return `${where} sets a '${name}' of its own; to share one, pass it or declare it under 'instance:'`;
    }
    if (STATEMENT_FORMS.has(name)) return STATEMENT_FORMS.get(name);
    if (++searches > MOST_SEARCHES) return undefined;
    // The core suggests among the variables that it can see.
    if (nearest(name, [...own, ...fileNames])) return undefined;
    if (Object.hasOwn(globalThis, name)) return `for JavaScript's global, write '~${name}'`;
    const similar = nearest(name, [
      ...OWN_GLOBALS,
      ...STANDARD_GLOBALS.keys(),
      'return',
      'local',
      'throw',
      'yield',
    ]);
    return similar && `did you mean '${similar}'?`;
  }

  for (const method of methods) {
    const own = new Set([...method.chosen, ...method.sets.map(({ name }) => name)]);
    for (const [name, problem] of method.barewords) {
      if (members.has(name))
        problem.hint =
          "only a method that has an instance can use it: remove 'unbound', or pass the value in";
      else
        problem.message = `unknown name '${name}': give it a value with 'set' in this ${method.name ? 'method' : 'script'}`;
      const hint =
        own.has(name) || fileNames.has(name) || lowering.inherited(name) ? undefined : hintFor(name, own);
      if (hint) problem.hint = hint;
    }
    if (lowering.checking) warnOfInherited(method, facts, ownerOf);
  }
  if (lowering.checking) ownerOf('');
}

function warnOfInherited(
  { sets, chosen }: MethodFacts,
  { members, lowering }: FileFacts,
  ownerOf: (name: string) => string | undefined,
): void {
  const told = new Set<string>();
  for (const { name, at } of sets) {
    const owner = members.has(name) || chosen.has(name) || told.has(name) ? undefined : ownerOf(name);
    if (!owner) continue;
    told.add(name);
    const message = `this makes a method variable '${name}', and leaves the '${name}' inherited from '${owner}' as it is`;
    lowering.warn(
      { code: 'shadows-inherited', message, hint: `write '@${name}' to set that, or choose another name` },
      at,
    );
  }
}
