import test from 'ava';
import { CheckBackend } from 'wxts/testing';
import { clip } from '../support/clips.js';
import { newPlayer, register } from '../support/media.js';
import { defaultBackend as szBackend, testOfSubtitles } from '../support/playbin.js';
import { film } from '../support/tagged-clips.js';

const features = [
  ...['GetTracks', 'SelectTrack', 'LoadSubtitles', 'GetMetadata', 'GetChapters', 'IsSeekable', 'IsLive'],
  ...['SetMuted', 'SetLooping', 'SetNext', 'SetAudioDevice', 'Frames', 'Samples', 'LoadAsync'],
];

/** The default backend under another name, with a record of the calls of its features. */
function watched(t) {
  const Default = newPlayer(t, { szBackend }).ctrl.GetBackend().constructor;
  class Watched extends Default {}
  const calls = new Set();
  const nameOf = (value) => (typeof value === 'object' && value !== null ? value[Symbol.toStringTag] : value);
  for (const method of features) {
    t.true(Object.hasOwn(Default.prototype, method), method);
    Watched.prototype[method] = function (...args) {
      calls.add(method).add(`${method}(${args.map((value) => String(nameOf(value))).join(', ')})`);
      return Default.prototype[method].apply(this, args);
    };
  }
  return { name: register(t, Watched), calls };
}

const lacking = (calls, expected) => expected.filter((start) => ![...calls].some((call) => call.startsWith(start)));

test('the default backend passes the conformance check with a video, and no feature is skipped', async (t) => {
  const { name, calls } = watched(t);
  t.deepEqual(await CheckBackend(name, clip('clip.mp4')), []);
  const loads = ['Uint8Array', 'Blob', 'AsyncGenerator', 'http:'].map((source) => `LoadAsync(${source}`);
  t.deepEqual(lacking(calls, [...features, ...loads]), []);
});

test('it passes with sound alone', async (t) => {
  t.deepEqual(await CheckBackend(szBackend, clip('tone.flac')), []);
});

testOfSubtitles('it passes with several tracks, tags and chapters', async (t) => {
  const { name, calls } = watched(t);
  t.deepEqual(await CheckBackend(name, film(t), { only: ['tracks', 'metadata'] }), []);
  t.deepEqual(lacking(calls, ['SelectTrack(audio, 1)', 'SelectTrack(subtitle, 0)', 'SelectTrack(subtitle, null)']), []);
});
