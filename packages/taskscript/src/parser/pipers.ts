import { nearest, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { both, clauseOf, part, type Forms } from './clauses.js';
import type { Piper } from './syntax.js';
import { anyName, dispatch, expecting, rule, sign, space } from './tokens.js';

function piperForms(): Forms {
  const { nothing, logical, namedBlock, using } = part;
  const work = [namedBlock, using, logical];
  return [
    ['thru has set audit observe reduce', ...work],
    ['first last highest lowest by', ...work, nothing],
    ['into', ...work.map((form) => both(part.value, form))],
    ['total', using, logical, nothing],
    ['enkey', logical, nothing],
    ['limit', part.logicals],
    ['any all concat replicate select update delete expects', logical],
    ['count keys values iterate collect enlist entrait and or', nothing],
  ];
}

export const pipers: Parser<Piper[]> = rule(() => {
  const forms = piperForms();
  const words = forms.flatMap(([words]) => words.split(' '));
  const first = clauseOf(forms).skip(space);
  const ordering = clauseOf([
    ['by', part.logical],
    ['asc desc', part.nothing],
  ]).skip(space);
  const single = first.map((clause) => [clause]);
  const sort = Parsimmon.seqMap(first, ordering.many(), (clause, rest) => [clause, ...rest]);
  const unknown = anyName.map(({ name, at }) => {
    const similar = nearest(name, words);
    return syntax.fail(at, `unknown piper '${name}'`, {
      hint: similar ? `did you mean '${similar}'?` : `the pipers are ${[...words].sort().join(', ')}`,
    });
  });
  const piper = dispatch<Piper>((next) => (next === 'by' ? sort : words.includes(next) ? single : unknown));
  return sign(/\|/).then(expecting(piper, 'a piper')).atLeast(1);
});
