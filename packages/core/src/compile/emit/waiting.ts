// Where code may have to wait for a promise.
import type { Context } from './context.js';
import { assign, binary, constant, FILE, member, method, perform, RUN, when } from './code.js';
import type { Expression, Local } from './code.js';

function canWait({ builder, variant }: Context): boolean {
  const { mode } = builder.function;
  return mode === 'async' || (variant.async && mode !== 'generator');
}

/** Replaces the promise in a local by what it settles to. */
function settle(context: Context, held: Local, at: number | undefined): void {
  const { builder } = context;
  builder.markHere(at);
  if (!canWait(context)) return builder.add(perform(method(FILE, 'settled', held)));
  if (builder.function.mode === 'driven')
    return builder.add({ op: 'suspend', how: 'yield', value: held, into: held });
  builder.function.awaits = true;
  builder.add({ op: 'suspend', how: 'await', value: method(FILE, 'suspend', held), into: held });
  builder.add(perform(assign(held, method(FILE, 'resume', held))));
}

/** The value, or what it settles to if it is a promise. */
export function waitFor(context: Context, value: Expression, at: number | undefined): Expression {
  const { builder } = context;
  if (!canWait(context))
    return method(FILE, 'settled', at === undefined ? value : builder.markedAfter(at, value));
  const held = builder.variable(value);
  builder.add(
    when(
      binary(held, 'instanceof', constant(Promise)),
      builder.block(() => settle(context, held, at)),
    ),
  );
  return held;
}

/** The result of a call. Where a function of the host may wait, so may any call that leads to it. */
export function resultOf(context: Context, call: Expression): Expression {
  const { builder, variant } = context;
  if (!variant.waits) return call;
  const held = builder.variable(call);
  const waiting = builder.block(() => {
    builder.add(perform(method(FILE, 'takePending', held)));
    settle(context, held, undefined);
  });
  builder.add(when(member(member(RUN, 'ending'), 'isPending'), waiting));
  return held;
}
