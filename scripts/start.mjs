// `npm start [-- FILE...]`: sets up, builds and runs the player. With no display it plays through on a virtual one.
import { buildAddon } from './lib/addon.mjs';
import { playerModules } from './lib/modules.mjs';
import { runPlayer } from './lib/player.mjs';
import { main } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { hasDisplay, startXvfb } from './lib/xvfb.mjs';
import { playing, playingHeadless } from './system-packages.mjs';

await main(async () => {
  await setUp(hasDisplay ? playing : playingHeadless);
  // A warning from a newer compiler should not keep anyone from the player.
  let output = '';
  await buildAddon({ only: playerModules, watch: (text) => (output += text) }).catch((error) => {
    if (!output.includes('[-Werror')) throw error;
    return buildAddon({ only: playerModules, warningsAreErrors: false });
  });
  await (await import('./lib/typescript.mjs')).buildJavaScript();

  // npm runs scripts in the package's folder, but FILE is named from the user's.
  process.chdir(process.env['INIT_CWD'] ?? '.');
  if (!hasDisplay) {
    console.log('There is no display, so the player runs on a virtual one.');
    Object.assign(process.env, (await startXvfb()).environment);
  }
  runPlayer(hasDisplay ? 'main' : 'demo', process.argv.slice(2));
});
