// The build copies this beside a command's bundle. It starts the bundle from the bytecode that the build saved,
// which takes a fraction of the time to parse it. Another version of Node rejects that, and parses the source.
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const filename = `${__dirname}/bundle.cjs`;
const cachedData = readFileSync(`${__dirname}/bundle.cache`);
new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext()(require);
