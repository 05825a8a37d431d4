// `npm run bench`: sets up, builds, and runs bench/run.ts on a virtual screen.
import { buildAddon } from './lib/addon.mjs';
import { main, run } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { startXvfb } from './lib/xvfb.mjs';
import { benchmarking } from './system-packages.mjs';

await main(async () => {
  await setUp(benchmarking);
  const { buildBenchmarks, buildJavaScript } = await import('./lib/typescript.mjs');
  await buildAddon();
  await buildJavaScript();
  await buildBenchmarks();
  const { name } = await startXvfb('1920x1200');
  Object.assign(process.env, { DISPLAY: name, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' });
  // With this set, Node reads every certificate before it runs any script.
  delete process.env['NODE_EXTRA_CA_CERTS'];
  run(process.execPath, ['build/bench/run.js', ...process.argv.slice(2)]);
});
