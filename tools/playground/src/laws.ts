// The shared laws that the comparison offers: those that one short program can show.
export interface Law {
  /** As the conformance suite has it. */
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly scenario: string;
  /** What a language must have for the law to apply. */
  readonly needs?: string;
}

export const LAWS: readonly Law[] = [
  {
    name: 'shadowing',
    title: 'Shadowing',
    question: 'Does a block get a variable of its own?',
    scenario:
      'Set price to 1. In a block, declare it again as 2 and print it. After the block, print it again.',
    needs: 'blocks',
  },
  {
    name: 'closure-capture',
    title: 'Closures',
    question: 'What does a function see of an outer variable?',
    scenario:
      'Set price to 1, and make a function that prints it. Set price to 2, and then call the function.',
    needs: 'user-defined functions',
  },
  {
    name: 'closure-write',
    title: 'Writing from a function',
    question: 'Can a function change an outer variable?',
    scenario: 'Set price to 1, and call a function that sets it to 2. Then print it.',
    needs: 'user-defined functions',
  },
  {
    name: 'aliasing',
    title: 'Aliasing',
    question: 'Can two names share one container?',
    scenario:
      'Put 1 in a box, and give the box a second name. Put 2 in it by that name, and print it by the first.',
  },
  {
    name: 'unknown-name',
    title: 'Unknown names',
    question: 'What comes of reading a name that was never set?',
    scenario:
      'Set price to 1 and print it. Then print ghost, which nothing has set. CsvPath prints an unset variable as its name.',
  },
  {
    name: 'letter-case',
    title: 'Letter case',
    question: 'Is Price the same name as price?',
    scenario: 'Set price to 1, and print Price. CsvPath prints an unset variable as its name.',
  },
];
