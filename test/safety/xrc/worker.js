// Loads, shows and destroys XRC objects: `node worker.js CASES FIRST`. It prints each one's number first.
import { readFileSync, writeSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as wx from 'wxts';
import { object, resourceOf } from '../../support/xrc.js';

class QuietApp extends wx.App {
  OnError() {}
}
new QuietApp();
wx.Log.EnableLogging(false);
const cases = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const frame = new wx.Frame(null, { size: [300, 300] });
frame.Show();

function attempt(act) {
  try {
    act();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
  }
}

for (let index = Number(process.argv[3]); index < cases.length; index++) {
  writeSync(1, `${index}\n`);
  const holder = new wx.Panel(frame, { size: [300, 300] });
  attempt(() =>
    resourceOf(object('wxPanel', { name: 'top' }, cases[index]))
      .LoadPanel(holder, 'top')
      .SetSize(300, 300),
  );
  attempt(() => holder.Update());
  await nextTurn();
  holder.Destroy();
  if (index % 100 === 0) globalThis.gc();
}
writeSync(1, `${cases.length}\n`);
process.exit(0);
