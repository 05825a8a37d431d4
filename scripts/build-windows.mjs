// `npm run build:windows`: sets up, and cross-builds the addons for Windows and the JavaScript that goes with them.
import { main } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { crossBuilding } from './system-packages.mjs';
import { buildWindowsAddons } from './windows/addons.mjs';

await main(async () => {
  await setUp(crossBuilding);
  buildWindowsAddons();
  await (await import('./lib/typescript.mjs')).buildJavaScript();
});
