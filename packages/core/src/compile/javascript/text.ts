// The only way to make generated source. A fragment is built from template literals in this folder, numbers and
// other fragments, so no text from a program can get into one.

export class Text {
  private constructor(readonly text: string) {}

  static fromTemplate(parts: TemplateStringsArray, values: readonly (Text | number)[]): Text {
    let text = parts[0];
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== 'number' && !(value instanceof Text))
        throw new TypeError('only code can go into code');
      text += (typeof value === 'number' ? String(value) : value.text) + parts[index + 1];
    }
    return new Text(text);
  }

  static join(items: readonly Text[], separator: Text): Text {
    return new Text(items.map((item) => item.text).join(separator.text));
  }

  /** One of a closed list of words. */
  static oneOf(allowed: readonly string[], word: string): Text {
    const index = allowed.indexOf(word);
    if (index < 0) throw new TypeError(`'${word}' is not an operator of the core`);
    return new Text(allowed[index]);
  }
}

export function js(parts: TemplateStringsArray, ...values: (Text | number)[]): Text {
  return Text.fromTemplate(parts, values);
}

export function list(items: readonly Text[]): Text {
  return Text.join(items, js`, `);
}

export function lines(items: readonly Text[]): Text {
  return Text.join(items, js`\n`);
}
