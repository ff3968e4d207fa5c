// Usage: library DIALECT FILE [closures]. Runs a program as an application would, with nothing granted but output.
import { readFileSync } from 'node:fs';
import { loadDialect } from './support.js';

const [name, file, backEnd] = process.argv.slice(2);
const host = { output: (text: string) => void process.stdout.write(text) };
const options = backEnd === 'closures' ? ({ host, backEnd } as const) : { host };
(await loadDialect(name)).run(readFileSync(file, 'utf8'), options);
