// Usage: embed langur|JSONata RUNS. Runs one compiled rule with new variables each time, and counts where it holds.
import { loadDialect } from './support.js';

const RULE = 'price * qty > 100';
const [engine, runs] = [process.argv[2], Number(process.argv[3])];

function order(index: number): { price: number; qty: number } {
  return { price: (index % 97) / 4, qty: 1 + (index % 13) };
}

let held = 0;
if (engine === 'JSONata') {
  const rule = (await import('jsonata')).default(RULE);
  for (let index = 0; index < runs; index++) if ((await rule.evaluate(order(index))) === true) held++;
} else {
  const rule = (await loadDialect(engine)).compile(RULE, { variables: ['price', 'qty'] });
  for (let index = 0; index < runs; index++) if (rule.run({ variables: order(index) }).value === true) held++;
}
console.log(String(held));
