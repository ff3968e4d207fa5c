// The descriptors that a path such as /dev/fd/3 names. To open that path on Linux would start the file again, empty it,
// or fail for a socket, so the descriptor itself is used.
import { constants, fstatSync, lstatSync, readdirSync, type Stats } from 'node:fs';

/** The descriptor that the path names, if it is of that form. Throws if this process was given no such descriptor. */
export function namedDescriptor(path: string): number | undefined {
  const digits = /^\/dev\/fd\/(\d{1,9})$/.exec(path)?.[1];
  if (digits === undefined) return undefined;
  const descriptor = Number(digits);
  if (isNodesOwn(fstatSync(descriptor))) throw Object.assign(new Error(path), { code: 'EBADF' });
  return descriptor;
}

/** Node fills the low numbers with queues of events, and with pipes of which it holds both ends. */
function isNodesOwn(facts: Stats): boolean {
  if (!facts.isFIFO()) return (facts.mode & constants.S_IFMT) === 0;
  if (process.platform !== 'linux') return false;
  const ends = readdirSync('/proc/self/fd').map((name) => accessTo(facts, Number(name)));
  return ends.includes(constants.S_IRUSR) && ends.includes(constants.S_IWUSR);
}

/** Whether the descriptor reads or writes that pipe, which Linux shows as the permissions of its link. */
function accessTo(pipe: Stats, descriptor: number): number {
  try {
    const { dev, ino } = fstatSync(descriptor);
    if (dev !== pipe.dev || ino !== pipe.ino) return 0;
    return lstatSync(`/proc/self/fd/${descriptor}`).mode & (constants.S_IRUSR | constants.S_IWUSR);
  } catch {
    return 0;
  }
}
