// Finds every static error, and links each use of a name to its declaration.
//
// It takes two passes, because a hoisted declaration may stand below its uses. This file is the first: it walks the
// tree in the order of evaluation, builds the frames, makes the explicit declarations and lists the uses.
// `early.ts` or `late.ts` then links the uses.
import { diagnose, LvalueError, type Diagnostic, type Problem } from '../../base/error.js';
import type { Position, Source } from '../../base/source.js';
import { hooksFor } from '../../model/hooks.js';
import type { Rules } from '../../model/rules.js';
import { childrenOf } from '../../model/tree/children.js';
import type { Node, NodeOf, Parameter, PlaceNode } from '../../model/tree/nodes.js';
import { EarlyLinker } from './early.js';
import { StaticFrame, type Clock, type KnownFrame } from './frames.js';
import { LateLinker } from './late.js';
import { isNamed, type NamedLink, type Resolution, type Link } from './resolution.js';

export interface ResolveOptions {
  readonly rules: Rules;
  readonly source: Source;
  readonly known: readonly KnownFrame[];
  readonly traced: boolean;
  /** Warnings take time, which only a check spends. */
  readonly warns: boolean;
}

export function resolve(tree: Node, options: ResolveOptions): Resolution {
  return new Resolver(options).resolve(tree);
}

class Resolver {
  private readonly clock: Clock = { now: 0 };
  private readonly links = new Map<PlaceNode | Parameter, Link>();
  private readonly allLinks: Link[] = [];
  private readonly frames = new Map<Node, StaticFrame>();
  private readonly diagnostics: Diagnostic[] = [];
  private readonly linker: EarlyLinker | LateLinker;
  private hasFunctions = false;

  constructor(private readonly options: ResolveOptions) {
    const report = (severity: Diagnostic['severity'], problem: Problem, position: Position): void => {
      this.diagnostics.push(diagnose(severity, problem, position));
    };
    const { rules } = options;
    this.linker =
      rules.binding === 'early' ? new EarlyLinker(rules, this.clock, report) : new LateLinker(rules, report);
  }

  resolve(tree: Node): Resolution {
    const { rules, known, warns } = this.options;
    const top: StaticFrame[] = [];
    for (const [index, frame] of known.entries()) {
      top.push(new StaticFrame(frame.kind, top.at(-1), rules, this.clock, { index, known: frame }));
    }
    const innermost = top[top.length - 1];
    innermost.exposeByName();
    this.visit(tree, innermost);
    this.linker.link(this.allLinks.filter(isNamed));
    if (warns) this.linker.warn(this.allLinks);
    const { links, frames, diagnostics, hasFunctions } = this;
    return { tree, top, links, frames, diagnostics, hasFunctions };
  }

  private visit(node: Node, outer: StaticFrame): void {
    let frame = outer;
    if (node.type === 'frame') frame = this.enter(node, node.kind, outer);
    else if (node.type === 'function') frame = this.enterFunction(node, outer);
    else if (node.type === 'here') this.frames.set(node, outer).get(node)?.exposeByName();
    for (const child of childrenOf(node)) if (child) this.visit(child, frame);
    if ('place' in node) this.note(node, frame);
  }

  private enter(node: Node, kind: string, parent: StaticFrame): StaticFrame {
    const { rules, traced } = this.options;
    if (!Object.hasOwn(rules.frames, kind)) throw undeclared('frames', kind);
    const frame = new StaticFrame(kind, parent, rules, this.clock);
    if (traced || rules.binding === 'late') frame.exposeByName();
    const { keptBy } = rules.frames[kind];
    if (keptBy) parent.keep(frame, keptBy);
    this.frames.set(node, frame);
    return frame;
  }

  private enterFunction(node: NodeOf<'function'>, outer: StaticFrame): StaticFrame {
    this.hasFunctions = true;
    const frame = node.frame === undefined ? outer : this.enter(node, node.frame, outer);
    for (const parameter of node.parameters ?? []) if ('place' in parameter) this.note(parameter, frame);
    return frame;
  }

  private note(node: PlaceNode | Parameter, frame: StaticFrame): void {
    const { rules, source, traced } = this.options;
    const { place } = node;
    const role = !('type' in node) ? 'declare' : node.type === 'assign' && node.old ? 'update' : node.type;
    const kind = 'kind' in node ? node.kind : undefined;
    if (kind !== undefined && !Object.hasOwn(rules.kinds, kind)) throw undeclared('kinds', kind);
    const hooked = role !== 'read' && hooksFor(rules.hooks, place.qualifiers ?? []).length > 0;
    const observed = hooked || (traced && role !== 'read');
    const link: Link = {
      role,
      place,
      position: { source, at: place.at },
      frame,
      moment: ++this.clock.now,
      kind,
      observed,
    };
    // A hook may send the write to any name, and a computed name may be any.
    if (hooked || ('name' in place && typeof place.name !== 'string')) frame.exposeByName();
    this.links.set(node, link);
    this.allLinks.push(link);
    if (role === 'declare' && isNamed(link) && this.linker instanceof EarlyLinker) {
      this.linker.declare(link as NamedLink, !('type' in node) || (node.type === 'declare' && !!node.value));
    }
  }
}

function undeclared(table: string, name: string): LvalueError {
  return new LvalueError('plugin', `the lowering uses '${name}', which is not in rules.${table}`);
}
