// Turns each node of a resolved tree into JavaScript.
import { LvalueError } from '../../base/error.js';
import type { StaticFrame } from '../resolve/frames.js';
import type { Resolution, Link } from '../resolve/resolution.js';
import type { Language } from '../../model/language.js';
import type { FullMembers } from '../../scope/paths.js';
import {
  BINARY_OPERATORS,
  UNARY_OPERATORS,
  type Label,
  type Node,
  type NodeOf,
  type Temporary,
} from '../../model/tree/nodes.js';
import { Builder, type Captured, type Destination } from './builder.js';
import { Code, js, lines, list, UNDEFINED } from './code.js';
import { countStep, emitFunction, type FunctionContext, type Variant } from './functions.js';
import { emitPlace, PlaceEmitter } from './places.js';
import { Storage } from './storage.js';

const NO_SLOTS: ReadonlySet<never> = new Set();

export class Emitter implements FunctionContext {
  readonly builder = new Builder((node) => this.value(node));
  readonly storage: Storage;
  readonly native: boolean;
  private readonly temporaries = new Map<Temporary, Code>();
  private readonly labels = new Map<Label, { name: Code; destination: Destination; owner: object }>();

  constructor(
    readonly resolution: Resolution,
    readonly language: Language,
    readonly members: FullMembers,
    readonly variant: Variant,
  ) {
    this.storage = new Storage(this.builder, language, variant.traced);
    this.native = members.native && variant.javascript;
  }

  nameTemporary(temporary: Temporary, name: Code): void {
    this.temporaries.set(temporary, name);
  }

  /** Adds statements that evaluate the node and send its value to the destination. */
  emit(node: Node, destination: Destination): void {
    const { builder } = this;
    switch (node.type) {
      case 'sequence':
      case 'let':
        return this.emit(this.lead(node), destination);
      case 'frame':
        return this.frame(node, destination);
      case 'if':
        return this.branch(node, destination);
      case 'block':
        return this.block(node, destination);
      case 'try':
        return this.attempt(node, destination);
      case 'leave':
        return this.leave(node);
      case 'return':
        return this.emit(node.value, 'return');
      case 'throw':
        return builder.add(js`throw ${builder.operation([node.value], node.at, ([value]) => value)};`);
      case 'loop':
      case 'each':
        if (node.type === 'loop') this.loop(node);
        else this.each(node);
        return builder.deliver(UNDEFINED, destination);
      default:
        return builder.deliver(this.value(node), destination);
    }
  }

  /** An expression for the node's value. Statements that must run first are added. */
  private value(node: Node): Code {
    const { builder } = this;
    if ('place' in node) return emitPlace(this, node, this.resolution.links.get(node) as Link);
    switch (node.type) {
      case 'constant':
        return builder.constant(node.value);
      case 'temporary':
        return this.temporary(node);
      case 'run':
        return builder.constants.markFixed(js`run`);
      case 'state':
        return builder.constants.markFixed(this.storage.state(node.create));
      case 'here':
        return js`file.variables(${this.storage.frame(this.frameOf(node))})`;
      case 'set':
        return js`(${this.temporary(node.temporary)} = ${this.value(node.value)})`;
      case 'sequence':
      case 'let':
        return this.value(this.lead(node));
      case 'function':
        return emitFunction(this, node);
      case 'if':
        return this.choice(this.value(node.test), node.then, node.otherwise);
      case 'yield':
        return this.yielded(node);
      case 'wait':
        return this.awaited(node);
      case 'call':
      case 'method':
      case 'member':
      case 'unary':
      case 'binary':
      case 'array':
      case 'object':
        return this.primitive(node);
      default: {
        const result = builder.variable();
        this.emit(node, result);
        return result;
      }
    }
  }

  private primitive(
    node: Extract<Node, { type: 'call' | 'method' | 'member' | 'unary' | 'binary' | 'array' | 'object' }>,
  ): Code {
    const { builder } = this;
    switch (node.type) {
      case 'call':
        return this.call(node);
      case 'method':
        return builder.operation(
          [node.object, node.key, ...node.arguments],
          node.at,
          ([object, key, ...values]) => {
            return js`(${object})[${key}](${list(values)})`;
          },
        );
      case 'member':
        return builder.operation(
          [node.object, node.key],
          node.at,
          ([object, key]) => js`(${object})[${key}]`,
        );
      case 'unary':
        return builder.operation([node.operand], node.at, ([operand]) => {
          return js`(${Code.oneOf(UNARY_OPERATORS, node.operator)} (${operand}))`;
        });
      case 'binary':
        return this.binary(node);
      case 'array':
        return builder.operation(node.items, undefined, (items) => js`[${list(items)}]`);
      case 'object':
        return builder.operation(node.entries.flat(), undefined, (codes) => {
          return js`({${list(node.entries.map((_, index) => js`[${codes[2 * index]}]: ${codes[2 * index + 1]}`))}})`;
        });
    }
  }

  private call({ callee, arguments: given, construct, at }: NodeOf<'call'>): Code {
    const { builder } = this;
    const link = callee.type === 'read' && !construct ? this.resolution.links.get(callee) : undefined;
    if (link?.member !== undefined && !link.place.path?.length)
      return new PlaceEmitter(this, link).callMember(given, at);
    return builder.operation([callee, ...given], at, ([code, ...values]) => {
      if (construct) return js`(new (${code})(${list(values)}))`;
      // The comma keeps a cell or an object from becoming the receiver.
      return js`${builder.constants.isFixed(code) ? js`(${code})` : js`(0, ${code})`}(${list(values)})`;
    });
  }

  private binary({ operator, left, right, at }: NodeOf<'binary'>): Code {
    const { builder } = this;
    const symbol = Code.oneOf(BINARY_OPERATORS, operator);
    if (operator !== '&&' && operator !== '||' && operator !== '??') {
      return builder.operation([left, right], at, ([first, second]) => js`((${first}) ${symbol} ${second})`);
    }
    const first = this.value(left);
    const second = builder.capture(() => this.value(right));
    if (second.statements.length === 0) return js`(${first} ${symbol} ${second.result})`;
    const result = builder.variable(first);
    const goesOn = { '&&': result, '||': js`!${result}`, '??': js`${result} == null` }[operator];
    builder.add(js`if (${goesOn}) ${assigning(result, second)}`);
    return result;
  }

  /** Emits all but the last part of a sequence or a binding, and returns that part. */
  private lead(node: NodeOf<'sequence'> | NodeOf<'let'>): Node {
    if (node.type === 'let') {
      this.nameTemporary(node.temporary, this.builder.variable(this.value(node.value)));
      return node.body;
    }
    for (const item of node.items.slice(0, -1)) this.emit(item, 'discard');
    return node.items.at(-1) ?? { type: 'constant', value: undefined };
  }

  private temporary(node: Temporary): Code {
    const name = this.temporaries.get(node);
    if (!name) throw new LvalueError('plugin', 'the lowering uses a temporary outside what binds it');
    return name;
  }

  private frameOf(node: Node): StaticFrame {
    return this.resolution.frames.get(node) as StaticFrame;
  }

  private frame(node: NodeOf<'frame'>, destination: Destination): void {
    const frame = this.frameOf(node);
    this.storage.captureFor(frame);
    this.storage.within(frame, node.at ?? 0, NO_SLOTS, () => this.emit(node.body, destination));
  }

  private branch({ test, then, otherwise }: NodeOf<'if'>, destination: Destination): void {
    const { builder } = this;
    const condition = this.value(test);
    const first = builder.block(() => this.emit(then, destination));
    const second = builder.capture(() => this.emit(otherwise, destination)).statements;
    builder.add(
      second.length > 0
        ? js`if (${condition}) ${first} else {\n${lines(second)}\n}`
        : js`if (${condition}) ${first}`,
    );
  }

  private choice(condition: Code, then: Node, otherwise: Node): Code {
    const { builder } = this;
    const first = builder.capture(() => this.value(then));
    const second = builder.capture(() => this.value(otherwise));
    if (first.statements.length + second.statements.length === 0) {
      return js`(${condition} ? ${first.result} : ${second.result})`;
    }
    const result = builder.variable();
    builder.add(js`if (${condition}) ${assigning(result, first)} else ${assigning(result, second)}`);
    return result;
  }

  private loop({ test, body, at }: NodeOf<'loop'>): void {
    const { builder } = this;
    const pass = builder.block(() => {
      builder.add(js`if (!(${this.value(test)})) break;`);
      countStep(this, at);
      this.emit(body, 'discard');
    });
    builder.add(js`for (;;) ${pass}`);
  }

  private each({ over, item, source, body, at }: NodeOf<'each'>): void {
    const { builder } = this;
    const items = builder.operation([source], at, ([code]) => code);
    const name = builder.fresh(js`t`);
    this.nameTemporary(item, name);
    const pass = builder.block(() => {
      countStep(this, at);
      this.emit(body, 'discard');
    });
    builder.add(js`for (let ${name} ${over === 'keys' ? js`in` : js`of`} ${items}) ${pass}`);
  }

  private block({ label, body }: NodeOf<'block'>, destination: Destination): void {
    const { builder } = this;
    const name = builder.fresh(js`l`);
    this.labels.set(label, { name, destination, owner: builder.function });
    builder.add(js`${name}: ${builder.block(() => this.emit(body, destination))}`);
    this.labels.delete(label);
  }

  private leave({ label, value }: NodeOf<'leave'>): void {
    const block = this.labels.get(label);
    if (block?.owner !== this.builder.function) {
      throw new LvalueError('plugin', 'the lowering leaves a block from outside it, or across a function');
    }
    this.emit(value, block.destination);
    if (block.destination !== 'return') this.builder.add(js`break ${block.name};`);
  }

  private attempt({ body, error, handler, finalizer }: NodeOf<'try'>, destination: Destination): void {
    const { builder } = this;
    const guarded = (): void => {
      if (!handler) return this.emit(body, destination);
      const name = builder.fresh(js`e`);
      this.nameTemporary(error, name);
      const attempted = builder.block(() => this.emit(body, destination));
      const handled = builder.block(() => {
        builder.add(js`run.rethrowFatal(file.locate(${name}, at));`);
        this.emit(handler, destination);
      });
      builder.add(js`try ${attempted} catch (${name}) ${handled}`);
    };
    builder.function.marks++;
    if (!finalizer) return guarded();
    const attempted = builder.block(guarded);
    const cleanUp = builder.block(() => this.emit(finalizer, 'discard'));
    const noteLimit = js`catch (error) { run.rethrowFatal(file.locate(error, at)); throw error; }`;
    builder.add(js`try ${attempted} ${noteLimit} finally { if (run.ending.fatal === void 0) ${cleanUp} }`);
  }

  private yielded({ value, delegate }: NodeOf<'yield'>): Code {
    const { builder } = this;
    if (builder.function.mode !== 'generator')
      throw new LvalueError('plugin', 'the lowering yields outside a generator');
    const result = builder.hold(js`(yield${delegate ? js`*` : js``} ${this.value(value)})`);
    builder.add(js`if (run !== active.run) file.adopt();`);
    return result;
  }

  private awaited({ value, at }: NodeOf<'wait'>): Code {
    const { builder } = this;
    const state = builder.function;
    const waits = state.mode === 'async' || (this.variant.async && state.mode === 'plain');
    if (!waits) return builder.operation([value], at, ([code]) => js`file.settled(${code})`);
    state.awaits = true;
    const held = builder.hold(this.value(value));
    return builder.marked(
      at,
      js`(${held} instanceof Promise ? file.resume(await file.suspend(${held})) : ${held})`,
    );
  }
}

function assigning(variable: Code, { statements, result }: Captured<Code>): Code {
  return js`{\n${lines(statements)}\n${variable} = ${result};\n}`;
}
