// Looks through the parts of a component.
import type { Step } from './syntax.js';

/** The parts directly inside this one. */
export function partsOf(step: Step): readonly Step[] {
  switch (step.type) {
    case 'call':
      return step.arguments;
    case 'equality':
      return [step.left, step.right];
    case 'assignment':
      return [step.value];
    case 'when':
      return [step.test, step.action];
    default:
      return [];
  }
}

/** The header's name, where a part reads one and no other. */
export function soleHeaderIn(step: Step): string | undefined {
  const names = new Set(headersIn(step));
  return names.size === 1 ? [...names][0] : undefined;
}

function headersIn(step: Step): string[] {
  return step.type === 'header' ? [step.name] : partsOf(step).flatMap(headersIn);
}
