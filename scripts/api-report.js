// `npm run api`: writes the report of the exported API from dist/. With --check, fails if it is out of date.
// With --release, also keeps the API as the one that test/promises holds later versions to.
const path = require('node:path');
const { Extractor, ExtractorConfig } = require('@microsoft/api-extractor');

const promises = path.join(__dirname, '..', 'test', 'promises');

function extract(root, { check, release }) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: path.join(root, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: path.join(root, 'dist', 'index.d.ts'),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { target: 'ES2022', types: ['node'], skipLibCheck: true } },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'gmmdoc',
        reportFolder: promises,
        reportTempFolder: path.join(__dirname, '..', 'build'),
        includeForgottenExports: true,
      },
      dtsRollup: {
        enabled: release,
        untrimmedFilePath: path.join(promises, 'fixtures', 'released-api.d.ts'),
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  return Extractor.invoke(config, { localBuild: !check }).succeeded;
}

const [check, release] = ['--check', '--release'].map((flag) => process.argv.includes(flag));
if (!extract(path.join(__dirname, '..'), { check, release })) process.exitCode = 1;
