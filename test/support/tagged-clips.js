// Media with several tracks, tags and chapters, for the tests of backends that tell of them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg } from './containers.js';
import { newFolder } from './folders.js';

const chapter = (title, start, end) => `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${start}\nEND=${end}\ntitle=${title}\n`;
const tags = `;FFMETADATA1\ntitle=Été, "1"\nartist=Us\nalbum=Tests\ngenre=Noise\ndate=2001-02-03\ntrack=4/9\n`;

export const expectedTags = {
  title: 'Été, "1"',
  artist: 'Us',
  album: 'Tests',
  genre: 'Noise',
  date: '2001-02-03',
  trackNumber: 4,
};

/** A file of the test's own, under this name. */
export function saved(t, name, contents) {
  const file = join(newFolder(t), name);
  writeFileSync(file, contents);
  return file;
}

let filmBytes;

/** 10 s in two chapters. The sound is 440 Hz in English, or 880 Hz in German; the French subtitles are off. */
export function film(t) {
  filmBytes ??= ffmpeg(
    `-f lavfi -i color=red:size=160x120:rate=10:duration=10 -f lavfi -i sine=440:duration=10 -f lavfi -i sine=880:duration=10
     -i words.srt -i tags.txt -map 0 -map 1 -map 2 -map 3 -map_metadata 4 -c:v libx264 -preset ultrafast -c:a flac -c:s srt
     -metadata:s:a:0 language=eng -metadata:s:a:1 language=ger -metadata:s:a:1 title=Deutsch -metadata:s:s:0 language=fre
     -disposition:a:0 default -disposition:s:0 0 -default_mode passthrough film.mkv`,
    {
      'words.srt': '1\n00:00:00,000 --> 00:00:10,000\nBonjour\n',
      'tags.txt': tags + chapter('One', 0, 4000) + chapter('Two', 4000, 10_000),
    },
  );
  return saved(t, 'film.mkv', filmBytes);
}

/** A tone with the same tags, of the kind that the name's extension says. */
export const song = (t, name, seconds) =>
  saved(
    t,
    name,
    ffmpeg(`-f lavfi -i sine=duration=${seconds} -i tags.txt -map_metadata 1 out.${name.split('.').pop()}`, {
      'tags.txt': tags,
    }),
  );
