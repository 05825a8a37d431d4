// `npm run soak [-- MINUTES]`: random sequences and random input for that long, and then the sweep, under AddressSanitizer.
import { join } from 'node:path';
import { buildAddon, sanitizedFolder } from './lib/addon.mjs';
import { main, outputOf, run } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { developing } from './system-packages.mjs';

await main(async () => {
  const minutes = Number(process.argv[2] ?? 10);
  if (!(minutes > 0)) throw new Error(`the argument is a number of minutes, not ${process.argv[2]}`);
  await setUp(developing);
  const { buildJavaScript } = await import('./lib/typescript.mjs');
  await buildAddon({ folder: sanitizedFolder, warningsAreErrors: false });
  await buildJavaScript();
  Object.assign(process.env, {
    WXTS_ADDON: join(sanitizedFolder, 'wxts.node'),
    // The sanitizer looks for the C++ runtime as it starts, before the addon would have loaded it.
    LD_PRELOAD: ['libasan.so', 'libstdc++.so']
      .map((name) => outputOf('c++', [`-print-file-name=${name}`])?.trim())
      .join(':'),
    ASAN_OPTIONS: [
      'detect_leaks=0',
      'allocator_may_return_null=1',
      'max_allocation_size_mb=4096',
      'new_delete_type_mismatch=0',
      // wx and GTK are not instrumented, so freed memory is also overwritten, to make their use of it crash.
      'max_free_fill_size=4096',
      // Node would put its own handler in, and a crash would then come with no report.
      'handle_segv=2',
    ].join(':'),
  });
  const end = Date.now() + minutes * 60_000;
  for (let seed = Date.now() % 1e9; Date.now() < end; seed++) {
    run(process.execPath, ['test/safety/sequences/run.js', String(seed), '200']);
    run(process.execPath, ['test/safety/input/run.js', String(seed), '100']);
  }
  run(process.execPath, ['test/safety/sweep/sweep.js']);
});
