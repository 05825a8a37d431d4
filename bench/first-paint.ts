// Opens one window. At its first paint, prints the system's monotonic clock in ms and the resident memory in MB.
import * as wx from 'wxts';

const app = new wx.App();
const frame = new wx.Frame(null, { title: 'First paint' });
new wx.Panel(frame).Bind(wx.EVT_PAINT, () => {
  const [now, memory] = [process.hrtime.bigint(), process.memoryUsage.rss()];
  console.log(`${Number(now) / 1e6} ${memory / 2 ** 20}`);
  process.exit(0);
});
frame.Show();
await app.MainLoop();
