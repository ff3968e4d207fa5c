// Usage: read-csv FILE. The least that a CSV tool can do: split each row into its cells, and count the rows.
import { createReadStream } from 'node:fs';
import { inferSchema, initParser, type Parser } from 'udsv';

let parser: Parser | undefined;
let rows = 0;
const countRow = (): void => void rows++;
for await (const chunk of createReadStream(process.argv[2], 'utf8') as AsyncIterable<string>) {
  parser ??= initParser(inferSchema(chunk));
  parser.chunk<string[]>(chunk, parser.stringArrs, countRow);
}
parser?.end();
console.log(String(rows));
