// Every format, from a file and from a server. A seek is judged by what is seen and heard, against ffprobe's times.
import { clip } from '../support/clips.js';
import { frameDuration, length, soundFormats, timeHeard, timeShown, videoFormats } from '../support/formats.js';
import { newPlayer } from '../support/media.js';
import { finished, loadedPlayer, playsPast, take, testOf } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { runToolSync } from '../support/tools.js';

const positions = [4300, 1020, 5700, 2500, 210];

/** How long after the start of the media its first frame comes. */
function pictureDelay(name) {
  // AVI has no start time, so ffmpeg makes room for the MP3 encoder's delay by holding the first frame.
  if (name === 'mpeg4.avi') return frameDuration;
  const entries = 'format=start_time:stream=start_time';
  const args = ['-v', 'error', '-select_streams', 'v', '-show_entries', entries, '-of', 'json', clip(name)];
  const { format, streams } = JSON.parse(runToolSync('ffprobe', args));
  return Math.round((streams[0].start_time - format.start_time) * 1000) || 0;
}

async function seenAfterSeek(ctrl, position) {
  ctrl.Seek(position);
  const frames = ctrl.Frames({ size: [8, 8] });
  const { value } = await frames.next();
  await frames.return();
  return { stamp: value.position, shown: timeShown(ctrl.Snapshot()) };
}

async function heardAfterSeek(ctrl, position) {
  ctrl.Seek(position);
  const reading = ctrl.Samples();
  ctrl.Play();
  const left = [];
  for await (const { data, channels, rate } of reading) {
    left.push(...data.filter((_, i) => i % channels === 0));
    if (left.length < rate / 10) continue;
    ctrl.Pause();
    return timeHeard(left, rate);
  }
}

async function checkSeeks(t, ctrl, name) {
  const has = (kind) => ctrl.GetTracks(kind).length > 0;
  // Encoders put up to this much before the sound, which not every container can mark.
  const mostDelay = 100;
  const delay = has('video') ? pictureDelay(name) : 0;
  const soundDelays = [];
  for (const position of positions) {
    if (has('video')) {
      const { stamp, shown } = await seenAfterSeek(ctrl, position);
      t.true(stamp <= position + 1 && position < stamp + frameDuration + 1, `${position} gives the frame of ${stamp}`);
      t.true(Math.abs(stamp - delay - shown) < frameDuration, `the frame of ${stamp} shows ${shown}`);
      t.is(ctrl.Tell(), position);
    }
    if (has('audio')) soundDelays.push(position - (await heardAfterSeek(ctrl, position)));
  }
  if (!has('audio')) return;
  const [least, most] = [Math.min(...soundDelays), Math.max(...soundDelays)];
  t.true(least > -10 && most < mostDelay && most - least < 15, `the sound is late by ${soundDelays}`);
}

async function checkEnd(t, { ctrl, events }) {
  await take(events);
  ctrl.Seek(ctrl.Length() - 100);
  ctrl.Play();
  await finished(ctrl);
  t.is(ctrl.Tell(), 0);
  ctrl.Play();
  await playsPast(ctrl, 50);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED', 'SC', 'PLAY']);
}

const isTrueLength = (found) => found >= length - 1 && found <= length + 100;

for (const name of [...videoFormats, ...soundFormats]) {
  testOf(name)(`${name} loads every time with its length, seeks exactly, ends and plays again`, async (t) => {
    const player = newPlayer(t);
    const { ctrl } = player;
    for (let load = 0; load < (/aiff|wav|au$/.test(name) ? 100 : 8); load++) {
      t.true(ctrl.Load(clip(name)), ctrl.GetLastError()?.message);
      t.true(isTrueLength(ctrl.Length()), `the length is ${ctrl.Length()}`);
    }
    await checkSeeks(t, ctrl, name);
    await checkEnd(t, player);
  });

  testOf(name)(`${name} on a server seeks exactly, ends and plays again`, async (t) => {
    const { url } = await startServer(t);
    const player = newPlayer(t);
    await player.ctrl.LoadAsync(url(name));
    t.true(player.ctrl.IsSeekable());
    await checkSeeks(t, player.ctrl, name);
    t.true(isTrueLength(player.ctrl.Length()), `the length is ${player.ctrl.Length()}`);
    await checkEnd(t, player);
  });
}

for (const name of ['variable-rate.mp4', 'variable-rate.webm']) {
  testOf(name)(`in ${name}, a seek between frames that are far apart shows the earlier one`, async (t) => {
    const { ctrl } = await loadedPlayer(t, name);
    const seen = [];
    for (const position of [4300, 1999, 2000, 5700, 990]) seen.push((await seenAfterSeek(ctrl, position)).shown);
    t.deepEqual(seen, [4000, 1000, 2000, 5680, 960]);
  });
}

testOf('h264.ts')(
  'where a server takes no ranges, a length that no header states is unknown, and not a guess',
  async (t) => {
    const { url } = await startServer(t);
    const { ctrl } = newPlayer(t);
    const lengths = [];
    for (const name of ['no-header-vbr.mp3', 'adts.aac', 'fragments.mp4', 'h264.ts', 'recording.wav', 'lame.mp3']) {
      await ctrl.LoadAsync(url(name, { whole: 1 }));
      lengths.push(ctrl.Length());
    }
    t.deepEqual(lengths, [0, 0, 0, 0, 0, length]);
  },
);

testOf('still.gif')('a still GIF is shown and ends, and an animated one is refused', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'still.gif');
  t.deepEqual([...ctrl.Snapshot().GetSize()], [160, 120]);
  ctrl.Play();
  await finished(ctrl);
  t.false(ctrl.Load(clip('moving.gif')));
  t.like(ctrl.GetLastError(), { code: 'UNSUPPORTED' });
  t.regex(ctrl.GetLastError().message, /animated GIF/);
});
