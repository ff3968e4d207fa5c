import { defineDialect } from '@lvalue/core';
import { parser, plugin, taskscript } from '@lvalue/taskscript';
import { describe, expect, it } from 'vitest';
import { failure, filesOf, lines, valueOf } from './support.js';

const ACCOUNT = lines(
  'object Account',
  "instance: owner '', balance 0",
  'summary get',
  "  return '${owner}: ${balance}'",
  'Instantiate task given name, opening',
  '  set owner name',
  '  set balance opening',
  'Deposit task given amount',
  '  set balance + amount',
  'Audit promise',
  "  if balance < 0 .. reject 'overdrawn'",
  '  resolve balance',
  'Clock task',
  "  return singleton 'Clock'",
);

describe('objects in a host', () => {
  it('gives the instance, to call, read and await', async () => {
    const account = valueOf(ACCOUNT, { parameters: ['Ada', 10] });
    account.Deposit(5);
    expect([account.balance, account.summary, account.isa]).toEqual([15, 'Ada: 15', 'Account']);
    await expect(account.Audit()).resolves.toBe(15);
    account.Deposit(-20);
    await expect(account.Audit()).rejects.toBe('overdrawn');
  });

  it('creates objects from the files that the host grants', () => {
    const host = { files: filesOf({ 'bank/Account.sai': ACCOUNT }) };
    expect(valueOf("create 'Account' 'Bo', 3", { host, file: 'bank/Main.sai' }).summary).toBe('Bo: 3');
  });

  it('keeps a singleton for calls after the run', () => {
    const host = { files: filesOf({ 'Clock.sai': 'object Clock' }) };
    const account = valueOf(ACCOUNT, { host });
    expect(account.Clock()).toBe(account.Clock());
  });

  it('shows instance variables in the scope', () => {
    const { scope } = taskscript.run(ACCOUNT, { parameters: ['Ada', 10] });
    expect(scope.toObject()).toEqual({ owner: 'Ada', balance: 10 });
  });

  it('refuses ancestors that need each other', () => {
    const files = filesOf({ 'A.sai': 'object A\ninherit: B', 'B.sai': 'object B\ninherit: A' });
    expect(failure("create 'A'", { host: { files } })).toMatchObject({ code: 'circular' });
  });

  it('waits for promises and state machines under runAsync', async () => {
    const source = lines(
      'promising ~later',
      'then',
      "  state 'first'",
      "    goto 'second'",
      "  state 'second'",
      "    debug 'done'",
      'catch',
      '  nop',
    );
    const later = new Promise((resolve) => setTimeout(resolve, 5));
    expect((await taskscript.runAsync(source, { host: { globals: { later } } })).output).toBe('done\n');
  });

  it('ends a run whose promise nothing could settle', async () => {
    const source = lines('promising !promise', '  nop', 'catch', '  nop', "debug 'end'");
    expect((await taskscript.runAsync(source)).output).toBe('end\n');
  });

  it('fails the run, and not the process, for a rejection that nothing handles', async () => {
    const source = lines('Doomed promise', "  reject 'no'", 'Doomed', 'nop');
    await expect(taskscript.runAsync(source)).rejects.toMatchObject({
      code: 'uncaught',
      location: { line: 2 },
    });
  });
});

describe('scripts', () => {
  it('gives the value of the last line', () => {
    const rule = taskscript.compile('price * qty > 100', { variables: ['price', 'qty'] });
    expect(rule.run({ variables: { price: 30, qty: 4 } }).value).toBe(true);
    expect(valueOf('a - 1', { variables: { a: 5 } })).toBe(4);
    expect(taskscript.run('debug -1').output).toBe('-1\n');
  });

  it('lets two runs start from one scope', () => {
    const { scope } = taskscript.run(lines('instance: hits 0', 'Hit task', '  inc hits', 'set seen array 1'));
    const first = taskscript.run(lines('Hit', 'Hit', 'seen.push 2'), { scope });
    const second = taskscript.run(lines('Twice task', '  Hit', '  inc hits', 'Twice', 'Hit'), { scope });
    expect(first.scope.toObject()).toEqual({ hits: 2, seen: [1, 2] });
    expect(second.scope.toObject()).toEqual({ hits: 3, seen: [1] });
    expect(scope.toObject()).toEqual({ hits: 0, seen: [1] });
    expect(failure('Twice', { scope }).code).toBe('unknown-name');
  });

  it('runs an earlier task on the variables of the run that calls it', () => {
    const { scope } = taskscript.run(lines('set n 1', 'set Read task; n'));
    expect(valueOf(lines('set n 2', 'Read()'), { scope })).toBe(2);
  });

  it("neither changes nor freezes the host's values", () => {
    const order = { items: [1], tags: new Set(['a']), bytes: new Uint8Array([1]) };
    const source = lines(
      'order.items.push 2',
      "order.tags.add 'b'",
      'set order.bytes.0 9',
      'Object.freeze order',
    );
    taskscript.run(source, { variables: { order } });
    taskscript.run('given held ~order', { host: { globals: { order } } });
    expect(order).toEqual({ items: [1], tags: new Set(['a']), bytes: new Uint8Array([1]) });
    expect(Object.isFrozen(order) || Object.isFrozen(order.items)).toBe(false);
  });

  it('takes any name as data', () => {
    const source = lines(
      'set __proto__ 1',
      'set constructor blank',
      "ply (list __proto__, constructor, toString) .. set constructor[it] '`*/ $\\{'",
      'array __proto__, (constructor | thru .length | enlist), (blank).constructor',
    );
    expect(valueOf(source)).toEqual([
      1,
      [
        ['__proto__', 6],
        ['constructor', 6],
        ['toString', 6],
      ],
      undefined,
    ]);
  });
});

describe('rules and hooks', () => {
  it('follows a changed rule', () => {
    const source = lines('reference: LIMIT 1', 'set LIMIT 2', 'LIMIT');
    const { kinds } = plugin.rules;
    const rules = { ...plugin.rules, kinds: { ...kinds, reference: { ...kinds.reference, mutable: true } } };
    expect(failure(source).code).toBe('read-only');
    expect(defineDialect(parser, { ...plugin, rules }).run(source).value).toBe(2);
  });

  it("shows a host's hook every kind of write", () => {
    const seen = [];
    const before = ({ operation, name, path }) => void seen.push(`${operation} ${[name, ...path].join('.')}`);
    taskscript
      .withHooks({ name: 'spy', always: true, before })
      .run(
        lines(
          'reference: R 1',
          'given: g 2',
          'instance: i 3',
          'set a, b to array 1, 2',
          'local l: x 1',
          'set i + 1',
          'inc l.x',
          'swap a b',
          'set c l.y initialized 4',
          'delete l.x',
          'count 1 as n .. nop',
          'set d (array 1) | thru it',
          '(task given p; p) 1',
        ),
      );
    const expected =
      'declare R, assign @.g, assign @.i, assign a, assign b, declare l, assign @.i, assign l.x, assign b, ' +
      'assign a, assign l.y, assign c, remove l.x, assign n, assign n, declare it, assign d, declare p';
    expect(seen.filter((write) => write !== 'declare @').join(', ')).toBe(expected);
  });

  it('runs no attribute for a trace', () => {
    const source = lines(
      'size get',
      "  debug 'read'",
      'set given v',
      "  debug 'wrote'",
      'given: g 1',
      'set size 1',
    );
    const { output, trace } = taskscript.run(source, { trace: true });
    trace.scopeAt(trace.steps.at(-1)).toObject();
    expect(output).toBe('wrote\n');
  });
});
