// Builds the package: `node scripts/build.mjs [addon] [js] [types]`, or all three.
import { buildAddon } from './lib/addon.mjs';
import { main } from './lib/run.mjs';
import { buildJavaScript, buildTypes } from './lib/typescript.mjs';

const steps = { addon: buildAddon, js: buildJavaScript, types: buildTypes };
const asked = process.argv.slice(2);

await main(async () => {
  const unknown = asked.find((name) => !Object.hasOwn(steps, name));
  if (unknown !== undefined) throw new Error(`there is no step ${unknown}; use ${Object.keys(steps).join(', ')}`);
  for (const [name, step] of Object.entries(steps)) if (asked.length === 0 || asked.includes(name)) await step();
});
