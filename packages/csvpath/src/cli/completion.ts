// Completes the name of a header at the prompt.
import { LvalueError } from '@lvalue/core';
import type { Invocation } from '@lvalue/core/node';
import { csvpath } from '../dialect.js';
import { layoutFrom } from './prepare.js';

export function completeHeader(
  before: string,
  invocation: Invocation,
): [candidates: string[], word: string] | undefined {
  const [word] = /#(?:"[^"]*|[\p{L}\p{N}_-]*)$/u.exec(before) ?? [];
  if (word === undefined) return undefined;
  const spellings = headersOf(invocation).flatMap((name) =>
    /^[A-Za-z]\w*$/.test(name) && !word.startsWith('#"') ? `#${name}` : `#"${name}"`,
  );
  const found = spellings.filter((spelling) => spelling.startsWith(word));
  // A name that needs quotes is offered also where none has been typed yet.
  return [found.length > 0 ? found : spellings.filter((one) => one.startsWith(`#"${word.slice(1)}`)), word];
}

/** A csvpath reads them, so they are the ones that an entry would see. */
function headersOf(invocation: Invocation): string[] {
  const { operands, host } = invocation;
  const options = { ...layoutFrom(invocation), data: operands[0], host: { files: host.files } };
  try {
    return (
      (csvpath.run('$[*][ @names = headers_stack() stop() ]', options).scope.get('names') as
        string[] | undefined) ?? []
    );
  } catch (error) {
    if (error instanceof LvalueError) return [];
    throw error;
  }
}
