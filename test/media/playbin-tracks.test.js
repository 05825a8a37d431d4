// What the default backend tells of media, and the choice of its tracks.
import test from 'ava';
import { appendFileSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { until } from '../support/gui.js';
import { chapters, tags } from '../support/library.js';
import { isNear, newPlayer } from '../support/media.js';
import { black, blue, finished, loadedPlayer, playsPast, take, testOf, testOfSubtitles } from '../support/playbin.js';
import { isWindows, isWine } from '../support/platform.js';
import { startServer } from '../support/servers.js';
import { skipOnWindows, skipUnderWine } from '../support/skip.js';

// Wine's media source cannot open a file that has a subtitle track.
const playable = (name) => (isWine ? `no-subtitles-${name}` : name);

const withTracksInOrder = skipUnderWine('its media source lists tracks of one kind in a random order');

function coloursOf(ctrl) {
  const image = ctrl.Snapshot();
  return Array.from({ length: 240 }, (_, y) => [image.GetRed(140, y), image.GetGreen(140, y), image.GetBlue(140, y)]);
}
const showsSubtitles = (ctrl) => coloursOf(ctrl).filter((colour) => isNear(colour, [255, 255, 255])).length > 5;
const selected = (ctrl) =>
  ctrl.GetTracks().flatMap(({ kind, index, isSelected }) => (isSelected ? `${kind} ${index}` : []));

async function pitchPlayed(ctrl) {
  const left = [];
  for await (const { data, channels, rate } of ctrl.Samples()) {
    left.push(...data.filter((_, i) => i % channels === 0));
    if (left.length < rate / 5) continue;
    const rises = left.filter((sample, i) => sample > 0 && left[i - 1] <= 0).length;
    return Math.round((rises * rate) / left.length / 100) * 100;
  }
}

for (const [way, sourceOf] of Object.entries({
  'a file': (_, name) => clip(name),
  'a server': async (t, name) => (await startServer(t)).url(name),
  'a Blob': (_, name) => new Blob([readFileSync(clip(name))]),
})) {
  test(`the tracks of Matroska and MP4 from ${way} have their languages, and the default ones play`, async (t) => {
    const { ctrl } = newPlayer(t);
    // On Windows subtitles are read ahead, which takes a file or an array.
    const hasSubtitles = !isWindows || (way === 'a file' && !isWine);
    for (const name of ['tracks.mkv', 'tracks.mp4']) {
      await ctrl.LoadAsync(await sourceOf(t, playable(name)));
      t.deepEqual(
        ctrl.GetTracks().map(({ language }) => language),
        ['', '', 'en', 'de', ...(hasSubtitles ? ['', 'fr'] : [])],
      );
      t.deepEqual(selected(ctrl), [
        'video 0',
        'audio 1',
        ...(hasSubtitles && name === 'tracks.mp4' ? ['subtitle 0'] : []),
      ]);
      t.regex(ctrl.GetTracks('video')[0].codec, /H\.264/);
      t.regex(ctrl.GetTracks('audio')[0].codec, /AAC/);
      if (hasSubtitles) t.not(ctrl.GetTracks('subtitle')[0].codec, '');
      t.deepEqual(ctrl.GetMetadata(), { title: 'Film' });
      t.false(showsSubtitles(ctrl));
      // Wine lists the two in a random order.
      if (isWine) continue;
      ctrl.Play();
      t.is(await pitchPlayed(ctrl), 900);
    }
  });
}

testOfSubtitles('forced and default subtitles are on, plain or styled', async (t) => {
  for (const name of ['tracks-forced.mkv', 'tracks-styled.mkv']) {
    const { ctrl } = await loadedPlayer(t, name);
    t.deepEqual(selected(ctrl), ['video 0', 'audio 1', 'subtitle 1']);
    t.is(ctrl.GetTracks('audio')[1].title, 'Kommentar');
    for (const position of [12000, 5000, 15000, 1000]) {
      ctrl.Seek(position);
      t.is(showsSubtitles(ctrl), position < 10000, `${name} at ${position}`);
    }
  }
});

for (const name of ['blu-ray-subtitles.mkv', 'dvd-subtitles.mkv', 'dvb-subtitles.ts']) {
  skipOnWindows('only GStreamer decodes them')(`the pictures of ${name} show at their times`, async (t) => {
    const { ctrl } = await loadedPlayer(t, name);
    t.true(ctrl.SelectTrack('subtitle', 0));
    const showsAt = (position) => ctrl.Seek(position) === position && ctrl.Snapshot().GetRed(140, 200) > 200;
    t.deepEqual([1000, 3000, 12000, 9000, 500].map(showsAt), [false, true, false, true, false]);
  });
}

for (const options of [undefined, { whole: 1 }]) {
  withTracksInOrder(
    `tracks change while playing, with no event, ${options ? 'where there is no seeking' : 'in a file'}`,
    async (t) => {
      const source = options ? (await startServer(t)).url('tracks.mkv', options) : 'tracks.mkv';
      const { ctrl, events } = await loadedPlayer(t, source);
      ctrl.Play();
      await playsPast(ctrl, 300);
      await take(events);
      t.true(ctrl.SelectTrack('audio', 0));
      t.is(await pitchPlayed(ctrl), 300);
      const hasSubtitles = !(isWindows && options);
      t.is(ctrl.SelectTrack('subtitle', 1), hasSubtitles);
      await until(() => showsSubtitles(ctrl) === hasSubtitles);
      ctrl.SelectTrack('subtitle', null);
      await until(() => !showsSubtitles(ctrl));
      t.true(isNear(coloursOf(ctrl)[0], black));
      t.true(ctrl.SelectTrack('video', 1));
      await until(() => isNear(coloursOf(ctrl)[0], blue));
      t.deepEqual([ctrl.SelectTrack('audio', 2), ctrl.SelectTrack('audio', null)], [false, false]);
      t.true(ctrl.Tell() > 300);
      t.deepEqual(await take(events), []);
      ctrl.Stop();
      ctrl.Play();
      t.is(await pitchPlayed(ctrl), 300);
      t.deepEqual(selected(ctrl), ['video 1', 'audio 0']);
    },
  );
}

test('subtitles from a file are a new track, which shows at its times', async (t) => {
  const { ctrl } = await loadedPlayer(t, playable('tracks.mkv'));
  const file = join(newFolder(t), 'film.de.srt');
  writeFileSync(file, '1\n00:00:12,000 --> 00:00:13,000\n██████\n');
  t.true(ctrl.LoadSubtitles(file));
  t.like(ctrl.GetTracks('subtitle')[isWine ? 0 : 2], {
    language: 'de',
    title: 'film.de.srt',
    codec: 'SubRip',
    isSelected: true,
  });
  const showsAt = (position) => ctrl.Seek(position) === position && showsSubtitles(ctrl);
  t.deepEqual([1000, 12000, 12900, 13000].map(showsAt), [false, true, true, false]);
  if (isWine) return;
  ctrl.SelectTrack('subtitle', 1);
  t.deepEqual([1000, 12000].map(showsAt), [true, false]);
});

for (const kind of ['mp3', 'flac', 'm4a', 'mka', 'ogg']) {
  testOf(`tagged.${kind}`)(`the tags of ${kind} are known at LOADED`, async (t) => {
    const { ctrl } = await loadedPlayer(t, `tagged.${kind}`);
    const { cover, ...texts } = ctrl.GetMetadata();
    t.deepEqual(texts, tags);
    t.deepEqual(cover && [...cover.GetSize()], kind === 'ogg' ? undefined : [200, 100]);
    t.deepEqual(selected(ctrl), ['audio 0']);
    let changes = 0;
    ctrl.Bind(wx.media.EVT_MEDIA_METADATA, () => changes++);
    ctrl.Seek(1800);
    ctrl.Play();
    await finished(ctrl);
    t.is(changes, 0);
    ctrl.Load(clip('tone.wav'));
    t.deepEqual(ctrl.GetMetadata(), {});
  });
}

skipOnWindows("only GStreamer follows an Ogg's links")("a chained Ogg's next link brings its own tags", async (t) => {
  const { ctrl } = await loadedPlayer(t, 'chained.ogg');
  t.is(ctrl.GetMetadata().title, 'From 0');
  ctrl.Seek(2800);
  ctrl.Play();
  await wx.Once(ctrl, wx.media.EVT_MEDIA_METADATA);
  t.is(ctrl.GetMetadata().title, 'From 3');
});

for (const kind of ['mka', 'm4a', 'mp3', 'opus']) {
  testOf(`chapters.${kind}`)(`the chapters of ${kind} are known at LOADED`, async (t) => {
    const { ctrl } = await loadedPlayer(t, `chapters.${kind}`);
    const toTenths = (time) => Math.round(time / 100) * 100;
    const found = ctrl
      .GetChapters()
      .map(({ title, start, end }) => ({ title, start: toTenths(start), end: toTenths(end) }));
    t.deepEqual(found, chapters);
    t.is(ctrl.GetTracks().length, 1);
  });
}

skipOnWindows('its names are UTF-16')('a file whose name is not UTF-8 loads by its URL, with its length', async (t) => {
  const folder = newFolder(t);
  copyFileSync(clip('no-header-vbr.mp3'), Buffer.from(`${folder}/caf\xe9.mp3`, 'latin1'));
  const { ctrl } = await loadedPlayer(t, new URL(`${pathToFileURL(folder)}/caf%E9.mp3`));
  t.deepEqual([ctrl.Length(), ctrl.IsSeekable()], [6024, true]);
});

for (const name of ['h264.ts', 'h264.mkv', 'h264.mp4', 'fragments.mp4', 'pcm.wav', 'lame.mp3']) {
  testOf(name)(`${name}, while it is being written, plays on into what has been added`, async (t) => {
    const [file, whole] = [join(newFolder(t), name), readFileSync(clip(name))];
    writeFileSync(file, whole.subarray(0, whole.length * 0.4));
    const { ctrl, events } = await loadedPlayer(t, pathToFileURL(file));
    ctrl.SetPlaybackRate(4);
    ctrl.Seek(1500);
    ctrl.Play();
    await playsPast(ctrl, 1600);
    appendFileSync(file, whole.subarray(whole.length * 0.4, whole.length * 0.7));
    let end;
    ctrl.Bind(wx.media.EVT_MEDIA_STOP, (event) => {
      end = ctrl.Tell();
      event.Skip();
    });
    await until(() => events.includes('STOP'));
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED'], ctrl.GetLastError()?.message);
    t.true(end > 3300, `it ended at ${end}`);
  });
}
