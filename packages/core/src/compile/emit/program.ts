// Wraps a file's code in what links it to a run, and hands it to the JavaScript engine.
import type { Resolution } from '../resolve/resolution.js';
import { active } from '../../base/active.js';
import type { ProgramRun } from '../../runtime/program-run.js';
import type { RunningFile } from '../../runtime/running-file.js';
import type { Language } from '../../model/language.js';
import type { FullMembers } from '../../scope/paths.js';
import { js, lines, type Code } from './code.js';
import { Emitter } from './emitter.js';
import { functionBody, type Variant } from './functions.js';

export interface Generated {
  start(run: ProgramRun, file: RunningFile): unknown;
  /** `start` gives a promise. */
  readonly isAsync: boolean;
}

type Factory = (constants: unknown[], activeRun: typeof active) => Generated['start'];

export function generate(
  resolution: Resolution,
  language: Language,
  members: FullMembers,
  variant: Variant,
): Generated {
  const emitter = new Emitter(resolution, language, members, variant);
  const { builder, storage } = emitter;
  const { body, isAsync } = functionBody(emitter, 'plain', 0, () => {
    for (const frame of resolution.top) storage.prepareTop(frame);
    emitter.emit(resolution.tree, 'return');
  });
  const variables = lines(storage.linked.map(({ name }) => js`var ${name};`));
  const linking = located(storage.linked.map(({ name, value, at }) => js`at = ${at}; ${name} = ${value};`));
  const relinking = resolution.hasFunctions
    ? js`file.link = (next) => { run = next; meter = run.meter; run.transaction.madeFunctions = true; ${linking} };`
    : js``;
  const text = js`${emitter.native ? js`` : js`'use strict';`}
${builder.constants.declarations()}
return (${isAsync ? js`async ` : js``}function (run, file) {
var meter = run.meter;
${variables}
${relinking}
${resolution.hasFunctions ? js`file.link(run);` : linking}
${body}
});`.text;
  const factory = new Function('constants', 'active', text) as Factory;
  return { start: factory(builder.constants.values, active), isAsync };
}

function located(statements: readonly Code[]): Code {
  return js`{ let at = 0; try {\n${lines(statements)}\n} catch (error) { throw file.locate(error, at); } }`;
}
