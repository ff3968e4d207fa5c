// Lox reports every syntax error of a file, so after one the parse goes on at the next statement.
import { LvalueError, syntax, type Diagnostic } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { space } from './tokens.js';

/** Comments and strings, and in its group what can start no token. */
const STRAY = /\/\/.*|"[^"]*"|("[^]*|[^\w\s(){},.;+*/!=<>-])/gu;
/** In its group, a word that starts a statement. */
const TOKEN = /\/\/.*|"[^"]*"|\b(class|for|fun|if|print|return|var|while)\b|\w+|\S/g;

/** Those of the parse under way. */
let errors: LvalueError[] = [];

export function parseAll<Syntax>(grammar: Parser<Syntax>, text: string): Syntax {
  errors = [];
  const parsed = syntax.whole(grammar, withoutStrays(text));
  if (errors.length === 0) return parsed;
  errors.sort(
    ({ location: left }, { location: right }) => left.line - right.line || left.column - right.column,
  );
  throw Object.assign(errors[0], { diagnostics: errors.map(toDiagnostic) });
}

function toDiagnostic({ code, message, location, sourceLine }: LvalueError): Diagnostic {
  return { severity: 'error', code, message, location, sourceLine };
}

/** Statements up to the end of the text, or of their block. */
export function recovering<Item>(statement: Parser<Item>, isInBlock: boolean): Parser<Item[]> {
  return Parsimmon((text, start) => {
    const items: Item[] = [];
    let at = start;
    while (at < text.length && !(isInBlock && text[at] === '}')) {
      const reply = syntax.attempt(statement, text, at);
      if (reply.status) items.push(reply.value);
      else
        note(() =>
          syntax.attempt(
            syntax.required(
              Parsimmon(() => reply),
              'a statement',
            ),
            text,
            at,
          ),
        );
      at = reply.status ? reply.index : nextStatement(text, reply.furthest);
    }
    return Parsimmon.makeSuccess(at, items);
  });
}

function withoutStrays(text: string): string {
  return text.replace(STRAY, (whole, stray: string | undefined, at: number) => {
    if (stray === undefined) return whole;
    const unfinished = stray.startsWith('"');
    note(() =>
      syntax.fail(at, unfinished ? 'this string has no end' : `unexpected '${stray}'`, { unfinished }),
    );
    return ' '.repeat(stray.length);
  });
}

/** After the next `;`, or at the next keyword of a statement, but for one that is itself the error. */
function nextStatement(text: string, from: number): number {
  for (const { 0: token, 1: keyword, index } of text.slice(from).matchAll(TOKEN)) {
    if (keyword && index > 0) return from + index;
    if (token === ';') return syntax.attempt(space, text, from + index + 1).index;
  }
  return text.length;
}

function note(fail: () => unknown): void {
  try {
    fail();
  } catch (error) {
    if (!(error instanceof LvalueError)) throw error;
    errors.push(error);
  }
}
