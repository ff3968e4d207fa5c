import {
  CALL,
  DOUBLE_QUOTED,
  NUMBER,
  REGULAR_EXPRESSION,
  SINGLE_QUOTED,
  words,
  type Language,
} from './language.js';

const ORDERS = `pears 4 0.75
figs 12 0.50
pears 2 1.25
`;

export const qtawk: Language = {
  title: 'QTAwk',
  file: 'main.awk',
  readsInput: true,
  tokens: [
    { style: 'comment', pattern: /#.*/y },
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    REGULAR_EXPRESSION,
    NUMBER,
    words(
      'keyword',
      `BEGIN END INITIAL FINAL NOMATCH GROUP function local if else switch case default for while do in break
       continue next cycle endfile exit return delete deletea`,
    ),
    words('labelName', 'printf print getline'),
    { style: 'variableName', pattern: /\$\w*|[A-Z][A-Z_]+\b/y },
    CALL,
  ],
  examples: [
    {
      title: 'Local and global',
      lesson:
        'Using a name makes a global. Only parameters and local variables belong to a function or a block.',
      code: `function charge(count, price) {
    local total = count * price;
    if (count >= 10) total -= 1;
    return total;
}

{
    total += charge($2, $3);
    sold[$1] += $2;
}

END { print "total", total; }
`,
      input: ORDERS,
    },
    {
      title: 'Types',
      lesson:
        'A value has one of seven types, and is converted as it is used. CONVFMT says how a float becomes text.',
      code: `BEGIN {
    whole = 7 / 2;
    exact = 7 / 2.0;
    letter = 'a';
    code = letter + 0;

    third = 1.0 / 3;
    before = third "";
    CONVFMT = "%.2f";
    after = third "";

    print whole, exact, code, before, after;
}
`,
    },
    {
      title: 'Moving pattern',
      lesson:
        'A regular expression is a value. A variable that holds one is a pattern that can change as it runs.',
      code: `BEGIN { wanted = /^pears/; }

wanted {
    print "picked", $0;
    wanted = /^figs/;
}
`,
      input: ORDERS,
    },
    {
      title: 'Arrays',
      lesson: 'A function gets a copy of a number, but works on the very array that its caller holds.',
      code: `function restock(shelf, amount) {
    amount *= 2;
    shelf["figs"] += amount;
}

BEGIN {
    stock["figs"] = 3;
    order = 5;
    restock(stock, order);
    print stock["figs"], order;
}
`,
    },
  ],
};
