// Builds the package: `node scripts/build.mjs [addon] [js] [types]`, or all three.
import { buildAddon } from './lib/addon.mjs';
import { buildJavaScript, buildTypes } from './lib/typescript.mjs';

const steps = { addon: buildAddon, js: buildJavaScript, types: buildTypes };
const asked = process.argv.slice(2);
try {
  for (const [name, step] of Object.entries(steps)) if (asked.length === 0 || asked.includes(name)) await step();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
