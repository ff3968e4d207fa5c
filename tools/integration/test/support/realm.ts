const BUILT_INS = [Object, Array, Function, String, Number, RegExp, Map, Promise, Error].flatMap((one) => [
  one,
  one.prototype,
]);

/** The own properties of JavaScript's main built-ins. It differs once a run has added or removed one. */
export function builtInsAsText() {
  return [...BUILT_INS, Math, JSON].map((object) => Reflect.ownKeys(object).map(String).join()).join('\n');
}
