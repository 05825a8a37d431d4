// Compiles build/wxts.node with CMake.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { root, run } from './run.mjs';

/** @returns {void} */
export function buildAddon() {
  if (!existsSync(join(root, 'build', 'build.ninja'))) {
    run('cmake', [
      ...['-S', '.', '-B', 'build', '-G', 'Ninja'],
      `-DWXTS_NODE_INCLUDE=${join(dirname(realpathSync(process.execPath)), '..', 'include', 'node')}`,
      `-DWXTS_ADDON_API_INCLUDE=${dirname(createRequire(import.meta.url).resolve('node-addon-api'))}`,
      `-DWXTS_WX_CONFIG=${process.env['WX_CONFIG'] ?? 'wx-config'}`,
      `-DWXTS_WERROR=${process.env['CI'] ? 'ON' : 'OFF'}`,
    ]);
  }
  run('cmake', ['--build', 'build', '--parallel', String(availableParallelism())]);
}
