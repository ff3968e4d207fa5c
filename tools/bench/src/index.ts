// What the tests use.
export { findOnPath } from './commands.js';
export { measurer } from './measure.js';
export { race } from './race.js';
export { geometricMean, judge, largest } from './targets.js';
