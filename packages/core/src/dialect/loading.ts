// Files that a running program loads.
import type { KnownFrame } from '../compile/resolve/frames.js';
import type { Executable, ProgramRun } from '../runtime/program-run.js';
import { Bindings } from '../scope/bindings.js';
import { LiveFrame } from '../scope/frames.js';
import { RunningFile } from '../runtime/running-file.js';
import type { RunOptions } from './options.js';
import { Unit, type Compiler } from './unit.js';
import { variantOf } from './variant.js';

export function loadFile(
  compiler: Compiler,
  loader: ProgramRun,
  content: string | Uint8Array,
  file: string,
): Executable {
  const unit = new Unit(compiler, content, file, loader.limits);
  const options = loader.options as RunOptions;
  const wanted = variantOf(
    compiler.plugin.types,
    options,
    loader.limits,
    loader.tracer !== undefined,
    loader.async,
  );
  // A file that paused would give its loader a promise that it does not expect.
  const variant = { ...wanted, pauses: false, waits: loader.waits };
  const known = framesOfFile(loader).map(knownOf);
  const generated = unit.generate(unit.accept({ variant, known, options, loaded: true }), variant);
  return {
    file,
    executeAsFile(run) {
      run.spend(1);
      const frames = framesOfFile(run);
      const position = { source: unit.source, at: 0 };
      const own = frames.filter((frame, index) => frame !== run.transaction.frames[index]);
      for (const frame of own) run.tracer?.entered(frame, position);
      try {
        return generated.start(run, new RunningFile(run, unit.source, frames, variant.countsSteps));
      } finally {
        for (const frame of own.reverse()) run.tracer?.left(frame, position);
      }
    },
  };
}

function framesOfFile(run: ProgramRun): LiveFrame[] {
  const { rules } = run.language;
  const frames: LiveFrame[] = [];
  for (const [index, kind] of rules.top.entries()) {
    const shared = rules.frames[kind].sharedByFiles;
    frames.push(shared ? run.transaction.frames[index] : new LiveFrame(kind, frames.at(-1), run, undefined));
  }
  return frames;
}

function knownOf(frame: LiveFrame): KnownFrame {
  const changes = frame
    .variables()
    .map(({ key, name, kind, declared }) => [key, { name, kind, declared, value: undefined }] as const);
  return { kind: frame.kind, bindings: Bindings.none.with(changes) };
}
