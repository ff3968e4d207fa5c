// Which headers a part of a csvpath reads.
import type { Step } from './syntax.js';

/** The header's name, where a part reads one and no other. */
export function soleHeaderIn(part: Step): string | undefined {
  const names = new Set(headersIn(part));
  return names.size === 1 ? [...names][0] : undefined;
}

function headersIn(part: Step): string[] {
  switch (part.type) {
    case 'header':
      return [part.name];
    case 'call':
      return part.arguments.flatMap(headersIn);
    case 'equality':
      return [part.left, part.right].flatMap(headersIn);
    case 'assignment':
      return headersIn(part.value);
    case 'when':
      return [part.test, part.action].flatMap(headersIn);
    default:
      return [];
  }
}
