export type { Command, Flag, Invocation, Preparation, Prompt } from './command/command.js';
export { toJson } from './command/json.js';
export { runCommand } from './command/run-command.js';
export { folderFiles } from './files.js';
export { trustingHost } from './host.js';
export { runInWorker, type WorkerDialect, type WorkerOptions, type WorkerResult } from './worker.js';
