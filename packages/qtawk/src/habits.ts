// What people bring to awk from JavaScript, Python, the shell and gawk.
import type { ForeignForm, Habits } from '@lvalue/core';

const NO_DECLARATION = 'a variable needs no declaration: assign to it';
const PRINT = "write 'print', or 'printf' for a format";
const FUNCTION = 'a function stands outside every action: function name(a, b) { return a + b }';
const JOIN = 'strings are joined by standing side by side: "total: " n';
const ARRAY = 'an array is filled by assigning to its elements, or by split("a b c", array)';
const LOOP = 'write for (i = 1; i <= n; i++) or for (key in array)';
const NO_METHODS = 'values have no methods: write toupper(text), substr(text, 1, 3) or array["key"]';
const COMMENT = "a comment starts with '#'";

const words: Habits['words'] = {
  'println echo puts writeln write': [PRINT, 'print'],
  'len strlen size count': ["write 'length'", 'length'],
  'upper ucase toUpperCase': ["write 'toupper'", 'toupper'],
  'lower lcase toLowerCase': ["write 'tolower'", 'tolower'],
  'str String toString': 'joining makes a string: n ""',
  'parseInt floor trunc': ["'int' cuts the fraction off", 'int'],
  'float parseFloat Number': 'adding makes a number: text + 0',
  round: 'round with sprintf("%.0f", x)',
  abs: 'write (x < 0 ? -x : x)',
  'max min': 'write (a > b ? a : b), or keep the greatest so far: if ($1 > most) most = $1',
  sum: 'add as the lines go by, and print at the end: { sum += $1 } END { print sum }',
  pow: 'a power is x ^ y',
  'replace replaceAll': 'gsub(/pattern/, "new", variable) changes the variable in place',
  'trim strip': 'write gsub(/^[ \\t]+|[ \\t]+$/, "", variable)',
  'substring slice': ["write 'substr', which counts from 1", 'substr'],
  'indexOf find contains includes':
    "index(text, part) gives the position, or 0; 'text ~ /pattern/' tests for a match",
  'push append': 'add an element with array[++n] = value',
  range: LOOP,
  format: ["write 'sprintf'", 'sprintf'],
  'input readline open': 'read a line with getline line < "file"',
};

const fromGawk: ForeignForm[] = [
  [/@include\b/, "@include is gawk's: give -f once for each file"],
  [/@(load|namespace)\b/, "@$1 is gawk's, and has no counterpart here"],
  [/\|&/, "|& is gawk's: print to a file, and read from a command that is given that file"],
  [/(?<=[=(,~] *)@\//, "@/.../ is gawk's: use a string, or in QTAwk /.../ itself"],
  [
    /(?<=(?:^|[=(,{;]|\bprint|\breturn)\s*)@\w+(?=\()/,
    "a call through @ is gawk's: choose the function with if",
  ],
];

const SWITCH: ForeignForm = [
  /\bswitch(?= *\()|(?<=^\s*)case(?= .*:)/,
  "switch is gawk's and QTAwk's: write if and else, or leave out --posix",
];

const statements: ForeignForm[] = [
  [/\b(?:let|const|var|my|export|declare|int|float) +(?=\w+ *=(?!=))/, NO_DECLARATION, ''],
  [/\bconsole\.log\b/, PRINT, 'print'],
  [/\b(?:def|fn) +\w+ *\(|(?<=\{.*)\bfunction\b|(?:\([\w, ]*\)|\w+) *=>|\blambda\b[\w, ]*:/, FUNCTION],
  [/^printf?\b/, 'a statement stands in an action: { print $$1 } for each line, or BEGIN { ... } for once'],
  [/\b(?:elif|elsif|elseif)\b/, "write 'else if'", 'else if'],
  [/\b(?:if|while) +\[\[? /, 'a test stands in round brackets: if (x > 0) { ... }'],
  [/\bfor +\w+ +in\b|\bfor *\( *(?:\w+ +)?\w+ +of\b/, LOOP],
  [/\b(if|while) +(?=[^\s(])/, 'a test stands in round brackets: $1 (x > 0) { ... }'],
  [/\b(?:try|catch|except)\b *[{(:]/, 'awk has no exceptions: test what a function gives'],
  [/\bfor *\( *\w+ +in +\d|\bfor *\( *\w+, *\w+ +in\b/, LOOP],
  [/:=/, NO_DECLARATION, '='],
];

const signs: ForeignForm[] = [
  [/(?<=^|\s)\/\/(?= +[A-Za-z])/, COMMENT, '#'],
  [/(?<=\s)\/\*(?=\s)/, COMMENT],
  [/(?<=[\w)] *)\/\//, "write int(a / b) to divide whole numbers; a comment starts with '#'"],
  [/(?<![\w"])'([^'"\\]{2,})'/, 'a string has double quotes', '"$1"'],
  [/===/, "write '=='", '=='],
  [/!==|<>/, "write '!='", '!='],
  [/`[^`]*`?/, 'a string has double quotes; "command" | getline line reads from a command'],
  [/\$\{(\w+)\}/, "a variable has no '$$' before it: that takes a field", '$1'],
  [/(?<== *)[[{]/, ARRAY],
  [/\b[Mm]ath\.\w+/, 'functions stand alone, as in int(x), sqrt(x) and rand()'],
  [/([$\w]+)\.length\b/, 'write length($1)', 'length($1)'],
  [
    /\b([A-Za-z]\w*)\.(?:push|append)\(([^()]*)\)/,
    'write $1[length($1) + 1] = $2',
    '$1[length($1) + 1] = $2',
  ],
  [/(?<=[A-Za-z\])"]|\$\d)\.[A-Za-z]\w*/, NO_METHODS],
  [/(?<=\s)\.(?=\s)/, JOIN, ''],
];

/** To awk these words are variables that were never set, and so are empty. */
function unset(form: RegExp, hint: string, replacement?: string): NonNullable<Habits['slips']>[number] {
  return { form, message: "'$1' is a variable that is never set", hint, replacement, namesVariable: false };
}

/** Elsewhere, the text may be for a shell or a pattern. */
function isPrinted({ index = 0 }: RegExpMatchArray, code: string): boolean {
  const end = code.indexOf('\n', index);
  const line = code.slice(code.lastIndexOf('\n', index) + 1, end < 0 ? undefined : end);
  return /\bprintf?\b/.test(line) && !/[|~>]|\b(?:system|g?sub|match|split)\b/.test(line);
}

const UNFILLED = {
  message: "'$0' is printed as it is",
  hint: 'put it outside the quotes: "text " $1',
  inString: true,
  when: isPrinted,
};

const slips: Habits['slips'] = [
  unset(/(?<=[{;] *|^[ \t]+)(del|unset) +(?=[a-zA-Z])(?!in\b)/, "write 'delete'", 'delete '),
  unset(/(?<=[{;] *|^[ \t]+)(raise|throw|die) +(?=")/, 'write print "message" > "/dev/stderr"; exit 1'),
  unset(/(?<=\s-)(eq|ne|lt|le|gt|ge)(?= +[\w$"])/, 'compare with ==, !=, <, <=, > or >='),
  unset(/(?<=\w +)(is)(?= +\w)/, "'==' compares", '=='),
  unset(/\$(HOME|USER|PATH|PWD)\b/, 'write ENVIRON["$1"]', 'ENVIRON["$1"]'),
  {
    form: /\bprint( *\(? *"_+" *,)/,
    when: (_match, _code, written) => /%[-\d.]*[dsf]\b/.test(written),
    message: "'print' takes no format",
    hint: "write 'printf'",
    replacement: 'printf$1',
  },
  unset(/(?<=[{;] *|^[ \t]+)(echo|puts|println) +(?=["$\w])(?!in\b)/, PRINT, 'print '),
  unset(/(?<=[\w)"/\]] +)(and)(?= +[\w$!"/])/, "write '&&'", '&&'),
  unset(/(?<=[\w)"/\]] +)(or)(?= +[\w$!"/])/, "write '||'", '||'),
  unset(/\b(not) +(?=[\w$(/])/, "write '!'", '!'),
  unset(/\b(true|True)\b(?!\()/, 'write 1', '1'),
  unset(/\b(false|False)\b(?!\()/, 'write 0', '0'),
  unset(/\b(null|None|undefined)\b(?!\()/, 'write ""', '""'),
  unset(/(?<=(?:^|\}) *)(begin|Begin)(?= *\{)/, "write 'BEGIN'", 'BEGIN'),
  unset(/(?<=(?:^|\}) *)(end|End)(?= *\{)/, "write 'END'", 'END'),
  unset(/^(import)(?= +\w)/, 'the built-in functions are always there, and -f FILE adds your own'),
  unset(/\b(f)(?="_)/, JOIN),
  {
    form: /^\/\/(?= +[A-Za-z]+(?: |$))/,
    message: 'this is a pattern that every line matches',
    hint: COMMENT,
    replacement: '#',
  },
  { ...UNFILLED, form: /\$\{?([A-Za-z]\w*)\}?/, namesVariable: true },
  { ...UNFILLED, form: /(?<= )\{([A-Za-z]\w*)\}/, namesVariable: true },
  { ...UNFILLED, form: /(?<=[" ])(\$(?:\d|NF))(?=")/ },
  {
    form: /"_*" *\+(?![+=]| *0)|\+ *"_+"/,
    message: "'+' adds, and takes this string as 0",
    hint: JOIN,
    when: (_match, _code, written) => /"[^"\d]+"/.test(written),
  },
  {
    form: /(?<=(?:\bif *\( *|^ *)\$\w+ *|\bif *\( *\w+ *)=(?= *(?:"_*.?"|\d+) *(?:[){]|&&|\|\|))/,
    message: 'this assigns, and compares nothing',
    hint: "'==' compares",
    replacement: '==',
  },
  { form: /=~(?= *\/)/, message: 'this assigns, and matches nothing', hint: "'~' matches", replacement: '~' },
  {
    form: /(?<=\bprint +)\$([A-Za-z]\w*)/,
    message: "'$0' is a field, and no line has been read",
    hint: "a variable has no '$$' before it",
    replacement: '$1',
    namesVariable: true,
    when: (_, code) => /^\s*BEGIN *\{[^{}]*\}\s*$/.test(code) && !/getline|\$\w+ *=|\bNF\b|\$0/.test(code),
  },
  {
    form: /\b(\w+)\[0\](?! *=[^=])/,
    message: "'split' never makes an element 0",
    hint: 'the first is $1[1]',
    replacement: '$1[1]',
    when: ([, name], code) =>
      new RegExp(String.raw`\bsplit\([^,]*, *${name}\b`).test(code) && !code.includes(`${name}[0] =`),
  },
];

export const habits: Habits = {
  string:
    /"(?:[^"\\\n]+|\\[^])*"?|'\\?.'|(?<=(?:^|[(,~!&|=;{}])[ \t]{0,40})\/(?![*/])(?:[^/\\\n]|\\.){1,500}\//,
  comment: /#.*/,
  declaration:
    /\b(\w+(?= *(?:\[|[-+*/%^]?=(?!=)|\+\+|--| in\b))|(?<=\bfunc\w* +\w+ *\(\s*|\blocal |\bgetline |\+\+|--)[\w,\s]+)/,
  words,
  forms: {
    'unknown-function': [[/(?<=\$\d)\.[A-Za-z]\w*/, NO_METHODS]],
    arithmetic: [[/(?<=" *)%/, 'format with printf "%s", value']],
    syntax: [...fromGawk, ...statements, ...signs],
  },
  slips,
};

export const posixHabits: Habits = {
  ...habits,
  forms: { ...habits.forms, syntax: [SWITCH, ...fromGawk, ...statements, ...signs] },
};
