// Usage: embed ENGINE RUNS. Runs one compiled rule with new variables each time, and counts where it holds.
import { loadDialect } from './support.js';

type Order = { price: number; qty: number };
type Rule = (order: Order) => unknown;

const RULE = 'price * qty > 100';
const variables = ['price', 'qty'];

const ENGINES: Record<string, () => Promise<Rule>> = {
  async evaluate() {
    const rule = (await loadDialect('langur')).compile(RULE, { variables });
    return (order) => rule.evaluate(order);
  },
  async run() {
    const rule = (await loadDialect('langur')).compile(RULE, { variables });
    return (order) => rule.run({ variables: order }).value;
  },
  // CEL compares a double only with a double.
  'cel-js': async () => (await import('@marcbachmann/cel-js')).parse(`${RULE}.0`),
  filtrex: async () => (await import('filtrex')).compileExpression(RULE),
  async JSONata() {
    const rule = (await import('jsonata')).default(RULE);
    return (order) => rule.evaluate(order);
  },
};

const rule = await ENGINES[process.argv[2]]();
let held = 0;
for (let index = 0, runs = Number(process.argv[3]); index < runs; index++) {
  const answer = rule({ price: (index % 97) / 4, qty: 1 + (index % 13) });
  if ((answer instanceof Promise ? await answer : answer) === true) held++;
}
console.log(String(held));
