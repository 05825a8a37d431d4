// The classic panel: `node dist/samples/media/classic/main.js [FILE]`.
import * as wx from 'wxts';
import { MediaPanel } from './panel.js';

const app = new wx.App();
const frame = new wx.Frame(null, { title: 'MediaCtrl', size: [980, 460] });
const panel = new MediaPanel(frame);
const [file] = process.argv.slice(2);
if (file !== undefined) wx.CallAfter(() => panel.LoadFile(file));
frame.Show();
await app.MainLoop();
