// Usage: parse DIALECT lines|depth SIZE.
import type { DialectName } from '../commands.js';
import { loadDialect, printTime } from './support.js';

interface Sample {
  line(index: number): string;
  /** What goes before the brackets, each opener, what is inside them, and each closer. */
  readonly nest: readonly [start: string, opener: string, inside: string, closer: string];
  program?(lines: string): string;
}

const SAMPLES: Record<DialectName, Sample> = {
  csvpath: {
    line: (index) => `@total${index}.latch = add(#qty, multiply(#price, ${index}))`,
    nest: ['', 'not(', 'yes()', ')'],
    program: (lines) => `$data.csv[*][\n${lines}\n]`,
  },
  langur: {
    line: (index) => `var total${index} = len("item") + ${index} * 2`,
    nest: ['writeln 1 + ', '(1 + ', '1', ')'],
  },
  qtawk: {
    line: (index) => `total${index} = length($1) + ${index} * 2;`,
    nest: ['total = ', '(1 + ', '1', ')'],
    program: (lines) => `{\n${lines}\n}`,
  },
  chel: {
    line: (index) => `var total${index} [(item $name$) << (range 1 ${index})]`,
    nest: ['', 'if true (', 'echo 1', ')'],
  },
  taskscript: {
    line: (index) => `set total${index} 'item'.length + (${index} * 2)`,
    nest: ['set total ', '(1 + ', '1', ')'],
  },
};

const [name, dimension, size] = [process.argv[2] as DialectName, process.argv[3], Number(process.argv[4])];
const { line, nest, program } = SAMPLES[name];
const [start, opener, inside, closer] = nest;
const lines =
  dimension === 'lines'
    ? Array.from({ length: size }, (_, index) => line(index)).join('\n')
    : start + opener.repeat(size) + inside + closer.repeat(size);
const source = `${program?.(lines) ?? lines}\n`;
const { parser } = await loadDialect(name);
printTime(() => void parser.parse(source));
