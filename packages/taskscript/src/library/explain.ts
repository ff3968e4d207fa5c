import type { Problem } from '@lvalue/core';
import { describe } from './debug.js';

/** Words for what nothing caught. JavaScript's own would name generated code, which the reader has never seen. */
export function explain(thrown: unknown, { text, at }: { text: string; at: number }): Problem {
  const here = /^[@$~]*\w*/.exec(text.slice(at, at + 80))?.[0] ?? '';
  const message = thrown instanceof TypeError && here !== 'throw' ? String(thrown.message) : '';
  const subject = here === '' ? 'this value' : `'${here}'`;
  const [, action, container, key] =
    /^Cannot (read|set) properties of (\w+) \(\w+ '(.*)'\)$/s.exec(message) ?? [];
  // `bind` and `super` call a task through its `call`.
  const isCall = key === 'call' && here !== 'call';
  if (action && !isCall) {
    const hint =
      action === 'read' && container === 'undefined'
        ? "write '?' before the value to get undefined instead"
        : undefined;
    return { code: 'type', message: `cannot ${action} '${key}' of ${container}`, hint };
  }
  if (
    isCall ||
    message.endsWith(' is not a function') ||
    message.startsWith('Function.prototype.apply was called on')
  ) {
    return { code: 'type', message: `${subject} is not a task, so it cannot be called` };
  }
  if (message.endsWith(' is not a constructor')) {
    return {
      code: 'type',
      message: `'new' cannot make ${subject}`,
      hint: "an object of your own is made with create 'Name'",
    };
  }
  if (message.includes(' is not iterable')) return { code: 'type', message: 'this value cannot be iterated' };
  return message ? { code: 'type', message } : { code: 'uncaught', message: `uncaught ${describe(thrown)}` };
}
