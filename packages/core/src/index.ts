export { defineDialect, type Dialect } from './dialect/dialect.js';
export type { CompileOptions, Result, RunOptions } from './dialect/options.js';
export type { Lowering, Plugin } from './dialect/plugin.js';
export type { Program } from './dialect/program.js';
export { LvalueError, type Diagnostic, type Problem } from './base/error.js';
export type { Habits } from './base/habits.js';
export type { Location } from './base/source.js';
export { nearest } from './base/suggest.js';
export * as syntax from './kit/parse/helpers.js';
export { defineParser, type Parser } from './kit/parse/parser.js';
export { longestSafeText } from './kit/patterns/safety.js';
export type { Hook, Verdict, Write } from './model/hooks.js';
export type { Accessor, FrameRule, KindRule, Predefined, Rules } from './model/rules.js';
export { checkSize, spend } from './base/active.js';
export { joinBytes } from './kit/bytes.js';
export type { CompiledFile, Handle, Reader, Run, Variables } from './model/run.js';
export type {
  FileFacts,
  Files,
  FileWriter,
  Host,
  Input,
  Processes,
  ProcessRequest,
  StartedProcess,
  StartRequest,
} from './model/host.js';
export type { Limits } from './base/limits.js';
export type { FrameInfo, Scope, VariableInfo } from './scope/scope.js';
export type { FrameStep, Step, Trace, WriteStep } from './trace/steps.js';
export * as tree from './model/tree/build.js';
export type { Argument, Label, NamedPlace, Node, Parameter, Place, Temporary } from './model/tree/nodes.js';
export type { Members, Types, ValueType, Walk } from './model/types.js';
export { setOwn } from './model/walk.js';
