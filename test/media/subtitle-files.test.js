// Subtitle files as people save them: first the reader alone, and then what LoadSubtitles draws.
import { truncateSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { loadedPlayer, nextError, take } from '../support/playbin.js';
import { runToolSync } from '../support/tools.js';
import { importTypeScript } from '../support/typescript.js';

const { readSubtitles } = await importTypeScript('../../src/media/subtitles/index.ts', import.meta.url);

const encode = (input, encoding) => runToolSync('iconv', ['-f', 'utf-8', '-t', encoding], { input });
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function save(t, contents, name = 'film.srt') {
  const file = join(newFolder(t), name);
  writeFileSync(file, contents);
  return file;
}

const read = (t, contents, name) => readSubtitles(save(t, contents, name));
const cuesOf = (t, contents) => read(t, contents).cues.map(({ start, end, markup }) => [start, end, markup]);
const textsOf = (t, contents, name) => read(t, contents, name).cues.map(({ markup }) => markup);
const srt = (...texts) => texts.map((text, i) => `${i + 1}\n00:0${i}:00,000 --> 00:0${i}:59,000\n${text}\n\n`).join('');

const film = '1\n00:00:01,000 --> 00:00:02,500\n<i>Où es-tu ?</i>\n“Là.”\n\n2\n00:01:03,040 --> 00:01:04,000\n1984\n';

for (const [name, contents] of Object.entries({
  'UTF-8': film,
  'a BOM': `\ufeff${film}`,
  'UTF-16': encode(film, 'utf-16'),
  'big-endian UTF-16 with no BOM': encode(film, 'utf-16be'),
  'UTF-32': encode(film, 'utf-32'),
  'Windows-1252': encode(film, 'cp1252'),
  'a BOM before Windows-1252': joined('\ufeff', encode(film, 'cp1252')),
  CRLF: film.replaceAll('\n', '\r\n'),
  'two CRs': film.replaceAll('\n', '\r\r\n'),
  CR: film.replaceAll('\n', '\r'),
  'no blank lines': film.replace('\n\n', '\n'),
  'blank lines and stray spaces': film.replaceAll('\n', ' \t\n\n '),
  'no numbers': film.replace(/^\d\n/gm, ''),
  'a heading': `Subtitles by a fan\n\n${film}`,
  'full stops in times': film.replaceAll(',', '.'),
  'short times': film.replaceAll('00:0', '0:').replace(',500', ',5'),
  "a word processor's arrows": film.replaceAll('-->', '–>'),
  coordinates: film.replace(',500', '$&  X1:10 X2:20 Y1:30 Y2:40'),
  'cues out of order': `${film.slice(film.indexOf('2\n'))}\n${film.slice(0, film.indexOf('2\n'))}`,
  'padding at the end': `${film}\x1a${'\0'.repeat(2000)}`,
})) {
  test(`SubRip saved with ${name}`, (t) => {
    t.deepEqual(cuesOf(t, contents), [
      [1000, 2500, '<i>Où es-tu ?</i>\n“Là.”'],
      [63_040, 64_000, '1984'],
    ]);
  });
}

for (const [encodings, ...lines] of [
  ['cp1252 iso-8859-15', 'Schöne Grüße aus München.', 'Das wäre schön.'],
  ['cp1252 iso-8859-15 macintosh cp850', 'Ça coûte très cher.', 'Où étais-tu passé ?', "C'est déjà l'été."],
  ['iso-8859-15', 'Ma sœur a le cœur brisé.', 'Ça coûte 5 €.'],
  ['cp1252 cp850', '¿Dónde está el niño?', '¡Mañana será otro día!'],
  ['cp1252', 'Perché è così?', 'Non lo so più.'],
  ['cp1252', 'Það er góður dagur.', 'Hvað segir þú?'],
  ['cp1252', "It's a café…", '“Don’t go.”'],
  ['cp1252', 'Well—no.', '– That is 5 €.'],
  ['cp1250 iso-8859-2 cp852', 'Nie wiem, co się stało.', 'Proszę, usiądź. Już późno.'],
  ['cp1250 iso-8859-2', 'Všechno je v pořádku.', 'Můžeš mi říct, kde žiješ?'],
  ['cp1250', 'Hol van a rendőrség?', 'Gyönyörű idő van.'],
  ['cp1250', 'Što ćeš učiniti?', 'Dođi kući.'],
  ['cp1250', 'Ce faci în seara asta?', 'Mulţumesc, şi ţie. Să mergem.'],
  ['cp1251 koi8-r cp866 iso-8859-5', 'Привет, как дела?', 'Я не знаю, что случилось.'],
  ['cp1251 koi8-u', 'Привіт, як справи?', 'Її немає вдома.'],
  ['cp1251', 'Да.'],
  ['cp1251', 'ПРИВЕТ, КАК ДЕЛА?', 'Я НЕ ЗНАЮ, ЧТО СЛУЧИЛОСЬ.'],
  ['cp1253 iso-8859-7', 'Άκουσέ με, σε παρακαλώ.', 'Δεν ξέρω τι έγινε.'],
  ['cp1254', 'Nasılsın? Teşekkür ederim.', 'Bu doğru değil.'],
  ['cp1255', 'שלום, מה שלומך?', 'אני לא יודע מה קרה.'],
  ['cp1255', 'שלום'],
  ['cp1256 iso-8859-6', 'مرحبا، كيف حالك؟', 'لا أعرف ماذا حدث.'],
  ['cp1257', 'Ačiū, aš nežinau.', 'Kur tu buvai šį rytą?'],
  ['cp1258', 'Tôi không biết chuyện gì đã xảy ra.', 'Cảm ơn bạn.'],
  ['cp874', 'สวัสดีครับ', 'ฉันไม่รู้ว่าเกิดอะไรขึ้น'],
  ['cp932 euc-jp iso-2022-jp', 'こんにちは、元気ですか？', 'その表は可能です。'],
  ['gbk', '你好，你在哪里？', '我不知道发生了什么。'],
  ['big5', '你好，你在哪裡？', '也許我們會成功。'],
  ['cp949', '안녕하세요, 잘 지냈어요?', '똠양꿍을 먹었어요.'],
]) {
  test(`"${lines[0]}" is read in ${encodings}`, (t) => {
    for (const each of encodings.split(' ')) t.deepEqual(textsOf(t, encode(srt(...lines), each)), lines, each);
  });
}

test("the file's name gives the language, which settles what a word or two cannot", (t) => {
  t.deepEqual(textsOf(t, encode(srt('Ačiū'), 'cp1257'), 'film.lt.srt'), ['Ačiū']);
  t.deepEqual(textsOf(t, encode(srt('Привет, как дела?'), 'cp1251'), 'film.en.srt'), ['Привет, как дела?']);
  const names = { 'a.ger.forced.srt': 'de', 'a.pt_BR.srt': 'pt-BR', '2_French.srt': 'fr', 'a.en.hi.srt': 'en' };
  for (const [name, language] of Object.entries({ ...names, 'Dr.No.srt': '', 'it.srt': '' })) {
    t.is(read(t, film, name).language, language, name);
  }
});

test('a stray byte or a line in a code page leaves the UTF-8 around it alone', (t) => {
  const [before, after] = srt('Привет, мир', 'Это caf|', 'Пока').split('|');
  t.deepEqual(textsOf(t, joined(before, [0xe9], after)), ['Привет, мир', 'Это café', 'Пока']);
  const mixed = joined(before, '\n', encode('Я не знаю, что случилось.', 'cp1251'), after);
  t.deepEqual(textsOf(t, mixed), ['Привет, мир', 'Это caf\nЯ не знаю, что случилось.', 'Пока']);
});

test('only known tags are tags', (t) => {
  for (const [written, markup] of [
    ['<sighs> a < b & c > d', '&lt;sighs&gt; a &lt; b &amp; c &gt; d'],
    ['<font color="#ff0000">red</font> {\\an8}top {aside}', 'red top {aside}'],
    ['<I>one <b>two</i> three', '<i>one <b>two</b></i> <b>three</b>'],
    ['&lt;i&gt; &eacute;&#233; &what;', '&lt;i&gt; éé &amp;what;'],
  ]) {
    t.deepEqual(textsOf(t, srt(written)), [markup]);
  }
});

test('a cue is cut at 2,000 characters', (t) => {
  t.deepEqual(textsOf(t, srt(`<i>${'a'.repeat(100_000)}`)), [`<i>${'a'.repeat(2000)}</i>`]);
});

test('WebVTT, whatever the file is called', (t) => {
  const vtt = `WEBVTT - a film\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:02.000 line:0
<v Ann><c.loud>Hi</c> <00:01.500><b>there</b>\n\nNOTE not shown\n\nlast one\n01:00:00.000 --> 01:00:01.000\nBye`;
  t.is(read(t, vtt).codec, 'WebVTT');
  t.deepEqual(cuesOf(t, vtt), [
    [1000, 2000, 'Hi <b>there</b>'],
    [3_600_000, 3_601_000, 'Bye'],
  ]);
});

test('ASS keeps its words and their slant, without comments, drawings or repeated layers', (t) => {
  const event = (kind, second, style, text) => `${kind}: 0,0:00:0${second}.50,0:00:09.00,${style},,0,0,0,,${text}`;
  const ass = [
    '[Script Info]\n[V4+ Styles]\nFormat: Name, Bold, Italic\nStyle: Thought,0,-1\n[Events]',
    'Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text',
    event('Dialogue', 1, 'Default', '{\\pos(1,2)\\b1}その表{\\b0}は、\\N可能です, ね'),
    event('Dialogue', 2, 'Thought', 'Hm'),
    event('Dialogue', 2, 'Thought', '{\\blur3}Hm'),
    event('Dialogue', 3, 'Default', '{\\p1}m 0 0 l 9 9'),
    event('Comment', 4, 'Default', 'no'),
  ].join('\n');
  for (const contents of [ass, encode(ass, 'cp932')]) {
    t.deepEqual(cuesOf(t, contents), [
      [1500, 9000, '<b>その表</b>は、\n可能です, ね'],
      [2500, 9000, '<i>Hm</i>'],
    ]);
  }
});

test('whatever a cue holds, its markup is well formed', (t) => {
  const file = save(t, '');
  const tokens = '<i> </i> <b> </u> < > & &#0; &#xd800; {\\i1} { \\N \n a'.split(' ');
  const pieces = fc.array(fc.oneof(fc.constantFrom(...tokens), fc.uint8Array({ maxLength: 1 })));
  const starts = fc.constantFrom('00:01,0 --> 00:02,0\nx', 'Dialogue: 0,0:00:01.00,0:00:02.00,,,0,0,0,,x');
  const property = fc.property(starts, pieces, (start, rest) => {
    writeFileSync(file, joined(' '.repeat(1024), start, ...rest));
    let { markup } = readSubtitles(file).cues[0];
    for (let depth = 0; depth < 3; depth++) markup = markup.replace(/<([ibu])>([^<]*)<\/\1>/g, '$2');
    return !/[<>]|&(?!amp;|lt;|gt;)|(?!\n)[\p{Cc}\p{Cs}]/u.test(markup);
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 150 }));
});

const pixels = (ctrl) => Buffer.from(ctrl.Snapshot().GetData());

/** The picture with these subtitles, on a paused control. */
async function drawn(t, ctrl, bare, contents) {
  ctrl.SelectTrack('subtitle', null);
  await until(() => pixels(ctrl).equals(bare));
  t.true(ctrl.LoadSubtitles(save(t, contents)));
  await until(() => !pixels(ctrl).equals(bare));
  return pixels(ctrl);
}

test('a file in a code page draws the same pixels as its UTF-8 twin', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves.mp4');
  const bare = pixels(ctrl);
  const pictures = [];
  for (const [text, encoding] of [
    ['Привет, как дела?', 'cp1251'],
    ['Nie wiem, co się stało.', 'cp1250'],
  ]) {
    pictures.push(await drawn(t, ctrl, bare, srt(text)));
    t.true(pictures.at(-1).equals(await drawn(t, ctrl, bare, encode(srt(text), encoding))), encoding);
  }
  t.false(pictures[0].equals(pictures[1]));
  t.like(ctrl.GetTracks('subtitle').at(-1), { index: 3, title: 'film.srt', codec: 'SubRip', isSelected: true });
});

test('text that looks like markup is drawn as text', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves.mp4');
  const bare = pixels(ctrl);
  const pictures = [];
  for (const text of ['Hi', '<i>Hi</i>', '&lt;i&gt;Hi&lt;/i&gt;', '<big>Hi</big>', 'Hi & <', '&lt;big>Hi&lt;/big>']) {
    pictures.push((await drawn(t, ctrl, bare, srt(text))).toString('base64'));
  }
  t.deepEqual(
    pictures.map((each) => pictures.indexOf(each)),
    [0, 1, 2, 3, 4, 3],
  );
});

test('a file that cannot be used is refused in words, and the media stays as it was', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'halves.mp4');
  const picture = await drawn(t, ctrl, pixels(ctrl), srt('Hi'));
  const state = () => [ctrl.GetTracks(), ctrl.GetState(), ctrl.Length(), pixels(ctrl).equals(picture)];
  const before = state();
  const folder = newFolder(t);
  const huge = save(t, film);
  // NTFS would set all that room aside.
  truncateSync(huge, isWindows ? 2 ** 26 : 2 ** 32);
  const device = isWindows ? devNull : join(folder, 'pipe');
  if (!isWindows) runToolSync('mkfifo', [device]);
  for (const [file, code, reason] of [
    [join(folder, 'gone.srt'), 'NOT_FOUND', /no such file/],
    [folder, 'UNSUPPORTED', /a folder/],
    [device, 'UNSUPPORTED', /a pipe or a device/],
    [huge, 'UNSUPPORTED', /larger than/],
    [clip('halves.mp4'), 'UNSUPPORTED', /binary/],
    [save(t, film + '\n'.repeat(1e6)), 'UNSUPPORTED', /million lines/],
    [save(t, ''), 'UNSUPPORTED', /empty/],
    [save(t, '{1}{25}MicroDVD'), 'UNSUPPORTED', /no SubRip, WebVTT or ASS cues/],
    [save(t, 'WEBVTT\n'), 'UNSUPPORTED', /no cues to show/],
  ]) {
    const error = nextError(ctrl);
    t.false(ctrl.LoadSubtitles(file));
    const { code: actual, message } = await error;
    t.is(actual, code);
    t.regex(message, reason);
    t.true(message.includes(file));
    t.deepEqual(await take(events), ['ERROR']);
    t.deepEqual(state(), before);
  }
  ctrl.Play();
  await until(() => ctrl.GetState() === wx.media.MEDIASTATE_PLAYING && ctrl.Tell() > 0);
});

test('the detector is loaded only for a file that is not Unicode', async (t) => {
  const files = [save(t, film), save(t, encode(film, 'utf-16')), save(t, encode(film, 'cp1252'))];
  const { stdout } = await runProgram(`
    import { createRequire } from 'node:module';
    const { cache } = createRequire(process.cwd() + '/');
    new wx.App();
    const ctrl = new wx.media.MediaCtrl(new wx.Frame(null));
    ctrl.Load(${JSON.stringify(clip('halves.mp4'))});
    for (const file of ${JSON.stringify(files)}) {
      console.log(ctrl.LoadSubtitles(file), Object.keys(cache).some((name) => name.includes('jschardet')));
    }
    process.exit();`);
  t.is(stdout, 'true false\ntrue false\ntrue true\n');
});
