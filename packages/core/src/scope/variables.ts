import type { Source } from '../base/source.js';
import { homeOf, keyOf, lookup, visibleFrames } from '../model/scoping.js';
import type { Handle, Variables } from '../model/run.js';
import type { LiveFrame } from './frames.js';
import { useOf } from './use.js';
import { handleByName } from './place-handle.js';
import type { Writer } from './proposal.js';

export class FrameVariables implements Variables {
  constructor(
    private readonly run: Writer,
    private readonly frame: LiveFrame,
    private readonly source: Source | undefined,
  ) {}

  handle(name: string, { at, qualifiers }: { at?: number; qualifiers?: readonly string[] } = {}): Handle {
    const { run, frame, source } = this;
    const position = source && at !== undefined ? { source, at } : undefined;
    return handleByName(run, useOf(run.language.rules, position, qualifiers), frame, name);
  }

  has(name: string): boolean {
    const { rules } = this.run.language;
    return lookup(rules, this.frame, keyOf(rules, name)) !== undefined;
  }

  names(): string[] {
    const frames = visibleFrames(this.run.language.rules, this.frame);
    return frames.flatMap((frame) => frame.variables().map(({ name }) => name));
  }

  home(kind: string): Variables {
    return new FrameVariables(this.run, homeOf(this.run.language.rules, this.frame, kind), this.source);
  }

  own(): [string, unknown][] {
    const { kinds } = this.run.language.rules;
    const listed = this.frame.variables().filter(({ kind }) => kinds[kind].listed !== false);
    return listed.map(({ name, value }) => [name, value]);
  }
}
