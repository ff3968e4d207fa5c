// Emits functions: their parameters, and what each does on the way in and out.
import type { Slot, StaticFrame } from '../resolve/frames.js';
import type { Resolution, Link } from '../resolve/resolution.js';
import type { Node, NodeOf, Parameter, Temporary } from '../../model/tree/nodes.js';
import type { Destination, FunctionState } from './builder.js';
import { js, lines, list, type Code } from './code.js';
import { PlaceEmitter, type PlaceContext } from './places.js';

/** What a program is compiled to do beyond its own work. Each costs time, so each is emitted only on request. */
export interface Variant {
  readonly countsSteps: boolean;
  readonly countsDepth: boolean;
  readonly traced: boolean;
  readonly async: boolean;
  /** The host grants JavaScript itself. */
  readonly javascript: boolean;
}

export interface FunctionContext extends PlaceContext {
  readonly resolution: Resolution;
  readonly variant: Variant;
  emit(node: Node, destination: Destination): void;
}

export function countStep({ builder, variant }: FunctionContext, at: number | undefined): void {
  if (variant.countsSteps) builder.add(js`if (--meter.fuel < 0) ${builder.marked(at, js`meter.refuel()`)};`);
}

/** A function's statements, with the handler that gives errors their position. */
export function functionBody(
  { builder }: FunctionContext,
  mode: FunctionState['mode'],
  at: number,
  emit: () => void,
): { body: Code; isAsync: boolean } {
  const outer = builder.function;
  const state: FunctionState = (builder.function = { mode, marks: 0, awaits: false });
  const statements = lines(builder.capture(emit).statements);
  builder.function = outer;
  const located = js`let at = ${at}, last;\ntry {\n${statements}\n} catch (error) { throw file.locate(error, at); }`;
  return { body: state.marks > 0 ? located : statements, isAsync: mode === 'async' || state.awaits };
}

export function emitFunction(context: FunctionContext, node: NodeOf<'function'>): Code {
  const { builder, storage, resolution } = context;
  const { mode = 'plain', at = 0 } = node;
  const frame = resolution.frames.get(node);
  if (frame) storage.captureFor(frame);
  const parameters = new Parameters(context, node, frame);
  const { body, isAsync } = functionBody(context, mode, at, () => {
    countStep(context, node.at);
    withinDepth(context, node, () => {
      const rest = (): void => {
        parameters.declare();
        context.emit(node.body, 'return');
      };
      if (frame) storage.within(frame, at, parameters.given, rest);
      else rest();
    });
  });
  const self = builder.fresh(js`n`);
  const outside =
    mode === 'generator'
      ? js`file.adopt();`
      : js`return file.callFromOutside(${self}, this, ${parameters.all});`;
  const keyword = js`${isAsync ? js`async ` : js``}function${mode === 'generator' ? js`*` : js``}`;
  const opening = js`if (run !== active.run) ${outside}\n${lines(parameters.prologue)}`;
  return js`(${keyword} ${self}(${parameters.signature}) {\n${opening}\n${body}\n})`;
}

function withinDepth(
  { builder, variant }: FunctionContext,
  node: NodeOf<'function'>,
  body: () => void,
): void {
  if (!variant.countsDepth || node.mode === 'generator') return body();
  builder.markHere(node.at);
  builder.add(js`meter.descend();\ntry ${builder.block(body)} finally { meter.depth--; }`);
}

class Parameters {
  /** Slots that are JavaScript's own parameters, and so need no declaration. */
  readonly given = new Set<Slot>();
  readonly prologue: Code[] = [];
  readonly signature: Code;
  /** An array of the arguments. */
  readonly all: Code;
  private readonly pending: { link: Link; name: Code }[] = [];

  constructor(
    private readonly context: FunctionContext,
    node: NodeOf<'function'>,
    private readonly frame: StaticFrame | undefined,
  ) {
    const names = (node.parameters ?? []).map((parameter) => this.name(parameter));
    if (node.arguments) {
      this.all = this.name(node.arguments);
      this.signature = js`...${this.all}`;
      names.forEach((name, index) => this.prologue.push(js`let ${name} = ${this.all}[${index}];`));
    } else {
      this.all = js`[${list(names)}]`;
      this.signature = list(names);
    }
    if (node.receiver) this.prologue.push(js`let ${this.name(node.receiver)} = this;`);
  }

  declare(): void {
    for (const { link, name } of this.pending) {
      this.context.builder.deliver(
        new PlaceEmitter(this.context, link).declare(() => name),
        'discard',
      );
    }
  }

  private name(parameter: Temporary | Parameter): Code {
    const { builder, storage, resolution } = this.context;
    const link = 'place' in parameter ? (resolution.links.get(parameter) as Link) : undefined;
    const slot = link?.slot;
    if (
      slot &&
      slot.frame === this.frame &&
      !this.frame?.isKept &&
      !storage.isCell(slot) &&
      !this.given.has(slot)
    ) {
      this.given.add(slot);
      return storage.name(slot);
    }
    const name = builder.fresh(js`p`);
    if (link) this.pending.push({ link, name });
    else this.context.nameTemporary(parameter as Temporary, name);
    return name;
  }
}
