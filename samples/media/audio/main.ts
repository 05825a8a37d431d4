// The sound player: `node dist/samples/media/audio/main.js [FILE]`.
import * as wx from 'wxts';
import { AudioPlayer } from './player.js';

const app = new wx.App();
const player = new AudioPlayer();
const [file] = process.argv.slice(2);
if (file !== undefined) player.Open(file);
player.Show();
await app.MainLoop();
