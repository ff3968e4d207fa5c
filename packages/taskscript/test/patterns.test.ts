import { taskscript } from '@lvalue/taskscript';
import { expect, test } from 'vitest';

test.each([
  String.raw`text.match(/^(\w+ ?)+$/m).slice(0)`,
  String.raw`text.match(/(?:(a+)|(b+))+/).map(String)`,
  String.raw`text.replace(/(?<word>\w+)+\s/gi, '<$<word>>')`,
  String.raw`text.split(/(\s+)+\b/)`,
  String.raw`(/(c+)+(d)/d).exec(text).indices.slice(0)`,
])("%s gives JavaScript's result on a long text", (expression) => {
  const text = `ab\r\ncd\r\n${'-'.repeat(500)}`;
  const source = `object Main\nInstantiate task\n  set text ${JSON.stringify(text)}\n  debug JSON.stringify(${expression})`;
  const expected = JSON.stringify(new Function('text', `return ${expression}`)(text));
  expect(taskscript.run(source).output).toBe(`${expected}\n`);
});
