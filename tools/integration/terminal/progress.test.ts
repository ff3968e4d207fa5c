import { expect, test } from 'vitest';
import { scratchFolder } from '../test/support/shell.js';
import { openTerminal } from './tmux.js';

test('progress on a large file shows a percentage', async () => {
  // The reader lets a quarter of the lines through after a pause, and then holds the run where it is.
  const script = `csvpath '$[*][ yes() ]' rows.csv | (sleep 3; head -c 1000000 >/dev/null; sleep 100)`;
  const cwd = scratchFolder({ 'rows.csv': 'a,b\n'.repeat(1_000_000), 'run.sh': script });
  const [, lines, percentage] = await openTerminal(['sh', 'run.sh'], { cwd }).shows(
    /([\d,]+) lines \((\d+)%\)/,
  );
  const share = Number(lines.replaceAll(',', '')) / 10_000;
  expect(Math.abs(Number(percentage) - share)).toBeLessThan(3);
});
