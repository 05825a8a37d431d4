// The player: `node dist/samples/player/main.js [FILE | FOLDER | ADDRESS]... [--backend NAME]`.
import * as wx from 'wxts';
import { sampleClip } from './clip.js';
import { start } from './start.js';

await start(async (player, given) => {
  try {
    const sources = given.length > 0 ? given : [await sampleClip()];
    if (wx.IsAlive(player)) await player.Open(sources);
  } catch (error) {
    if (wx.IsAlive(player)) player.ShowError(error);
  }
});
