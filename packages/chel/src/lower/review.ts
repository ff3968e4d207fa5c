// What a check can say of a script's calls once all of it has been lowered, and which warnings they rule out.
import type { Host, Lowering, NamedPlace, Node, Problem } from '@lvalue/core';
import { Arguments, Shape, type Declared } from '../calls/arguments.js';
import { BadCall, bind } from '../calls/binding.js';
import type { ChelOptions } from '../calls/definition.js';
import { ScriptFolder } from '../calls/scripts.js';
import { commandsOf, unknownCommand } from '../calls/session.js';
import type { CallSite } from '../calls/site.js';
import { builtIns, findBuiltIn } from '../library/index.js';
import { fold, SUBSCRIPT_SUFFIX } from '../names.js';
import type { Command } from '../parser/syntax.js';
import type { Surroundings } from './body.js';

type OpenPlace = { -readonly [Field in keyof NamedPlace]: NamedPlace[Field] };

export class Review {
  /** The script lists its variables or tests a computed name, so any of them may be read. */
  readsAny = false;
  /** It calls another script, which may set any global. */
  private setsAny = false;
  private definesAny = false;
  private readonly reads: OpenPlace[] = [];
  private readonly writes: OpenPlace[] = [];
  private readonly subscripts = new Map<string, { name: string; definitions: Declared[] }>();
  private readonly calls: { site: CallSite; command: Command }[] = [];

  constructor(private readonly context: Lowering) {}

  read({ chained }: Surroundings, place: NamedPlace): NamedPlace {
    if (place.name !== '~') return this.reads[this.reads.push(place) - 1];
    const hint = chained ? 'the command before >> yielded nothing' : '$~$ is set only to the right of >>';
    if (!chained)
      this.context.warn({ code: 'never-set', message: "'~' is read, but not set here", hint }, place.at);
    return { ...place, whenUnknown: { hint }, quiet: true };
  }

  write(place: NamedPlace): NamedPlace {
    this.writes.push(place);
    return place;
  }

  subscript(name: string | Node, declared: Declared, at: number): void {
    if (typeof name !== 'string') return void (this.definesAny = true);
    const key = fold(name);
    const known = this.subscripts.get(key) ?? { name, definitions: [] };
    known.definitions.push(declared);
    this.subscripts.set(key, known);
    const message = `the subscript '${name}' can never be called, as a built-in command has its name`;
    if (findBuiltIn(key)) this.context.warn({ code: 'name-collision', message }, at);
  }

  call(site: CallSite, command: Command): void {
    this.calls.push({ site, command });
  }

  finish(): void {
    if (this.context.checking) this.checkCalls();
    for (const place of this.writes) place.quiet ||= this.readsAny;
    for (const place of this.reads) place.quiet = this.setsAny;
  }

  private checkCalls(): void {
    const { context } = this;
    const commands = commandsOf(context.option('commands') as ChelOptions['commands'], builtIns());
    const folder = new ScriptFolder((context.option('host') as Host | undefined)?.files, context.file);
    const unknown = this.calls.filter(({ site, command }) => {
      const host = commands.get(site.key);
      const definitions = this.subscripts.get(site.key)?.definitions;
      if (host) this.checkCall(site, command, () => bind(host, site.slots));
      else if (definitions?.length === 1) this.checkCall(site, command, () => rehearse(site, definitions[0]));
      return !host && !definitions && !context.functions.some((name) => fold(name) === site.key);
    });
    if (unknown.length === 0) return;
    this.setsAny = true;
    // A script that is called may define any global subscript.
    if (this.definesAny || unknown.some(({ site }) => folder.find(site.name) !== undefined)) return;
    const known = [
      ...commands.keys(),
      ...[...this.subscripts.values()].map(({ name }) => name),
      ...folder.names(),
      ...builtIns().keys(),
    ];
    for (const { site, command } of unknown) {
      if (context.inherited(site.name + SUBSCRIPT_SUFFIX)) continue;
      const problem: Problem = unknownCommand(site.name, known);
      // Where scripts cannot be looked for, only a near miss is likely to be a mistake.
      if (folder.isGranted || problem.hint) context.warn(problem, command.at);
    }
  }

  private checkCall({ slots }: CallSite, command: Command, attempt: () => void): void {
    try {
      if (!slots.some(({ type }) => type === 'spread')) attempt();
    } catch (error) {
      if (!(error instanceof BadCall)) throw error;
      this.context.error(error, command.parameters[error.index ?? -1]?.at ?? command.at);
    }
  }
}

/** Fails as the call would before the body runs. */
function rehearse({ name, slots }: CallSite, declared: Declared): void {
  new Arguments(new Shape(name, slots), []).expect(declared);
}
