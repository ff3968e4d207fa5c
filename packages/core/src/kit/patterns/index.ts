export type { Spans } from './automaton.js';
export { classSource, literalSource, withOtherCases } from './classes.js';
export { Matcher, type MatcherOptions } from './matcher.js';
export type { Repeats } from './states.js';
