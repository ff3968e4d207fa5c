// Steps, in words.
import { formatLocation } from '../base/format.js';
import type { Coercion, Step, WriteStep } from './steps.js';
import { WriteRecord } from './write-record.js';

/** `file:line:column (context): what happened` */
export function describeStep(step: Step): string {
  const where = step.location ? formatLocation(step.location) : 'the host';
  return `${where}${step.context ? ` (${step.context})` : ''}: ${describeEvent(step)}`;
}

function describeEvent(step: Step): string {
  if (!('name' in step)) return `${step.type} the ${step.frame} frame`;
  return [describeWrite(step), ...new Set(step.coercions.map(describeCoercion))].join('; ');
}

function describeCoercion({ from, to, value, result }: Coercion): string {
  // The only value of a type may go by the type's name.
  const subject = value === from ? value : `the ${from} ${value}`;
  return /^(true|false)$/i.test(result)
    ? `${subject} counted as ${result}`
    : `${subject} became the ${to} ${result}`;
}

function describeWrite(step: WriteStep): string {
  const { place, refusal } = step;
  if (refusal)
    return `${place} stays ${step.oldText}, not ${step.text}: refused by ${refusal.hook}: ${refusal.reason}`;
  if (step instanceof WriteRecord && WriteRecord.details(step).isBare) return `declare ${place}`;
  if (step.type === 'remove') return `remove ${place}, was ${step.oldText}`;
  return step.type === 'declare'
    ? `declare ${place} = ${step.text}`
    : `${place} = ${step.text}, was ${step.oldText}`;
}
