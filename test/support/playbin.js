// What the tests of the default backend share.
import test from 'ava';
import * as wx from 'wxts';
import { clip } from './clips.js';
import { app, idle, screenshot, show, until } from './gui.js';
import { isNear, newPlayer } from './media.js';
import { isWindows, isWine } from './platform.js';
import { skipOnWindows, skipUnderWine } from './skip.js';

// A developer's own sound server and proxies stay out of it.
if (!isWindows) process.env.PULSE_SERVER = 'unix:/nonexistent';
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];

export const defaultBackend = isWindows ? wx.media.MEDIABACKEND_MEDIAFOUNDATION : wx.media.MEDIABACKEND_PLAYBIN;

// Wine decodes through GStreamer, and so plays these.
const beyondWindows = /\.(og[gv]|opus|flv|ivf|h264|aiff|au|wv|mp2|mpg|vob|m2ts)$|^h265|^vp\d|\.webm$/;

/** ava's `test`, or one that skips where the system has no decoder for one of these clips. */
export function testOf(...names) {
  if (names.some((name) => /\.(png|gif)$/.test(name))) return skipOnWindows('Media Foundation plays no image files');
  if (isWine && names.some((name) => /\.(ts|m2ts)$/.test(name))) return skipUnderWine('it cannot open MPEG-TS');
  const isBeyond = !isWine && names.some((name) => beyondWindows.test(name));
  return isBeyond ? skipOnWindows('it has no decoder, or only in an extension') : test;
}

/** For a clip that has subtitles inside. */
export const testOfSubtitles = skipUnderWine('its media source cannot open a file that has a subtitle track');

export const [red, blue, black] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];

/** newPlayer, shown and with the clip loaded. The log of events is empty. */
export async function loadedPlayer(t, name, keywords) {
  const player = newPlayer(t, keywords);
  await show(player.frame);
  await player.ctrl.LoadAsync(name instanceof URL ? name : clip(name));
  player.events.length = 0;
  return player;
}

/** Empties the log, once the queued events have come, and gives what it held. */
export async function take(events) {
  do await idle();
  while (app.HasPendingEvents());
  return events.splice(0);
}

export const playsPast = (ctrl, position) => until(() => ctrl.Tell() > position);

export const finished = (ctrl) => wx.Once(ctrl, wx.media.EVT_MEDIA_FINISHED);

export const nextError = async (ctrl) => (await wx.Once(ctrl, wx.media.EVT_MEDIA_ERROR)).GetError();

/** Waits until the screen has these colours in the window, each given as [x, y, colour] in fractions of its size. */
export function shows(window, ...spots) {
  return until(() => {
    const { at, width, height } = screenshot(window);
    return spots.every(([x, y, colour]) => isNear(at(Math.floor(x * width), Math.floor(y * height)), colour));
  });
}

/** Waits until the picture of halves.mp4 or brief.mp4 fills the window. */
export function showsHalves(window) {
  return shows(window, [0.04, 0.04, red], [0.48, 0.96, red], [0.52, 0.04, blue], [0.96, 0.96, blue]);
}

/** For a clip whose server holds back the rest of it. */
export const testOfStalls = skipUnderWine('its media source reads ahead, and cannot start while that read waits');
