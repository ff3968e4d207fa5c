// Promises, `promising` and state machines: all that goes on after the method which started it has returned.
import { LvalueError, nearest, type Run } from '@lvalue/core';

type Handler = (...values: unknown[]) => unknown;
type Pending = Promise<unknown>;

function nextTurn(): Promise<void> {
  return new Promise((resolve) =>
    typeof setImmediate === 'function' ? setImmediate(resolve) : setTimeout(resolve),
  );
}

function turnOf(): { pending?: Promise<void> } {
  return {};
}

/** Keeps `runAsync` open until the handlers that are ready to run have run. */
function stayForTurn(run: Run): void {
  const turn = run.state(turnOf);
  if (turn.pending) return;
  turn.pending = nextTurn().then(() => (turn.pending = undefined));
  run.keepAlive(turn.pending);
}

/** A handler that does not run once a limit has ended the program. */
function stoppable(run: Run, handler: unknown): Handler | undefined {
  if (typeof handler !== 'function') return undefined;
  return (...values) => {
    run.rethrowFatal(values[0]);
    return (handler as Handler)(...values);
  };
}

const watched = new WeakSet<object>();

/**
 * In a guarded program, a rejection that nothing handles fails the run. Left to JavaScript, it would end the host's
 * process. With no `constructor`, even `await` goes through the promise's own `then`, which is how we can tell.
 */
export function watch(run: Run, promise: Pending): Pending {
  stayForTurn(run);
  if (run.host.javascript) return promise;
  let isHandled = false;
  const follow = Promise.prototype.then.bind(promise);
  const complain = (reason: unknown): void => {
    if (!isHandled) throw reason;
  };
  void follow(undefined, (reason) => run.keepAlive(nextTurn().then(() => complain(reason))));
  const then = (onValue: unknown, onReason: unknown): Pending => {
    isHandled = true;
    return watch(run, follow(stoppable(run, onValue), stoppable(run, onReason)));
  };
  watched.add(promise);
  return Object.defineProperties(promise, {
    constructor: { value: undefined },
    then: { value: then },
    catch: { value: (onReason: unknown) => then(undefined, onReason) },
    finally: { value: (action: Handler) => Promise.prototype.finally.call(promise, action) },
  });
}

export function promiseOf(run: Run, body: (resolve: Handler, reject: Handler) => unknown): Pending {
  let settlers!: [Handler, Handler];
  const promise = new Promise((...both) => (settlers = both));
  try {
    body(...settlers);
  } catch (error) {
    run.rethrowFatal(error);
    settlers[1](error);
  }
  return watch(run, promise);
}

/** The value if it is a promise, and else a promise of it. */
export function started(run: Run, value: unknown): Pending {
  return watched.has(value as object) ? (value as Pending) : watch(run, Promise.resolve(value));
}

export function follow(
  run: Run,
  chain: Pending,
  clause: 'then' | 'catch' | 'finally',
  handler: Handler,
): Pending {
  return Reflect.apply(chain[clause], chain, [stoppable(run, handler)]) as Pending;
}

export function combine(run: Run, name: 'all' | 'allSettled' | 'any' | 'race', items: unknown): Pending {
  // A maker that takes a watched promise as it is, so that the timing is that of JavaScript's own.
  function Maker(executor: Handler): Pending {
    return new Promise(executor);
  }
  Maker.resolve = (item: unknown): Pending => started(run, item);
  return watch(run, Reflect.apply(Promise[name], Maker, [items]) as Pending);
}

/** Keeps `runAsync` open for a `promising` chain, if anything outside the program could still settle it. */
export function awaitChain(run: Run, chain: Pending): void {
  const { javascript, modules, globals } = run.host;
  const { variables = {}, scope, parameters } = run.options as Record<string, object | undefined>;
  if (javascript || modules || globals || scope || parameters || Object.keys(variables).length > 0)
    run.keepAlive(chain);
}

export class Machine {
  private readonly states = new Map<string, Handler>();

  constructor(
    private readonly run: Run,
    private readonly receiver: unknown,
  ) {}

  add(name: unknown, state: Handler): void {
    this.states.set(String(name), state);
  }

  start(): void {
    const [first] = this.states.keys();
    this.goto(first);
  }

  /** Enters the state on the next turn of the event loop. */
  readonly goto = (name: unknown, ...values: unknown[]): void => {
    const enter = this.callback(name, ...values);
    this.run.keepAlive(nextTurn().then(() => enter()));
  };

  /** A callback that enters the state, with its own arguments after these. */
  readonly callback = (name: unknown, ...values: unknown[]): Handler => {
    const state = this.find(String(name));
    return (...more) => {
      this.run.rethrowFatal(undefined);
      state.apply(this.receiver, [...values, ...more]);
      stayForTurn(this.run);
    };
  };

  private find(name: string): Handler {
    const state = this.states.get(name);
    if (state) return state;
    const similar = nearest(name, this.states.keys());
    throw new LvalueError('unknown-state', `there is no state '${name}'`, {
      hint: similar ? `did you mean '${similar}'?` : `the states are ${[...this.states.keys()].join(', ')}`,
    });
  }
}
