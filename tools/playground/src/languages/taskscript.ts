import { CALL, DOUBLE_QUOTED, NUMBER, SINGLE_QUOTED, words, type Language } from './language.js';

export const taskscript: Language = {
  title: 'taskscript',
  file: 'Main.sai',
  readsInput: false,
  tokens: [
    { style: 'comment', pattern: /\/\/.*/y },
    { style: 'string', pattern: /'''.*/y },
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    NUMBER,
    { style: 'variableName', pattern: /[@$~]+\w*/y },
    words('variableName', 'it key sum counter self trial error'),
    words('literal', 'true false null undefined NaN empty blank'),
    words(
      'keyword',
      `object main reference instance given inherit contract task process promise get set local swap inc dec
       delete if unless exists with elsif else switch case count countdown ply each every iterate while until
       break continue try catch finally throw return yield resolve reject promising then as to from create
       array list fields traits and or not is isnt thru has into by`,
    ),
    words('labelName', 'debug'),
    { style: 'labelName', pattern: /[A-Z][a-z]\w*/y },
    CALL,
  ],
  examples: [
    {
      title: 'Set and local',
      lesson:
        '“set” makes a variable for the whole method, from however deep. “local” makes one for its block.',
      code: `set drink 'tea'

if drink is 'tea'
  local drink 'cocoa'
  set served drink

debug 'ordered \${drink}, served \${served}'
`,
    },
    {
      title: 'Closures',
      lesson:
        'A nested task shares the variables of the call that made it, even after that call has returned.',
      code: `object Main main 1.0.0

Instantiate task
  set ticket from Dispenser 100
  debug ticket()
  debug ticket()

Dispenser task given start
  set issued start
  return task
    inc issued
    return issued
`,
    },
    {
      title: 'Prefixes',
      lesson: 'A reference belongs to the file, @ to the instance, and $ to the first argument of the call.',
      code: `reference:
  FEE 2

object Main main 1.0.0

instance: balance 50

Instantiate task
  Pay: payee 'baker', amount 8
  debug @balance

Pay task
  set cost $amount + FEE
  set balance self - cost
  set @latest $payee
`,
    },
    {
      title: 'Pronouns',
      lesson:
        'A loop gives its body the pronoun “it”, in a frame of its own. An inner loop’s hides the outer one’s.',
      code: `set rows array (array 1, 2), (array 3, 4)
set grand 0

ply rows
  ply it
    set grand + it

debug grand
`,
    },
  ],
};
