// Long programs for the language server, each made of ten-line parts with functions, branches and text.
import type { DialectName } from '../commands.js';

export interface EditedFile {
  readonly head: string;
  readonly foot: string;
  part(index: number): string;
  /** A statement that sets `edited` to a number. */
  whole(number: number): string;
  /** One that is not finished, and ends in the first letters of a name. */
  readonly halfTyped: string;
}

export const EDITED_FILES: Record<DialectName, EditedFile> = {
  csvpath: {
    head: '$data.csv[*][',
    foot: ']',
    part: (index) => `~ part ${index} ~
@price${index} = float(#price)
@net${index} = multiply(@price${index}, #qty)
@top${index}.increase = @net${index}
above(@net${index}, 100) -> @large${index} = yes()
push("seen${index}", #name)
@total${index} = add(@total${index}, @net${index})
not(empty(#name))
last() -> print("total $.variables.total${index}")
`,
    whole: (number) => `@edited = ${number}`,
    halfTyped: '@edited = add(1, @to',
  },
  langur: {
    head: '',
    foot: '',
    part: (index) => `val scale${index} = fn(items, rate) {
    var sum = 0
    for item in items {
        if item > ${index} { sum += item * rate }
    }
    sum
}
val total${index} = scale${index}([1, 2, 3], 0.5)
writeln "total: {{total${index}}}"
`,
    whole: (number) => `var edited = ${number}`,
    halfTyped: 'var edited = len(1 + to',
  },
  qtawk: {
    head: '',
    foot: '',
    part: (index) => `function scale${index}(count, rate) {
    local sum = 0;
    for (item = 1; item <= count; item++) {
        if ($item > ${index}) sum += $item * rate;
    }
    return sum;
}
/tea/ { total${index} += scale${index}(NF, 0.5); }
END { print "total", total${index}; }
`,
    whole: (number) => `BEGIN { edited = ${number}; }`,
    halfTyped: 'BEGIN { edited = length(1 + to',
  },
  chel: {
    head: '',
    foot: '',
    part: (index) => `sub show${index} (
    param item -numbered 1
    var label (item $item$)
    echo $label$
)
var total${index} [a b c]
foreach name $total${index}$ (
    show${index} $name$
)
`,
    whole: (number) => `var edited ${number}`,
    halfTyped: 'var edited (some $to',
  },
  taskscript: {
    head: '',
    foot: '',
    part: (index) => `set scale${index} task given items, rate
  local result 0
  each items as item
    if item > ${index}
      set result + (item * rate)
  return result
set prices${index} list 1, 2, 3
set total${index} from scale${index} prices${index}, 0.5
debug 'total \${total${index}}'
`,
    whole: (number) => `set edited ${number}`,
    halfTyped: 'set edited (1 + to',
  },
};
