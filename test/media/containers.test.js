import test from 'ava';
import fc from 'fast-check';
import { tsImport } from 'tsx/esm/api';
import {
  box,
  bytes,
  element,
  endlessElement,
  ffmpeg,
  ffprobeChapters,
  id3Tag,
  longBox,
  patched,
  picture,
  syncSafe,
  tone,
  uint,
  zeros,
} from '../support/containers.js';

const { chooseTracks, languageTag, readContainer } = await tsImport(
  '../../src/media/containers/index.ts',
  import.meta.url,
);

const read = (file, size = file.length) =>
  readContainer({ size: size ?? undefined, read: (offset, length) => file.subarray(offset, offset + length) });

function bytesRead(file) {
  let total = 0;
  readContainer({
    size: file.length,
    read(offset, length) {
      total += length;
      return file.subarray(offset, offset + length);
    },
  });
  return total;
}

const track = (kind, id, rest) => ({
  kind,
  id,
  isDefault: false,
  isForced: false,
  language: '',
  title: '',
  isHidden: false,
  ...rest,
});

const chapters = [
  { title: 'Überfahrt', start: 0, end: 1000 },
  { title: '第二章', start: 1000, end: 2250 },
  { title: 'End', start: 2250, end: 3000 },
];
const metadata = (list) =>
  `;FFMETADATA1\n${list.map(({ title, start, end }) => `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${start}\nEND=${end}\ntitle=${title}\n`).join('')}`;
const withChapters = (output, list = chapters) =>
  ffmpeg(`${tone()} -i list -map_chapters 1 ${output}`, { list: metadata(list) });

const film = (output) =>
  ffmpeg(
    `${picture} ${tone()} -i a.srt -map 0 -map 1 -map 1 -map 2 -map 2 -c:v mpeg4 -c:a aac
     -metadata:s:1 language=ger -metadata:s:2 language=fra -metadata:s:2 title=Télé -metadata:s:3 language=jpn
     -disposition:0 default -disposition:1 0 -disposition:2 default -disposition:3 default -disposition:4 forced ${output}`,
    { 'a.srt': '1\n00:00:00,000 --> 00:00:01,000\nHello\n' },
  );
const filmTracks = [
  track('video', 1, { isDefault: true }),
  track('audio', 2, { language: 'de' }),
  track('audio', 3, { isDefault: true, language: 'fr', title: 'Télé' }),
  track('subtitle', 4, { isDefault: true, language: 'ja' }),
  track('subtitle', 5, { isForced: true }),
];

const mp3 = ffmpeg(`${tone()} -id3v2_version 0 a.mp3`);
const wav = ffmpeg(`${tone()} a.wav`);

for (const [format, input] of Object.entries({
  matroska: `${tone()} -c:a flac`,
  wav: tone(),
  aiff: tone(),
  flac: tone(),
  mp3: tone(),
  avi: picture,
  flv: picture,
  asf: tone(),
})) {
  test(`${format} declares its length, unless it was written to a pipe`, (t) => {
    const [whole, piped] = [ffmpeg(`${input} -f ${format} file`), ffmpeg(`${input} -f ${format} -`)];
    t.deepEqual([read(whole).length, read(whole, null).length], ['declared', 'declared']);
    t.deepEqual([read(piped).length, read(piped, null).length], ['unknown', 'unknown']);
  });
}

test('streams with no header have no known length, whatever they hold', (t) => {
  for (const output of ['a.aac', 'a.ogg', '-c:a mp3 a.ts', '-write_xing 0 a.mp3']) {
    t.deepEqual(
      read(ffmpeg(`${tone()} ${output}`)),
      { length: 'unknown', tracks: [], chapters: [], gapless: undefined },
      output,
    );
  }
});

test('a WAV whose size is not that of its sound has no known length', (t) => {
  t.is(read(wav.subarray(0, 50_000)).length, 'unknown');
  t.is(read(patched(wav, 'data', 4, '\0\x10\0\0')).length, 'unknown');
  t.is(read(bytes(wav, 'LIST\x04\0\0\0INFO')).length, 'declared');
  t.is(read(ffmpeg(`${tone()} -rf64 always a.wav`)).length, 'declared');
});

test('MP4 is declared wherever its header is, unless it has fragments', (t) => {
  const headerLast = ffmpeg(`${tone()} a.m4a`);
  t.is(read(headerLast).length, 'declared');
  t.is(read(headerLast.subarray(0, 1000), headerLast.length).length, 'declared');
  for (const flags of ['faststart', 'frag_keyframe', 'frag_keyframe+empty_moov']) {
    t.is(read(ffmpeg(`${tone()} -movflags ${flags} a.mp4`)).length, flags === 'faststart' ? 'declared' : 'fragments');
  }
});

test("the tracks of ffmpeg's Matroska, MP4 and QuickTime", (t) => {
  t.deepEqual(read(film('a.mkv')).tracks, filmTracks);
  t.deepEqual(read(film('-c:s mov_text a.mp4')).tracks, filmTracks);
  // This has the Macintosh's codes.
  t.deepEqual(
    read(film('-c:s mov_text a.mov')).tracks.map(({ language }) => language),
    ['', 'de', 'fr', 'ja', ''],
  );
});

test('Matroska with default values, unknown sizes, and its tracks behind the clusters and two SeekHeads', (t) => {
  const entry = (id, type, ...rest) => element(0xae, element(0xd7, uint(id, 1)), element(0x83, uint(type, 1)), ...rest);
  const seekHead = (id, position) =>
    element(0x114d9b74, element(0x4dbb, element(0x53ab, uint(id)), element(0x53ac, uint(position))));
  const cluster = endlessElement(0x1f43b675, zeros(1 << 20));
  const headSize = seekHead(0, 0).length;
  const segment = endlessElement(
    0x18538067,
    seekHead(0x114d9b74, headSize + cluster.length),
    cluster,
    seekHead(0x1654ae6b, 2 * headSize + cluster.length),
    element(
      0x1654ae6b,
      entry(7, 2),
      entry(8, 0x21),
      entry(9, 17, element(0x22b59d, 'pt-BR\0'), element(0x22b59c, 'por')),
    ),
  );
  const file = bytes(element(0x1a45dfa3), segment);
  t.deepEqual(read(file).tracks, [
    track('audio', 7, { isDefault: true, language: 'en' }),
    track('subtitle', 9, { isDefault: true, language: 'pt-BR' }),
  ]);
  t.true(bytesRead(file) < 20_000);
});

const trak = (handler, { media = [], entry = [], rest = [] } = {}) =>
  box(
    'trak',
    box('tkhd', '\x01\0\0\0', zeros(16), uint(5)),
    box(
      'mdia',
      box('mdhd', '\x01\0\0\0', zeros(16), uint(44100), uint(135168, 8), uint(0x55c4, 2)),
      box('hdlr', zeros(8), handler),
      media,
      box('minf', box('stbl', box('stsd', uint(0), uint(1), entry))),
    ),
    rest,
  );

test('MP4 with 64-bit boxes, an extended language and forced display flags', (t) => {
  const text = (flags) =>
    trak('sbtl', { media: box('elng', zeros(4), 'zh-Hant\0'), entry: box('tx3g', zeros(8), uint(flags)) });
  const file = bytes(
    box('ftyp'),
    longBox('mdat', zeros(1 << 20)),
    longBox('moov', text(0xc0000000), text(0x40000000), trak('tmcd')),
  );
  t.deepEqual(read(file).tracks, [
    track('subtitle', 5, { language: 'zh-Hant', isForced: true }),
    track('subtitle', 5, { language: 'zh-Hant' }),
  ]);
  t.true(bytesRead(file) < 20_000);
});

test('iTunSMPB counts only with no edit list, and only if it is of this sound', (t) => {
  const song = (samples, rest) => {
    const value = ` 00000000 00000840 000001CA ${uint(samples, 8).toString('hex')} 00000000`;
    const tag = box('----', box('name', zeros(4), 'iTunSMPB'), box('data', uint(1), zeros(4), value));
    return box('moov', trak('soun', { rest }), box('udta', box('meta', zeros(4), box('ilst', box('covr'), tag))));
  };
  t.deepEqual(read(song(132300)).gapless, { skip: 2112, samples: 132300, rate: 44100 });
  t.is(read(song(132300, box('edts', box('elst', zeros(8))))).gapless, undefined);
  t.is(read(song(9_000_000)).gapless, undefined);
});

for (const output of ['a.m4b', '-movflags disable_chpl a.mov', '-id3v2_version 3 a.mp3', 'a.mp3']) {
  test(`the chapters of ${output}`, (t) => {
    t.deepEqual(read(withChapters(output)).chapters, chapters);
  });
}

test('a chapter track is hidden, and its times are those that ffprobe finds', (t) => {
  const file = withChapters('-movflags disable_chpl a.m4b', chapters.slice(1));
  t.deepEqual(
    read(file).tracks.map(({ isHidden }) => isHidden),
    [false, true],
  );
  t.deepEqual(read(file).chapters, ffprobeChapters(file));
});

test("Nero's chapters serve where there is no chapter track, or its titles are not at hand", (t) => {
  const file = withChapters('-movflags faststart a.m4b');
  const expected = chapters.with(-1, { ...chapters.at(-1), end: undefined });
  t.deepEqual(read(patched(file, 'chap', 0, 'none')).chapters, expected);
  t.deepEqual(read(file.subarray(0, file.indexOf('mdat')), file.length).chapters, expected);
});

test('ID3 chapters in the forms that taggers write', (t) => {
  const frame = (size, id, body, flags = 0) => bytes(id, size(body.length), uint(flags, 2), body);
  const chapter = (size, start, title) =>
    bytes('c\0', uint(start), '\xff'.repeat(12), frame(size, 'TIT2', bytes(title)));
  const unsynchronised = (body) => bytes(body.toString('latin1').replaceAll('\xff', '\xff\0'));
  const frames = (size, pack = (body) => body, flags = 0) =>
    bytes(
      frame(size, 'APIC', Buffer.alloc(0x10100, 1)),
      frame(size, 'CHAP', pack(chapter(size, 2000, '\x01\xfe\xff\x04\x2f')), flags),
      frame(size, 'CHAP', pack(chapter(size, 255, '\0\xc9t\xe9\0')), flags),
      zeros(20),
    );
  for (const [name, tag] of Object.entries({
    'an extended header': id3Tag(3, 0x40, bytes(uint(6), zeros(6), frames(uint))),
    'unsynchronised 2.3': id3Tag(3, 0x80, unsynchronised(frames(uint))),
    'unsynchronised 2.4': id3Tag(
      4,
      0,
      frames(syncSafe, (body) => bytes(syncSafe(body.length), unsynchronised(body)), 3),
    ),
    '2.4 with the sizes of 2.3': id3Tag(4, 0, frames(uint)),
    'a second tag with a footer': bytes(id3Tag(2, 0, zeros(9)), id3Tag(4, 0x10, frames(syncSafe)), '3DI', zeros(7)),
  })) {
    const expected = [
      { title: 'Été', start: 255, end: 2000 },
      { title: 'Я', start: 2000, end: undefined },
    ];
    t.like(read(bytes(tag, mp3)), { length: 'declared', chapters: expected }, name);
  }
});

test('FLAC is found behind an ID3 tag, whose cover is not read', (t) => {
  const file = bytes(id3Tag(3, 0, bytes('APIC', uint(1 << 20), zeros(2 + (1 << 20)))), ffmpeg(`${tone()} a.flac`));
  t.is(read(file).length, 'declared');
  t.true(bytesRead(file) < 20_000);
});

test("an MP3's padding leaves just the samples that went in", (t) => {
  for (const [rate, channels] of [
    [44100, 2],
    [48000, 1],
    [22050, 2],
    [8000, 1],
  ]) {
    const { gapless } = read(ffmpeg(`${tone(rate)} -ac ${channels} -q:a 5 a.mp3`));
    t.deepEqual(gapless, { skip: 576 + 529, samples: 3 * rate, rate });
  }
});

test("an MP3's summary holds past junk and tags, but not for files joined together", (t) => {
  const apeTag = bytes(zeros(0x10000 - 32), 'APETAGEX', zeros(4), '\0\0\x01\0', zeros(16));
  t.deepEqual(read(bytes(zeros(700), '\xff\xfb\x90\0', mp3, apeTag, 'TAG', zeros(125))), read(mp3));
  t.like(read(bytes(mp3, mp3)), { length: 'unknown', gapless: undefined });
  const vbri = patched(
    patched(mp3, 'Info', 15, bytes('VBRI', zeros(6), uint(mp3.length), uint(116))),
    'Info',
    0,
    zeros(4),
  );
  t.like(read(vbri), { length: 'declared', gapless: undefined });
});

test('damaged files give sound facts and no error', (t) => {
  const files = [
    film('a.mkv'),
    film('-c:s mov_text a.mp4'),
    withChapters('a.m4b'),
    withChapters('a.mp3'),
    wav.subarray(0, 999),
  ];
  files.push(...['a.flv', 'a.wma', 'a.avi', 'a.aiff'].map((name) => ffmpeg(`${tone()} -t 0.1 ${name}`)));
  const change = fc.tuple(
    fc.integer({ min: -2500, max: 900 }),
    fc.constantFrom('\0\0\0\0', '\0\0\0\x01', '\xff\xff\xff\xff', '\x7f', '\x80'),
  );
  const damage = fc.tuple(
    fc.nat(files.length - 1),
    fc.array(change),
    fc.option(fc.nat(3000), { freq: 2 }),
    fc.boolean(),
  );
  const property = fc.property(damage, ([index, changes, cut, isSizeKnown]) => {
    const file = Buffer.from(files[index].subarray(0, cut ?? Infinity));
    for (const [at, text] of changes) file.subarray(at).write(text, 'latin1');
    const facts = read(file, isSizeKnown ? file.length : null);
    return facts.chapters.every(({ start, end = start }) => start >= 0 && end >= start && end < Infinity);
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 2000 }));
});

test('a file of endless empty parts is given up on', (t) => {
  for (const [first, part] of [
    [box('ftyp'), box('free')],
    [bytes(uint(0), 'moov'), box('trak')],
    [bytes(element(0x1a45dfa3), endlessElement(0x18538067)), bytes('\xec\x80')],
    [bytes(), id3Tag(4, 0, zeros(6))],
    [bytes('RIFF\0\0\0\0WAVE'), bytes('JUNK\0\0\0\0')],
  ]) {
    let furthest = 0;
    const facts = readContainer({
      size: undefined,
      read(offset, length) {
        furthest = Math.max(furthest, offset);
        if (offset < first.length) return bytes(first, Buffer.alloc(length, part)).subarray(offset, offset + length);
        return Buffer.alloc(length + part.length, part)
          .subarray((offset - first.length) % part.length)
          .subarray(0, length);
      },
    });
    t.is(facts.length, 'unknown');
    t.true(furthest < 4 << 20);
  }
});

test('language codes become BCP 47 tags', (t) => {
  const tags = {
    ger: 'de',
    deu: 'de',
    DE: 'de',
    chi: 'zh',
    'pt-BR': 'pt-BR',
    pt_br: 'pt-BR',
    'fre-ca': 'fr-CA',
    yue: 'yue',
  };
  for (const [code, tag] of Object.entries(tags)) t.is(languageTag(code), tag);
  for (const code of ['', 'und', 'und-Latn', 'xyz', '```', 'forced', 'de-', '\0\0\0'])
    t.is(languageTag(code), '', code);
});

test('the tracks that play at first', (t) => {
  const sounds = [track('audio', 1, { language: 'en' }), track('audio', 2, { language: 'de-AT', isDefault: true })];
  const subtitle = (...list) => chooseTracks([...sounds, ...list.map((rest) => track('subtitle', 3, rest))]).subtitle;
  t.deepEqual(chooseTracks([]), { video: null, audio: null, subtitle: null });
  t.deepEqual(chooseTracks([track('video', 0), ...sounds]), { video: 0, audio: 1, subtitle: null });
  t.is(subtitle({ language: 'de' }), null);
  t.is(subtitle({}, { isDefault: true }), 1);
  t.is(subtitle({ isDefault: true }, { isForced: true, language: 'en' }), 1);
  t.is(subtitle({ isForced: true, language: 'en' }, { isForced: true, language: 'de' }), 1);
});
