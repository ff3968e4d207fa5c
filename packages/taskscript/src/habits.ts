// What people bring to taskscript from JavaScript, Python and the shell.
import type { ForeignForm, Habits } from '@lvalue/core';

const SET = "assign with set NAME VALUE, and no '='";
const TASK = "a task is written 'Name task given a, b', with its block indented below";
const LOOP = "loop with 'ply items as item' or 'count 10 as i', and an indented block";
const BLOCK = 'a block is only indented, with nothing to open or close it';
const CHOICE = 'to choose between values, write test ?? a :: b';
const OBJECT = "a file defines one object: start it with 'object Name', and make one with create 'Name'";
const WAIT =
  "wait with 'promising VALUE', and then a 'then' and a 'catch'; define such a task with 'promise'";
const PRINT = "print with 'debug'";
const INTERPOLATE = "a value goes into any quoted string as '$${name}'";

const words: Habits['words'] = {
  'let var const val export declare my': SET,
  'print println printf echo puts say log( alert write writeln': [PRINT, 'debug'],
  'function def func fn lambda': TASK,
  'for foreach range( enumerate( seq': LOOP,
  'end fi done do': BLOCK,
  'True TRUE': ["write 'true'", 'true'],
  'False FALSE': ["write 'false'", 'false'],
  'None nil NULL': ["write 'null' or 'undefined'", 'null'],
  this: ["the instance is '@', and its attribute '@name'", '@'],
  pass: ["'nop' does nothing", 'nop'],
  'raise die': ["write 'throw'", 'throw'],
  'import include source': "load a module with set fs require('fs')",
  'class new': OBJECT,
  'await async': WAIT,
  'len( length( size(': 'the length is items.length',
  'str(': ["write 'String'", 'String'],
  'int(': ["write 'parseInt'", 'parseInt'],
  'float(': ["write 'parseFloat'", 'parseFloat'],
  'type(': 'write typeof value',
  'sum(': 'write items | total',
  'sorted(': 'write items | by it',
  'map(': 'write items | thru it * 2',
  'filter(': 'write items | has it > 0',
  'abs( round( floor( ceil( sqrt( max( min( pow(': "it belongs to 'Math', as in Math.max(a, b)",
  'dict(': "write 'blank', or 'fields a 1, b 2'",
  'exit quit': ['write jsprocess.exit 1', 'jsprocess.exit'],
  'del unset': ["write 'delete'", 'delete'],
  'input( prompt(': "read standard input with require('fs').readFileSync(0, 'utf8')",
  sleep: 'wait with ~setTimeout Task, milliseconds',
};

const assignments: ForeignForm[] = [
  [/(?<=\bset +[@\w.]+ +to +)= */, SET, ''],
  [/(?<=\bset +\w+(?:, *\w+)+ +)=/, 'take a list apart with set a, b to array 1, 2'],
  [/(?<=^ *)(\w+) *:= */, SET, 'set $1 '],
  [/(?<=\b(?:set|local) +)([@\w.]+) *=(?!=) */, SET, '$1 '],
  [/(?<=^ *)(?:let|var|const) +(\w+) *= */, SET, 'set $1 '],
  [/(?<=^ *)(?:set +)?([@\w.]+) *([+*/])= */, "write 'set $1 $2 VALUE'", 'set $1 $2 '],
  [/(?<=^ *)(?:set +)?([@\w.]+) *-= */, "write 'set $1 self - VALUE'", 'set $1 self - '],
  [/([@\w.]+)\+\+/, "write 'inc $1'", 'inc $1'],
  [/([@\w.]+)--/, "write 'dec $1'", 'dec $1'],
  [/(?<=^ *)([@\w.[\]]+) *=(?![=>]).*/, `${SET}: '=' compares`],
];

/** A whole statement in another language's form comes before the signs inside it. */
const statements: ForeignForm[] = [
  [/(?<=^ *)(?:async +)?(?:function|def|func|fn|task) +\w+|^ *\w+ *\(\) *\{/, TASK],
  [
    /\btask *\(([\w, ]+)\)|\btask +(?!given\b|expects\b)(\w+(?:, *\w+)*) *$/,
    "parameters follow 'given'",
    'task given $1$2',
  ],
  [
    /(?:\([\w, ]*\)|\w+) *=>|\blambda\b[\w, ]*:|\bfunction *\(/,
    "a task in one line is 'task given a; a * 2'",
  ],
  [/(?<=^ *)for(?:each)?\b|\b(?:each|ply|every|count) +\w+ +(?:in|of)\b/, LOOP],
  [/(?<=^ *)class +\w+.*/, OBJECT],
  [/(?<=^ *)(?:import|from) +[\w{*].* (?:from|import)\b/, "load a module with set fs require('fs')"],
  [/\b(?:elif|elseif|else +if)\b/, "write 'elsif'", 'elsif'],
  [/(?<=^ *)(?:except\b.*|catch *\(\w+\))/, "write 'catch' alone, and read 'error' in its block", 'catch'],
  [/(?<=^ *)default\b:?/, "the last clause of a 'switch' is 'else'", 'else'],
  [/\b(?:if|while) +\[\[? .* \]\]?/, 'a test needs no square brackets: if x > 0'],
  [
    /(?<=^ *(?:\} *)?(?:if|unless|elsif|else|while|until|switch|case|try|catch|finally|ply|each|count|\w+ task)\b.*?) *(?:[:{]|;? *\b(?:then|do))(?= *$)/,
    BLOCK,
    '',
  ],
  [/(?<=^ *)\}/, BLOCK],
  [
    /(?<=^ *(?:if|unless|while) .*[\w)'"] )(?<!\.\. .*)(?=(?:debug|set|return|break|continue|throw)\b)\w+/,
    "indent the statement on the next line, or put '..' before it",
    '.. $0',
  ],
  [/(?<=^ *)(?:echo|print)\b/, `${PRINT}, and put text in quotes`],
  [/\bawait\b/, WAIT],
];

const signs: ForeignForm[] = [
  [/(?<=^ *)"""/, "a comment starts with '//'"],
  [/(?<=\bfields\b.*\w):/, 'a space alone stands between a key and its value'],
  [/(?<=\w)\[-?\w*:-?\w*\]/, 'a part of a list is items.slice(start, end)'],
  [/(?<=\s)-(?:eq|ne|lt|le|gt|ge)\b(?= +[\w$'"])/, 'compare with =, <>, <, <=, > or >='],
  [/(?<=['"] )\.(?= )/, "'+' joins strings"],
  [/!==/, "write 'isnt'", 'isnt'],
  [/===/, "write 'is'", 'is'],
  [/!=/, "write '<>'", '<>'],
  [/==/, "'=' compares", '='],
  [/&&/, "write 'and'", 'and'],
  [/\|\|/, "write 'or'", 'or'],
  [/(?<=[\w)] ?)\^/, "'**' raises to a power, and 'xorb' works on bits"],
  [/\bmod\b/, "write '%'", '%'],
  [/(?<=\s)\?(?=\s.*\s:\s).*?\s:|(?<=[\w')] )if\b(?=.* else )/, CHOICE],
  [/(?<=[\s(])\[ *\]/, "an empty list is 'empty'", 'empty'],
  [/\{ *\}/, "empty traits are 'blank'", 'blank'],
  [/(?<=[\s(])\[([^[\]]*)\]/, "a list is written 'array 1, 2, 3'", '(array $1)'],
  [/(?<=[\s(])\[/, "a list is written 'array 1, 2, 3', or 'array' with an item on each indented line"],
  [/(?<=[\s(])\{/, "traits are written 'fields a 1, b 2', or 'fields' with one on each indented line"],
  [/`([^`']*)`/, INTERPOLATE, "'$1'"],
  [/(?<=[\s(])f(?=['"])/, INTERPOLATE],
  [/\$\{(\w+)\}/, "outside a string, write '$1' alone", '$1'],
  [/(?<=^|\s)#(?=\s)/, "a comment starts with '//'", '//'],
  [/;(?= *$)/, 'the end of the line ends a statement', ''],
  [/(?<!\btask\b.*);(?= *(?:debug|set)\b)/, 'each statement stands on a line of its own'],
  [/(?<=[\w'"] )(?:not )?in\b(?= )/, 'test for an item with items.includes(item)'],
];

const UNFILLED = {
  message: "'$0' stays in the string as it is",
  hint: 'write $${$1} for the value',
  replacement: '$${$1}',
  inString: true,
};

const slips: Habits['slips'] = [
  { ...UNFILLED, form: /(?<![$\\{])#?\{([A-Za-z]\w*)\}(?!\})/, namesVariable: true },
  { ...UNFILLED, form: /(?<![\\{])\$([A-Za-z]\w*)/, namesVariable: true },
  {
    form: /^#(?= )/,
    message: "this '#' makes the file Markdown, in which only lines indented by four spaces run",
    hint: "a comment starts with '//'",
    replacement: '//',
    when: ({ index }, code) =>
      code.slice(0, index).split('\n').length <= 10 && /^(?:set|debug|local) /m.test(code),
  },
  {
    form: /^([A-Za-z]\w*) *= *(?=[\w'"].*\s*$(?![^]))/,
    message: "this compares '$1', and does not change it",
    hint: SET,
    replacement: 'set $1 ',
    namesVariable: true,
  },
  {
    form: /(?<=^ *debug[ (]['"]_*.?['"]),(?= *[\w'"@])/,
    message: "'debug' prints only its first value",
    hint: `join the values with '+'; ${INTERPOLATE}`,
  },
];

export const habits: Habits = {
  string: /(?<![\w)\]])'(?:[^'\\\n]+|\\.)*'?|"(?:[^"\\\n]+|\\.)*"?/,
  comment: /\/\/.*/,
  declaration: /\b(?:set|local|given|as) +(\w+(?:, *\w+)*)/,
  words,
  forms: {
    syntax: [...statements, ...assignments, ...signs],
    pattern: [[/\/\*/, "a comment starts with '//', and ends with its line"]],
    'unknown-name': [
      [/^\w+\(.*\) +task\b/, TASK],
      [/^(\w+ +task\b.*):(?= *$)/, BLOCK, '$1'],
      [/\bthis\.(?=\w)/, "an attribute of the instance is '@name'", '@'],
      [/\bconsole\.(?:log|info)\b/, PRINT, 'debug'],
      [/(?<=^ *)(?:(?:let|var|const|export) +)?(\w+) *=(?!=) */, SET, 'set $1 '],
    ],
    'no-pronoun': [
      [/\bself\.(?=\w)/, "an attribute of the instance is '@name'", '@'],
      [/\bprocess\.(?=\w)/, "Node's process is 'jsprocess'", 'jsprocess.'],
    ],
    type: [
      [/\bappend(?=\()/, "methods are JavaScript's: write 'push'", 'push'],
      [/\bupper(?=\()/, "methods are JavaScript's: write 'toUpperCase'", 'toUpperCase'],
      [/\blower(?=\()/, "methods are JavaScript's: write 'toLowerCase'", 'toLowerCase'],
      [/\bstrip(?=\()/, "methods are JavaScript's: write 'trim'", 'trim'],
      [/!(?=\w+\b(?! *[\w('"]))/, "'!' calls a task; to negate, write 'not'", 'not '],
      [
        /(?<![\w}])\$([a-z]\w*)/,
        "'$$$1' is an attribute of the task's first argument; a variable has no '$$'",
        '$1',
      ],
    ],
  },
  slips,
};
