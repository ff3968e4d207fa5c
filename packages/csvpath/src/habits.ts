// What people bring to CsvPath from JavaScript, Python, the shell and SQL.
import type { ForeignForm, Habits } from '@lvalue/core';

const WHOLE = 'a csvpath is $$FILE[LINES][TESTS], as in $$[*][ gt(#age, 30) ]';
const WHEN = 'write TEST -> ACTION, as in #age == 36 -> print("found")';
const COMMENT = 'a comment stands between two tildes: ~ like this ~';
const PRINT = 'write print("text"), where $.headers.NAME and $.variables.NAME stand for values';
const PRINT_IN_FORM = PRINT.replaceAll('$', '$$$$');
const MATCH = 'test a cell against a pattern with regex(#name, /pattern/)';

const words: Habits['words'] = {
  'echo println printf puts console write': PRINT,
  'len strlen': ["write 'length'", 'length'],
  'toUpperCase toupper ucase uppercase': ["write 'upper'", 'upper'],
  'toLowerCase tolower lcase lowercase': ["write 'lower'", 'lower'],
  trim: ["write 'strip'", 'strip'],
  'str String toString': "'concat' makes text of its values",
  parseInt: ["write 'int'", 'int'],
  'parseFloat Number number': ["write 'float'", 'float'],
  'avg mean': ["write 'average'", 'average'],
  includes: ["write 'contains'", 'contains'],
  substr: "write substring(#name, LENGTH), or 'slice' for another part",
  'grep test like': MATCH,
  'exit quit break': ["'stop' ends the reading", 'stop'],
  'continue next': ["'skip' goes on to the next line", 'skip'],
  'if when where': WHEN,
  'isnull isNull is_empty isEmpty': ["write 'empty'", 'empty'],
};

const OPERAND = String.raw`[#@][\w.]+|#"_*.?"|"_*.?"|-?\d[\d.]*|\w+\([^()]*\)`;

function operator(sign: string, name: string): ForeignForm {
  const call = `${name}($1, $2)`;
  return [new RegExp(`(${OPERAND}) *${sign} *(${OPERAND})`), `write ${call}`, call];
}

const outline: ForeignForm[] = [
  [/(?<=\$[^\s[]*\[[^\]]*\] *)[#@\w]+/, `the tests stand in square brackets too: ${WHOLE}`],
  [/^\s*#(?=\s)|(?<=\s)#(?=\s)|(?<=^|\s)\/[/*](?=\s)/, COMMENT],
  [/^\s*(?:SELECT|select)\b/, `${WHOLE}; collect("name") chooses columns`],
  [/\$[^\s[]*\[(?! *(?:[\d*\]]|$))/, `the lines to scan come first: ${WHOLE}`],
  [/(?<=\$[^\s[]*)\[\]/, 'write [*] for every line', '[*]'],
  [/(?<=\$[^\s[]*)\[(\d+):\]/, 'write [$1*] for the lines from $1 on', '[$1*]'],
  [/(?<=\$[^\s[]*)\[(\d+)(?::|\.\.)(\d+)\]/, 'write [$1-$2], which includes both ends', '[$1-$2]'],
];

const components: ForeignForm[] = [
  [/"_*.?" *\+|\+ *"_*.?"/, `join text with concat(a, b); to print, ${PRINT_IN_FORM}`],
  [/(?<![#@\w.])f(?=")/, PRINT_IN_FORM],
  [/(?<![#@\w.])else\b/, 'there is no else: add the opposite test, as in not(TEST) -> ACTION'],
  [/(?<![#@\w.])(?:for|foreach|while)\b/, 'there are no loops: the tests run once for each line'],
  [
    /(?<![#@\w.])(?:def|function|lambda)\b/,
    'a csvpath defines no functions: import("file") brings in tests from another',
  ],
  [
    /(?<![#@\w.])(?:return|select)\b(?![(.])/,
    'the lines that pass are the result, and collect("name") chooses columns',
  ],
  [/([#@]\w+) +is +not +(?:None|null|NULL)\b/, 'write exists($1)', 'exists($1)'],
  [/([#@]\w+) +is +(?:None|null|NULL)\b/, 'write empty($1)', 'empty($1)'],
  [/(?<=[#@]\w+ +)(?:like|LIKE|matches)\b(?= +["/])/, MATCH],
  [/(?<== *)\{/, 'there is no literal for a table: write @name.key = VALUE'],
  [/(?<=\] *)\{/, `the tests stand in square brackets: ${WHOLE}`],
  operator(' contains ', 'contains'),
  operator(' -gt ', 'gt'),
  operator(' -lt ', 'lt'),
  operator(' -eq ', 'equals'),
  [/\b(?:let|var|const|set) +@?(\w+)(?= *=)/, "a variable needs no declaration, and starts with '@'", '@$1'],
  [/\b(?:if|when|where|then)\b(?![.\w])|(?<=\s)\?(?=\s)/, WHEN],
  [/=>/, WHEN, '->'],
  [
    /(@\w+) *\+= *([#@]?[\w.]+)/,
    'write $1 = add($1, $2), or sum($2) for a running total',
    '$1 = add($1, $2)',
  ],
  [/(@\w+)\+\+/, 'write $1 = add($1, 1), or count() for the matches so far', '$1 = add($1, 1)'],
  [/===/, "'==' compares", '=='],
  [/=~|(?<=[#@]\w+ )~(?= *\/)|(?<=[[\s])\/[^/\s][^/]*\/(?=\s*\])/, MATCH],
  operator('>=', 'gte'),
  operator('<=', 'lte'),
  operator('(?:!==?|<>)', 'neq'),
  operator('>', 'gt'),
  operator('<', 'lt'),
  operator(String.raw`\+`, 'add'),
  operator(' - ', 'subtract'),
  operator(String.raw`\*`, 'multiply'),
  operator('/', 'divide'),
  operator('%', 'mod'),
  [
    /&&|(?<=\s)(?:and|AND)(?= +[^\s(])|;/,
    'a line must pass every test, so only white space stands between them',
    '',
  ],
  [/\|\||(?<=\s)(?:or|OR)(?= +[^\s(])/, 'write or(TEST, TEST)'],
  [/(?:!|\bnot +)([#@]\w+|\w+\([^()]*\))(?! *==)/, 'write not($1)', 'not($1)'],
  [/(?<![#@\w.])(?:true|True|TRUE)\b(?!\()/, 'write yes()', 'yes()'],
  [/(?<![#@\w.])(?:false|False|FALSE)\b(?!\()/, 'write no()', 'no()'],
  [
    /(?<![#@\w.])(?:null|None|NULL|undefined|nil)\b(?!\()/,
    'write none(), or test a cell with empty(#name)',
    'none()',
  ],
  [/(?<![#@\w.])(?:break|exit)\b(?!\()/, 'stop() ends the reading', 'stop()'],
  [/(?<![#@\w.])continue\b(?!\()/, 'skip() goes on to the next line', 'skip()'],
  [/\b(?:print|echo) +(?=["'#@])/, PRINT_IN_FORM],
  [/(?<![#@\w.])(?:row|line|df|record)(?:\["([^"]+)"\]|\.(\w+))/, 'a cell is #$1$2', '#"$1$2"'],
  [/(?<![\w"])'([^'"]*)'/, 'a string has double quotes', '"$1"'],
  [/#(\w+) (\w+)(?= *(?:==|[,)]))/, 'a header with a space stands in quotes', '#"$1 $2"'],
  [/[#@]\w+\.\w+\(/, 'values have no methods: pass the value to a function, as in starts_with(#name, "A")'],
  [/(?<== *)\[/, 'there is no literal for a list: build one with push("name", VALUE)'],
  [/(?<![#@\w.])([A-Za-z]\w*)(?= *=(?!=))/, "a variable starts with '@'", '@$1'],
];

const UNFILLED = {
  message: "'$0' is printed as it is",
  hint: 'write $$.variables.$1 for the value',
  replacement: '$$.variables.$1',
  inString: true,
  namesVariable: true,
  when: isPrinted,
};

function isPrinted({ index }: RegExpMatchArray, code: string): boolean {
  return /\bprint[\w.]*\( *"_*$/.test(code.slice(Math.max(0, (index ?? 0) - 500), index));
}

const slips: Habits['slips'] = [
  { ...UNFILLED, form: /\$?\{@?(\w+)\}/ },
  { ...UNFILLED, form: /(?<![\w{])[@$](\w+)\b(?!\.\w)/ },
  {
    form: /(?<![\w$])#([a-z_]\w*)/,
    message: "'$0' is printed as it is",
    hint: 'write $$.headers.$1 for the cell',
    replacement: '$$.headers.$1',
    inString: true,
    when: isPrinted,
  },
  {
    form: /([#@]\w+) *== *(\/_*.?\/)/,
    message: 'this compares with the pattern, and does not match against it',
    hint: 'write regex($1, $2)',
    replacement: 'regex($1, $2)',
  },
  {
    form: /(?<![=>] *)(#\w+) +in +\(([^()]*)\)/,
    message: "these are two tests, as 'in' is no operator",
    hint: 'write in($1, $2)',
    replacement: 'in($1, $2)',
  },
  {
    form: /(#\w+)\.(length|upper|lower|strip)\b/,
    message: "'.$2' is taken for a qualifier, and calls nothing",
    hint: 'write $2($1)',
    replacement: '$2($1)',
  },
];

export const habits: Habits = {
  string: /"[^"]*"?|(?<=(?:[(,]|==) *)\/(?:[^/\\\n]+|\\.)+\//,
  comment: /~[^~]*~/,
  declaration: /@(\w+)/,
  words,
  forms: {
    syntax: [...outline, ...components],
    unsupported: [
      [/\$(\d+)\b(?!\.)/, 'a cell is #NAME, or #0 for the first'],
      [/(?<![\w.])\$(\w+)\b(?!\.)/, 'a cell is #$1, and a variable @$1'],
    ],
  },
  slips,
};
