// `Scope` and generated code read the same rules by different paths, and must agree.
import { defineDialect, LvalueError, tree } from '@lvalue/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS } from './support/dialects.js';

const SEEDED = { seed: 1, numRuns: 220 };
const NAMES = ['a', 'A', '_', 'c', 'd'];

function operationsFor({ rules }) {
  const name = fc.constantFrom(...NAMES);
  const value = fc.constantFrom('one', 'two', { k: 'three' }, { k: { j: 'four' } });
  const path = fc.constantFrom([], [], ['k'], ['k', 'j']);
  // A member lives in another variable, which these sequences never make, and a namespace has names of its own.
  const kinds = Object.keys(rules.kinds).filter(
    (kind) => !rules.kinds[kind].memberOf && !rules.kinds[kind].namespace,
  );
  const hooks = (rules.hooks ?? []).map((hook) => hook.name);
  const qualifiers = fc.subarray(hooks, { maxLength: Math.min(2, hooks.length) });
  const operation = fc.oneof(
    fc.record({ type: fc.constant('enter'), kind: fc.constantFrom(...Object.keys(rules.frames)) }),
    fc.record({ type: fc.constant('exit') }),
    fc.record({ type: fc.constant('declare'), name, value, kind: fc.constantFrom(...kinds) }),
    fc.record({ type: fc.constant('assign'), name, value, qualifiers, path }),
  );
  return fc.array(operation, { minLength: 4, maxLength: 14 });
}

function apply(scope, { type, name, value, kind, qualifiers, path }) {
  if (type === 'enter') return scope.enter(kind);
  if (type === 'exit') return scope.exit();
  return type === 'declare'
    ? scope.declare(name, value, { kind })
    : scope.assign(name, value, { qualifiers, path });
}

function attempt(action) {
  try {
    return { outcome: action() };
  } catch (error) {
    if (!(error instanceof LvalueError)) throw error;
    return { code: error.code };
  }
}

/** Runs the operations as one program, which ends by reading the names from its innermost frame. */
function runCompiled({ plugin }, operations, names = [], options = {}) {
  const seen = [];
  const note = (name) =>
    tree.invoke((run, value) => seen.push(run.toPlain(value)), [tree.run, tree.read({ name, at: 0 })]);
  const lowerBlock = (rest) => {
    const statements = [];
    for (let next = rest.shift(); next && next.type !== 'exit'; next = rest.shift()) {
      const own = (plain) => tree.method(tree.run, 'fromPlain', [tree.constant(plain)]);
      const place = { name: next.name, qualifiers: next.qualifiers, path: next.path?.map(own), at: 0 };
      const value = next.alias ? tree.read({ name: next.alias, at: 0 }) : own(next.value);
      if (next.type === 'enter') statements.push(tree.frame(next.kind, lowerBlock(rest)));
      else if (next.type === 'read') statements.push(...names.map(note));
      else
        statements.push(
          next.type === 'assign' ? tree.assign(place, value) : tree.declare(place, next.kind, value),
        );
    }
    return tree.sequence(statements);
  };
  const lower = () =>
    tree.sequence([lowerBlock([...operations, { type: 'read' }]), tree.constant(plugin.types.empty)]);
  const compiled = defineDialect({ parse: () => undefined }, { ...plugin, lower, finish: undefined });
  return { seen, scope: compiled.run('', options).scope };
}

/**
 * The resolver lets a hoisted declaration act on the code above it. A `Scope` cannot know of one that is still to
 * come, so such a declaration must be the first use of its name.
 */
function needsForesight({ rules }, earlier, { type, name, kind }) {
  if (rules.binding === 'late' || type !== 'declare') return false;
  const { visible = 'after', alsoDeclares } = rules.kinds[kind];
  return (visible !== 'after' || alsoDeclares !== undefined) && earlier.some((one) => one.name === name);
}

const describeScope = (scope) =>
  JSON.stringify(
    scope.frames.map(({ kind, variables }) => [kind, variables.map((one) => [one.name, one.kind, one.text])]),
  );

const veto = { name: 'veto', before: ({ value }) => (value === 'two' ? { refuse: 'not two' } : undefined) };
const swap = { name: 'swap', before: ({ path }) => (path.length > 0 ? { value: 'swapped' } : undefined) };

// The tutorial's language has no containers.
const WITH_CONTAINERS = Object.keys(DIALECTS).filter((name) => name !== 'tiny');

describe.each(WITH_CONTAINERS)('under the rules of %s', (name) => {
  const dialect = DIALECTS[name].withHooks(veto, swap);
  const sequences = operationsFor(dialect.plugin);
  // Only a program can make two names for one container, so each sequence starts from what this one leaves.
  const { defaultKind: kind } = dialect.plugin.rules;
  const aliased = runCompiled(dialect, [
    { type: 'declare', kind, name: 'c', value: { k: { j: 'shared' } } },
    { type: 'declare', kind, name: 'd', alias: 'c' },
  ]).scope;

  test('the methods of Scope and compiled code agree, on results and on refusals', () => {
    const agree = (operations) => {
      let scope = aliased;
      const accepted = [];
      for (const operation of operations) {
        if (needsForesight(dialect.plugin, accepted, operation)) continue;
        // A run is later than its scope, and so may declare these again.
        if (operation.type === 'declare' && 'cd'.includes(operation.name)) continue;
        const { outcome, code } = attempt(() => apply(scope, operation));
        // To the resolver even a write that a hook refuses is a first use, and so a declaration.
        if (outcome && operation.name && !outcome.has(operation.name)) continue;
        if (outcome) {
          scope = outcome;
          accepted.push(operation);
        } else if (operation.type !== 'exit') {
          expect(
            attempt(() => runCompiled(dialect, [...accepted, operation], [], { scope: aliased })),
          ).toEqual({ code });
        }
      }
      const names = NAMES.filter((one) => scope.has(one));
      expect(runCompiled(dialect, accepted, names, { scope: aliased }).seen).toEqual(
        names.map((one) => scope.get(one)),
      );
    };
    fc.assert(fc.property(sequences, agree), SEEDED);
  });

  test('no operation and no later run changes an existing Scope', () => {
    const stays = (operations) => {
      const scopes = [aliased];
      const before = [describeScope(scopes[0])];
      for (const operation of operations) {
        const scope = scopes.at(-1);
        attempt(() => runCompiled(dialect, [operation], [], { scope }));
        scopes.push(attempt(() => apply(scope, operation)).outcome ?? scope);
        before.push(describeScope(scopes.at(-1)));
      }
      expect(scopes.map(describeScope)).toEqual(before);
    };
    fc.assert(fc.property(sequences, stays), { ...SEEDED, numRuns: 100 });
  });
});
