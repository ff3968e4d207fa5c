// Usage: server DIALECT LINES WORK. Prints the median milliseconds from a change to the answer of the real server.
import { spawn } from 'node:child_process';
import remote from 'vscode-jsonrpc/node.js';
import { ours, type DialectName } from '../commands.js';
import { EDITED_FILES } from './edited-files.js';

const CHANGES = 9;
const LINES_IN_A_PART = 10;

const [name, size, work] = [process.argv[2] as DialectName, Number(process.argv[3]), process.argv[4]];
const { head, foot, part, whole, halfTyped } = EDITED_FILES[name];
const parts = Array.from({ length: Math.ceil(size / LINES_IN_A_PART) }, (_, index) => part(index));
const middle = Math.ceil(parts.length / 2);
const before = [head, ...parts.slice(0, middle)].join('\n');
const line = before.split('\n').length;
const textDocument = { uri: 'untitled:long' };

const [command, ...words] = ours(name, '--lsp');
const server = spawn(command, words, { stdio: ['pipe', 'pipe', 'inherit'] });
server.on('exit', () => process.exit(1));
const connection = remote.createMessageConnection(server.stdout, server.stdin);
connection.listen();

function ensure(holds: boolean, what: string): void {
  if (!holds) throw new Error(`the server's answer is wrong: ${what}`);
}

/** Sends a notification, and gives the number of errors that the server then reports. */
function errorsAfter(method: string, parameters: object): Promise<number> {
  return new Promise((resolve) => {
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (report: { diagnostics: { severity: number }[] }) =>
        resolve(report.diagnostics.filter(({ severity }) => severity === 1).length),
    );
    void connection.sendNotification(`textDocument/${method}`, parameters);
  });
}

function ask<Answer>(method: string, character: number, more = {}): Promise<Answer> {
  return connection.sendRequest(`textDocument/${method}`, {
    textDocument,
    position: { line, character },
    ...more,
  });
}

const REQUESTS: Record<string, (text: string) => Promise<void>> = {
  diagnostics: async () => {},
  async hover(text) {
    const hover = await ask<{ contents: { value: string } }>('hover', text.indexOf('edited'));
    ensure(hover.contents.value.includes('edited'), 'hover');
  },
  async tokens() {
    ensure((await ask<{ data: number[] }>('semanticTokens/full', 0)).data.length > size, 'too few tokens');
  },
  async completion(text) {
    const items = await ask<{ label: string }[]>('completion', text.length);
    ensure(
      items.some(({ label }) => label === 'total0'),
      'total0 is not offered',
    );
  },
};

async function timeChange(version: number): Promise<number> {
  const isBroken = work === 'completion';
  const text = isBroken ? halfTyped + 'tal'.slice(0, version % 3) : whole(version);
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  const start = performance.now();
  const errors = errorsAfter('didChange', {
    textDocument: { ...textDocument, version },
    contentChanges: [{ range, text: `${text}\n` }],
  });
  await REQUESTS[work](text);
  const answered = performance.now();
  ensure((await errors) > 0 === isBroken, 'diagnostics');
  return (work === 'diagnostics' ? performance.now() : answered) - start;
}

await connection.sendRequest('initialize', { capabilities: {} });
const text = [before, whole(0), ...parts.slice(middle), foot].join('\n');
await errorsAfter('didOpen', { textDocument: { ...textDocument, languageId: name, version: 0, text } });
const times: number[] = [];
for (let version = 1; version <= CHANGES; version++) times.push(await timeChange(version));
console.log(String(times.sort((left, right) => left - right)[CHANGES >> 1]));
process.exit(0);
