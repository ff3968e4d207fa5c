import { NUMBER, REGULAR_EXPRESSION, type Language } from './language.js';

const WEATHER = `day,sky,high
Mon,rain,11
Tue,rain,14
Wed,sun,19
Thu,sun,17
Fri,fog,12
`;

export const csvpath: Language = {
  title: 'CsvPath',
  file: 'main.csvpath',
  readsInput: true,
  tokens: [
    { style: 'comment', pattern: /~/y, until: '~' },
    { style: 'string', pattern: /"/y, until: '"' },
    REGULAR_EXPRESSION,
    { style: 'keyword', pattern: /\$[^\s[]*|->/y },
    { style: 'variableName', pattern: /@[\w-]+/y },
    { style: 'literal', pattern: /#(?:[\w-]+|"[^"]*")/y },
    NUMBER,
    { style: 'modifier', pattern: /\.[\w-]+/y },
    { style: 'labelName', pattern: /[a-z]\w*/y },
  ],
  examples: [
    {
      title: 'Refused writes',
      lesson: 'A qualifier can refuse a write. The red marks on the slider are the steps where one did.',
      code: `~ Keep the days that set a record. ~
$[1*][
    @day = #day
    @first_sky.latch = #sky
    @record.increase = int(#high)
]
`,
      input: WEATHER,
    },
    {
      title: 'On change',
      lesson: 'Every assignment votes on its line. With onchange, it votes yes only when the value is new.',
      code: `~ Keep the days on which the sky changed. ~
$[1*][
    @sky.onchange = #sky
    push.onmatch("turns", #day)
]
`,
      input: WEATHER,
    },
    {
      title: 'On match',
      lesson: 'An assignment happens on every line, matched or not, unless it is qualified with onmatch.',
      code: `$[1*][
    @last_day = #day
    @last_sunny_day.onmatch = #day
    #sky == "sun"
]
`,
      input: WEATHER,
    },
    {
      title: 'Tracking keys',
      lesson: 'A dotted part that is no qualifier is a key. Functions keep their counts in variables too.',
      code: `$[1*][
    @high.most.increase.nocontrib = int(#high)
    @high.least.decrease.nocontrib = int(#high)
    tally(#sky)

    last() -> print("from $.variables.high.least to $.variables.high.most")
]
`,
      input: WEATHER,
    },
  ],
};
