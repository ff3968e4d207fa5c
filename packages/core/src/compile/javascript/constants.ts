import { Text, js, lines } from './text.js';

const TYPE_NAMES = ['undefined', 'boolean', 'number', 'bigint', 'string', 'symbol', 'function', 'object'];

/** The table through which strings, names and functions reach generated code. */
export class Constants {
  readonly values: unknown[] = [];
  private readonly names = new Map<unknown, Text>();

  text(value: unknown): Text {
    if (Object.is(value, -0)) return js`(-0)`;
    let name = this.names.get(value);
    if (!name) {
      name =
        literal(value) ?? js`k${this.values.push(typeof value === 'string' ? intern(value) : value) - 1}`;
      this.names.set(value, name);
    }
    return name;
  }

  /** Not `const`: in a loop that is optimised while it runs, each use of one would check that it has been set. */
  declarations(): Text {
    return lines(this.values.map((_, index) => js`var k${index} = constants[${index}];`));
  }
}

function literal(value: unknown): Text | undefined {
  if (value === undefined) return js`(void 0)`;
  // The engine folds a comparison with `typeof` only where it sees the word.
  if (TYPE_NAMES.includes(value as string)) return js`'${Text.oneOf(TYPE_NAMES, value as string)}'`;
  if (value === null) return js`null`;
  if (typeof value === 'boolean') return value ? js`true` : js`false`;
  return typeof value === 'number' && Number.isFinite(value) ? js`(${value})` : undefined;
}

/** The engine's one copy of a string, which it compares by address and uses as a property name at full speed. */
function intern(text: string): string {
  return text.length > 100 ? text : Object.keys({ [text]: true })[0];
}
