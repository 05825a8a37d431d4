import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { readPlaylist } from '../../dist/samples/media/notebook/m3u.js';
import { newFolder } from '../support/folders.js';

function read(folder, contents) {
  writeFileSync(join(folder, 'list.m3u'), contents);
  return readPlaylist(join(folder, 'list.m3u'));
}

const text = `#EXTM3U
# Saved by a player
#EXTINF:123,Zoë – “Été”, live
music/Été.mp3
#EXTINF:-1 group-title="News, talk",Radio
http://127.0.0.1/a%20b.ogg?x=1
../b #2.mp3
`;
const windowsBytes = { '–': '\x96', '“': '\x93', '”': '\x94' };

const variants = {
  'UTF-8': text,
  'UTF-8 with a BOM': `\uFEFF${text}`,
  'UTF-16 with a BOM': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  "Windows's Latin-1": Buffer.from(
    text.replace(/[–“”]/g, (sign) => windowsBytes[sign]),
    'latin1',
  ),
  CRLF: text.replaceAll('\n', '\r\n'),
  CR: text.replaceAll('\n', '\r'),
  'no last newline': text.trimEnd(),
  'blank lines and stray spaces': text.replaceAll('\n', ' \t\n\n  '),
  backslashes: text.replace('music/', '.\\music\\').replace('../', '..\\'),
  quotes: text.replace('music/Été.mp3', '"$&"'),
};

for (const [name, contents] of Object.entries(variants)) {
  test(`a playlist saved with ${name}`, (t) => {
    const folder = newFolder(t);
    t.deepEqual(read(folder, contents), [
      { title: 'Zoë – “Été”, live', source: join(folder, 'music/Été.mp3') },
      { title: 'Radio', source: 'http://127.0.0.1/a%20b.ogg?x=1' },
      { title: 'b #2.mp3', source: join(folder, '../b #2.mp3') },
    ]);
  });
}

test('an entry is read in whichever way names a file', (t) => {
  const folder = newFolder(t);
  const [song, odd] = [join(folder, 'é 1.mp3'), join(folder, 'a\\100%25.mp3')];
  for (const file of [song, odd]) writeFileSync(file, '');
  for (const [entry, source] of [
    [song, song],
    [pathToFileURL(song).href, song],
    ['%C3%A9%201.mp3', song],
    ['é 1.mp3'.normalize('NFD'), song],
    ['C:\\Music\\é 1.mp3', song],
    ['file:///C:/Music/%C3%A9%201.mp3', song],
    ['\\\\server\\share\\é 1.mp3', song],
    ['a\\100%25.mp3', odd],
    ['C:\\Music\\gone.mp3', 'C:/Music/gone.mp3'],
  ]) {
    t.is(read(folder, entry)[0].source, source, entry);
  }
});

test('a file with no entries, or that is not text, is refused in words', (t) => {
  const folder = newFolder(t);
  t.throws(() => read(folder, '#EXTM3U\n'), { message: /list\.m3u" has no entries/ });
  t.throws(() => read(folder, Buffer.from(text, 'utf16le')), { message: /list\.m3u.*save it as UTF-8/ });
});
