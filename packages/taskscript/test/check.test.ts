import { taskscript } from '@lvalue/taskscript';
import { describe, expect, it } from 'vitest';
import { failure, filesOf, lines, valueOf } from './support.js';

const brief = (source, options = {}) =>
  taskscript
    .check(source, options)
    .map(({ severity, code, location }) => `${location.line}:${location.column} ${severity} ${code}`);
const hintOf = (source, options = {}) =>
  taskscript.check(source, options).find(({ severity }) => severity === 'error').hint;
const host = {
  files: filesOf({
    'Car.sai': 'object Car\ninherit: Engine',
    'Engine.sai': 'object Engine\ninstance: fuel 5',
  }),
};

describe('check', () => {
  it('finds every error in one pass', () => {
    const source = lines(
      'reference: TOP 3',
      'object Main',
      'instance: size 0',
      'Grow task given size',
      '  set TOP 4',
      '  debug .name',
      '  debug missing',
      '  break',
    );
    expect(brief(source)).toEqual([
      '4:17 error name-collision',
      '5:7 error read-only',
      '6:9 error no-pronoun',
      '7:9 error unknown-name',
      '8:3 error misplaced',
    ]);
  });

  it('says what to do about an unknown name', () => {
    expect(hintOf(lines('set total 1', 'debug totl'))).toBe("did you mean 'total'?");
    expect(hintOf('debg 1')).toBe("did you mean 'debug'?");
    expect(hintOf('debug isFinite(1)')).toContain("'~isFinite'");
    expect(hintOf(lines('A task', '  set x 1', 'B task', '  debug x'))).toContain(
      "'A' sets a 'x' of its own",
    );
    expect(hintOf(lines('inherit: Car', 'debug fuel'), { host })).toContain("write '@fuel'");
  });

  it('warns of a local that is read after its block', () => {
    expect(brief(lines('if true', '  local n 1', '  debug n', 'debug n'))).toEqual(['4:7 warning never-set']);
  });

  it('warns of a variable with the name of an inherited attribute', () => {
    const source = lines('object Van', 'inherit: Car', 'Fill task', '  set fuel 9', '  debug fuel');
    expect(brief(source, { host })).toEqual(['4:7 warning shadows-inherited']);
    expect(brief(source.replace('Fill task', 'Fill task given fuel'), { host })).toEqual([]);
  });

  it.each([
    ['set Date 1', 'hidden'],
    ['set unused 1', 'never-read'],
    ['resolve 1', 'no-promise'],
    ['return 1, 2', 'no-effect'],
    ['inherit: Nowhere', 'unreadable-ancestor'],
  ])('warns of %s', (source, code) => {
    expect(taskscript.check(source, { host })).toMatchObject([{ severity: 'warning', code }]);
  });
});

describe('messages', () => {
  it.each([
    ['set x (1 + 2\nnop', "1:7 this '(' is never closed"],
    ['set x 1 +\nnop', '1:10 expected a value, but found the end of the line'],
    ['if true // why\ndebug 1', '1:9 expected an indented block, but found the end of the line'],
    ['debug 1\n  debug 2', '2:3 unexpected indentation'],
    ['debug 1 | thur it', "1:11 unknown piper 'thur'"],
    ['debug 1\nelse\n  nop', "2:1 'else' must follow the block of an 'if', a 'switch' or a loop"],
    ['object A\ndebug 1', '2:1 a statement must be inside a method'],
    ['# Title\n\n    set x blank\n\nProse.\n\n    debug x.a.b', "7:15 cannot read 'b' of undefined"],
    ['set f 3\nf 1', "2:1 'f' is not a task, so it cannot be called"],
    ["throw new RangeError 'too far'", '1:1 uncaught RangeError: too far'],
  ])('%j', (source, expected) => {
    const { location, message } = failure(source);
    expect(`${location.line}:${location.column} ${message}`).toBe(expected);
  });
});

describe('nesting', () => {
  const FORMS = [
    ['(', ')'],
    ['Same(', ')'],
    ['one[', ']'],
    ["'${", "}'"],
    ['(array ', ').0'],
    ['(: a ', ').a'],
    ['(1 | thru ', ')'],
    ['!(task; ', ')'],
  ];
  const nest = (open, close, depth) =>
    `set one array 1, 1\nset Same task; $\nnumber (${open.repeat(depth)}1${close.repeat(depth)})`;

  it.each(FORMS)('takes 100 of %s %s, and refuses 10,000', (open, close) => {
    expect(valueOf(nest(open, close, 100))).toBe(1);
    expect(failure(nest(open, close, 10_000)).code).toBe('limit-nesting');
  });

  it('takes 100 blocks', () => {
    const source = Array.from(
      { length: 101 },
      (_, depth) => ' '.repeat(depth) + (depth < 100 ? 'if true' : 'debug 1'),
    );
    expect(taskscript.run(source.join('\n')).output).toBe('1\n');
  });
});
