import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { CheckBackend } from 'wxts/testing';
import { registerSampleBackends, SLIDE_SHOW } from '../../dist/samples/backends/index.js';
import { screenshot, show, until } from '../support/gui.js';
import { isNear, newPlayer } from '../support/media.js';
import { blue, green, newSlides, red } from './support.js';

registerSampleBackends();

test('it passes the conformance check', async (t) => {
  t.deepEqual(await CheckBackend(SLIDE_SHOW, newSlides(t)), []);
});

test('seeking shows each picture in the order of their numbers', async (t) => {
  const { frame, ctrl } = newPlayer(t, { szBackend: SLIDE_SHOW, fileName: newSlides(t) });
  await show(frame);
  t.is(ctrl.Length(), 9000);
  t.deepEqual([...ctrl.GetBestSize()], [40, 30]);
  for (const [position, colour] of [
    [2999, red],
    [9000, blue],
    [3000, green],
  ]) {
    ctrl.Seek(position);
    await until(() => isNear(screenshot(ctrl).at(20, 15), colour));
  }
});

test('the rate sets how fast its clock runs', async (t) => {
  const { ctrl } = newPlayer(t, { szBackend: SLIDE_SHOW, fileName: newSlides(t) });
  t.false(ctrl.SetPlaybackRate(-1));
  t.true(ctrl.SetPlaybackRate(20));
  ctrl.Play();
  const since = performance.now();
  await until(() => ctrl.Snapshot().GetBlue(0, 0) === 255);
  const least = Math.min((performance.now() - since) * 20, 9000);
  t.true(ctrl.Tell() >= least - 1);
});

test('an empty folder and a damaged picture are errors, and the show goes on past the second', async (t) => {
  const slides = newSlides(t);
  const { ctrl } = newPlayer(t, { szBackend: SLIDE_SHOW });
  mkdirSync(join(slides, 'empty'));
  await t.throwsAsync(ctrl.LoadAsync(join(slides, 'empty')), { code: 'UNSUPPORTED', message: /no pictures/ });

  writeFileSync(join(slides, '2.PNG'), 'Damaged.');
  await ctrl.LoadAsync(slides);
  ctrl.Seek(3000);
  t.regex((await wx.Once(ctrl, wx.media.EVT_MEDIA_ERROR)).GetError().message, /2\.PNG.*damaged/);
  ctrl.Seek(6000);
  t.is(ctrl.Snapshot().GetBlue(0, 0), 255);

  writeFileSync(join(slides, '1.png'), 'Damaged.');
  await t.throwsAsync(ctrl.LoadAsync(slides), { code: 'DECODE' });
  t.true(ctrl.Load(''));
});
