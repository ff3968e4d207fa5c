// What people bring to langur from JavaScript, Python, the shell and its own older versions.
import type { ForeignForm, Habits } from '@lvalue/core';

const FUNCTION = 'a function is written val name = fn(a, b) { a + b }, with fn* if it prints or reads';
const DECLARE = "declare with 'var', or with 'val' for what never changes";
const CATCH = "there is no 'try': put catch { ... } after the statements that it guards";
const LOOP = 'write for x in list { }, for i in 1..9 { } or for i = 1; i < 9; i += 1 { }';
const CHOICE = 'to choose between values, write if(test: a; b)';
const BLOCK = 'a block stands in braces: { ... }';
const INTERPOLATE = 'a value goes into a string as "{{name}}"';
const PRINT = "print with 'writeln', or with 'write' for no new line";

const words: Habits['words'] = {
  'let local my declare export': [DECLARE, 'var'],
  'const final readonly': [DECLARE, 'val'],
  'int float double char auto set': `${DECLARE}; a variable has no type`,
  'function def func fun lambda': FUNCTION,
  'print println echo puts say alert log( Write': [PRINT, 'writeln'],
  'printf sprintf format(': 'format inside a string: writeln "{{price:r2}}"',
  'True TRUE': ["write 'true'", 'true'],
  'False FALSE': ["write 'false'", 'false'],
  'None nil undefined NULL Null': ["write 'null'", 'null'],
  continue: ["'next' goes on to the next pass of a loop", 'next'],
  pass: "write 'null' for a statement that does nothing",
  'raise die': ["write 'throw'", 'throw'],
  'try except finally': CATCH,
  'fi done end then do esac': BLOCK,
  'str( String( toString( repr(': ["'string' gives the printed form", 'string'],
  'int( float( parseInt( parseFloat( Number(': [
    "'number' reads a number, and 'trunc' cuts its fraction",
    'number',
  ],
  'length( size( strlen(': ["'len' gives the length", 'len'],
  'upper( toupper(': ["write 'ucase'", 'ucase'],
  'lower( tolower(': ["write 'lcase'", 'lcase'],
  'strip(': ["write 'trim'", 'trim'],
  'sorted(': ["write 'sort'", 'sort'],
  'reversed(': ["write 'reverse'", 'reverse'],
  'ceil(': ["write 'ceiling'", 'ceiling'],
  'input( prompt( readline(': 'read a line with read(prompt="...")',
  'open( readFileSync(': "'readfile' gives the text of a file, and 'writefile' writes one",
  'sum(': 'add the items with fold(list, by=fn{+})',
  'reduce(': 'write fold(list, by=fn(total, item) { ... })',
  'sqrt(': 'a square root is x ^/ 2',
  'pow(': 'a power is x ^ y',
  'range( seq(': 'a range is written 1..9, and includes both ends',
  'enumerate(': 'for i of list { } gives the indices',
  'append( push(': 'add an item with list ~= [item]',
  'typeof isinstance(': 'test a type with x is number, or name it with "{{x:T}}"',
  'dict( Map(': 'a hash is written {"key": value}, and an empty one {:}',
  'argv arguments': ["the script's arguments are '_args'", '_args'],
  'this self': 'langur has no objects: pass a hash to a function',
  'quit quit(': 'write exit(0)',
  'del delete unset': 'less(x, of=key) gives a list or a hash without that item',
  assert: 'write if not test: throw "message"',
  ZLS: ["an older langur's 'ZLS' is now 'zls'", 'zls'],
  'toNumber(': ["an older langur's 'toNumber' is now 'number'", 'number'],
};

/** A whole statement in another language's form comes before the signs inside it. */
const statements: ForeignForm[] = [
  [/\b(?:function|def|func|fun|fn) +(\w+) *\(([^()]*)\) *\{/, FUNCTION, 'val $1 = fn($2) {'],
  [/\b(?:function|def|func|fun|fn) +\w+ *\(.*\) *:?/, FUNCTION],
  [/\b(?:function|func) *(?=\()/, 'a function is written fn(a, b) { a + b }', 'fn'],
  [/^ *\w+ *\(\) *\{/, FUNCTION],
  [/\bcase\b.*=>/, "a case ends with ':'"],
  [/(?:\([\w, ]*\)|\w+) *=>|\blambda\b[\w, ]*:/, 'a function is written fn(a, b) { a + b }'],
  [/\bf\((?=\.)|\bf +(?=\.[a-z])/, "that is an older langur's function: it is now fn(a, b) { a + b }"],
  [/\b(?:class|struct|new) +[A-Z]\w*/, 'langur has no classes: use a hash, or throw "message" for an error'],
  [/^ *from +[\w.]+ +import\b/, 'langur has no imports: its built-in functions are always there'],
  [/\bfor *\(/, `the head of a loop has no round brackets: ${LOOP}`],
  [
    /\bfor +\w+, *\w+ +(?:in|of)\b/,
    'a loop has one variable: for key of hash { } gives keys, and hash[key] the value',
  ],
  [/\bin +range\(.*\) *:?/, 'write for i in 1..9 { }, which includes both ends'],
  [/(?<=\[[^[\]]*\w[)\]]? )for +\w+ +in\b/, 'make one list from another with map(list, by=fn(x) { ... })'],
  [/\bdo *\{/, 'a loop tests first: write for { ...; if done: break }'],
  [/\b(?:try|except|finally)\b *[{:]|\bexcept +\w+|\bcatch *\(\w+\)/, CATCH],
  [/\b(?:elif|elsif|elseif)\b/, "write 'else if', on the line of the closing brace", 'else if'],
  [/\b(?:if|while) +\[\[? .* \]\]?/, 'a test needs no square brackets: if x > 0 { ... }'],
  [/(?:; *)?\b(?:then|do)\b(?! *=)/, BLOCK],
  [/(?<=^ *(?:if|for|while|\} *else)\b.*):(?= *$)/, `${BLOCK}, and indentation means nothing`],
  [/^ *echo\b/, `${PRINT}, and put text in double quotes`],
  [/\b(?:let|const) +(?=[[{])/, 'take a list apart with val a, b = list'],
  [/\b(va[lr] +\w+) *: *\w+(?= *=)/, 'a variable has no type', '$1'],
  [/\b(\w+) *:=/, DECLARE, 'var $1 ='],
  [/(?<=\bif *\(.*\) +)[a-z]\w*(?= +["\w])/, "put the statement in braces, or after ':'"],
  [/\bgiven\b(?=.*\{)/, "an older langur's 'given' is now 'switch'", 'switch'],
  [/\bforeach\b/, LOOP, 'for'],
  [/(?<=^ *)"""/, "a comment starts with '#', or stands between '/*' and '*/'"],
];

const signs: ForeignForm[] = [
  [/(?<=" *)%(?= *[\w(])/, INTERPOLATE],
  [/(?<=\s)-(?:eq|ne|lt|le|gt|ge)\b(?= +[\w$"])/, 'compare with ==, !=, <, <=, > or >='],
  [/\?\./, 'h["key"; null] stands in for a missing key'],
  [/(?<==\s*)\([^()]*,[^()]*\)(?= *$)/, 'there are no tuples: a list stands in square brackets'],
  [
    /(?<=[\w)] *)[|&](?![|&])/,
    "write 'or' and 'and'; there are neither pipes nor operators on bits, and x -> f calls a function",
  ],
  [
    /^ *\/\/|(?<=\s)\/\/(?= *[A-Za-z]+ +(?!and|or|rem|mod|div|in\b|is\b)[A-Za-z])|^ *--(?= )/,
    "a comment starts with '#'",
    '#',
  ],
  [/\$(?=")/, `that is an older langur's string: ${INTERPOLATE}`],
  [/\bf(?=["'])(?!'\w+\b(?![' ]))/, INTERPOLATE],
  [/`[^`]*`?/, `a string has double quotes, and ${INTERPOLATE}`],
  [/(?<![\w\])])'([^'"\\]{2,})'/, 'a string has double quotes', '"$1"'],
  [/(?<![\w.\])"])\.([A-Za-z]\w*)/, "only an older langur put a dot before a name: write '$1'", '$1'],
  [/(?<![\w.\])"])\.(\d+)/, 'a number starts with a digit', '0.$1'],
  [/\$\{?([A-Za-z]\w*)\}?/, "a name has no '$$' before it", '$1'],
  [/\$\d/, "the script's arguments are _args[1], _args[2] and so on"],
  [/\$\(/, "execT(\"command\") gives a command's output, and arithmetic needs no '$$'"],
  [/\bh\{(?=.*:)/, "that is an older langur's hash: it is now {key: value}", '{'],
  [/\b0[xX]([\da-fA-F]+)/, 'the base stands before the x', '16x$1'],
  [/===/, "'==' compares, and never converts", '=='],
  [/!==|<>/, "write '!='", '!='],
  [/&&/, "write 'and'", 'and'],
  [/\|\|/, "write 'or'", 'or'],
  [/!(?=[\w(])/, "write 'not'", 'not '],
  [/%(?= *[\w(=])/, "write 'rem', or 'mod' for a result that is never negative", 'rem'],
  [/\*\*/, "'^' raises to a power", '^'],
  [/(\w+)([+-])\2(?!\w)/, "write '$1 $2= 1'", '$1 $2= 1'],
  [/([+-])\1(\w+)/, "write '$2 $1= 1'", '$2 $1= 1'],
  [/\?\?/, 'nn([a, b]) gives the first that is not null, and list[i; other] stands in for a missing item'],
  [/(?<=\s)\?(?=\s.*:)|(?<=[\w")\]] )(?<!else )if\b(?=.* else [^{])/, CHOICE],
  [/(?<=[\w\])])\[-?\w*:-?\w*\]/, 'a part is list[2..4]: indices start at 1, and both ends are included'],
  [/(?<=[=(,] *)\/[^/ ][^/]*\//, 'a regex is written re/.../, or RE/.../ to keep its backslashes'],
  [
    /(?<=^ *\w+ +)(\w+) +(?=["[])/,
    'a call inside a statement needs brackets, $1(...), and an index has no space before it',
  ],
  [/\btypeof\b|\btype(?=\()|\binstanceof\b/, 'test a type with x is number, or name it with "{{x:T}}"'],
];

/** langur has no access by a dot, and refuses each of these for that. */
const methods: ForeignForm[] = [
  [/\b(?:console\.(?:log|info)|System\.out\.println|fmt\.Println)\b/, PRINT, 'writeln'],
  [/\bconsole\.(?:error|warn)\b/, "'writelnErr' prints to standard error", 'writelnErr'],
  [/\b[Mm]ath\.(floor|round|abs|trunc|sin|cos|tan)\b/, "write '$1' alone", '$1'],
  [/\b[Mm]ath\.(?:sqrt|pow)\b/, 'a power is x ^ y, and a square root x ^/ 2'],
  [/\b[Mm]ath\.\w+/, 'built-in functions stand alone, as in ceiling(x), max([a, b]) and random(1..6)'],
  [/\b(?:process\.argv|sys\.argv)\b/, "the script's arguments are '_args'", '_args'],
  [/\b(?:process\.env|os\.environ)\b/, "the environment is the hash '_env'", '_env'],
  [/\bObject\.keys\b/, "write 'keys' alone", 'keys'],
  [/(\w+)\.(?:length|size)\b(?:\(\))?/, 'write len($1)', 'len($1)'],
  [/(\w+)\.(?:push|append)\(([^()]*)\)/, 'write $1 ~= [$2]', '$1 ~= [$2]'],
  [/(\w+)\.(?:toUpperCase|upper)\(\)/, 'write ucase($1)', 'ucase($1)'],
  [/(\w+)\.(?:toLowerCase|lower)\(\)/, 'write lcase($1)', 'lcase($1)'],
  [/(\w+)\.(?:trim|strip)\(\)/, 'write trim($1)', 'trim($1)'],
  [/(\w+)\.(keys|sort|reverse)\(\)/, 'write $2($1), which gives a new value', '$2($1)'],
  [/\.length\b/, 'write len(value)'],
  [/\.reduce\(/, 'write fold(list, by=fn(total, item) { ... })'],
  [/\b(?:JSON|json)\.\w+/, 'langur has no JSON: string(x) gives the printed form'],
  [/\.(split|join)\(/, 'write $1(value, delim=",")'],
  [/\.(map|filter)\(/, 'write $1(list, by=fn(x) { ... })'],
  [/\.(?:includes|contains|has)\(/, "'item in list' tests for a value, and 'key of hash' for a key"],
  [/\.forEach\(/, 'write for x in list { ... }'],
  [/\.\w+\(/, 'values have no methods: pass the value to a function, as in len(x)'],
  [/(?<=[\w\])])\.([A-Za-z]\w*)/, `write '$1 or ["$1"] after a hash`, `'$1`],
];

/** A shell's command and a replacement have their own use for `$name`, and a regex for braces. */
function isPlainText({ index = 0 }: RegExpMatchArray, code: string): boolean {
  return !/exec|with=|writefile|:ni\b|\b(?:re|RE)\b/.test(
    code.slice(code.lastIndexOf('\n', index) + 1, index),
  );
}

const UNFILLED = {
  message: "'$0' stays in the string as it is",
  hint: 'write {{$1}} for the value',
  replacement: '{{$1}}',
  inString: true,
};

const slips: Habits['slips'] = [
  { ...UNFILLED, form: /[$#]\{([A-Za-z]\w*)\}/, when: isPlainText },
  { ...UNFILLED, form: /\$([A-Za-z]\w*)/, namesVariable: true, when: isPlainText },
  { ...UNFILLED, form: /(?<![{$#\\])\{([A-Za-z]\w*)\}(?!\})/, namesVariable: true, when: isPlainText },
  {
    form: /(?<=\bif +)(\w+) *= *(?=(?:\d+|"_*.?"|true|false) *[{:])/,
    message: "this declares a new '$1', and compares nothing",
    hint: "'==' compares",
    replacement: '$1 == ',
  },
  {
    form: /(?<=" *~ *)([A-Za-z]\w*)\b(?![[('])/,
    message: "'~' takes the number '$1' as a code point, and not as digits",
    hint: 'write string($1), or put {{$1}} in the string',
    replacement: 'string($1)',
    when: ([name], code) =>
      new RegExp(String.raw`\bva[lr] +${name} *= *(?:[12]?\d|\d+\.\d+) *(?:;|$)`, 'm').test(code),
  },
  {
    form: /(?<=^ *)writeln(?= *$)/,
    message: "'writeln' alone prints nothing",
    hint: 'write writeln() for an empty line',
    replacement: 'writeln()',
  },
  {
    form: /(?<=" *~ *)(?:[12]?\d)(?![\w.])/,
    message: "'~' takes $0 as a code point, and not as digits",
    hint: 'write "$0" for the digits, or cp2s($0) for the code point',
    replacement: '"$0"',
    when: ([number]) => !['9', '10', '13', '27'].includes(number),
  },
];

export const habits: Habits = {
  string:
    /\b(?:qs|QS|re|RE|fw|FW)(?::\w+)*:block +(?<last>\w+)\n[^]*?(?:^[ \t]*\k<last>$|$(?![^]))|(?=[/'])(?<=\b(?:qs|QS|re|RE|fw|FW|dt|dr)(?::\w+)*)(?:\/(?:[^/\\]+|\\.)*\/?|'[^']*'?)|"(?:[^"\\\n{]+|\\.|\{\{.{0,200}?\}\}|\{)*"?|(?<!\w)'\\?.'/,
  comment: /#.*|\/\*[^]*?(?:\*\/|$(?![^]))/,
  declaration: /(?:\b(?:val|var|for) +|\bfn\*?\()(\w+(?:, *\w+)*)/,
  words,
  forms: {
    syntax: [...statements, ...signs],
    unsupported: [
      ...methods,
      [/(?<=\bfn\*?\([^()]*\) +)\w+(?! *\{)/, 'the body of a function stands in braces: fn(a) { a * 2 }'],
      [/\bimport\b/, 'the built-in functions are always there'],
    ],
    'unknown-name': [
      [/\bis +not +None\b/, "write '!= null'", '!= null'],
      [/\bis +None\b/, "write '== null'", '== null'],
      [/(?<=(?:^|[;{]) *)(\w+)(?= *=(?!=))/, "declare it first, with 'var' or 'val'", 'var $1'],
      [/(?<=[{,] *)(\w+)(?= *:)/, 'a key that is text needs quotes: "$1"', '"$1"'],
      [/(?<=\S +)\/\/ *\w+/, "'//' divides, and a comment starts with '#'"],
      [/\brange\(/, 'a range is written 1..9, and includes both ends'],
    ],
    index: [[/\[0\]/, 'indices start at 1, and -1 is the last', '[1]']],
    arguments: [
      [/\b(max|min)\((?=[^[\](){]*,)/, 'it takes one list: $1([a, b])'],
      [/\bend=/, "'write' prints with no new line"],
      [/\b(map|filter|fold)\((?!.*by=)/, 'the function is passed by name: $1(list, by=fn(x) { ... })'],
    ],
  },
  slips,
};
