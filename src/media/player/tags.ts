/** The metadata and chapters of one media. */
import { isDeepStrictEqual } from 'node:util';
import { Image, LogNull } from '../../core/index.js';
import { type ChapterFacts, inOrder } from '../containers/facts.js';
import type { MediaChapter, MediaMetadata } from '../descriptions.js';

export interface FoundTags {
  /** By GStreamer's names. */
  readonly tags: ReadonlyMap<string, string>;
  readonly cover: Uint8Array;
  readonly chapters: readonly ChapterFacts[];
}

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
  read({ tags, cover, chapters }: FoundTags): boolean {
    const inComments = chapters.length > 0 ? [] : chaptersInComments(tags.get('extended-comment') ?? '');
    this.#chapters = inOrder([...chapters, ...inComments]);
    const texts = textsOf(tags);
    const isSame = isDeepStrictEqual(texts, this.#texts) && Buffer.compare(cover, this.#cover) === 0;
    [this.#texts, this.#cover] = [texts, cover];
    return !isSame;
  }
}
