// Usage: evaluate ROWS. Times a rule that reads one key of an object which also holds that many rows.
import { loadDialect, printTime } from './support.js';

const rows = Array.from({ length: Number(process.argv[2]) }, (_, id) => ({ id }));
const rule = (await loadDialect('langur')).compile(`order'total > 100`, { variables: ['order'] });

printTime(() => {
  for (let total = 101; total <= 1100; total++)
    if (rule.evaluate({ order: { total, rows } }) !== true) throw new Error('the rule gave a wrong answer');
});
