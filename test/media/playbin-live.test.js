// Cameras, radio and HLS, from real servers.
import test from 'ava';
import * as wx from 'wxts';
import { timeShown } from '../support/formats.js';
import { show, until } from '../support/gui.js';
import { startHlsServer, startMjpegCamera, startRadio, startRtspServer } from '../support/live-servers.js';
import { newPlayer } from '../support/media.js';
import { blue, finished, loadedPlayer, playsPast, red, shows, take } from '../support/playbin.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

const onLinux = skipOnWindows('only GStreamer plays RTSP, HLS and MJPEG');

const overRtsp = (path) => async (t) => {
  const server = await startRtspServer(t);
  return { ...server, url: server.url(path) };
};

const cameras = {
  'an MJPEG camera': startMjpegCamera,
  'an RTSP camera': overRtsp('/camera'),
  'an RTSP camera with sound': overRtsp('/camera-with-sound'),
};
const sources = { ...(!isWindows && cameras), 'a radio': startRadio };

async function startPlaying(t, start) {
  const source = await start(t);
  const player = await loadedPlayer(t, source.url);
  player.ctrl.Play();
  await playsPast(player.ctrl, 300);
  t.deepEqual(await take(player.events), ['SC', 'PLAY']);
  return { ...player, source };
}

const stops = (ctrl) => until(() => ctrl.GetState() === wx.media.MEDIASTATE_STOPPED);

for (const [name, start] of Object.entries(sources)) {
  test(`${name} is live, and plays, pauses, stops and plays again`, async (t) => {
    const { ctrl, events } = await startPlaying(t, start);
    t.deepEqual([ctrl.IsLive(), ctrl.IsSeekable(), ctrl.Length(), ctrl.Seek(0)], [true, false, 0, -1]);
    if (name.includes('camera')) await shows(ctrl, [0.5, 0.5, red]);
    ctrl.Pause();
    ctrl.Play();
    await playsPast(ctrl, ctrl.Tell() + 300);
    ctrl.Stop();
    ctrl.Play();
    await playsPast(ctrl, 300);
    t.deepEqual(await take(events), ['SC', 'PAUSE', 'SC', 'PLAY', 'SC', 'STOP', 'SC', 'PLAY']);
  });
}

for (const fault of ['freeze', 'switchOff']) {
  test(`a live source that ${fault === 'freeze' ? 'freezes' : 'is switched off'} stops, and says why`, async (t) => {
    const players = {};
    for (const [name, start] of Object.entries(sources)) players[name] = await startPlaying(t, start);
    for (const { source } of Object.values(players)) source[fault]();
    for (const [name, { ctrl, events }] of Object.entries(players)) {
      await stops(ctrl);
      // Hanging up is the only way for a radio to say that it is over.
      const hasEnded = name === 'a radio' && fault === 'switchOff';
      t.deepEqual(await take(events), hasEnded ? ['STOP', 'SC', 'FINISHED'] : ['ERROR', 'SC', 'STOP'], name);
      t.is(ctrl.GetLastError()?.code, hasEnded ? undefined : 'NETWORK', name);
    }
  });
}

onLinux('a camera that is played before it has loaded shows what it sees now', async (t) => {
  const camera = await startMjpegCamera(t);
  const { frame, ctrl } = newPlayer(t);
  await show(frame);
  ctrl.LoadURI(camera.url.href);
  t.true(ctrl.Play());
  await wx.Once(ctrl, wx.media.EVT_MEDIA_LOADED);
  await shows(ctrl, [0.5, 0.5, red]);
  camera.show('blue');
  await shows(ctrl, [0.5, 0.5, blue]);
});

onLinux('an RTSP address that does not exist is refused', async (t) => {
  const { url, switchOff } = await startRtspServer(t);
  const { ctrl, events } = newPlayer(t);
  await t.throwsAsync(ctrl.LoadAsync(url('/nothing')), { code: 'NOT_FOUND', message: /404/ });
  await switchOff();
  await t.throwsAsync(ctrl.LoadAsync(url('/camera')), { code: 'NETWORK' });
  t.deepEqual(await take(events), ['ERROR', 'ERROR']);
});

test("a radio's next song is a METADATA event", async (t) => {
  const { ctrl, source } = await startPlaying(t, startRadio);
  t.is(ctrl.GetMetadata().title, 'First');
  source.announce("Déjà l'été");
  await wx.Once(ctrl, wx.media.EVT_MEDIA_METADATA);
  t.is(ctrl.GetMetadata().title, "Déjà l'été");
});

const films = {
  RTSP: async (t) => (await startRtspServer(t)).url('/film'),
  'HLS in MPEG-TS': (t) => startHlsServer(t, ''),
  'HLS in MP4': (t) => startHlsServer(t, '-hls_segment_type fmp4'),
};

for (const [name, start] of Object.entries(films)) {
  onLinux(`a film over ${name} has its length, seeks, and finishes`, async (t) => {
    const { ctrl, events } = await loadedPlayer(t, await start(t));
    t.deepEqual([ctrl.IsLive(), ctrl.IsSeekable(), Math.round(ctrl.Length() / 1000)], [false, true, 6]);
    for (const position of [2500, 500, 4900]) {
      ctrl.Seek(position);
      for await (const frame of ctrl.Frames()) if (frame) break;
      const shown = timeShown(ctrl.Snapshot());
      t.true(Math.abs(shown - ctrl.Tell()) < 130, `${shown} is shown at ${ctrl.Tell()}`);
      t.true(Math.abs(shown - position) < 130, `${position} gives ${shown}`);
    }
    ctrl.Play();
    await finished(ctrl);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  });
}

onLinux('HLS with no end in its playlist is live, and an ERROR once it has stopped growing', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, await startHlsServer(t, '-hls_flags omit_endlist'));
  t.deepEqual([ctrl.IsLive(), ctrl.IsSeekable(), ctrl.Length()], [true, false, 0]);
  ctrl.Play();
  await playsPast(ctrl, 300);
  await stops(ctrl);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'ERROR', 'SC', 'STOP']);
});

skipOnLinux('GStreamer plays them')('RTSP, HLS and MJPEG are refused by name', async (t) => {
  const { ctrl } = newPlayer(t);
  const camera = (await startMjpegCamera(t)).url;
  const addresses = { RTSP: `rtsp://${camera.host}/camera`, HLS: await startHlsServer(t, ''), MJPEG: camera };
  for (const [name, address] of Object.entries(addresses)) {
    await t.throwsAsync(ctrl.LoadAsync(address), { code: 'UNSUPPORTED', message: new RegExp(name) });
  }
});
