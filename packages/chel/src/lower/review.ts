// What can be said of a script only once all of it has been lowered: better hints, and the findings of a check.
import type { Host, Lowering, NamedPlace, Node, Problem } from '@lvalue/core';
import { Arguments, Shape, type Declared } from '../calls/arguments.js';
import { BadCall, bind } from '../calls/binding.js';
import type { ChelOptions } from '../calls/definition.js';
import { ScriptFolder } from '../calls/scripts.js';
import { commandsOf, unknownCommand } from '../calls/session.js';
import type { CallSite } from '../calls/site.js';
import { builtIns, findBuiltIn } from '../library/index.js';
import { fold, storedName } from '../names.js';
import type { Command } from '../parser/syntax.js';
import type { Body, Surroundings } from './body.js';

type OpenPlace = { -readonly [Field in keyof NamedPlace]: NamedPlace[Field] };

const GLOBALS = 'globals';

export class Review {
  /** The script itself, as against its subscripts. */
  script: Body | undefined = undefined;
  /** The script lists its variables or tests a computed name, so any of them may be read. */
  readsAny = false;
  /** A variable may be set where this text does not show it: by another script, or under a computed name. */
  private setsAny = false;
  private definesAny = false;
  private readonly reads: { place: OpenPlace; key: string; body: Body; chained: boolean }[] = [];
  private readonly writes: OpenPlace[] = [];
  private readonly set = new Map<Body | typeof GLOBALS, Map<string, { parameterAt?: number }>>();
  private readonly subscripts = new Map<string, { name: string; definitions: Declared[] }>();
  private readonly calls: { site: CallSite; command: Command }[] = [];

  constructor(private readonly context: Lowering) {}

  read({ body, chained }: Surroundings, place: NamedPlace): NamedPlace {
    if (typeof place.name === 'string') this.reads.push({ place, key: fold(place.name), body, chained });
    return place;
  }

  write({ body }: Surroundings, place: NamedPlace, global: boolean): NamedPlace {
    const { name, at } = place;
    const parameterAt = this.note(global ? GLOBALS : body, name).parameterAt;
    this.writes.push(place);
    if (parameterAt !== undefined && this.context.checking && !this.context.rules.kinds.parameter.mutable) {
      const line = this.context.text.slice(0, parameterAt).split('\n').length;
      const message = `cannot change '${name}': it is the read-only parameter declared on line ${line}`;
      this.context.error(
        { code: 'read-only', message, hint: this.context.rules.kinds.parameter.readOnlyHint },
        at,
      );
    }
    return place;
  }

  /** An optional parameter may be unset, and is then free to be given a default. */
  parameter({ body }: Surroundings, place: NamedPlace, optional: boolean): NamedPlace {
    const facts = this.note(body, place.name);
    if (!optional) facts.parameterAt = place.at;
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
    for (const { place, key, body, chained } of this.reads) {
      const visible =
        this.isSet(body, key) || this.isSet(GLOBALS, key) || this.context.inherited(key) === 'global';
      const hint = visible ? undefined : this.hintFor(key, chained);
      if (hint) place.whenUnknown = { hint };
      place.quiet = this.setsAny || hint !== undefined;
      if (hint && !this.setsAny && !(key === '~' && chained))
        this.context.warn(
          { code: 'never-set', message: `'${place.name}' is read, but not set here`, hint },
          place.at,
        );
    }
  }

  private hintFor(key: string, chained: boolean): string | undefined {
    if (key === '~')
      return chained ? 'the command before >> yielded nothing' : '$~$ is set only to the right of >>';
    if (!this.script || !this.isSet(this.script, key)) return undefined;
    return "a subscript does not see its script's variables: pass a parameter, or use var -g";
  }

  private isSet(owner: Body | typeof GLOBALS, key: string): boolean {
    return this.set.get(owner)?.has(key) ?? false;
  }

  private note(owner: Body | typeof GLOBALS, name: string | Node): { parameterAt?: number } {
    if (typeof name !== 'string') {
      this.setsAny = true;
      return {};
    }
    const names = this.set.get(owner) ?? new Map<string, { parameterAt?: number }>();
    const facts = names.get(fold(name)) ?? {};
    this.set.set(owner, names.set(fold(name), facts));
    return facts;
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
      return !host && !definitions;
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
      if (context.inherited(storedName(site.name))) continue;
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
