// Wraps a file's code in what links it to a run.
import type { Language } from '../../model/language.js';
import type { FullMembers } from '../../scope/paths.js';
import type { Resolution } from '../resolve/resolution.js';
import { FunctionState } from './builder.js';
import { assign, FILE, local, member, METER, method, perform, RUN, UNDEFINED } from './code.js';
import type { FunctionCode, Statement } from './code.js';
import { Emitter } from './emitter.js';
import { functionBody } from './functions.js';
import type { Variant } from './variant.js';

export interface FileCode {
  /** It takes the run and the `RunningFile`. */
  readonly main: FunctionCode;
  /** Where it is not, a write that JavaScript refuses is ignored, and a missing receiver is the global object. */
  readonly isStrict: boolean;
}

export function emitFile(
  resolution: Resolution,
  language: Language,
  members: FullMembers,
  variant: Variant,
): FileCode {
  const emitter = new Emitter(resolution, language, members, variant);
  const { builder, storage } = emitter;
  const state = new FunctionState('main');
  const body = functionBody(emitter, state, { at: 0, isCall: false }, () => {
    for (const frame of resolution.top) storage.prepareTop(frame);
    emitter.emit(resolution.tree, 'return');
  });
  const linked = [{ name: METER, value: member(RUN, 'meter'), at: 0 }, ...storage.linked];
  const linking = functionBody(emitter, new FunctionState('plain'), { at: 0, isCall: false }, () => {
    for (const { name, value, at } of linked) builder.add(perform(builder.marked(at, assign(name, value))));
  });
  const next = local();
  const link: FunctionCode = {
    op: 'function',
    mode: 'plain',
    parameters: [next],
    body: [perform(assign(RUN, next)), ...linking],
  };
  const start: Statement[] = [
    ...linked.map(({ name }): Statement => ({ op: 'define', local: name, value: UNDEFINED, lasts: true })),
    // Only a function can be called by another run.
    ...(resolution.hasFunctions ? [perform(method(FILE, 'start', link))] : linking),
  ];
  return {
    main: {
      op: 'function',
      mode: state.awaits ? 'async' : 'plain',
      parameters: [RUN, FILE],
      body: [...start, ...body],
    },
    isStrict: !emitter.native,
  };
}
