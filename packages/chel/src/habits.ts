// What people bring to Chel from the shell, JavaScript and Python.
import type { ForeignForm, Habits } from '@lvalue/core';

const SET = "set a variable with var NAME VALUE, and no '='";
const BLOCK = 'a block stands in round brackets, which open on the line of its command: if true (echo yes)';
const SUBSCRIPT =
  'define a subscript with sub NAME (BLOCK), and read its parameters there with param NAME -numbered 1';
const LOOP = 'the only loop is foreach NAME ITEMS (BLOCK); to count, write foreach i << (range 1 9) (BLOCK)';
const ELSE = 'write -else (BLOCK) on the line of the closing bracket, and put a further if inside that block';
const COMMENT = "a comment starts with '#'";
const NO_ARITHMETIC = 'Chel has no arithmetic: the host can add commands for it';
const YIELDED = 'write << (COMMAND) for what a command yields';

const words: Habits['words'] = {
  'let const set local export declare val my': SET,
  'print printf println puts write writeln say console.log log Write-Host Write-Output': [
    "print with 'echo', and put text with spaces in round brackets",
    'echo',
  ],
  'function def func fn proc lambda': SUBSCRIPT,
  'for while until do loop each repeat seq': LOOP,
  'break continue': "a loop cannot be left early: put the rest of its block in an 'if', or use 'return'",
  'else elif elsif elseif': ELSE,
  'then fi done end esac': BLOCK,
  'switch case': 'choose with if (eq A B) (BLOCK) -else (BLOCK)',
  'try catch except throw raise':
    "Chel has no exceptions: the first error ends the run, and 'exit 1' ends it too",
  'unset del delete': ['remove a variable with var -clear NAME', 'var -clear'],
  'len length count size': 'the length of a list is $list:length$',
  'expr add sum inc calc': NO_ARITHMETIC,
  test: 'test with eq, gt, lt, not, and, or and isdefined',
  'source import require include': 'a script in the same folder runs by its name, without .chel',
  'read input prompt': 'a script takes its input as parameters: param NAME -numbered 1',
  'quit bye logout': ["write 'exit'", 'exit'],
  'man ? ls dir cd pwd cat grep sleep clear touch mkdir rm cp mv date':
    "Chel runs no programs of the system: 'help' lists its commands",
  env: "'var' alone lists the variables",
  alias: SUBSCRIPT,
};

/** `gt` and `lt` take the base first, which is the other way round from the sign. */
const conditions: ForeignForm[] = [
  [
    /(?<=\bif +)\[\[? .*\]\]?;?(?: *then)?/,
    'a condition is a command in round brackets: if (gt 3 $$x$$) (BLOCK) asks whether x is over 3',
  ],
  ...comparison('>| -gt ', 'write (gt $2 $1): the base comes first', '(gt $2 $1)'),
  ...comparison('<| -lt ', 'write (lt $2 $1): the base comes first', '(lt $2 $1)'),
  ...comparison('>=| -ge ', 'write (not (lt $2 $1))', '(not (lt $2 $1))'),
  ...comparison('<=| -le ', 'write (not (gt $2 $1))', '(not (gt $2 $1))'),
  ...comparison('={1,3}| -eq ', 'write (eq $1 $2)', '(eq $1 $2)'),
  ...comparison('!==?| -ne ', 'write (not (eq $1 $2))', '(not (eq $1 $2))'),
  [/(?<=\bif +)\(.*(?:&&|\|\|| and | or ).*?\)(?= +\()/, 'the command comes first: (and A B) or (or A B)'],
  [/(?<=\bif +\(?)!/, 'write (not A)'],
];

function comparison(sign: string, hint: string, replacement: string): ForeignForm[] {
  const sides = String.raw`([^\s()<>=!]+) *(?:${sign}) *([^\s()<>=!]+)`;
  return [String.raw`(?<=\bif +)${sides}`, String.raw`\(${sides}\)`].map((form) => [
    new RegExp(form),
    hint,
    replacement,
  ]);
}

const blocks: ForeignForm[] = [
  [/(?<=^ *)(?:function|def|func)\b|^ *[\w-]+ *\(\) *\{/, SUBSCRIPT],
  [/^ *(?:for|while)\b/, LOOP],
  [/(?<=^ *(?:if|foreach|sub|\)? *-?else) .*)\{(?! *[\w-]+:)/, BLOCK],
];

const signs: ForeignForm[] = [
  [/(?<=^|\s)\/[/*](?=\s|$)|^ *\/\//, COMMENT, '#'],
  [/(?<=\s)\|(?=\s)/, "'>>' passes a value on, and the next command reads it as $$~$$", '>>'],
  [/;(?=\s)|&&/, 'each command stands on a line of its own'],
  [/(?<=\s)>(?=\s)/, "Chel cannot write to a file: redirect the output of the 'chel' command"],
  [/(?<=[\d$] )[-+*/%](?= [\d$])/, NO_ARITHMETIC],
];

const parameters: ForeignForm[] = [
  [
    /(?<=\bforeach +)\([\w$]+ +(?:in|of)\b/,
    'write foreach NAME ITEMS (BLOCK), with no brackets round the first two',
  ],
  [
    /<< +([\w:-]+(?: +[^\s()]+)+)(?= *$)/,
    'a command with parameters stands in round brackets: << ($1)',
    '<< ($1)',
  ],
  [/(?<=\bvar +(?:-g +)?)([^\s=]+) += +/, SET, '$1 '],
  [
    /(?<=\bif +)((?:eq|gt|lt|not|and|or|isdefined)(?: +[^\s()]+)+)/,
    'a condition stands in round brackets: ($1)',
    '($1)',
  ],
  [/(?<=\) *)\belse\b/, "write '-else'", '-else'],
  [/(?<=\) *)-?\b(?:elif|elsif|elseif)\b/, ELSE],
  [/\bif\b.*(?:\bthen\b|:$)|^ *if +(?:[^\s()]+|\([^()]*\)) *$/, BLOCK],
  [
    /(?<=\bforeach +\S+ +)(?:in|of) +/,
    'there is no word between the name and the items: foreach NAME ITEMS (BLOCK)',
    '',
  ],
  [/(?<=\b(?:foreach|var) +\S+ +)((?:range|filter|random)(?: +[^\s()]+)+)/, YIELDED, '<< ($1)'],
  [/(?<=\bsub +[\w-]+)(?:\([\w, ]*\)| +\w[\w ]*)(?= *\()/, SUBSCRIPT],
  [/([\w-]+)\(\)/, 'a call has no brackets: write its parameters after the name', '$1'],
  [/\$([\w-]+)\$\[\w+\]/, 'an item is $$$1:1$$, and indices start at 1'],
  [/(?<=\s)--([a-z]\w*)/, 'a flag has one dash', '-$1'],
];

const references: ForeignForm[] = [
  [/^ *\$([\w-]+)\$? *=/, SET, 'var $1'],
  [/\$\(\(/, NO_ARITHMETIC],
  [/\$\(([^()]*)\)/, YIELDED, '<< ($1)'],
  [/\$\{([\w-]+)\}/, 'write $$$1$$', '$$$1$$'],
  [/\$([\w-]+)\[\w+\]\$?/, 'an item is $$$1:1$$, and indices start at 1'],
  [
    /(?<=^|[\s(])\$\d(?![\w.$])/,
    'read a parameter with param NAME -numbered 1; for a dollar sign, write \\$$',
  ],
  [
    /(?<=^|[\s(])\$([A-Za-z][\w-]*)(?=$|[\s),.!?])(?!\S*\$)/,
    'a reference ends with a dollar sign too: $$$1$$',
    '$$$1$$',
  ],
  [/(?<=\becho .*)\{([\w-]+)\}/, 'write $$$1$$', '$$$1$$'],
];

const slips: Habits['slips'] = [
  {
    form: /(?<=^ *(?:echo|var +[\w-]+) *)(?:["']([^\s"'()]+)["']|\(["']([^"'()\n]+)["']\))(?= *$)/,
    message: 'the quotes are part of the text',
    hint: 'Chel has no quotes: write ($1$2)',
    replacement: '($1$2)',
  },
  {
    form: /(?<=^ *(?:foreach|var) +[\w-]+ +)(?:\((range +[\d$]\S* +[\d$][^\s()]*|random(?: +-[^()\n]*)?)\)|`([^`\n]+)`)/,
    message: 'this is text, and no command runs',
    hint: YIELDED,
    replacement: '<< ($1$2)',
  },
  {
    form: /(?<=^ *foreach +[\w-]+ +)(\d+)\.\.(\d+)/,
    message: "'$0' is one item",
    hint: 'write << (range $1 $2)',
    replacement: '<< (range $1 $2)',
  },
  {
    form: /(?<=^ *(?:echo|var +[\w-]+) +)\((?:\d+|\$[\w-]+\$) *[+*] *(?:\d+|\$[\w-]+\$)\)/,
    message: 'this is text, and nothing is worked out',
    hint: NO_ARITHMETIC,
  },
  {
    form: /(?<=^ *(?:echo|var +[\w-]+) +[^\s()]+);(?= *$)/,
    message: "the ';' is part of the text",
    hint: 'the end of the line ends a command',
    replacement: '',
  },
  {
    form: /(?<=^ *(?:foreach|var) +[\w-]+ +)\[\w+(?:,\w+)+\]/,
    message: 'this list has one item',
    hint: 'spaces stand between the items of a list',
  },
  {
    form: /(?<=[{ ][\w-]+: +[\w.]+),(?= +[\w-]+: [^\n()]*\})/,
    message: 'the comma is part of the value',
    hint: 'spaces alone stand between the entries of a map',
    replacement: '',
  },
  {
    form: /(?<=^ *var +[\w-]+ +\{ *)["']([\w-]+)["'](?=:)/,
    message: 'the quotes are part of the name',
    hint: 'a name in a map has no quotes',
    replacement: '$1',
  },
  {
    form: /(?<=^ *echo +)`([^`\n]+)`/,
    message: 'this is text, and no command runs',
    hint: YIELDED,
    replacement: '<< ($1)',
  },
  {
    form: /(?<=^ *echo +)([A-Za-z][\w-]*)(?= *$)/,
    message: "this prints the word '$0', and not the variable",
    hint: 'write $$$0$$ for the value, or ($0) for the word',
    replacement: '$$$0$$',
    namesVariable: true,
    when: ([name], code) => !code.toLowerCase().includes(`$${name.toLowerCase()}`),
  },
  {
    form: /%([\w-]+)%/,
    message: "'$0' stays in the text as it is",
    hint: 'write $$$1$$ for the value',
    replacement: '$$$1$$',
    namesVariable: true,
  },
];

export const habits: Habits = {
  // An escaped character is no sign, so it is hidden as a comment is.
  comment: /\\[-()[\]{}\\$#<>]|\(#[^]*?(?:#\)|$(?![^]))|#.*/,
  declaration: /\b(?:var|param|foreach) +(?:-g +)?([\w-]+)/,
  words,
  forms: {
    syntax: [conditions[0], ...blocks, ...references],
    'arguments type': [...conditions, ...blocks],
    arguments: [...parameters, ...signs],
    type: [
      [
        /(?<=\bif +)\$([\w-]+)\$(?= )/,
        'a condition is true or false: write (isdefined $1) or (eq $$$1$$ VALUE)',
      ],
    ],
    'unknown-function invalid-name': [
      [/>> +[\w/-]+\.\w+/, "'>>' passes a value to a command, and Chel cannot write to a file"],
      [/(?<=^ *)(?:(?:let|const|set|local|export) +)?\$?([\w-]+)\$? *=(?!=) */, SET, 'var $1 '],
      [/(?<=^ *)[\w$]+ *(?:\+\+|--|[-+*/]=)/, NO_ARITHMETIC],
      [/(?<=^ *)\/\*/, "a comment starts with '#', or stands between '(#' and '#)'"],
      [/(?<=^ *)\/\//, COMMENT, '#'],
      ...conditions,
    ],
    'unknown-name': [
      [/(?<=\bvar +)([\w-]+)=/, SET, '$1 '],
      [/(?<=\b(?:var|foreach|param) +)\$([\w-]+)\$/, 'the name that is set has no dollar signs', '$1'],
      [/\$([\w-]+)\.([\w-]+)\$/, 'a colon leads to a part: $$$1:$2$$', '$$$1:$2$$'],
      [/\$\d\$/, 'read a parameter with param NAME -numbered 1'],
      [
        /\$(?:HOME|PATH|USER|PWD)\$/,
        'a script does not see the environment: pass a value with --var NAME=VALUE',
      ],
    ],
  },
  slips,
};
