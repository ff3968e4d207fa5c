// Rewrites a core tree so that it tells the ledger how values flow. Reads and writes of variables report themselves.
import type { Source } from '../../base/source.js';
import * as tree from '../../model/tree/build.js';
import { mapChildren, shortCircuits } from '../../model/tree/children.js';
import type { Argument, Label, Node, NodeOf, Temporary } from '../../model/tree/nodes.js';
import { ledgerOf, type Ledger } from './ledger.js';

const { bind, constant, sequence } = tree;

function tell(action: keyof Ledger, ...values: Node[]): Node {
  return tree.method(tree.state(ledgerOf), action, values);
}

function marked(build: (start: Temporary) => Node): Node {
  return bind(tell('mark'), build);
}

export function instrument(root: Node, source: Source): Node {
  return new Instrumenter(source).program(root);
}

class Instrumenter {
  /** For each temporary, another that holds the reads behind its value. */
  private readonly shadows = new Map<Temporary, Temporary>();
  /** The blocks round the node at hand, in its function. */
  private labels: Label[] = [];
  /** How far out the jumps met so far go: to a block by its place in `labels`, or with -1 out of the function. */
  private furthestJump = Infinity;
  private returning: (value: Node) => Node;

  constructor(private readonly source: Source) {
    this.returning = (value) => tell('finish', constant({ source, at: 0 }), value);
  }

  program(root: Node): Node {
    return this.returning(this.visit(root));
  }

  private readonly visit = (node: Node): Node => {
    switch (node.type) {
      case 'temporary':
        return this.shadows.has(node) ? tell('reread', this.shadowOf(node), node) : node;
      case 'let':
        return this.holding(node.temporary, node.value, (value, body) => ({
          ...node,
          value,
          body: body(() => this.visit(node.body)),
        }));
      case 'set':
        return this.reset(node);
      case 'sequence':
        return this.sequence(node);
      case 'declare':
      case 'assign':
      case 'remove':
        return bind(tell('startWrite'), (base) => tell('endWrite', base, mapChildren(node, this.visit)));
      case 'named':
        return this.named(node);
      case 'if':
        return this.region(() => ({
          ...node,
          test: this.test(node.test),
          then: this.visit(node.then),
          otherwise: this.visit(node.otherwise),
        }));
      case 'binary':
        return shortCircuits(node.operator) ? this.logic(node) : mapChildren(node, this.visit);
      case 'loop':
        return this.region(() => ({ ...node, test: this.test(node.test), body: this.discarded(node.body) }));
      case 'each':
        return this.region(() => this.each(node));
      case 'block':
        return this.region(() => this.block(node));
      case 'leave':
        this.furthestJump = Math.min(this.furthestJump, this.labels.indexOf(node.label));
        return mapChildren(node, this.visit);
      case 'return':
        this.furthestJump = -1;
        return tree.returns(this.returning(this.visit(node.value)));
      case 'try':
        return this.region(() => this.attempt(node));
      case 'function':
        return this.function(node);
      case 'call':
      case 'method':
        return this.call(node);
      default:
        return mapChildren(node, this.visit);
    }
  };

  private shadowOf(temporary: Temporary): Temporary {
    if (!this.shadows.has(temporary)) this.shadows.set(temporary, tree.temporary());
    return this.shadows.get(temporary) as Temporary;
  }

  private shadowed(temporary: Temporary, reads: Node, body: () => Node): Node {
    return { type: 'let', temporary: this.shadowOf(temporary), value: reads, body: body() };
  }

  private holding(
    temporary: Temporary,
    value: Node,
    build: (value: Node, body: (rest: () => Node) => Node) => Node,
  ): Node {
    return marked((start) =>
      build(this.visit(value), (rest) => this.shadowed(temporary, tell('take', start), rest)),
    );
  }

  private reset(node: NodeOf<'set'>): Node {
    if (!this.shadows.has(node.temporary)) return mapChildren(node, this.visit);
    return marked((start) =>
      sequence([
        mapChildren(node, this.visit),
        tree.set(this.shadowOf(node.temporary), tell('retake', start)),
        node.temporary,
      ]),
    );
  }

  private discarded(node: Node): Node {
    return marked((start) => sequence([this.visit(node), tell('drop', start)]));
  }

  private sequence({ items }: NodeOf<'sequence'>): Node {
    if (items.length < 2) return sequence(items.map(this.visit));
    return marked((start) =>
      sequence(
        items.flatMap((item, index) =>
          index === 0 ? [this.visit(item)] : [tell('drop', start), this.visit(item)],
        ),
      ),
    );
  }

  private named({ name, path, value, at }: NodeOf<'named'>): Node {
    return tell(
      'named',
      constant(name),
      constant({ source: this.source, at }),
      tree.array(path.map(this.visit)),
      this.visit(value),
    );
  }

  private test(node: Node): Node {
    return tell('test', tell('mark'), this.visit(node));
  }

  /** Code whose conditions end with it, unless it can jump out: the code after it then runs only if it did not. */
  private region(build: (region: Temporary) => Node, areOperands = false): Node {
    const outerJump = this.furthestJump;
    this.furthestJump = Infinity;
    const whole = bind(tell('open'), (region) => {
      const inner = build(region);
      return this.furthestJump < this.labels.length
        ? inner
        : tell('close', region, constant(areOperands), inner);
    });
    this.furthestJump = Math.min(outerJump, this.furthestJump);
    return whole;
  }

  private logic({ operator, left, right }: NodeOf<'binary'>): Node {
    const decided = (region: Node, first: Node): Node =>
      operator === '??'
        ? this.visit(right)
        : tell('decide', region, constant(operator === '||'), first, this.visit(right));
    return this.region(
      (region) => bind(this.test(left), (first) => tree.binary(operator, first, decided(region, first))),
      true,
    );
  }

  private each(node: NodeOf<'each'>): Node {
    const items = tree.temporary();
    return this.holding(node.item, node.source, (value, body) => {
      // How many items there are is a condition of each pass.
      const source = (): Node => tell('test', tell('mark'), tell('reread', this.shadowOf(node.item), items));
      return {
        type: 'let',
        temporary: items,
        value,
        body: body(() => ({ ...node, source: source(), body: this.discarded(node.body) })),
      };
    });
  }

  private block(node: NodeOf<'block'>): Node {
    this.labels.push(node.label);
    const body = this.visit(node.body);
    this.labels.pop();
    return { ...node, body };
  }

  private attempt(node: NodeOf<'try'>): Node {
    const { handler, finalizer } = node;
    return bind(tell('checkpoint'), (checkpoint) => ({
      ...node,
      body: this.visit(node.body),
      handler: handler && this.shadowed(node.error, tell('caught', checkpoint), () => this.visit(handler)),
      finalizer: finalizer && this.discarded(finalizer),
    }));
  }

  /** Each named parameter becomes a declaration, so that it is a write with the causes of its own argument. */
  private function(node: NodeOf<'function'>): Node {
    const { labels, furthestJump, returning } = this;
    const given = node.parameters ?? [];
    const parameters = given.map((parameter) => ('place' in parameter ? tree.temporary() : parameter));
    const declarations = given.flatMap((parameter, index) =>
      'place' in parameter
        ? [tree.declare({ ...parameter.place, shares: true }, parameter.kind, parameters[index])]
        : [],
    );
    const body = bind(tell('enter', node.arguments ?? tree.array(parameters)), (checkpoint) => {
      this.labels = [];
      this.returning = (value) => tell('leave', checkpoint, value);
      const shadows = [...parameters, node.arguments].flatMap((temporary, index) => {
        const reads =
          temporary === node.arguments
            ? tree.member(checkpoint, 'all')
            : tell('parameter', checkpoint, constant(index));
        return temporary ? [{ temporary: this.shadowOf(temporary), value: reads }] : [];
      });
      const rest = this.returning(this.visit(sequence([...declarations, node.body])));
      return shadows.reduceRight<Node>((inner, shadow) => ({ type: 'let', ...shadow, body: inner }), rest);
    });
    Object.assign(this, { labels, furthestJump, returning });
    return { ...node, parameters, body };
  }

  private call(node: NodeOf<'call'> | NodeOf<'method'>): Node {
    const target = node.type === 'call' ? node.callee : node.object;
    const isDialects = target.type === 'constant' || target.type === 'state' || target.type === 'run';
    if (isDialects || node.arguments.length === 0 || node.arguments.some(({ type }) => type === 'spread'))
      return mapChildren(node, this.visit);
    return bind(tell('startCall', constant(node.arguments.length)), (call) => {
      const { arguments: _, ...callee } = mapChildren({ ...node, arguments: [] }, this.visit) as typeof node;
      const values = node.arguments.map((value: Argument) =>
        tell('argument', call, tell('mark'), this.visit(value as Node)),
      );
      const result = tell('endCall', call, { ...callee, arguments: values } as Node);
      return node.type === 'method' && target.type === 'temporary' && this.shadows.has(target)
        ? this.filling(target, result)
        : result;
    });
  }

  /** A method may keep its arguments in the object, as `push` does in an array that a lowering builds. */
  private filling(holder: Temporary, call: Node): Node {
    const shadow = this.shadowOf(holder);
    return marked((start) =>
      bind(call, (result) => sequence([tree.set(shadow, tell('retake', start, shadow)), result])),
    );
  }
}
