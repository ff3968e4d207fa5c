// Parsimmon, without its traps. Never call a parser's `parse`, `mark`, `node` or `Parsimmon.index`: they cache line
// numbers in a plain object keyed by the source text, so the text `__proto__` writes onto `Object.prototype`.
import Parsimmon from 'parsimmon';
import { locate } from '../../base/error.js';
import { limitError } from '../../base/limits.js';
import { fail, session, type SyntaxErrorOptions } from './session.js';

export { fail } from './session.js';

type Parser<Value> = Parsimmon.Parser<Value>;
type Reply<Value> = Parsimmon.Reply<Value>;

/** Tries a parser at an offset. */
export function attempt<Value>(parser: Parser<Value>, text: string, at: number): Reply<Value> {
  return (parser as unknown as { _(text: string, at: number): Reply<Value> })._(text, at);
}

/** The offset that the parse has reached. */
export const offset: Parser<number> = Parsimmon((_, at) => Parsimmon.makeSuccess(at, at));

/** The text that a pattern matches here. The label names it in a message. */
export function token(pattern: RegExp, label: string): Parser<string> {
  const sticky = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '') + 'y');
  return Parsimmon((text, at) => {
    sticky.lastIndex = at;
    if (!sticky.test(text)) return Parsimmon.makeFailure(at, label);
    return Parsimmon.makeSuccess(sticky.lastIndex, text.slice(at, sticky.lastIndex));
  });
}

/** The first alternative that fits. Unlike `alt`, it does not sort and merge what each failure expected. */
export function choice<Value>(...alternatives: readonly Parser<Value>[]): Parser<Value> {
  return Parsimmon((text, at) => {
    let furthest: Reply<Value> | undefined;
    for (const alternative of alternatives) {
      const reply = attempt(alternative, text, at);
      if (reply.status)
        return furthest && furthest.furthest > reply.index ? afterFailure(reply, furthest) : reply;
      if (!furthest || reply.furthest > furthest.furthest) furthest = reply;
      else if (reply.furthest === furthest.furthest && furthest.expected.length <= MOST_EXPECTED) {
        furthest = { ...furthest, expected: [...furthest.expected, ...reply.expected] } as Reply<Value>;
      }
    }
    return furthest ?? Parsimmon.makeFailure(at, []);
  });
}

function afterFailure<Value>(reply: Reply<Value>, { furthest, expected }: Reply<Value>): Reply<Value> {
  return furthest > reply.furthest ? ({ ...reply, furthest, expected } as Reply<Value>) : reply;
}

/** A rule that can contain itself. It counts against the nesting limit, and is built on first use. */
export function nested<Value>(build: () => Parser<Value>): Parser<Value> {
  let parser: Parser<Value> | undefined;
  return Parsimmon((text, at) => {
    const current = session();
    if (current.depth >= current.nestingLimit) {
      throw locate(limitError('nesting', current.nestingLimit), { source: current.source, at }, 'parse');
    }
    current.depth++;
    try {
      return attempt((parser ??= build()), text, at);
    } finally {
      current.depth--;
    }
  });
}

/** Remembers its result at each offset, so that alternatives with a common start stay linear. */
export function memoize<Value>(parser: Parser<Value>): Parser<Value> {
  return Parsimmon((text, at) => {
    const { memos } = session();
    let memo = memos.get(parser) as Map<number, Reply<Value>> | undefined;
    if (!memo) memos.set(parser, (memo = new Map()));
    let reply = memo.get(at);
    if (!reply) memo.set(at, (reply = attempt(parser, text, at)));
    return reply;
  });
}

/** Where nothing else could fit: a failure ends the parse with "expected WHAT". */
export function required<Value>(
  parser: Parser<Value>,
  what: string,
  options?: SyntaxErrorOptions,
): Parser<Value> {
  return Parsimmon((text, at) => {
    const reply = attempt(parser, text, at);
    if (reply.status) return reply;
    if (reply.furthest > at) return unexpected(text, reply.furthest, reply.expected);
    return fail(at, `expected ${what}, but found ${describe(text, at)}`, options);
  });
}

/** Parses the whole text, or ends the parse with an error at the furthest point reached. */
export function whole<Value>(parser: Parser<Value>, text: string): Value {
  const reply = attempt(parser, text, 0);
  if (reply.status && reply.index === text.length) return reply.value;
  if (reply.status && reply.index > reply.furthest) return unexpected(text, reply.index, []);
  return unexpected(text, reply.furthest, reply.expected);
}

const MOST_EXPECTED = 3;

function unexpected(text: string, at: number, expected: readonly string[]): never {
  const wanted = [...new Set(expected)].filter((label) => label !== '');
  const useful = wanted.length > 0 && expected.length <= MOST_EXPECTED;
  const found = describe(text, at);
  return fail(
    at,
    useful
      ? `expected ${wanted.join(' or ')}, but found ${found}`
      : `unexpected ${found.replace(/^the /, '')}`,
  );
}

function describe(text: string, at: number): string {
  if (at >= text.length) return 'the end of the program';
  if (text[at] === '\n') return 'the end of the line';
  const [word] = /^(?:\w+|[^])/u.exec(text.slice(at, at + 30)) as RegExpExecArray;
  if (!/^[\p{C}\p{Z}]/u.test(word) || word === ' ') return `'${word}'`;
  return `the character U+${word.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

export interface Operator<Tree> {
  /** Higher binds tighter. */
  readonly precedence: number;
  readonly groupsRight?: boolean;
  build(left: Tree, right: Tree): Tree;
}

/** Operands with binary operators between them. All levels share one loop, so they add nothing to the stack. */
export function operators<Tree>(operand: Parser<Tree>, operator: Parser<Operator<Tree>>): Parser<Tree> {
  return Parsimmon((text, start) => {
    const operands: Tree[] = [];
    const waiting: Operator<Tree>[] = [];
    const reduce = (): void => {
      const right = operands.pop() as Tree;
      operands.push((waiting.pop() as Operator<Tree>).build(operands.pop() as Tree, right));
    };
    let reply = attempt(operand, text, start);
    while (reply.status) {
      operands.push(reply.value);
      const next = attempt(operator, text, reply.index);
      if (!next.status) {
        while (waiting.length > 0) reduce();
        return { ...reply, value: operands[0] };
      }
      const { precedence, groupsRight } = next.value;
      while (
        waiting.length > 0 &&
        waiting[waiting.length - 1].precedence >= precedence + (groupsRight ? 0.5 : 0)
      )
        reduce();
      waiting.push(next.value);
      reply = attempt(operand, text, next.index);
    }
    return reply;
  });
}
