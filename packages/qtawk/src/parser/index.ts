import { defineParser, LvalueError, syntax, type Parser } from '@lvalue/core';
import { makeGrammar, type Grammar } from './program.js';
import {
  ungrouped,
  walk,
  type Block,
  type Expression,
  type Item,
  type Program,
  type Statement,
} from './syntax.js';

const grammars = new Map<string, Grammar>();

function grammar(posix: boolean, newlinesEnd: boolean): Grammar {
  const key = `${posix} ${newlinesEnd}`;
  if (!grammars.has(key)) grammars.set(key, makeGrammar({ posix, newlinesEnd }));
  return grammars.get(key) as Grammar;
}

/** The first reading that works. If neither does, the error is that of the one which got further. */
function either(first: () => Program, second: () => Program): Program {
  const errors: LvalueError[] = [];
  for (const read of [first, second]) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof LvalueError) || error.code !== 'syntax') throw error;
      errors.push(error);
    }
  }
  const [{ location: one }, { location: other }] = errors;
  throw errors[(one.line - other.line || one.column - other.column) > 0 ? 0 : 1];
}

/** QTAwk's manual ends every statement with a semicolon. A program that does not is read by awk's rule. */
function readProgram(text: string, posix: boolean): Program {
  const read = (newlinesEnd: boolean): Program => ({
    items: syntax.whole(grammar(posix, newlinesEnd).items, text),
  });
  // In a single line the two rules differ only in that awk's accepts more.
  if (posix || !text.trimEnd().includes('\n')) return read(true);
  return either(
    () => read(false),
    () => read(true),
  );
}

export function programParser(posix: boolean): Parser<Program> {
  return defineParser((text) => readProgram(text, posix));
}

/** For the prompt, where bare statements run once. */
export function entryParser(posix: boolean): Parser<Program> {
  return defineParser((text) => {
    const asStatements = (): Program => once(syntax.whole(grammar(posix, true).statements, text));
    const program = either(() => readProgram(text, posix), asStatements);
    return program.items.every(isBareExpression) ? either(asStatements, () => program) : program;
  });
}

function once(body: Statement[]): Program {
  const entry: Block = { type: 'block', at: 0, body };
  return { items: [{ type: 'occasion', at: 0, occasion: 'BEGIN', action: entry }], entry };
}

/** Whether it parses as a pattern with no action, yet has nothing to do with the record. */
function isBareExpression(item: Item): boolean {
  if (item.type !== 'rule' || item.action || !item.pattern) return false;
  if (item.pattern.type === 'assign' || item.pattern.type === 'step') return true;
  let readsRecord = false;
  walk(item, (node) => {
    readsRecord ||=
      node.type === 'field' || (node.type === 'name' && ['NR', 'FNR', 'NF'].includes(node.name));
    readsRecord ||= node.type === 'call' && node.name === 'length' && node.values.length === 0;
  });
  return !readsRecord && !startsWithRegex(item.pattern);
}

function startsWithRegex(pattern: Expression): boolean {
  const node = ungrouped(pattern);
  if (node.type === 'unary') return startsWithRegex(node.operand);
  return node.type === 'binary' ? startsWithRegex(node.left) : node.type === 'regex';
}
