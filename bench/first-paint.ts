// Opens one window. At its first paint, prints the process's resident memory in kB and exits.
import { readFileSync } from 'node:fs';
import * as wx from 'wxts';

const app = new wx.App();
const frame = new wx.Frame(null, { title: 'First paint' });
new wx.Panel(frame).Bind(wx.EVT_PAINT, () => {
  console.log(/VmRSS:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
  process.exit(0);
});
frame.Show();
await app.MainLoop();
