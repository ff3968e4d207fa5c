// One XML part of a workbook, read by saxen as it is unpacked.
import load from '../../dependencies.cjs';
import { damaged, type Archive } from './archive.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which differs from one program to the next. */
export interface Visitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** saxen has no types of its own. */
interface Parser {
  on(event: 'openTag', listener: (name: string, attributes: () => Attributes) => void): void;
  on(event: 'closeTag' | 'text' | 'cdata', listener: (text: string) => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
  write(xml: string): void;
  end(): void;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

/** It pauses after each piece, so that the caller can pass on what the visitor has gathered. */
export function* visitInPieces(archive: Archive, path: string, visitor: Visitor): Generator<void> {
  const parser = new (load.saxen() as { Parser: new () => Parser }).Parser();
  parser.on('openTag', (name, attributes) => visitor.open(localName(name), attributes));
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text) => visitor.text?.(unescaped(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (cause) => {
    throw damaged(archive.reading.name, cause);
  });
  const decoder = new TextDecoder();
  let held = '';
  for (const piece of archive.read(path)) {
    const text = decoder.decode(piece, { stream: true });
    // The parser would look through an unfinished text again for each piece.
    const end = text.lastIndexOf('>') + 1;
    if (end > 0) parser.write(held + text.slice(0, end));
    held = end > 0 ? text.slice(end) : held + text;
    yield;
  }
  parser.end();
  yield;
}

export function visit(archive: Archive, path: string, visitor: Visitor): void {
  Array.from(visitInPieces(archive, path, visitor));
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** saxen's own decoding breaks the characters beyond U+FFFF. */
export function unescaped(text: string): string {
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  if (!plain.includes('&')) return plain;
  return plain.replace(
    /&(?:#(x[\da-fA-F]+|\d+)|(amp|apos|gt|lt|quot));/g,
    (_, number?: string, name = '') => {
      const code = Number(`0${number}`);
      return number === undefined ? ENTITIES[name] : code > 0x10ffff ? '\uFFFD' : String.fromCodePoint(code);
    },
  );
}
