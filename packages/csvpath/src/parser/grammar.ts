// A whole source: one csvpath or several, each `~ comment ~ $file[scan][match]`.
import { defineParser, syntax, type Parser as SourceParser } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { components } from './components.js';
import type { CsvPath, Range } from './syntax.js';
import { comment, space, withText, word } from './tokens.js';

const { choice, offset, required } = syntax;
const { seqMap, succeed } = Parsimmon;

const star = word(/\*/, "'*'");
const lineNumber = word(/\d+/, 'a line number').map(Number);
const nextNumber = required(lineNumber, 'a line number');

/** `4`, `2-4` or `4-2`. */
const range = seqMap(nextNumber, word(/-/, "'-'").then(nextNumber).many(), (first, rest): Range => {
  const ends = [first, ...rest].sort((left, right) => left - right);
  return [ends[0], ends[ends.length - 1]];
});

/** A final star goes on from the highest line named. */
const rangeList = seqMap(range.sepBy1(word(/\+/, "'+'")), star.atMost(1), (ranges, open): Range[] => {
  const highest = ranges.reduce((most, [, last]) => Math.max(most, last), 0);
  return open.length > 0 ? [...ranges, [highest, Infinity]] : ranges;
});

const scanPart = seqMap(
  word(/\$[^[\n]*/, "'$'"),
  required(word(/\[/, "'['"), "'[' and the lines to scan, as in $data.csv[1*]"),
  choice(star.result<Range[]>([[0, Infinity]]), rangeList),
  required(word(/\]/, "']'"), "']' after the lines to scan"),
  (file, _, ranges) => ({ file: file.slice(1).trim(), ranges }),
);

const matchPart = components.wrap(
  required(word(/\[/, "'['"), "'[' and the match part, as in $data.csv[*][ yes() ]"),
  required(word(/\]/, "']'"), "a component or ']'"),
);

const marker = word(/---- CSVPATH ----/, 'the marker between csvpaths');

/** Comments after a csvpath are its own only where no other follows without a marker. */
const commentsAfter = choice(comment.many().lookahead(choice<unknown>(marker, Parsimmon.eof)), succeed([]));

const csvpath: Parser<CsvPath> = seqMap(
  comment.many(),
  offset,
  withText(scanPart),
  withText(matchPart),
  commentsAfter,
  (before, at, [scan, scanText], [parts, matchText], after) => {
    return { at, comments: [...before, ...after], ...scan, components: parts, scanText, matchText };
  },
).skip(marker.many());

const START = 'a csvpath, such as $data.csv[*][ yes() ]';
const csvpaths = marker.many().then(csvpath.atLeast(1));

const expectedStart = comment.many().then(required(Parsimmon.fail(''), START));

export const parser: SourceParser<readonly CsvPath[]> = defineParser(
  space.then(choice<CsvPath[]>(csvpaths, expectedStart)),
);

/** At the prompt an entry may be a bare match part. It is tried on each line after the header. */
const bareMatchPart = withText(choice(Parsimmon.lookahead('[').then(matchPart), components)).map(
  ([parts, matchText]): CsvPath[] => [
    {
      at: 0,
      comments: [],
      file: '',
      ranges: [[1, Infinity]],
      components: parts,
      scanText: '[1*]',
      matchText,
    },
  ],
);

export const promptParser: SourceParser<readonly CsvPath[]> = defineParser(
  space.then(choice(csvpaths, bareMatchPart)),
);
