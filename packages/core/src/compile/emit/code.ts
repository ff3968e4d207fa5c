// The only way to make generated source. A fragment is built from template literals in this folder, numbers and
// other fragments, so no text from a program can get into one.

export class Code {
  private constructor(readonly text: string) {}

  static fromTemplate(parts: TemplateStringsArray, values: readonly (Code | number)[]): Code {
    let text = parts[0];
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== 'number' && !(value instanceof Code))
        throw new TypeError('only code can go into code');
      text += (typeof value === 'number' ? String(value) : value.text) + parts[index + 1];
    }
    return new Code(text);
  }

  static join(items: readonly Code[], separator: Code): Code {
    return new Code(items.map((item) => item.text).join(separator.text));
  }

  /** One of a closed list of words. */
  static oneOf(allowed: readonly string[], word: string): Code {
    const index = allowed.indexOf(word);
    if (index < 0) throw new TypeError(`'${word}' is not an operator of the core`);
    return new Code(allowed[index]);
  }
}

export function js(parts: TemplateStringsArray, ...values: (Code | number)[]): Code {
  return Code.fromTemplate(parts, values);
}

export const UNDEFINED = js`void 0`;

export function list(items: readonly Code[]): Code {
  return Code.join(items, js`, `);
}

export function lines(items: readonly Code[]): Code {
  return Code.join(items, js`\n`);
}
