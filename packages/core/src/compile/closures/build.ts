// The second back end: builds closures from code, for where JavaScript may not be generated.
import type { Block, FunctionCode, Statement } from '../emit/code.js';
import type { FileCode } from '../emit/program.js';
import { ExpressionBuilder } from './expressions.js';
import { CAPTURES, Layout, RECEIVER, RETURNED, type Activation, type Box } from './layout.js';
import type { Evaluate } from './operators.js';

/** How a statement ended: with nothing if it ran to its end, or with the label that it leaves. */
type Jump = object | undefined;
type Execute = Evaluate<Jump>;
/** For a statement that suspends. It yields what its function yields or awaits. */
type Steps = Evaluate<Generator<unknown, Jump>>;

const RETURN = {};

export function buildClosures({ main, isStrict }: FileCode): unknown {
  return new FunctionBuilder(new Layout(main, undefined, isStrict)).maker(main)([]);
}

class FunctionBuilder extends ExpressionBuilder {
  /** Gives what makes the function, from the boxes that it captures. */
  maker(code: FunctionCode): (captures: Box[]) => unknown {
    const enter = this.entry(code);
    if (code.mode === 'plain') return plainFunction(enter, this.block(code.body));
    return (code.mode === 'async' ? asyncFunction : generatorFunction)(
      enter,
      this.suspendingBlock(code.body),
    );
  }

  protected function(code: FunctionCode): Evaluate {
    const layout = this.layout.inner.get(code) as Layout;
    const make = new FunctionBuilder(layout).maker(code);
    const boxes = [...layout.captures.keys()].map((local) => this.box(local));
    return (call) => make(boxes.map((box) => box(call)));
  }

  private entry({ parameters, rest, self }: FunctionCode): Enter {
    const { size, isStrict } = this.layout;
    const blank: Activation = Array.from({ length: size });
    const named = parameters.map((parameter) => this.definition(parameter));
    const [takeRest, takeSelf] = [rest, self].map((local) => local && this.definition(local));
    return (captures, callee, receiver, values) => {
      const call = blank.slice();
      call[CAPTURES] = captures;
      call[RECEIVER] = isStrict ? receiver : Object(receiver ?? globalThis);
      for (let index = 0; index < named.length; index++) named[index](call, values[index]);
      takeRest?.(call, values);
      takeSelf?.(call, callee);
      return call;
    };
  }

  private block(statements: Block): Execute {
    const steps = statements.map((statement) => this.statement(statement));
    const [first, second] = steps;
    if (steps.length === 1) return first;
    if (steps.length === 2) return (call) => first(call) ?? second(call);
    return (call) => {
      for (let index = 0; index < steps.length; index++) {
        const jump = steps[index](call);
        if (jump) return jump;
      }
      return undefined;
    };
  }

  private statement(code: Statement): Execute {
    switch (code.op) {
      case 'do':
      case 'return':
      case 'throw':
        return ENDINGS[code.op](this.expression(code.value));
      case 'define': {
        const [define, value] = [this.definition(code.local), this.expression(code.value)];
        return (call) => void define(call, value(call));
      }
      case 'if': {
        const [test, then, otherwise] = [
          this.expression(code.test),
          this.block(code.then),
          this.block(code.otherwise),
        ];
        if (code.otherwise.length === 0) return (call) => (test(call) ? then(call) : undefined);
        return (call) => (test(call) ? then(call) : otherwise(call));
      }
      case 'leave':
        return () => code.label;
      case 'block':
      case 'loop': {
        const [{ label, op }, body] = [code, this.block(code.body)];
        return (call) => {
          let jump = body(call);
          while (op === 'loop' && !jump) jump = body(call);
          return jump === label ? undefined : jump;
        };
      }
      case 'each': {
        const [items, define, body] = [this.items(code), this.definition(code.local), this.block(code.body)];
        return (call) => {
          for (const item of items(call)) {
            define(call, item);
            const jump = body(call);
            if (jump) return jump;
          }
          return undefined;
        };
      }
      case 'try':
        return this.attempt(code);
      case 'suspend':
        throw new TypeError('a plain function cannot suspend');
    }
  }

  private items({ over, source }: Extract<Statement, { op: 'each' }>): Evaluate<Iterable<unknown>> {
    const value = this.expression<Iterable<unknown>>(source);
    return over === 'values' ? value : (call) => keysIn(value(call));
  }

  private attempt(code: Extract<Statement, { op: 'try' }>): Execute {
    const [body, handler, finalizer] = [code.body, code.handler, code.finalizer].map(
      (part) => part && this.block(part),
    );
    const define = code.local && this.definition(code.local);
    return (call) => {
      try {
        return (body as Execute)(call);
      } catch (error) {
        if (!handler) throw error;
        define?.(call, error);
        return handler(call);
      } finally {
        const jump = finalizer?.(call);
        // eslint-disable-next-line no-unsafe-finally -- a jump out of a finalizer wins, as it does in JavaScript
        if (jump) return jump;
      }
    };
  }

  private suspendingBlock(statements: Block): Steps {
    const suspends = statements.map((statement) => this.layout.suspending.has(statement));
    const steps = statements.map((one, index) =>
      suspends[index] ? this.suspending(one) : this.statement(one),
    );
    return function* (call) {
      for (let index = 0; index < steps.length; index++) {
        const jump = suspends[index] ? yield* (steps[index] as Steps)(call) : steps[index](call);
        if (jump) return jump;
      }
      return undefined;
    };
  }

  private suspending(code: Statement): Steps {
    switch (code.op) {
      case 'suspend': {
        const [store, value, { how }] = [
          this.store(code.into),
          this.expression<Iterable<unknown>>(code.value),
          code,
        ];
        return function* (call) {
          return void store(call, how === 'yield*' ? yield* value(call) : yield value(call));
        };
      }
      case 'if': {
        const [then, otherwise] = [this.suspendingBlock(code.then), this.suspendingBlock(code.otherwise)];
        const test = this.expression(code.test);
        return (call) => (test(call) ? then(call) : otherwise(call));
      }
      case 'block':
      case 'loop': {
        const [{ label, op }, body] = [code, this.suspendingBlock(code.body)];
        return function* (call) {
          let jump = yield* body(call);
          while (op === 'loop' && !jump) jump = yield* body(call);
          return jump === label ? undefined : jump;
        };
      }
      case 'each': {
        const [items, define, body] = [
          this.items(code),
          this.definition(code.local),
          this.suspendingBlock(code.body),
        ];
        return function* (call) {
          for (const item of items(call)) {
            define(call, item);
            const jump = yield* body(call);
            if (jump) return jump;
          }
          return undefined;
        };
      }
      default:
        return this.suspendingAttempt(code as Extract<Statement, { op: 'try' }>);
    }
  }

  private suspendingAttempt(code: Extract<Statement, { op: 'try' }>): Steps {
    const [body, handler, finalizer] = [code.body, code.handler, code.finalizer].map(
      (part) => part && this.suspendingBlock(part),
    );
    const define = code.local && this.definition(code.local);
    return function* (call) {
      try {
        return yield* (body as Steps)(call);
      } catch (error) {
        if (!handler) throw error;
        define?.(call, error);
        return yield* handler(call);
      } finally {
        const jump = finalizer && (yield* finalizer(call));
        // eslint-disable-next-line no-unsafe-finally -- a jump out of a finalizer wins, as it does in JavaScript
        if (jump) return jump;
      }
    };
  }
}

const ENDINGS: Record<'do' | 'return' | 'throw', (value: Evaluate) => Execute> = {
  do: (value) => (call) => void value(call),
  return: (value) => (call) => ((call[RETURNED] = value(call)), RETURN),
  throw: (value) => (call) => {
    throw value(call);
  },
};

function* keysIn(object: object): Generator<string> {
  for (const key in object) yield key;
}

type Enter = (captures: Box[], callee: unknown, receiver: unknown, values: unknown[]) => Activation;
type Maker = (captures: Box[]) => unknown;

function plainFunction(enter: Enter, body: Execute): Maker {
  return (captures) =>
    function callee(this: unknown, ...values: unknown[]) {
      const call = enter(captures, callee, this, values);
      body(call);
      return call[RETURNED];
    };
}

function generatorFunction(enter: Enter, body: Steps): Maker {
  return (captures) =>
    function* callee(this: unknown, ...values: unknown[]) {
      const call = enter(captures, callee, this, values);
      yield* body(call);
      return call[RETURNED];
    };
}

/** What code awaits never rejects, as `RunningFile.suspend` makes a value of a failure. */
function asyncFunction(enter: Enter, body: Steps): Maker {
  return (captures) =>
    async function callee(this: unknown, ...values: unknown[]) {
      const call = enter(captures, callee, this, values);
      const steps = body(call);
      for (let step = steps.next(); !step.done;) step = steps.next(await step.value);
      return call[RETURNED];
    };
}
