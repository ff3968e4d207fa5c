import type { Language } from './language.js';

export const chel: Language = {
  title: 'Chel',
  file: 'main.chel',
  readsInput: false,
  tokens: [
    { style: 'literal', pattern: /\\./y },
    { style: 'comment', pattern: /\(#/y, until: '#)' },
    { style: 'comment', pattern: /#.*/y },
    { style: 'variableName', pattern: /\$[^$\s]+\$/y },
    { style: 'modifier', pattern: /(?<=\s)-[a-z][\w-]*/iy },
    // Only the first word of a command has a meaning of its own. The others are text.
    { style: 'keyword', pattern: /(?<=^\s{0,40})(?:var|sub|param|return|if|foreach)(?!\S)|<<|>>/iy },
    { style: 'labelName', pattern: /(?<=^\s{0,40}|<< ?\(?|>> ?)[a-z][\w-]*/iy },
  ],
  examples: [
    {
      title: 'Sealed calls',
      lesson: 'A call sees its own variables and the globals. Its caller’s variables are hidden from it.',
      code: `var -g shop (Corner Books)
var customer Ada

sub receipt (
    param item -numbered 1
    var known << (isdefined customer)
    echo ($item$ from $shop$)
    echo (customer is known here: $known$)
)

receipt Middlemarch
`,
    },
    {
      title: 'Globals',
      lesson:
        'Plain var writes a local, which hides a global of the same name. With -g it writes the global.',
      code: `var -g mood calm

sub storm (
    var mood wild
    var -g mood windy
    echo (inside: $mood$)
    var -clear mood
    echo (cleared: $mood$)
)

storm
echo (outside: $mood$)
`,
    },
    {
      title: 'Names',
      lesson: 'Names ignore case, and one can be made from the value of another variable.',
      code: `var Colour teal
var COLOUR amber

foreach gate [north south] (
    var lamp-$gate$ $colour$
)

echo $LAMP-NORTH$
`,
    },
    {
      title: 'Lists and maps',
      lesson:
        'Substitution hands over a value, never the variable. Text is read as a list where one is needed.',
      code: `var trip {
    by: train
    stops: [Porto Coimbra Lisbon]
}
var stops $trip:stops$
var trip cancelled

var fares (9 14 22)
echo ($stops:-1$ costs $fares:-1$)
`,
    },
  ],
};
