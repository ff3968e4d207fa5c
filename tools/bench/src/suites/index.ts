import type { Suite } from '../bench.js';
import { csvpath } from './csvpath.js';
import { closures, embedding } from './embedding.js';
import { editor } from './editor.js';
import { containers, parsing } from './growth.js';
import { limits, memory, startUp } from './overheads.js';
import { chel, langur, taskscript } from './programs.js';
import { qtawk } from './qtawk.js';
import { scope } from './scope.js';
import { why } from './why.js';

export const suites: ReadonlyMap<string, Suite> = new Map(
  Object.entries({
    csvpath,
    qtawk,
    langur,
    taskscript,
    chel,
    'start-up': startUp,
    scope,
    embedding,
    closures,
    why,
    memory,
    limits,
    containers,
    parsing,
    editor,
  }),
);
