// The heavy dependencies, each loaded when a csvpath first needs it. This one file is CommonJS because `run` cannot
// wait for an `import()`. Bundlers follow these calls as they do imports.
export = {
  fflate: () => require('fflate') as typeof import('fflate', { with: { 'resolution-mode': 'import' } }),
  hashes: () => require('@noble/hashes/sha2.js') as typeof import('@noble/hashes/sha2.js'),
  json5: () => require('json5') as typeof import('json5'),
  jsonPath: () => require('jsonpath-rfc9535') as typeof import('jsonpath-rfc9535'),
  metaphone: () => require('double-metaphone') as typeof import('double-metaphone'),
  saxen: (): unknown => require('saxen'),
  xmlDom: () => require('@xmldom/xmldom') as typeof import('@xmldom/xmldom'),
  xPath: () => require('xpath') as typeof import('xpath'),
};
