import { defineParser, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { findParameter, type Parameter, type Signature } from '../calls/signature.js';
import { findBuiltIn } from '../library/index.js';
import { fold, nameFault } from '../names.js';
import {
  literalOf,
  type Chain,
  type Command,
  type Expression,
  type MapEntry,
  type ParameterName,
} from './syntax.js';
import { bareText, bracketedText, enclosed, refuse, space, spaceOrLines, word, wordInList } from './text.js';

const { attempt, choice, fail, nested, offset, required, token } = syntax;
const { lookahead, seqMap, string } = Parsimmon;

type Gap = Parser<unknown>;

const chainMark = string('>>');
const noChainMark = Parsimmon.notFollowedBy(chainMark);

/** Inside the round brackets of a subcommand or a condition, a command may go on over lines. */
const bracketedChain: Parser<Chain> = enclosed(
  '(',
  ')',
  nested(() => spaceOrLines.then(required(chain(spaceOrLines), 'a command'))),
);

function valueOf(plain: Parser<Expression>): Parser<Expression> {
  const alone = plain.map((name): Chain => [{ at: name.at, name, parameters: [] }]);
  const called = required(choice(bracketedChain, alone), "a command after '<<'", { unfinished: false });
  const subcommand = seqMap(offset, string('<<').then(space).then(called), (at, chain): Expression => {
    return { type: 'subcommand', at, chain };
  });
  return noChainMark.then(choice<Expression>(subcommand, plain, bracketedText, list, map));
}

const items = nested(() => {
  const loneComma = seqMap(offset, string(','), (at, comma): Expression => ({
    type: 'text',
    at,
    parts: [comma],
  }));
  const item = choice(valueOf(wordInList), loneComma).skip(token(/(?:,(?=[\s\]#]))?/, ''));
  return spaceOrLines.then(item.skip(spaceOrLines).many());
});

const entries = nested(() => {
  const name = token(/[^\s()[\]{}\\$#:]+/, '').skip(spaceOrLines);
  const colon = required(string(':'), "':' after the name", { hint: 'a map is written {name: value}' });
  const entry = seqMap(offset, name, colon.then(spaceOrLines).then(required(value, 'a value')), toEntry);
  const nameless = refuse(
    token(/[^})\]]/, ''),
    (found) => `expected the name of an entry, but found '${found}'`,
  );
  return spaceOrLines.then(choice(entry, nameless).skip(spaceOrLines).many());
});

function toEntry(at: number, name: string, value: Expression): MapEntry {
  const fault = nameFault(name);
  return fault === undefined ? { at, name, value } : fail(at, fault);
}

const list = seqMap(offset, enclosed('[', ']', items), (at, items): Expression => ({
  type: 'list',
  at,
  items,
}));
const map = seqMap(offset, enclosed('{', '}', entries), (at, entries): Expression => ({
  type: 'map',
  at,
  entries,
}));
const value: Parser<Expression> = valueOf(word);

const parameterName = seqMap(offset, string('-').then(word.atMost(1)), (at, [written]): ParameterName => {
  const name = written ? literalOf(written) : '';
  if (name !== undefined) return { type: 'name', at, name };
  return fail(at, 'the name of a parameter cannot come from a variable', {
    hint: 'for a value that starts with a dash, write \\-',
  });
});

const statements: Parser<Chain[]> = nested(() => {
  const stray = refuse(chainMark, () => "expected a command before '>>'", 'a chain stays on one line');
  return spaceOrLines.then(choice(chain(space), stray).skip(spaceOrLines).many());
});

const block = seqMap(offset, enclosed('(', ')', statements), (at, statements): Expression => {
  return { type: 'block', at, statements };
});

const startsWithCommand = string('(')
  .then(spaceOrLines)
  .then(bareText.assert((first) => !/^(?:true|false)$|^(?:-|<<)/i.test(first), ''))
  .then(Parsimmon.notFollowedBy(token(/[$\\]/, '')));

const condition = seqMap(
  offset,
  lookahead(startsWithCommand).then(bracketedChain),
  (at, chain): Expression => {
    return { type: 'condition', at, chain };
  },
);

/** What round brackets hold depends on the parameter that receives them. */
const OPERANDS: Partial<Record<Parameter['type'], Parser<Expression>>> = {
  block: choice(block, value),
  boolean: choice(condition, value),
};

/** The parameters of a command. Only a built-in one has a signature by now, and only those take blocks. */
function parameters(gap: Gap, signature: Signature | undefined): Parser<Command['parameters']> {
  return Parsimmon((text, start) => {
    const found: (Expression | ParameterName)[] = [];
    let position = 1;
    let named: Parameter | undefined;
    for (let at = start; ;) {
      at = attempt(gap, text, at).index;
      const receiver = named ?? (signature && findParameter(signature, position));
      const next = text[at] === '-' ? parameterName : ((receiver && OPERANDS[receiver.type]) ?? value);
      const reply = attempt<Expression | ParameterName>(next, text, at);
      if (!reply.status) return Parsimmon.makeSuccess(at, found);
      found.push(reply.value);
      if (reply.value.type !== 'name' && !named) position++;
      named = reply.value.type === 'name' ? withValue(signature, reply.value.name) : undefined;
      at = reply.index;
    }
  });
}

function withValue(signature: Signature | undefined, name: string): Parameter | undefined {
  const parameter = signature && findParameter(signature, fold(name));
  return parameter?.type === 'flag' ? undefined : parameter;
}

function chain(gap: Gap): Parser<Chain> {
  const command = value.chain((name) => {
    const signature = findBuiltIn(fold(literalOf(name) ?? ''));
    return parameters(gap, signature).map((parameters): Command => ({ at: name.at, name, parameters }));
  });
  const next = chainMark.then(gap).then(required(command, "a command after '>>'", { unfinished: false }));
  return seqMap(command, next.many(), (first, rest) => [first, ...rest]);
}

const strayCloser = refuse(
  token(/[)\]}]/, ''),
  (found) => `this '${found}' closes nothing`,
  'to use it as text, put a backslash before it',
);

export const parser = defineParser(statements.skip(strayCloser.atMost(1)));
