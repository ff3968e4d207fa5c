// Files that a running program loads.
import type { KnownFrame } from '../compile/resolve/frames.js';
import type { Executable, Execution } from '../runtime/execution.js';
import { LiveFrame } from '../scope/frames.js';
import { Instance } from '../runtime/instance.js';
import { Unit, type Compiler } from './unit.js';
import { variantOf } from './variant.js';

export function loadFile(
  compiler: Compiler,
  loader: Execution,
  content: string | Uint8Array,
  file: string,
): Executable {
  const unit = new Unit(compiler, content, file, loader.limits);
  const variant = variantOf(loader.limits, loader.host, loader.tracer !== undefined, loader.async);
  const known = framesOfFile(loader).map(knownOf);
  const generated = unit.generate(
    unit.accept({ variant, known, options: loader.options, loaded: true }),
    variant,
  );
  return {
    file,
    executeAsFile(run) {
      run.spend(1);
      const frames = framesOfFile(run);
      const position = { source: unit.source, at: 0 };
      const own = frames.filter((frame, index) => frame !== run.frames[index]);
      for (const frame of own) run.tracer?.entered(frame, position);
      try {
        return generated.start(run, new Instance(run, unit.source, frames, variant.countsSteps));
      } finally {
        for (const frame of own.reverse()) run.tracer?.left(frame, position);
      }
    },
  };
}

function framesOfFile(run: Execution): LiveFrame[] {
  const { rules } = run.language;
  const frames: LiveFrame[] = [];
  for (const [index, kind] of rules.top.entries()) {
    const shared = rules.frames[kind].sharedByFiles;
    frames.push(shared ? run.frames[index] : new LiveFrame(kind, frames.at(-1), run, undefined));
  }
  return frames;
}

function knownOf(frame: LiveFrame): KnownFrame {
  const entries = frame
    .variables()
    .map(({ key, name, kind, declared }) => [key, { name, kind, declared }] as const);
  return { kind: frame.kind, bindings: new Map(entries) };
}
