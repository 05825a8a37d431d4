#!/usr/bin/env node
// The `wxts` command.
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { runPlayer } from '../scripts/lib/player.mjs';
import { main } from '../scripts/lib/run.mjs';
import { build } from './build.mjs';
import { doctor } from './doctor.mjs';
import { init } from './init.mjs';

const help = `Usage: wxts COMMAND

Commands:
  doctor           Check this system, and say how to install whatever is missing
  build [--force]  Compile the addon on Linux; without --force, only if there is none that loads
  init FOLDER      Write a small TypeScript app, and install its packages
  play [FILE...]   Play files, folders, addresses and .m3u playlists

Options:
  -h, --help       Show this help
  -v, --version    Show the version of wxts

Environment:
  WX_CONFIG        The wx-config of the wxWidgets 3.2 build to compile against`;

/** @returns {unknown} */
function dispatch() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
      force: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(help);
  if (values.version) return console.log(createRequire(import.meta.url)('../package.json').version);

  const [command, ...operands] = positionals;
  const expect = (/** @type {boolean} */ isRight, /** @type {string} */ usage) => {
    if (!isRight || (values.force && command !== 'build')) throw new Error(`Usage: wxts ${usage}`);
  };
  switch (command) {
    case 'doctor':
      expect(operands.length === 0, 'doctor');
      return doctor();
    case 'build':
      expect(operands.length === 0, 'build [--force]');
      return build(values.force ?? false);
    case 'init':
      expect(operands.length === 1, 'init FOLDER');
      return init(operands[0] ?? '');
    case 'play':
      expect(true, 'play [FILE...]');
      return runPlayer('main', ['--', ...operands]);
    case undefined:
      throw new Error(help);
    default:
      throw new Error(`wxts has no command ${JSON.stringify(command)}; see wxts --help`);
  }
}

await main(dispatch);
