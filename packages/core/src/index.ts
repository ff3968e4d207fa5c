export { defineDialect, type Dialect } from './dialect/dialect.js';
export type { CommonOptions, CompileOptions, HostFunctions, Result, RunOptions } from './dialect/options.js';
export type { Lowering, Plugin } from './dialect/plugin.js';
export type { Program } from './dialect/program.js';
export { LvalueError, type Call, type Diagnostic, type Phase, type Problem } from './base/error.js';
export type { ForeignForm, Habits, Slip } from './base/habits.js';
export type { Location } from './base/source.js';
export { nearest } from './base/suggest.js';
export type { SyntaxErrorOptions } from './kit/parse/session.js';
export * as syntax from './kit/parse/helpers.js';
export { defineParser, type Parser } from './kit/parse/parser.js';
export { longestSafeText } from './kit/patterns/safety.js';
export type { Hook, Operation, Verdict, Write } from './model/hooks.js';
export type {
  Accessor,
  FrameRule,
  KindRule,
  NameRules,
  Predefined,
  Redeclaration,
  Rules,
  UnknownRule,
} from './model/rules.js';
export { checkSize, spend } from './base/active.js';
export { joinBytes } from './kit/bytes.js';
export { dropsDigits } from './kit/digits/loss.js';
export type { CompiledFile, Handle, Reader, Run, Variables } from './model/run.js';
export type {
  FileFacts,
  Files,
  FileWriter,
  Grant,
  Host,
  Input,
  Processes,
  ProcessRequest,
  StartedProcess,
  StartRequest,
} from './model/host.js';
export type { Limits } from './base/limits.js';
export type { SaveOptions } from './scope/saving/save.js';
export type { FrameInfo, Scope, ScopeDraft, ScopePatch, VariableInfo, WriteOptions } from './scope/scope.js';
export type {
  Cause,
  Coercion,
  FrameStep,
  Step,
  StepBase,
  Trace,
  TraceOptions,
  WriteStep,
} from './trace/steps.js';
export * as tree from './model/tree/build.js';
export type { Language } from './model/language.js';
export type {
  Argument,
  BinaryOperator,
  FunctionShape,
  Label,
  NamedPlace,
  Node,
  NodeOf,
  Parameter,
  Place,
  Spread,
  Temporary,
  UnaryOperator,
  ValuePlace,
} from './model/tree/nodes.js';
export type { Conversions, HostWalk, Members, PlainWalk, Types, ValueType, Walk } from './model/types.js';
export { stockOf } from './model/coercion.js';
export { currentRun } from './model/current-run.js';
export { setOwn } from './model/walk.js';
