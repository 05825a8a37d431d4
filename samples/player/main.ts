// The player: `node dist/samples/player/main.js [FILE] [--backend NAME]`.
import * as wx from 'wxts';
import { sampleClip } from './clip.js';
import { start } from './start.js';

await start(async (player, file) => {
  try {
    const source = file ?? (await sampleClip());
    if (wx.IsAlive(player)) await player.Open(source);
  } catch (error) {
    if (wx.IsAlive(player)) player.ShowError(error);
  }
});
