// Usage: containers WORK ITEMS. langur's containers are values, so a careless write would copy the whole of one.
import { loadDialect, printTime } from './support.js';

const PROGRAMS: Record<string, string> = {
  appends: 'var items = []\nfor i in size { items ~= [i] }\nlen(items)',
  'hash writes': 'var items = {:}\nfor i in size { items[i] = i }\nlen(items)',
};

const [work, size] = [process.argv[2], Number(process.argv[3])];
const program = (await loadDialect('langur')).compile(PROGRAMS[work], { variables: ['size'] });
printTime(() => {
  const { value } = program.run({ variables: { size } });
  if (value !== size) throw new Error(`the container has ${String(value)} items, not ${size}`);
});
