// The broker's own program. It is text and not a module, so that a bundler cannot separate it from its caller.

/**
 * Node connects a child through a socket. On Linux the child can then open neither /dev/stdin nor /dev/stdout, and
 * meets an error in place of SIGPIPE. So there a shell makes a true pipe for each line that it is sent, and says under
 * which process in /proc it can be opened, as descriptor 4. A second line lets that process go.
 */
const PIPE_MAKER =
  'exec 3<&0; while read _; do : | { exec 4<&0 <&3; read id _ </proc/self/stat; echo "$id"; read _; }; done';

export const BROKER_SOURCE = `
const { workerData: { port, bell } } = require('node:worker_threads');
const { spawn } = require('node:child_process');
const { closeSync, openSync } = require('node:fs');
const { Socket } = require('node:net');
const { constants } = require('node:os');

const children = new Map();
let maker;

function tell(event) {
  port.postMessage(event);
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}

function startMaker() {
  const shell = spawn('/bin/sh', ['-c', ${JSON.stringify(PIPE_MAKER)}], { stdio: ['pipe', 'pipe', 'ignore'] });
  const made = { shell, answer: () => {}, retire };
  function retire() {
    if (maker === made) maker = undefined;
    shell.stdin?.end();
  }
  function fail() {
    retire();
    made.answer('');
  }
  shell.on('error', fail).on('close', fail);
  shell.stdin?.on('error', fail);
  shell.stdout?.on('data', (line) => made.answer(String(line).trim()));
  return made;
}

// The two descriptors of a true pipe, or nothing where Node's socket has to do.
async function makePipe() {
  if (process.platform !== 'linux') return undefined;
  const made = (maker ??= startMaker());
  clearTimeout(made.idle);
  const id = await new Promise((resolve) => {
    made.answer = resolve;
    made.shell.stdin?.write('\\n');
  });
  let reading;
  try {
    reading = openSync('/proc/' + id + '/fd/4', 'r');
    return { reading, writing: openSync('/proc/' + id + '/fd/4', 'w') };
  } catch {
    if (reading !== undefined) closeSync(reading);
    return undefined;
  } finally {
    made.shell.stdin?.write('\\n');
    made.idle = setTimeout(made.retire, 200);
  }
}

function passOutput(id, output) {
  // One chunk for each order to read, so that a quick process waits for a slow script.
  output.on('data', (bytes) => {
    output.pause();
    tell({ id, type: 'output', bytes });
  });
  output.on('error', () => {}).on('close', () => tell({ id, type: 'output-ended' }));
}

async function start({ id, line, hasInput, hasOutput }) {
  const inward = hasInput ? await makePipe() : undefined;
  const outward = hasOutput ? await makePipe() : undefined;
  const own = {
    input: inward && new Socket({ fd: inward.writing, readable: false }),
    output: outward && new Socket({ fd: outward.reading, writable: false }),
  };
  children.set(id, own);
  try {
    const stream = (isWanted, descriptor) => (isWanted ? (descriptor ?? 'pipe') : 'inherit');
    const stdio = [stream(hasInput, inward?.reading), stream(hasOutput, outward?.writing), 'inherit'];
    const child = spawn(line, { shell: true, stdio });
    await new Promise((resolve, reject) => child.on('spawn', resolve).on('error', reject));
    child.on('exit', (status, name) => {
      tell({ id, type: 'ended', end: name ? { status: 128, signal: constants.signals[name] } : { status } });
    });
    (own.input ??= child.stdin)?.on('error', () => {});
    if ((own.output ??= child.stdout)) passOutput(id, own.output);
    return child.pid;
  } finally {
    if (inward) closeSync(inward.reading);
    if (outward) closeSync(outward.writing);
  }
}

function obey(order) {
  const { id, type } = order;
  const { input, output } = children.get(id) ?? {};
  if (type === 'start') {
    start(order).then(
      (pid) => tell({ id, type: 'started', pid }),
      ({ message }) => tell({ id, type: 'failed', message }),
    );
  }
  if (type === 'write') input.write(order.bytes, (error) => tell({ id, type: 'written', isRead: !error }));
  if (type === 'read') output?.resume();
  if (type === 'close-input' || type === 'forget') input?.destroy();
  if (type === 'close-output' || type === 'forget') output?.destroy();
  if (type === 'forget') children.delete(id);
}

port.on('message', obey);
// The script's thread is blocked, and would never hear of an error in the usual way.
process.on('uncaughtException', ({ message }) => {
  for (const id of children.keys()) tell({ id, type: 'failed', message });
});
`;
