// What a file's name says about it.

/** `book.xlsx#Sales` names a sheet. In any other name, `#` is only a character. */
export function splitSheet(name: string): { path: string; sheet: string | undefined } {
  const [, path = name, sheet] = /^(.*\.xls[xm])#(.*)$/i.exec(name) ?? [];
  return { path, sheet: sheet || undefined };
}

export function namesWorkbook(path: string): boolean {
  return /\.xls[xm]$/i.test(path);
}

export function namesJsonLines(path: string): boolean {
  return /\.(?:jsonl|ndjson|json)(?:\.gz)?$/i.test(path);
}

export function namesDelimitedText(path: string): boolean {
  return /\.[ct]sv(?:\.gz)?$/i.test(path);
}
