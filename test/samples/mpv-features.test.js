// What the mpv sample offers beyond wx, judged by what is seen, heard and sent.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import * as wx from 'wxts';
import { MPV, registerSampleBackends } from '../../dist/samples/backends/index.js';
import { clip } from '../support/clips.js';
import { show, screenshot, until } from '../support/gui.js';
import { delivered, newPlayer } from '../support/media.js';
import { blue, finished, nextError, shows } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { skipOnWindows } from '../support/skip.js';
import { startSound } from '../support/sound.js';
import { expectedTags, film, saved, song } from '../support/tagged-clips.js';
import { runToolSync } from '../support/tools.js';
import { testWithMpv } from './support.js';

registerSampleBackends();

async function loaded(t, source, options) {
  const player = newPlayer(t, { szBackend: MPV });
  await player.ctrl.LoadAsync(source, options);
  player.events.length = 0;
  return player;
}

async function serve(t, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.teardown(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const selected = (ctrl, kind) => ctrl.GetTracks(kind).find(({ isSelected }) => isSelected)?.index;

function playEnding(ctrl) {
  ctrl.Seek(100, wx.FromEnd);
  ctrl.Play();
}

testWithMpv('tracks, tags and chapters are known once it has loaded', async (t) => {
  const { ctrl } = await loaded(t, film(t));
  t.deepEqual(ctrl.GetTracks().map(Object.values), [
    ['video', 0, '', '', 'h264', true],
    ['audio', 0, 'en', '', 'flac', true],
    ['audio', 1, 'de', 'Deutsch', 'flac', false],
    ['subtitle', 0, 'fr', '', 'subrip', false],
  ]);
  t.deepEqual(ctrl.GetMetadata(), expectedTags);
  t.deepEqual(ctrl.GetChapters(), [
    { title: 'One', start: 0, end: 4000 },
    { title: 'Two', start: 4000, end: 10_000 },
  ]);
  t.false(ctrl.SelectTrack('audio', null));
});

testWithMpv('added subtitles are drawn, and a file that holds none is an error', async (t) => {
  const { frame, ctrl } = await loaded(t, clip('halves.mp4'));
  await show(frame);
  // Only white has any green in it.
  const hasWhite = () => screenshot(ctrl).data.some((part, place) => place % 4 === 1 && part > 200);
  t.true(ctrl.LoadSubtitles(saved(t, '-a,b:${path}.srt', '1\n00:00:00,000 --> 00:01:00,000\n██████\n')));
  ctrl.Play();
  await until(() => selected(ctrl, 'subtitle') === 0 && hasWhite());
  t.true(ctrl.SelectTrack('subtitle', null));
  await until(() => !hasWhite());
  ctrl.LoadSubtitles(clip('text.mp4'));
  t.regex((await nextError(ctrl)).message, /text\.mp4" holds no subtitles/);
  t.is(ctrl.GetTracks('subtitle').length, 1);
});

testWithMpv('the next media brings its own description and default tracks', async (t) => {
  const { ctrl, events } = await loaded(t, film(t));
  ctrl.SelectTrack('audio', 1);
  t.true(ctrl.SetNext(song(t, 'a,b.ogg', 0.3)));
  playEnding(ctrl);
  await wx.Once(ctrl, wx.media.EVT_MEDIA_NEXT);
  t.deepEqual([ctrl.Length(), selected(ctrl, 'audio'), ctrl.GetChapters()], [300, 0, []]);
  t.deepEqual(ctrl.GetMetadata(), expectedTags);
  await finished(ctrl);
  t.deepEqual(events, ['SC', 'PLAY', 'NEXT', 'STOP', 'SC', 'FINISHED']);
});

testWithMpv(
  'next media that mpv cannot play is an error and an ordinary end, after which the old plays again',
  async (t) => {
    const { ctrl, events } = await loaded(t, film(t));
    ctrl.SelectTrack('audio', 1);
    ctrl.LoadSubtitles(saved(t, 'more.srt', '1\n00:00:00,000 --> 00:00:01,000\nMore\n'));
    await until(() => selected(ctrl, 'subtitle') === 1);
    t.true(ctrl.SetNext(clip('text.mp4')));
    playEnding(ctrl);
    await finished(ctrl);
    t.deepEqual(events, ['SC', 'PLAY', 'ERROR', 'STOP', 'SC', 'FINISHED']);
    t.regex(ctrl.GetLastError().message, /text\.mp4/);
    t.is(ctrl.Tell(), 0);
    ctrl.Play();
    await until(() => ctrl.Tell() > 200);
    t.deepEqual([ctrl.Length(), selected(ctrl, 'audio'), selected(ctrl, 'subtitle')], [10_000, 1, 1]);
    t.false(ctrl.SetNext('av://lavfi:testsrc'));
  },
);

testWithMpv('a seek to the end while paused does not start the next media', async (t) => {
  const { ctrl, events } = await loaded(t, clip('tone.wav'));
  ctrl.SetNext(song(t, 'next.ogg', 0.3));
  ctrl.Seek(0, wx.FromEnd);
  // mpv answers in order, so it has dealt with the seek by the time that it refuses this.
  ctrl.LoadSubtitles(clip('text.mp4'));
  await nextError(ctrl);
  ctrl.Play();
  await finished(ctrl);
  t.deepEqual(events, ['ERROR', 'SC', 'PLAY', 'NEXT', 'STOP', 'SC', 'FINISHED']);
});

testWithMpv('a broadcast is live, tells of its next song, and buffers when it runs dry', async (t) => {
  const sound = readFileSync(song(t, 'radio.mp3', 30));
  const interval = 8000;
  let [listener, sent] = [undefined, 0];
  function send(title, blocks) {
    const text = Buffer.alloc(33, `\x02StreamTitle='${title}';`.padEnd(33, '\0'));
    for (let i = 0; i < blocks; i++) listener.write(Buffer.concat([sound.subarray(sent, (sent += interval)), text]));
  }
  const origin = await serve(t, (_, response) => {
    listener = response.writeHead(200, { 'Content-Type': 'audio/mpeg', 'icy-metaint': interval });
    send('First', 5);
  });
  const { ctrl } = await loaded(t, origin);
  t.deepEqual([ctrl.IsLive(), ctrl.IsSeekable(), ctrl.Length()], [true, false, 0]);
  const [percents, titles] = [[], []];
  ctrl.Bind(wx.media.EVT_MEDIA_BUFFERING, (event) => percents.push(event.GetPercent()));
  ctrl.Bind(wx.media.EVT_MEDIA_METADATA, () => titles.push(ctrl.GetMetadata().title));
  ctrl.SetPlaybackRate(4);
  ctrl.Play();
  await until(() => percents.at(-1) < 100 && ctrl.GetMetadata().title === 'First');
  send('Second', 20);
  await until(() => percents.at(-1) === 100 && titles.at(-1) === 'Second');
});

testWithMpv('headers follow a redirect only within the origin, and go with every seek', async (t) => {
  const { url, requests } = await startServer(t);
  const headers = { 'X-Api-Key': 'a,b: "c"', 'User-Agent': 'test' };
  const { ctrl } = await loaded(t, url('index-last.mp4', { redirect: true }), { headers });
  t.true(ctrl.IsSeekable());
  t.deepEqual([...new Set(requests.map((request) => request.headers['x-api-key']))], ['a,b: "c"']);

  const [target, elsewhere] = [url('clip.mp4'), await startServer(t)];
  const origin = await serve(t, (request, response) => {
    const location = request.url === '/file' ? pathToFileURL(clip('clip.mp4')).href : elsewhere.url('clip.mp4').href;
    response.writeHead(302, { location }).end();
  });
  await ctrl.LoadAsync(origin, { headers });
  t.deepEqual([...new Set(elsewhere.requests.map((request) => request.headers['x-api-key']))], [undefined]);
  await t.throwsAsync(ctrl.LoadAsync(`${origin}/file`, { headers }), { code: 'NETWORK' });
  await t.throwsAsync(ctrl.LoadAsync(target, { headers, proxy: origin }), { code: 'UNSUPPORTED' });
});

testWithMpv('bytes can be sought in', async (t) => {
  const { frame, ctrl } = await loaded(t, readFileSync(clip('seconds.mp4')));
  await show(frame);
  t.is(ctrl.Seek(5000), 5000);
  await shows(ctrl, [0.5, 0.5, blue]);
  await t.throwsAsync(ctrl.LoadAsync(new Uint8Array(0)), { code: 'UNSUPPORTED' });
});

testWithMpv('a stream that fails is an error, and one that is replaced is closed', async (t) => {
  const bytes = readFileSync(clip('tone.mp3'));
  let isClosed = false;
  async function* endless() {
    try {
      for (;;) yield bytes;
    } finally {
      isClosed = true;
    }
  }
  async function* broken() {
    yield bytes.subarray(0, 10);
    throw new Error('unplugged');
  }
  const { ctrl } = await loaded(t, endless());
  t.deepEqual([ctrl.IsLive(), ctrl.IsSeekable(), ctrl.Length()], [false, false, 0]);
  await t.throwsAsync(ctrl.LoadAsync(broken()), { message: /unplugged/ });
  await until(() => isClosed);
});

skipOnWindows('it listens through PulseAudio')('the track, the mute and the device are heard', async (t) => {
  const sound = await startSound();
  t.teardown(() => sound.stop());
  const { ctrl, events } = await loaded(t, film(t));
  const hears = (expected) => until(async () => Math.abs((await sound.hear()).pitch - expected) < 15);
  ctrl.SetLooping(true);
  ctrl.Play();
  await hears(440);
  t.true(ctrl.SelectTrack('audio', 1));
  await hears(880);
  t.true(ctrl.SetMuted(true));
  await hears(0);
  t.true(ctrl.SetMuted(false));
  await hears(880);
  t.true(ctrl.SetAudioDevice('headphones'));
  await until(() => /^\d+\s+1\s/m.test(runToolSync('pactl', ['list', 'short', 'sink-inputs'], { encoding: 'utf8' })));
  t.true(ctrl.SetAudioDevice('speaker'));
  await hears(880);
  await delivered();
  t.deepEqual(events, ['SC', 'PLAY']);
});
