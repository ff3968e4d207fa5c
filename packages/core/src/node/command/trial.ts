// A program that may recurse deeply needs a worker's stack, and starting one takes longer than most programs do. So it
// is first tried here, cut off from the world. If it ends well at once, that was the run. If not, nobody saw it.
import { active } from '../../base/active.js';
import type { Host } from '../../model/host.js';
import type { Job } from './job.js';

const TRIAL_MILLISECONDS = 8;
const GRANTS = ['files', 'environment', 'processes', 'modules', 'globals'];
/** These flags do more with a run than show its output. */
const WATCHING = ['sandbox', 'trace', 'why', 'vars', 'state', 'timeout', 'limit'];

/** The status, if the trial was the whole run. */
export function tryHere(
  { dialect, source, options, invocation }: Job,
  before: () => void,
): number | undefined {
  if (WATCHING.some((flag) => invocation.has(flag))) return undefined;
  const real = options.host as Host;
  const writes: (() => unknown)[] = [];
  let reachesOut = false;
  const giveUp = (): never => {
    reachesOut = true;
    return (active.run as NonNullable<typeof active.run>).exit(0);
  };
  const host: Host = {
    output: (text) => void writes.push(() => real.output?.(text)),
    outputBytes: (bytes) => void writes.push(() => real.outputBytes?.(bytes)),
    errorOutput: (text) => void writes.push(() => real.errorOutput?.(text)),
  };
  for (const grant of GRANTS) Object.defineProperty(host, grant, { get: giveUp });
  const input = { [Symbol.iterator]: () => ({ next: giveUp }) };
  let status: number;
  try {
    ({ status } = dialect.run(source, {
      ...options,
      host,
      input,
      limits: { ...options.limits, milliseconds: TRIAL_MILLISECONDS },
    }));
  } catch {
    return undefined;
  }
  if (reachesOut) return undefined;
  before();
  for (const write of writes) write();
  return status;
}
