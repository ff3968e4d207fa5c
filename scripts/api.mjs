// Records the public interface of each entry point in its package's api folder. With --check it only compares.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { publishedPackages } from './published.mjs';

const checking = process.argv.includes('--check');
const QUIET = { default: { logLevel: 'none' } };

function configurationFor(folder, entry, types) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(folder, 'package.json'),
    configObject: {
      projectFolder: resolve(folder),
      mainEntryPointFilePath: resolve(folder, types),
      newlineKind: 'lf',
      compiler: { tsconfigFilePath: resolve(folder, 'tsconfig.json') },
      apiReport: {
        enabled: true,
        reportFileName: entry === '.' ? 'index' : basename(entry),
        reportFolder: resolve(folder, 'api'),
        reportTempFolder: resolve('dist/api', folder),
        // A type that is reachable is part of the interface, exported by name or not.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: QUIET, tsdocMessageReporting: QUIET },
    },
  });
}

for (const { folder, manifest } of publishedPackages()) {
  mkdirSync(resolve(folder, 'api'), { recursive: true });
  for (const [entry, { types }] of Object.entries(manifest.exports)) {
    if (!types) continue;
    const { succeeded, apiReportChanged } = Extractor.invoke(configurationFor(folder, entry, types), {
      localBuild: !checking,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    const name = manifest.name + entry.slice(1);
    if (apiReportChanged)
      console.log(checking ? `${name} differs from its report: run npm run api` : `updated ${name}`);
    if (!succeeded) process.exitCode = 1;
  }
}
