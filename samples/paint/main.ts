// A small paint program: node dist/samples/paint/main.js [picture]
import * as wx from 'wxts';
import { PaintFrame } from './frame.js';

const app = new wx.App();
const frame = new PaintFrame();
frame.Show();
const [path] = process.argv.slice(2);
if (path !== undefined) await frame.open(path);
await app.MainLoop();
