// What the player and its demonstration share: the command line, and the way they end on an error.
import { parseArgs } from 'node:util';
import * as wx from 'wxts';
import { registerSampleBackends } from '../backends/index.js';
import { Player } from './player.js';

const usage = 'Arguments: [FILE] [--backend NAME]';

/** Shows a player, and runs `program` with it and the file named on the command line. */
export async function start(program: (player: Player, file: string | undefined) => Promise<void>): Promise<void> {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { backend: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    });
    if (values.help) {
      console.log(usage);
      return;
    }
    if (positionals.length > 1) throw new Error(`the player takes one file at a time\n${usage}`);

    const app = new wx.App();
    registerSampleBackends();
    const player = new Player(values.backend);
    player.Show();
    await Promise.all([app.MainLoop(), program(player, positionals[0])]);
  } catch (error) {
    console.error(`Error: ${error instanceof Error ? error.message : String(error)}`);
    process.exit(1);
  }
}
