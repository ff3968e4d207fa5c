export type { Case, Data, ExpectedError, Settings, Suite } from './cases/case.js';
export { loadSuite, suiteNames } from './cases/load.js';
export {
  compareRules,
  type Comparison,
  type ComparisonOptions,
  type Disagreement,
} from './generator/compare.js';
export { runCase, type Implementation, type Outcome } from './run/run-case.js';
export { checkConversions, type EntryOutcome } from './run/conversions.js';
