// Runs the code of docs/backends.md. test/types compiles it.
import test from 'ava';
import { runProgram } from '../support/child.js';
import { guideFolder, guideModules } from '../support/guide.js';

const importing = (...indexes) =>
  indexes.map((index) => `await import(${JSON.stringify(guideModules[index])});`).join('');
const clean = (stdout) => ({ code: 0, signal: null, stdout, stderr: '' });

test('the smallest backend shows its colour', async (t) => {
  t.deepEqual(await runProgram(importing(0)), clean('128\n'));
});

test('the backend that plays passes the check, in a program that has no App of its own', async (t) => {
  t.deepEqual(await runProgram(`process.chdir(${JSON.stringify(guideFolder)}); ${importing(1, 2)}`), clean(''));
});

test('the backend with tracks changes its colour, and tells of its new title', async (t) => {
  const program = `
    const { Lamp } = ${importing(4)}
    const app = new wx.App();
    wx.media.RegisterBackend('Lamp', Lamp);
    const frame = new wx.Frame(null);
    const ctrl = new wx.media.MediaCtrl(frame, { szBackend: 'Lamp' });
    await ctrl.LoadAsync('lamp');
    ctrl.Bind(wx.media.EVT_MEDIA_METADATA, () => {
      console.log(ctrl.GetMetadata().title, ctrl.GetTracks()[1].isSelected, ctrl.Snapshot().GetGreen(0, 0));
      frame.Destroy();
    });
    ctrl.SelectTrack('video', 1);
    await app.MainLoop();`;
  t.deepEqual(await runProgram(program), clean('Green true 255\n'));
});

test('no block of the guide goes untried', (t) => {
  // The fourth is in control-bar.test.js.
  t.is(guideModules.length, 5);
});
