// Builds a closure for each expression.
import type { Argument, Assignable, Expression, FunctionCode, Local, Member } from '../emit/code.js';
import { CAPTURES, RECEIVER, type Activation, type Box, type Layout } from './layout.js';
import { BINARY, UNARY, type Evaluate } from './operators.js';

export type Store = (call: Activation, value: unknown) => unknown;
type Callable = (...values: unknown[]) => unknown;
type Holder = Record<PropertyKey, Callable>;

export abstract class ExpressionBuilder {
  constructor(protected readonly layout: Layout) {}

  protected abstract function(code: FunctionCode): Evaluate;

  protected expression<Value = unknown>(code: Expression): Evaluate<Value> {
    return this.build(code) as Evaluate<Value>;
  }

  protected box(local: Local): Evaluate<Box> {
    const [place, captured] = [this.layout.places.get(local), this.layout.captures.get(local) as number];
    return place === undefined ? (call) => (call[CAPTURES] as Box[])[captured] : (call) => call[place] as Box;
  }

  /** Makes the local anew, so that closures made earlier keep the one that they have. */
  protected definition(local: Local): Store {
    const place = this.layout.places.get(local) as number;
    return this.layout.boxed.has(local)
      ? (call, value) => (call[place] = { value })
      : (call, value) => (call[place] = value);
  }

  protected store(local: Local): Store {
    const [place, box] = [this.unboxed(local), this.box(local)];
    return place === undefined
      ? (call, value) => (box(call).value = value)
      : (call, value) => (call[place] = value);
  }

  private unboxed(local: Local): number | undefined {
    return this.layout.boxed.has(local) ? undefined : this.layout.places.get(local);
  }

  private build(code: Expression): Evaluate {
    switch (code.op) {
      case 'constant': {
        const { value } = code;
        return () => value;
      }
      case 'local':
        return this.local(code);
      case 'receiver':
        return (call) => call[RECEIVER];
      case 'member':
        return this.member(code);
      case 'assign':
        return this.assignment(code.target, code.value);
      case 'call':
        return code.isMethod
          ? this.methodCall(code.callee as Member, code.values)
          : this.call(code.callee, code.values);
      case 'construct': {
        const [type, values] = [
          this.expression<new (...values: unknown[]) => unknown>(code.callee),
          this.list(code.values),
        ];
        return (call) => new (type(call))(...values(call));
      }
      case 'unary':
        return UNARY[code.operator](this.expression(code.operand));
      case 'binary':
        return BINARY[code.operator](this.expression(code.left), this.expression(code.right));
      case 'choice': {
        const [test, then, otherwise] = [code.test, code.then, code.otherwise].map((part) =>
          this.build(part),
        );
        return (call) => (test(call) ? then(call) : otherwise(call));
      }
      case 'then':
        return this.pair(code.first, this.build(code.second));
      case 'array':
        return this.list(code.items);
      case 'object':
        return this.object(this.list(code.parts));
      case 'function':
        return this.function(code);
    }
  }

  private local(local: Local): Evaluate {
    const { places, captures, boxed } = this.layout;
    const [place, captured] = [places.get(local), captures.get(local) as number];
    if (place === undefined) return (call) => (call[CAPTURES] as Box[])[captured].value;
    return boxed.has(local) ? (call) => (call[place] as Box).value : (call) => call[place];
  }

  private pair(first: Expression, second: Evaluate): Evaluate {
    const place =
      first.op === 'assign' && first.target.op === 'local' ? this.unboxed(first.target) : undefined;
    // Most pairs only note a position.
    if (place !== undefined && first.op === 'assign' && first.value.op === 'constant') {
      const { value } = first.value;
      return (call) => ((call[place] = value), second(call));
    }
    const effect = this.build(first);
    return (call) => (effect(call), second(call));
  }

  private key({ key }: Member): Evaluate<PropertyKey> {
    return typeof key === 'string' ? () => key : this.expression(key);
  }

  private member(code: Member): Evaluate {
    const [object, key] = [this.expression<Holder>(code.object), this.key(code)];
    return code.key === 'value' ? (call) => object(call).value : (call) => object(call)[key(call)];
  }

  private assignment(target: Assignable, code: Expression): Evaluate {
    const value = this.expression<Callable>(code);
    if (target.op === 'local') {
      const [place, box] = [this.unboxed(target), this.box(target)];
      return place === undefined
        ? (call) => (box(call).value = value(call))
        : (call) => (call[place] = value(call));
    }
    const [object, key] = [this.expression<Holder>(target.object), this.key(target)];
    if (target.key === 'value') return (call) => (object(call).value = value(call));
    if (this.layout.isStrict || typeof target.key === 'string')
      return (call) => (object(call)[key(call)] = value(call));
    return (call) => setQuietly(object(call), key(call), value(call));
  }

  private call(code: Expression, given: readonly Argument[]): Evaluate {
    const callee = this.expression<Callable>(code);
    const [first, second, third, fourth] = this.fewArguments(given) ?? [];
    if (given.length === 0) return (call) => callee(call)();
    if (fourth) return (call) => callee(call)(first(call), second(call), third(call), fourth(call));
    if (third) return (call) => callee(call)(first(call), second(call), third(call));
    if (second) return (call) => callee(call)(first(call), second(call));
    if (first) return (call) => callee(call)(first(call));
    const values = this.list(given);
    return (call) => callee(call)(...values(call));
  }

  private methodCall(callee: Member, given: readonly Argument[]): Evaluate {
    const [object, key] = [this.expression<Holder>(callee.object), this.key(callee)];
    const [first, second, third, fourth] = this.fewArguments(given) ?? [];
    if (given.length === 0) return (call) => object(call)[key(call)]();
    if (fourth)
      return (call) => object(call)[key(call)](first(call), second(call), third(call), fourth(call));
    if (third) return (call) => object(call)[key(call)](first(call), second(call), third(call));
    if (second) return (call) => object(call)[key(call)](first(call), second(call));
    if (first) return (call) => object(call)[key(call)](first(call));
    const values = this.list(given);
    return (call) => object(call)[key(call)](...values(call));
  }

  private fewArguments(given: readonly Argument[]): Evaluate[] | undefined {
    const areFew = given.length <= 4 && given.every(({ op }) => op !== 'spread');
    return areFew ? given.map((one) => this.build(one as Expression)) : undefined;
  }

  private list(given: readonly Argument[]): Evaluate<unknown[]> {
    const items = given.map((one) => this.build(one.op === 'spread' ? one.value : one));
    const spreads = given.map(({ op }) => op === 'spread');
    return (call) => {
      const values: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        const item = items[index](call);
        if (spreads[index]) for (const inner of item as Iterable<unknown>) values.push(inner);
        else values.push(item);
      }
      return values;
    };
  }

  private object(parts: Evaluate<unknown[]>): Evaluate {
    return (call) => {
      const values = parts(call);
      return Object.fromEntries(
        values.flatMap((key, index) => (index % 2 ? [] : [[key, values[index + 1]]])),
      );
    };
  }
}

/** As JavaScript that is not strict does. */
function setQuietly(object: Holder, key: PropertyKey, value: Callable): unknown {
  if (object === undefined || object === null) (object as Holder)[key] = value;
  Reflect.set(Object(object), key, value, object);
  return value;
}
