// `npm run api`: rewrites the report of the public API, after a change that is meant.
import { writeFileSync } from 'node:fs';
import { describeApi, reportFile } from './lib/api.mjs';
import { main } from './lib/run.mjs';
import { buildTypes } from './lib/typescript.mjs';

await main(() => {
  buildTypes();
  writeFileSync(reportFile, describeApi());
});
