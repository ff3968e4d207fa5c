import type { Suite } from '../bench.js';
import { csvpath } from './csvpath.js';
import { containers, parsing } from './growth.js';
import { embedding, limits, memory, startUp } from './overheads.js';
import { chel, langur, taskscript } from './programs.js';
import { qtawk } from './qtawk.js';
import { scope } from './scope.js';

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
    memory,
    limits,
    containers,
    parsing,
  }),
);
