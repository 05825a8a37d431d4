// What the player and its demonstration share: the command line, and the way they end on an error.
import { parseArgs } from 'node:util';
import * as wx from 'wxts';
import { registerSampleBackends } from '../backends/index.js';
import { Player } from './player.js';
import { messageOf } from './text.js';

const usage = 'Arguments: [FILE | FOLDER | ADDRESS]... [--backend NAME]';

/** Shows a player, and runs `program` with it and the sources named on the command line. */
export async function start(program: (player: Player, sources: string[]) => Promise<void>): Promise<void> {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { backend: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    });
    if (values.help) {
      console.log(usage);
      return;
    }

    const app = new wx.App();
    registerSampleBackends();
    const player = new Player(values.backend);
    player.Show();
    await Promise.all([app.MainLoop(), program(player, positionals)]);
  } catch (error) {
    console.error(`Error: ${messageOf(error)}`);
    process.exit(1);
  }
}
