// node --expose-gc heap-growth.mjs DIALECT SOURCE INPUT RUNS
// Compiles and runs many programs, each with its own count in place of NUMBER, and prints how the heap grew.
const [name, source, input, runs] = process.argv.slice(2);
const dialect = (await import(`@lvalue/${name}`))[name];

function heapAfter(from, to) {
  for (let count = from; count < to; count++)
    dialect.run(source.replace('NUMBER', count), { input }).scope.toObject();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const halfway = heapAfter(0, runs / 2);
const end = heapAfter(runs / 2, Number(runs));
console.log(JSON.stringify({ halfway, end, bytesPerRun: (end - halfway) / (runs / 2) }));
