// This entry runs in a browser.
export { checkLaws, type Trial } from './check.js';
export type { Keyword, Phrase, Spelling } from './spelling.js';
export { spellings } from './spellings.js';
