// Each component becomes a function that gives its vote. A `Scan` calls them, line after line.
import { tree, type Lowering, type Node } from '@lvalue/core';
import type { CsvPath } from '../parser/syntax.js';
import { Driver } from '../run/drive.js';
import { mergeVariables } from '../run/findings.js';
import type { Plan } from '../run/plan.js';
import { Scan } from '../run/scan.js';
import type { Parts } from '../run/scanner.js';
import { lowerClosers } from './closers.js';
import { lowerComponent, valueOf, voteOf } from './expressions.js';
import { Importer } from './imports.js';
import { planFor } from './modes.js';
import { Unit } from './unit.js';

export function lower(written: readonly CsvPath[], context: Lowering): Node {
  const importer = new Importer(context);
  const paths = written.map((path) => importer.withImports(path, written));
  const bodies = paths.map((path) => lowerPath(planFor(path, paths, context), context, paths.length > 1));
  const none = tree.constant(null);
  if (paths.length === 1) return tree.sequence([bodies[0], none]);
  const framed = bodies.map((body, index) => tree.frame('csvpath', body, paths[index].at));
  return tree.sequence([...framed, tree.invoke(mergeVariables, [tree.run]), none]);
}

function lowerPath(plan: Plan, context: Lowering, hasOwnFrame: boolean): Node {
  const { at } = plan.path;
  const scan = tree.temporary();
  const unit = new Unit(context, plan, scan, { valueOf, voteOf });
  const body = unit.withPrepared(() => {
    const driver = tree.construct(tree.constant(Driver), [scan, lowerParts(unit)]);
    for (const warning of plan.warnings) context.warn(warning.problem, warning.at);
    return tree.bind(driver, (held) => driveToEnd(held, at));
  });
  // With `here`, `evaluate` has to convert all of its host's variables, and not only those that are named.
  const variables =
    hasOwnFrame || plan.needs.has('all-variables') ? tree.here() : tree.member(tree.run, 'variables');
  const value = tree.construct(tree.constant(Scan), [tree.run, tree.constant(plan), variables], at);
  return { type: 'let', temporary: scan, value, body };
}

function lowerParts(unit: Unit): Node {
  const { components } = unit.plan.path;
  const voters = components.map((component, index) =>
    tree.closure({ at: component.at }, lowerComponent(unit, component, index)),
  );
  // Looking for the qualifier walks the whole tree.
  const renewal = unit.context.text.includes('renew')
    ? unit.context.renewal([...voters, ...unit.prepared])
    : undefined;
  const parts: Record<keyof Parts, Node> = {
    voters: tree.array(voters),
    closers: lowerClosers(unit),
    renew: renewal ? tree.closure({}, renewal) : tree.nothing,
  };
  return tree.object(Object.entries(parts).map(([name, node]) => [tree.constant(name), node]));
}

function driveToEnd(driver: Node, at: number): Node {
  return tree.bind(tree.nothing, (answer) => {
    const wait = tree.set(answer, tree.wait(tree.member(driver, 'waitingFor'), at));
    return tree.loop(tree.method(driver, 'resume', [answer], at), wait, at);
  });
}
