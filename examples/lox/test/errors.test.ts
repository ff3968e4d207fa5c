import { lox } from 'lox';
import { expect, test } from 'vitest';

const linesOfErrors = (source) => lox.check(source).map(({ location }) => location.line);

test('every syntax error of a file is reported, in order', () => {
  expect(linesOfErrors('print 1 +;\nprint 2;\n{\n  var 3;\n  print 4;\n}\nprint 5; # \nprint "open')).toEqual(
    [1, 4, 7, 8, 8],
  );
});

test('a misplaced super is one error, though there is no this either', () => {
  expect(linesOfErrors('super.one();\nsuper.two();')).toEqual([1, 2]);
});
