import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import fc from 'fast-check';
import { readPlaylist } from '../../dist/samples/media/notebook/m3u.js';
import { newFolder } from '../support/folders.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { runToolSync } from '../support/tools.js';

function read(folder, contents) {
  writeFileSync(join(folder, 'list.m3u'), contents);
  return readPlaylist(join(folder, 'list.m3u'));
}

const encode = (input, encoding) => runToolSync('iconv', ['-f', 'utf-8', '-t', encoding], { input });
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function folderWith(t, ...names) {
  const folder = newFolder(t);
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), '');
  }
  return folder;
}

const track = (folder, name, title = basename(name)) => ({ title, source: join(folder, name) });

const text = `#EXTM3U
# Saved by a player
#EXTINF:123,Zoë – “Été”, live
music/Été à Noël.mp3
#EXTINF:-1 group-title="News, talk",Radio
http://127.0.0.1/a%20b.ogg?x=1
../b #2.mp3
`;

const variants = {
  'UTF-8': text,
  'UTF-8 with a BOM': `\uFEFF${text}`,
  'UTF-16 with a BOM': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': encode(text, 'utf-16le'),
  'big-endian UTF-16 with no BOM': encode(text, 'utf-16be'),
  'UTF-16 cut in the middle of a character': encode(text, 'utf-16').subarray(0, -1),
  'Windows-1252': encode(text, 'cp1252'),
  "DOS's end-of-file mark": `${text}\x1a`,
  'zeros at the end': text + '\0'.repeat(500),
  'a BOM in the middle': text.replace('#EXTINF:-1', '\uFEFF$&'),
  CRLF: text.replaceAll('\n', '\r\n'),
  CR: text.replaceAll('\n', '\r'),
  'no last newline': text.trimEnd(),
  'blank lines and stray spaces': text.replaceAll('\n', ' \t\n\n  '),
  backslashes: text.replace('music/', '.\\music\\').replace('../', '..\\'),
  quotes: text.replace('music/Été à Noël.mp3', '"$&"'),
};

for (const [name, contents] of Object.entries(variants)) {
  test(`a playlist saved with ${name}`, (t) => {
    const folder = folderWith(t, 'music/Été à Noël.mp3');
    t.deepEqual(read(folder, contents), [
      { title: 'Zoë – “Été”, live', source: join(folder, 'music/Été à Noël.mp3') },
      { title: 'Radio', source: 'http://127.0.0.1/a%20b.ogg?x=1' },
      { title: 'b #2.mp3', source: join(folder, '../b #2.mp3') },
    ]);
  });
}

test('an entry is read in whichever way names a file', (t) => {
  const folder = newFolder(t);
  const [song, odd] = [join(folder, 'é 1.mp3'), join(folder, 'a\\100%25.mp3')];
  for (const file of [song, odd]) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  }
  for (const [entry, source] of [
    [song, song],
    [pathToFileURL(song).href, song],
    ['%C3%A9%201.mp3', song],
    ['%E9%201.mp3', song],
    ['É 1.MP3', song],
    ['\\Music\\é 1.mp3', song],
    ['é 1.mp3'.normalize('NFD'), song],
    ['C:\\Music\\é 1.mp3', song],
    ['file:///C:/Music/%C3%A9%201.mp3', song],
    ['\\\\localhost\\share\\é 1.mp3', song],
    ['a\\100%25.mp3', odd],
    ['C:\\Music\\gone.mp3', isWindows ? 'C:\\Music\\gone.mp3' : 'C:/Music/gone.mp3'],
    ['file:///C:/Music/gone.mp3', isWindows ? 'C:\\Music\\gone.mp3' : '/C:/Music/gone.mp3'],
  ]) {
    t.is(read(folder, entry)[0].source, source, entry);
  }
});

test('a file with no entries, or that is not text, is refused in words', (t) => {
  const folder = newFolder(t);
  t.throws(() => read(folder, '#EXTM3U\n'), { message: /list\.m3u" has no entries/ });
  t.throws(
    () => read(folder, Buffer.from('ID3\x03\0\0\0\0\x01vTIT2\0\0\0\x05\0\0\xff\xfb\x90'.padEnd(200, '\xaa'), 'latin1')),
    { message: /list\.m3u.*save it as UTF-8/ },
  );
});

// Each has a folder, a file and a title. Some end in the byte of a backslash or of a no-break space.
for (const [encoding, album, song, title] of [
  ['cp1250', 'Písně', 'Żółć', 'Příliš žluťoučký'],
  ['cp1251', 'Музыка', 'Привет', 'Кино – Группа крови'],
  ['cp1252', 'Canções', 'Niño þú', 'Søren’s œuvre'],
  ['cp1253', 'Μουσική', 'Άνοιξη', 'Καλημέρα'],
  ['cp1254', 'Şarkılar', 'Yağmur', 'İstanbul'],
  ['cp1255', 'שירים', 'שלום', 'ירושלים'],
  ['cp1256', 'أغاني', 'حبيبي', 'فيروز'],
  ['cp1257', 'Dainų', 'Ačiū', 'Rīga'],
  ['cp1258', 'Nhạc', 'Mưa hồng', 'Trịnh Công Sơn'],
  ['cp874', 'เพลง', 'สวัสดี', 'ความรัก'],
  ['cp866', 'Музыка', 'рак', 'Песня года'],
  ['cp437', 'Música', 'Über ½ ¥', 'Café'],
  ['cp850', 'Canções', 'Søren', 'Ação'],
  ['cp852', 'Písně', 'Żółć', 'Příliš'],
  ['koi8-r', 'Музыка', 'Привет', 'Ёлка'],
  ['koi8-u', 'Пісні', 'Їжак', 'Європа'],
  ['shift_jis', '音楽表', 'ソング〜能', '十あ'],
  ['gbk', '音乐', '学习', '小小'],
  ['big5', '成功', '許願', '蓋世英雄'],
  ['cp949', '음악', '똠방각하', '햏 사랑'],
  ['euc-jp', '音楽', 'さくら', '東京'],
]) {
  test(`the files settle that a list is in ${encoding}`, (t) => {
    const folder = folderWith(t, `${album}/${song}.mp3`, 'a.mp3');
    const slash = encoding === 'shift_jis' ? '/' : '\\';
    const list = `#EXTINF:1,${title}\r\na.mp3\r\n#EXTINF:1,${title}\r\n${album}${slash}${song}.mp3\r\n${song}.ogg\r\n`;
    const [first, second, third] = read(folder, encode(list, encoding));
    t.deepEqual([first, second], [track(folder, 'a.mp3', title), track(folder, `${album}/${song}.mp3`, title)]);
    t.deepEqual([third.source.replace('～', '〜'), third.doubt], [join(folder, `${song}.ogg`), undefined]);
  });
}

test('a name that is UTF-8 by chance is still found', (t) => {
  const folder = folderWith(t, '学习.mp3');
  t.deepEqual(read(folder, encode('#EXTINF:1,小学\n学习.mp3', 'gbk')), [track(folder, '学习.mp3', '小学')]);
});

test('each line of a list that was joined from several keeps its own encoding', (t) => {
  const names = ['Привет.mp3', '表示.mp3', 'Ελλάδα.mp3', 'Мир café.mp3'];
  const folder = folderWith(t, ...names);
  const list = joined(
    encode('#EXTINF:1,Кино\nПривет.mp3\n#EXTINF:1,', 'cp1251'),
    'Zoë – 東京\n',
    encode('Привет.mp3\n', 'cp1251'),
    encode('#EXTINF:1,東京\n表示.mp3\n', 'cp932'),
    'Ελλάδα.mp3\nМир caf',
    [0xe9],
    '.mp3\nНет.mp3',
  );
  const titled = [
    track(folder, names[0], 'Кино'),
    track(folder, names[0], 'Zoë – 東京'),
    track(folder, names[1], '東京'),
  ];
  t.deepEqual(read(folder, list), [...titled, ...[names[2], names[3], 'Нет.mp3'].map((name) => track(folder, name))]);
});

test('a stray byte puts only its own entry in doubt', (t) => {
  const folder = folderWith(t, 'Привет.mp3', 'a.mp3');
  const [first, second, third] = read(folder, joined('Привет.mp3\n#EXTINF:1,Caf', [0xe9], '\na.mp3\na.mp3', [0xa0]));
  t.deepEqual([first, third], [track(folder, 'Привет.mp3'), track(folder, 'a.mp3')]);
  t.like(second, track(folder, 'a.mp3', 'Café'));
  t.regex(second.doubt, /encoding of this title: "Café" \(windows-1252\) may be "Cafй"/);
});

test('what the files cannot settle is said', (t) => {
  const folder = folderWith(t, 'Café.mp3', 'Cafй.mp3', 'Мир.mp3', 'twin.mp3', 'TWIN.mp3', 'Музыка/01.mp3', '01.mp3');
  const doubts = (list) => read(folder, encode(list, 'cp1251')).map(({ doubt }) => doubt);
  t.regex(doubts('Привет.mp3')[0], /encoding of this entry.*"Привет\.mp3" \(windows-1251\)/);
  t.regex(doubts('Cafй.mp3')[0], /fits both ".*Café\.mp3" and ".*Cafй\.mp3"/);
  // Windows has only one of the twins.
  t.is(/fits both/.test(doubts('Twin.mp3')[0]), !isWindows);
  t.regex(doubts('#EXTINF:-1,Радио\nhttp://127.0.0.1/')[0], /title/);
  t.deepEqual(doubts('twin.mp3\ngone.mp3'), [undefined, undefined]);
  t.deepEqual(read(folder, encode('Cafй.mp3\nМир.mp3', 'cp1251'))[0], track(folder, 'Cafй.mp3'));
  // Some encodings take a backslash into the letter before it, which is no evidence for them.
  t.regex(doubts('Ночь\\Луна\\gone.mp3')[0], /entry/);
  t.regex(doubts('#EXTINF:1,Кино\nC:\\Ада\\Ада\\x\\01.mp3')[0], /"Кино" \(windows-1251\)/);
  // A folder is evidence too.
  t.deepEqual(read(folder, encode('Музыка\\Нет.mp3', 'cp1251')), [track(folder, 'Музыка/Нет.mp3')]);
  t.deepEqual(read(folder, encode('D:\\Музыка\\01.mp3', 'cp1251')), [track(folder, 'Музыка/01.mp3')]);
});

test('folders and files are found in any letter case and either form of accents', (t) => {
  const names = [
    'Music/Été/Song.mp3',
    // Windows cannot have two folders that differ only in case.
    isWindows ? 'Music/Other.mp3' : 'music/Other.mp3',
    `${'Ёлка/Й'.normalize('NFD')}/É.mp3`,
    'İz/ışık.mp3',
    'Οδός.mp3',
  ];
  const folder = folderWith(t, ...names);
  const list = 'MUSIC\\éTÉ\\SONG.MP3\n.\\Music\\other.mp3\nC:\\Users\\Me\\ёлка\\й\\e\u0301.mp3\niz/IŞIK.mp3\nΟΔΌΣ.MP3';
  t.deepEqual(
    read(folder, list),
    names.map((name) => track(folder, name)),
  );
  t.deepEqual(read(folder, join(folder, names[0]).toUpperCase()), [track(folder, names[0])]);
});

skipOnWindows('names are Unicode there')('a file whose own name is in a code page gets an address', (t) => {
  const folder = newFolder(t);
  writeFileSync(joined(folder, '/caf', [0xe9]), '');
  const [{ title, source }] = read(folder, joined('caf', [0xe9]));
  t.deepEqual([title, source], ['café', `${pathToFileURL(folder).href}/caf%E9`]);
});

test('a long list in a code page is read whole', (t) => {
  const names = Array.from({ length: 1500 }, (_, index) => `Альбом ${index % 2}/Песня ${index}.mp3`);
  const folder = folderWith(t, ...names);
  const tracks = read(folder, encode(names.join('\n').toUpperCase(), 'cp1251'));
  t.deepEqual(
    tracks,
    names.map((name) => track(folder, name)),
  );
});

test('any bytes give tracks, or a refusal that names the list', (t) => {
  const folder = folderWith(t, 'é/a.mp3');
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...'\n \\ / é C: file: % %00 .. #EXTINF:1,'.split(' ')),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    try {
      return read(folder, joined(...pieces)).every(({ source }) => source !== '');
    } catch (error) {
      return /list\.m3u" (has no entries|is not a playlist)/.test(error.message);
    }
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }));
});
