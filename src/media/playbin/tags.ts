/** GStreamer's tags as the metadata and chapters of one media. */
import { isDeepStrictEqual } from 'node:util';
import type { PlaybinMedia } from '../../../generated/ts/media/playbin.js';
import { Image, LogNull } from '../../core/index.js';
import { type ChapterFacts, inOrder } from '../containers/facts.js';
import type { MediaChapter, MediaMetadata } from '../descriptions.js';
import { usualOrigin } from './length.js';
import type { Survey } from './survey.js';

function textsOf(tags: ReadonlyMap<string, string>): MediaMetadata {
  const found: { -readonly [Name in keyof MediaMetadata]: MediaMetadata[Name] } = {};
  for (const name of ['title', 'artist', 'album', 'genre'] as const) {
    const text = tags.get(name)?.trim();
    if (text) found[name] = text;
  }
  const date = /^\d{4}(-\d\d){0,2}/.exec(tags.get('datetime') ?? tags.get('date') ?? '')?.[0];
  if (date !== undefined) found.date = date;
  const trackNumber = parseInt(tags.get('track-number') ?? '');
  if (trackNumber > 0) found.trackNumber = trackNumber;
  return found;
}

/** A cover that is damaged, or of a kind that wx cannot read, is no reason for an error. */
function decodeCover(bytes: Uint8Array): Image | undefined {
  if (bytes.length === 0) return undefined;
  using _quiet = new LogNull();
  try {
    const image = Image.CanRead(bytes) ? new Image(bytes) : undefined;
    return image?.IsOk() ? image : undefined;
  } catch {
    return undefined;
  }
}

/** Ogg and FLAC have them as comments: `CHAPTER001=00:01:02.500` and `CHAPTER001NAME=Title`. */
function chaptersInComments(comments: string): ChapterFacts[] {
  const titles = new Map([...comments.matchAll(/^CHAPTER(\d+)NAME=(.*)/gim)].map(([, id, title]) => [id, title]));
  return [...comments.matchAll(/^CHAPTER(\d+)=(\d+):(\d+):(\d+(?:\.\d+)?)$/gim)].map(([, id, ...parts]) => ({
    title: titles.get(id) ?? '',
    start: parts.reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000,
    end: undefined,
  }));
}

function demuxersChapters(handle: PlaybinMedia): ChapterFacts[] {
  const origin = handle.GetOrigin() < usualOrigin ? 0 : handle.GetOrigin();
  const all = handle.GetChapters();
  const shift = all.every(([, start]) => start >= origin - usualOrigin) ? origin : 0;
  return all.map(([title, start, end]) => ({
    title,
    start: Math.max(0, start - shift),
    end: end > start ? end - shift : undefined,
  }));
}

export class Tags {
  #texts: MediaMetadata = {};
  #cover: Uint8Array = new Uint8Array(0);
  #chapters: readonly ChapterFacts[] = [];

  /** The cover is decoded anew, since each caller may change it. */
  get metadata(): MediaMetadata {
    const cover = decodeCover(this.#cover);
    return cover ? { ...this.#texts, cover } : this.#texts;
  }

  getChapters(length: number): MediaChapter[] {
    const last = length > 0 ? length : Infinity;
    return this.#chapters
      .filter(({ start }) => start < last)
      .map(({ title, start, end = length }) => ({
        title,
        start: Math.round(start),
        end: Math.round(Math.max(start, Math.min(end, last))),
      }));
  }

  /** Whether the metadata has changed. */
  read(handle: PlaybinMedia, survey: Survey): boolean {
    const [whole, stream] = [handle.GetTags(false), handle.GetTags(true)];
    // In a container of several tracks, a stream's title is that of the track.
    const tags = new Map(
      survey.tracks.length > 0 ? [...stream.filter(([name]) => name !== 'title'), ...whole] : [...whole, ...stream],
    );
    // Matroska's demuxer takes the track number that ffmpeg writes for that of the disc.
    const disc = survey.format === 'matroska' ? tags.get('album-disc-number') : undefined;
    if (disc !== undefined && !tags.has('track-number')) tags.set('track-number', disc);
    const sources = [survey.chapters, demuxersChapters(handle), chaptersInComments(tags.get('extended-comment') ?? '')];
    this.#chapters = inOrder(sources.find((chapters) => chapters.length > 0) ?? []);
    const [texts, cover] = [textsOf(tags), handle.GetCover()];
    const isSame = isDeepStrictEqual(texts, this.#texts) && Buffer.compare(cover, this.#cover) === 0;
    [this.#texts, this.#cover] = [texts, cover];
    return !isSame;
  }
}
