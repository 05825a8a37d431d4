// The notebook of players: `node dist/samples/media/notebook/main.js [FILE, PLAYLIST or ADDRESS]...`.
import * as wx from 'wxts';
import { registerSampleBackends } from '../../backends/index.js';
import { NotebookFrame } from './frame.js';

const app = new wx.App();
registerSampleBackends();
const frame = new NotebookFrame();
frame.page.Add(...process.argv.slice(2));
frame.Show();
await app.MainLoop();
