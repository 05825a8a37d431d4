// What the default backend on Windows reads from a container itself.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { clip } from '../support/clips.js';
import { chapters, tags } from '../support/library.js';
import { song } from '../support/tagged-clips.js';
import { importTypeScript } from '../support/typescript.js';

const { readDetails } = await importTypeScript('../../src/media/containers/details/index.ts', import.meta.url);

const detailsIn = (bytes) =>
  readDetails({ size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) });
const detailsOf = (name) => detailsIn(readFileSync(clip(name)));
const cuesOf = (details) => [...(details.tracks?.values() ?? [])].flatMap(({ readCues }) => readCues?.() ?? []);

for (const kind of ['mp3', 'flac', 'm4a', 'mka', 'ogg']) {
  test(`the tags and cover of ${kind}`, (t) => {
    const details = detailsOf(`tagged.${kind}`);
    const { trackNumber, ...texts } = tags;
    t.like(Object.fromEntries(details.tags), { ...texts, 'track-number': String(trackNumber) });
    t.deepEqual(details.cover, kind === 'ogg' ? undefined : readFileSync(clip('still.png')));
  });
}

for (const kind of ['wav', 'wma', 'opus']) {
  test(`the tags of ${kind}`, (t) => {
    const found = Object.fromEntries(detailsIn(readFileSync(song(t, `a.${kind}`, 0.1))).tags);
    t.like(found, { title: 'Été, "1"', artist: 'Us', album: 'Tests', genre: 'Noise', date: '2001-02-03' });
  });
}

test("Matroska's chapters", (t) => {
  t.deepEqual(detailsOf('chapters.mka').chapters, chapters);
});

test("a picture's turn and aspect", (t) => {
  const shapeOf = (name) => detailsOf(name).tracks.get(1).shape;
  t.deepEqual(shapeOf('rotated.mp4'), { quarterTurns: 3, pixelAspect: 1 });
  t.deepEqual(shapeOf('anamorphic.mp4'), { quarterTurns: 0, pixelAspect: 64 / 45 });
});

for (const name of ['tracks.mkv', 'tracks-styled.mkv', 'tracks.mp4']) {
  test(`the subtitles of ${name}`, (t) => {
    const cues = cuesOf(detailsOf(name)).filter(({ markup }) => markup !== '');
    const roughly = ({ start, end, markup }) => [Math.round(start / 100), Math.round(end / 100), markup];
    t.deepEqual(cues.map(roughly), [
      [0, 100, '.'],
      [0, 100, '██████'],
    ]);
  });
}

test("Matroska's subtitles are found without an index", (t) => {
  const whole = readFileSync(clip('tracks.mkv'));
  const cut = whole.subarray(0, whole.lastIndexOf(Buffer.from('1c53bb6b', 'hex')));
  t.deepEqual(cuesOf(detailsIn(cut)), cuesOf(detailsIn(whole)));
});

test('a file that is damaged or cut short gives fewer details, and no error', (t) => {
  for (const name of ['tagged.mp3', 'tagged.flac', 'tagged.m4a', 'tagged.mka', 'tagged.ogg', 'wma2.wma', 'tone.wav']) {
    const whole = readFileSync(clip(name));
    for (let at = 0; at < 600; at += 3) {
      const damaged = Buffer.from(whole).fill(0xff, at, at + 3);
      t.notThrows(() => [damaged, whole.subarray(0, at)].map(detailsIn).map(cuesOf), `${name} at ${at}`);
    }
  }
});
