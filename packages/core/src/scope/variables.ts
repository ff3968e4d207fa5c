import type { Source } from '../base/source.js';
import { homeOf, keyOf, lookup, suffixOf, visibleFrames } from '../model/scoping.js';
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

  handle(name: string, { at, qualifiers, namespace }: Parameters<Variables['handle']>[1] = {}): Handle {
    const { run, frame, source } = this;
    const { rules } = run.language;
    const position = source && at !== undefined ? { source, at } : undefined;
    return handleByName(run, useOf(rules, position, qualifiers), frame, name + suffixOf(rules, namespace));
  }

  has(name: string, namespace?: string): boolean {
    const { rules } = this.run.language;
    return lookup(rules, this.frame, keyOf(rules, name + suffixOf(rules, namespace))) !== undefined;
  }

  names(namespace?: string): string[] {
    const { rules } = this.run.language;
    const { length } = suffixOf(rules, namespace);
    return visibleFrames(rules, this.frame)
      .flatMap((frame) => frame.variables())
      .filter(({ kind }) => namespace === undefined || rules.kinds[kind].namespace === namespace)
      .map(({ name }) => name.slice(0, name.length - length));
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
