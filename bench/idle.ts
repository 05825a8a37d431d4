// How much of a core a program uses while its window just sits there.
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';

new wx.App();
using frame = new wx.Frame(null);
new wx.Button(new wx.Panel(frame), { label: 'Idle' });
frame.Show();

const seconds = 10;
// V8 compacts its heap once, some eight seconds after a program has gone quiet.
await sleep(15_000);
const before = process.cpuUsage();
await sleep(seconds * 1000);
const { user, system } = process.cpuUsage(before);
console.log(`an idle window: ${((user + system) / seconds / 1e4).toFixed(3)}% of a core (goal: under 0.5%)`);
