import { CALL, DOUBLE_QUOTED, NUMBER, SINGLE_QUOTED, words, type Language } from './language.js';

export const langur: Language = {
  title: 'langur',
  file: 'main.langur',
  readsInput: false,
  tokens: [
    { style: 'comment', pattern: /#.*/y },
    { style: 'comment', pattern: /\/\*/y, until: '*/' },
    { style: 'string', pattern: /(?:re|RE|qs|QS|fw|FW|dt|dr)(?::\w+)*\//y, until: '/' },
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    NUMBER,
    words('literal', 'true false null zls'),
    words(
      'keyword',
      `val var fn if else switch case default fallthrough for while in of break next return throw catch mode
       module and or xor nand nor nxor not is as div ndiv rem mod`,
    ),
    words('labelName', 'writeln write'),
    { style: 'variableName', pattern: /_\w*/y },
    CALL,
  ],
  examples: [
    {
      title: 'Shadowing',
      lesson: 'A name declared inside a block hides the outer one until the block ends.',
      code: `val rate = 0.20
var total = 0

for price in [12.50, 8.00, 40.00] {
    if price < 20 {
        total += price * (1 + rate)
    } else {
        # This rate hides the one above.
        val rate = 0.05
        total += price * (1 + rate)
    }
}

writeln "rate:  {{rate}}"
writeln "total: {{total:r2}}"
`,
    },
    {
      title: 'Closures',
      lesson:
        'A function keeps the values that its outer variables had when it was made, and cannot change them.',
      code: `var greeting = "Hello"

val greet = fn(name) {
    val line = "{{greeting}}, {{name}}"
    line
}

greeting = "Goodbye"

writeln greet("Ada")
writeln greeting
`,
    },
    {
      title: 'Copies',
      lesson:
        'Every store is a copy, so two names never share a list, and a val is constant all the way down.',
      code: `val original = [[1, 2], [3, 4]]

var draft = original
draft[1][2] = 20
draft ~= [[5, 6]]

# Take away the # to see the error.
# original[1][2] = 20

writeln original
writeln draft
`,
    },
    {
      title: 'Decoupling',
      lesson:
        'One list can fill several names. In an if, that declares them, and tests whether there were enough.',
      code: `var left, right = "port", "starboard"
left, right = right, left

for crew in [["Ines", "Kofi", "Mei"], ["Olu"]] {
    if captain, mate, others... = crew {
        writeln "{{captain}}, {{mate}} and {{len(others)}} more"
    } else {
        writeln "{{crew}} is too few to sail"
    }
}
`,
    },
  ],
};
