// From the steps of a scenario to the text of a program.
import type { Rules } from '@lvalue/core';
import { keywordsOf, type Phrase, type Spelling } from './spelling.js';
import type { Step, Value } from './steps.js';

type Slots = Readonly<Record<string, string>>;

export function spell(steps: readonly Step[], spelling: Spelling, { defaultKind }: Rules): string {
  const { declare = {}, container, program = { text: '<body>' } } = spelling;
  const outside: string[] = [];
  const lines = (body: readonly Step[]): string => body.map(statement).filter(Boolean).join('\n');

  function phrase(given: Phrase | undefined, slots: Slots): string {
    if (given?.outside) outside.push(fill(given.outside, slots));
    return fill(given?.text, slots);
  }

  function expression(value: Value): string {
    if (typeof value === 'number') return String(value);
    if ('of' in value) return fill(spelling.read ?? '<name>', { name: value.of });
    return fill(container?.make, { value: String(value.holding) });
  }

  function statement(step: Step): string {
    const slots = {
      name: 'name' in step ? step.name : '',
      value: 'value' in step ? expression(step.value) : '',
      body: 'body' in step ? lines(step.body) : '',
    };
    switch (step.does) {
      case 'declare':
        return fill(keywordsOf(spelling)[step.keyword].text, slots);
      case 'assign': {
        if (!step.qualifiers) return fill(spelling.assign ?? declare[defaultKind], slots);
        const [first, second] = step.qualifiers;
        return fill(spelling.qualified, { ...slots, first, second });
      }
      case 'write-item':
        return fill(container?.write, slots);
      case 'print':
        return fill(spelling.print, slots);
      case 'print-item':
        return fill(container?.print, slots);
      case 'call':
        return fill(spelling.function?.call, slots);
      case 'block':
        return phrase(spelling.block, slots);
      case 'define':
        return phrase(spelling.function, slots);
      case 'alias':
        return phrase(container?.alias, { ...slots, twin: step.twin });
    }
  }

  const body = lines(steps);
  return fill(program.text, { body, outside: outside.join('\n') }).trim() + '\n';
}

export function fill(template: string | undefined, slots: Slots): string {
  const fillLine = (line: string): string => {
    const indent = line.slice(0, line.length - line.trimStart().length);
    return line.replace(/<(\w+)>/g, (slot, name: string) =>
      Object.hasOwn(slots, name) ? slots[name].replaceAll('\n', `\n${indent}`) : slot,
    );
  };
  return (template ?? '').split('\n').map(fillLine).join('\n');
}
