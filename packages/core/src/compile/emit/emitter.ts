// Turns each node of a resolved tree into code.
import { LvalueError } from '../../base/error.js';
import type { Language } from '../../model/language.js';
import * as tree from '../../model/tree/build.js';
import { shortCircuits } from '../../model/tree/children.js';
import type { Label, Node, NodeOf, Temporary } from '../../model/tree/nodes.js';
import type { FullMembers } from '../../scope/paths.js';
import type { StaticFrame } from '../resolve/frames.js';
import type { Link, Resolution } from '../resolve/resolution.js';
import { Builder, type Captured, type Destination } from './builder.js';
import {
  array,
  assign,
  binary,
  choice,
  constant,
  FILE,
  local,
  member,
  method,
  not,
  perform,
  RUN,
  UNDEFINED,
  when,
} from './code.js';
import type { Expression, Local, Statement } from './code.js';
import type { Context } from './context.js';
import { CALLED_FROM_OUTSIDE, countStep, emitFunction } from './functions.js';
import { emitPlace, PlaceEmitter } from './places.js';
import { Storage } from './storage.js';
import type { Variant } from './variant.js';
import { resultOf, waitFor } from './waiting.js';

const NO_SLOTS: ReadonlySet<never> = new Set();

export class Emitter implements Context {
  readonly builder: Builder;
  readonly storage: Storage;
  readonly native: boolean;
  private readonly temporaries = new Map<Temporary, Local>();
  private readonly labels = new Map<Label, { label: object; destination: Destination; owner: object }>();

  constructor(
    readonly resolution: Resolution,
    readonly language: Language,
    readonly members: FullMembers,
    readonly variant: Variant,
  ) {
    this.builder = new Builder((node) => this.value(node), variant.lossy ? resolution.source : undefined);
    this.storage = new Storage(this.builder, language, variant.traced);
    this.native = members.native && variant.javascript;
  }

  nameTemporary(temporary: Temporary, name: Local): void {
    this.temporaries.set(temporary, name);
  }

  /** Adds statements that evaluate the node and send its value to the destination. */
  emit(node: Node, destination: Destination): void {
    const { builder } = this;
    switch (node.type) {
      case 'sequence':
      case 'let':
      case 'kind':
      case 'named':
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
        return builder.add({
          op: 'throw',
          value: builder.operation([node.value], node.at, ([value]) => value),
        });
      case 'loop':
      case 'each':
        if (node.type === 'loop') this.loop(node);
        else this.each(node);
        return builder.deliver(constant(this.language.types.empty), destination);
      default:
        return builder.deliver(this.value(node), destination);
    }
  }

  /** An expression for the node's value. Statements that must run first are added. */
  private value(node: Node): Expression {
    const { builder } = this;
    if ('place' in node && node.type !== 'kind')
      return emitPlace(this, node, this.resolution.links.get(node) as Link);
    switch (node.type) {
      case 'constant':
        return constant(node.value);
      case 'temporary':
        return this.temporary(node);
      case 'run':
        return RUN;
      case 'state':
        return this.storage.state(node.create);
      case 'here':
        return method(FILE, 'variables', this.storage.frame(this.frameOf(node)));
      case 'set':
        return assign(this.temporary(node.temporary), this.value(node.value));
      case 'sequence':
      case 'let':
      case 'kind':
      case 'named':
        return this.value(this.lead(node));
      case 'function':
        return emitFunction(this, node);
      case 'if':
        return this.choice(this.value(node.test), node.then, node.otherwise);
      case 'yield':
        return this.yielded(node);
      case 'wait':
        return waitFor(this, this.value(node.value), node.at);
      case 'call':
        return resultOf(this, this.call(node));
      case 'method':
        return resultOf(this, this.method(node));
      case 'member':
        return builder.operation([node.object, node.key], node.at, ([object, key]) => member(object, key));
      case 'set-member':
        return builder.operation([node.object, node.key, node.value], undefined, ([object, key, value]) =>
          assign(member(object, key), value),
        );
      case 'unary':
        return builder.operation([node.operand], node.at, ([operand]) => ({
          op: 'unary',
          operator: node.operator,
          operand,
        }));
      case 'binary':
        return this.binary(node);
      case 'array':
        return builder.operation(node.items, undefined, array);
      case 'object':
        return builder.operation(node.entries.flat(), undefined, (parts) => ({ op: 'object', parts }));
      default: {
        const result = builder.variable();
        this.emit(node, result);
        return result;
      }
    }
  }

  private call({ callee, arguments: given, construct, at }: NodeOf<'call'>): Expression {
    const link = callee.type === 'read' && !construct ? this.resolution.links.get(callee) : undefined;
    if (link?.member !== undefined && !link.place.path?.length)
      return new PlaceEmitter(this, link).callMember(given, at);
    return this.builder.operation([callee, ...given], at, ([code, ...values]) =>
      construct
        ? { op: 'construct', callee: code, values }
        : { op: 'call', callee: code, values, isMethod: false },
    );
  }

  private method(node: NodeOf<'method'>): Expression {
    return this.builder.operation(
      [node.object, node.key, ...node.arguments],
      node.at,
      ([object, key, ...values]) => {
        return { op: 'call', callee: member(object, key), values, isMethod: true };
      },
    );
  }

  private binary({ operator, left, right, at }: NodeOf<'binary'>): Expression {
    const { builder } = this;
    if (!shortCircuits(operator))
      return builder.operation([left, right], at, ([first, second]) => binary(first, operator, second));
    const first = this.value(left);
    const second = builder.capture(() => this.value(right));
    if (second.statements.length === 0) return binary(first, operator, second.result);
    const result = builder.variable(first);
    const goesOn = { '&&': result, '||': not(result), '??': binary(result, '==', constant(null)) }[operator];
    builder.add(when(goesOn, assigning(result, second)));
    return result;
  }

  /** Emits all of the node but the part that gives its value, and returns that part. */
  private lead(node: NodeOf<'sequence'> | NodeOf<'let'> | NodeOf<'kind'> | NodeOf<'named'>): Node {
    if (node.type === 'named') return node.value;
    if (node.type === 'kind')
      return node.kinds.includes(this.resolution.links.get(node)?.foundKind as string)
        ? node.then
        : node.otherwise;
    if (node.type === 'let') {
      this.nameTemporary(node.temporary, this.builder.variable(this.value(node.value)));
      return node.body;
    }
    for (const item of node.items.slice(0, -1)) this.emit(item, 'discard');
    return node.items.at(-1) ?? tree.constant(this.language.types.empty);
  }

  private temporary(node: Temporary): Local {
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
    const [first, second] = [then, otherwise].map((part) =>
      builder.block(() => this.emit(part, destination)),
    );
    builder.add(when(condition, first, second));
  }

  private choice(condition: Expression, then: Node, otherwise: Node): Expression {
    const { builder } = this;
    const first = builder.capture(() => this.value(then));
    const second = builder.capture(() => this.value(otherwise));
    if (first.statements.length + second.statements.length === 0)
      return choice(condition, first.result, second.result);
    const result = builder.variable();
    builder.add(when(condition, assigning(result, first), assigning(result, second)));
    return result;
  }

  private loop({ test, body, at }: NodeOf<'loop'>): void {
    const { builder } = this;
    const label = {};
    const pass = builder.block(() => {
      builder.add(when(not(this.value(test)), [{ op: 'leave', label }]));
      countStep(this, at);
      this.emit(body, 'discard');
    });
    builder.add({ op: 'loop', label, body: pass });
  }

  private each({ over, item, source, body, at }: NodeOf<'each'>): void {
    const { builder } = this;
    const items = builder.operation([source], at, ([code]) => code);
    const name = local();
    this.nameTemporary(item, name);
    const pass = builder.block(() => {
      countStep(this, at);
      this.emit(body, 'discard');
    });
    builder.add({ op: 'each', over, local: name, source: items, body: pass });
  }

  private block(node: NodeOf<'block'>, destination: Destination): void {
    const { builder } = this;
    const label = {};
    this.labels.set(node.label, { label, destination, owner: builder.function });
    builder.add({ op: 'block', label, body: builder.block(() => this.emit(node.body, destination)) });
    this.labels.delete(node.label);
  }

  private leave({ label, value }: NodeOf<'leave'>): void {
    const block = this.labels.get(label);
    if (block?.owner !== this.builder.function)
      throw new LvalueError('plugin', 'the lowering leaves a block from outside it, or across a function');
    this.emit(value, block.destination);
    if (block.destination !== 'return') this.builder.add({ op: 'leave', label: block.label });
  }

  private attempt({ body, error, handler, finalizer }: NodeOf<'try'>, destination: Destination): void {
    const { builder } = this;
    const rethrowFatal = (thrown: Local): Statement =>
      perform(method(RUN, 'rethrowFatal', method(FILE, 'locate', thrown, builder.function.at)));
    const guarded = (): void => {
      if (!handler) return this.emit(body, destination);
      const name = local();
      this.nameTemporary(error, name);
      const attempted = builder.block(() => this.emit(body, destination));
      const handled = [rethrowFatal(name), ...builder.block(() => this.emit(handler, destination))];
      builder.add({ op: 'try', body: attempted, local: name, handler: handled });
    };
    builder.function.marks++;
    if (!finalizer) return guarded();
    const [attempted, thrown] = [builder.block(guarded), local()];
    const goesOn = binary(member(member(RUN, 'ending'), 'fatal'), '===', UNDEFINED);
    const cleanUp = when(
      goesOn,
      builder.block(() => this.emit(finalizer, 'discard')),
    );
    const noteLimit: Statement[] = [rethrowFatal(thrown), { op: 'throw', value: thrown }];
    builder.add({ op: 'try', body: attempted, local: thrown, handler: noteLimit, finalizer: [cleanUp] });
  }

  private yielded(node: NodeOf<'yield'>): Expression {
    const { builder } = this;
    if (builder.function.mode !== 'generator')
      throw new LvalueError('plugin', 'the lowering yields outside a generator');
    const into = builder.variable(this.value(node.value));
    builder.add({ op: 'suspend', how: node.delegate ? 'yield*' : 'yield', value: into, into });
    builder.add(when(CALLED_FROM_OUTSIDE, [perform(method(FILE, 'adopt'))]));
    return into;
  }
}

function assigning(variable: Local, { statements, result }: Captured<Expression>): Statement[] {
  return [...statements, perform(assign(variable, result))];
}
