// Emits functions: their parameters, and what each does on the way in and out.
import { active } from '../../base/active.js';
import { LvalueError } from '../../base/error.js';
import { traitsOf } from '../../model/scoping.js';
import type { NodeOf, Parameter, Temporary } from '../../model/tree/nodes.js';
import type { Slot, StaticFrame } from '../resolve/frames.js';
import type { Link } from '../resolve/resolution.js';
import { FunctionState } from './builder.js';
import {
  array,
  assign,
  binary,
  constant,
  FILE,
  local,
  member,
  METER,
  method,
  perform,
  RUN,
  UNDEFINED,
  when,
} from './code.js';
import type { Expression, FunctionCode, Local, Statement } from './code.js';
import type { Context } from './context.js';
import { PlaceEmitter } from './places.js';
import { waitFor } from './waiting.js';

/** Whether the code on the stack is not that of the run which this file is linked to. */
export const CALLED_FROM_OUTSIDE = binary(RUN, '!==', member(constant(active), 'run'));

function decrement(field: 'fuel' | 'depth'): Expression {
  return assign(member(METER, field), binary(member(METER, field), '-', constant(1)));
}

export function countStep(context: Context, at: number | undefined, mayPause = true): void {
  const { builder, variant } = context;
  if (!variant.countsSteps) return;
  builder.add(
    when(binary(decrement('fuel'), '<', constant(0)), [perform(builder.marked(at, method(METER, 'refuel')))]),
  );
  if (!variant.pauses || !mayPause || !['main', 'driven'].includes(builder.function.mode)) return;
  builder.add(
    when(
      member(METER, 'wantsPause'),
      builder.block(() => waitFor(context, method(FILE, 'pause'), at)),
    ),
  );
}

/** A function's statements, with the handler that gives errors their position. `isCall` if it has a frame. */
export function functionBody(
  { builder }: Context,
  state: FunctionState,
  { at, isCall }: { at: number; isCall: boolean },
  emit: () => void,
): Statement[] {
  const outer = builder.function;
  builder.function = state;
  const body = builder.block(emit);
  builder.function = outer;
  const last: Statement = { op: 'define', local: state.last, value: UNDEFINED };
  if (state.marks === 0) return [last, ...body];
  const error = local();
  const handler: Statement[] = [
    { op: 'throw', value: method(FILE, 'unwind', error, state.at, constant(isCall)) },
  ];
  return [
    { op: 'define', local: state.at, value: constant(at) },
    last,
    { op: 'try', body, local: error, handler },
  ];
}

export function emitFunction(context: Context, node: NodeOf<'function'>): Expression {
  const { storage, resolution, variant, language } = context;
  const { mode = 'plain', at = 0 } = node;
  if (mode !== 'plain' && traitsOf(language.rules).isDynamic)
    throw new LvalueError(
      'plugin',
      `a function of the mode '${mode}' cannot go with a frame whose parent is 'caller'`,
    );
  const frame = resolution.frames.get(node);
  if (frame) storage.captureFor(frame);
  const parameters = new Parameters(context, node, frame);
  const state = new FunctionState(mode === 'plain' && variant.waits ? 'driven' : mode);
  const body = functionBody(context, state, { at, isCall: frame !== undefined }, () => {
    // One with no frame is the dialect's own, and its caller may be unable to wait.
    countStep(context, node.at, frame !== undefined);
    withinDepth(context, node, () => {
      const rest = (): void => {
        parameters.declare();
        context.emit(node.body, 'return');
      };
      if (frame) storage.within(frame, at, parameters.given, rest);
      else rest();
    });
  });
  const code: FunctionCode = {
    op: 'function',
    mode,
    ...parameters.signature,
    body: [...parameters.prologue, ...body],
  };
  if (state.mode === 'driven') return method(FILE, 'driven', { ...code, mode: 'generator' });
  const self = local();
  const outside: Statement =
    mode === 'generator'
      ? perform(method(FILE, 'adopt'))
      : { op: 'return', value: method(FILE, 'callFromOutside', self, { op: 'receiver' }, parameters.all) };
  return {
    ...code,
    mode: state.awaits ? 'async' : mode,
    self,
    body: [when(CALLED_FROM_OUTSIDE, [outside]), ...code.body],
  };
}

function withinDepth({ builder, variant }: Context, node: NodeOf<'function'>, body: () => void): void {
  if (!variant.countsDepth || node.mode === 'generator') return body();
  builder.markHere(node.at);
  builder.add(perform(method(METER, 'descend')));
  builder.add({ op: 'try', body: builder.block(body), finalizer: [perform(decrement('depth'))] });
}

class Parameters {
  /** Slots that are the function's own parameters, and so need no definition. */
  readonly given = new Set<Slot>();
  readonly prologue: Statement[] = [];
  readonly signature: Pick<FunctionCode, 'parameters' | 'rest'>;
  /** An array of the arguments. */
  readonly all: Expression;
  private readonly pending: { link: Link; name: Local }[] = [];

  constructor(
    private readonly context: Context,
    node: NodeOf<'function'>,
    private readonly frame: StaticFrame | undefined,
  ) {
    const names = (node.parameters ?? []).map((parameter) => this.name(parameter));
    const rest = node.arguments && this.name(node.arguments);
    this.all = rest ?? array(names);
    this.signature = rest ? { parameters: [], rest } : { parameters: names };
    if (rest) names.forEach((name, index) => this.define(name, member(rest, constant(index))));
    if (node.receiver) this.define(this.name(node.receiver), { op: 'receiver' });
  }

  declare(): void {
    for (const { link, name } of this.pending)
      this.context.builder.deliver(
        new PlaceEmitter(this.context, link).declare(() => name),
        'discard',
      );
  }

  private define(name: Local, value: Expression): void {
    this.prologue.push({ op: 'define', local: name, value });
  }

  private name(parameter: Temporary | Parameter): Local {
    const { storage, resolution } = this.context;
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
    const name = local();
    if (link) this.pending.push({ link, name });
    else this.context.nameTemporary(parameter as Temporary, name);
    return name;
  }
}
