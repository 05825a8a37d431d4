// mpv's properties, turned into what a MediaCtrl tells of its media.
import type * as wx from 'wxts';
import type { MpvProcess } from './mpv-process.js';

interface MpvTrack {
  id: number;
  type: string;
  selected: boolean;
  lang?: string;
  title?: string;
  codec?: string;
  albumart?: boolean;
  'external-filename'?: string;
}

interface MpvChapter {
  title?: string;
  time: number;
}

export interface MpvMedia {
  readonly location: string;
  readonly length: number;
  readonly width: number;
  readonly height: number;
  readonly canSeek: boolean;
  readonly isOpenEnded: boolean;
  readonly tracks: readonly MpvTrack[];
  readonly metadata: wx.media.MediaMetadata;
  readonly chapters: readonly wx.media.MediaChapter[];
}

/** For each kind of track: mpv's word for it, and the property that selects one. */
const kinds = {
  video: { type: 'video', selector: 'vid' },
  audio: { type: 'audio', selector: 'aid' },
  subtitle: { type: 'sub', selector: 'sid' },
};
const kindNames = ['video', 'audio', 'subtitle'] as const;

/** Files say 'ger' or 'deu' where BCP 47 says 'de'. */
function languageOf(code = 'und'): string {
  try {
    const [tag = 'und'] = Intl.getCanonicalLocales(code);
    return tag === 'und' ? '' : tag;
  } catch {
    return '';
  }
}

function metadataOf(given: Record<string, string> = {}): wx.media.MediaMetadata {
  const tags = new Map(Object.entries(given).map(([name, text]) => [name.toLowerCase(), text.trim()]));
  const all = {
    title: tags.get('icy-title') ?? tags.get('title'),
    artist: tags.get('artist'),
    album: tags.get('album'),
    genre: tags.get('genre'),
    date: /^\d{4}(-\d\d){0,2}/.exec(tags.get('date') ?? '')?.[0],
    trackNumber: Math.max(0, parseInt(tags.get('track') ?? tags.get('part_number') ?? '')),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => Boolean(value)));
}

function chaptersOf(list: MpvChapter[] | undefined, length: number): wx.media.MediaChapter[] {
  const starts = (list ?? [])
    .map(({ title = '', time }) => ({ title, start: Math.max(0, Math.round(time * 1000)) }))
    .filter(({ start }) => start < length);
  return starts.map((chapter, index) => ({ ...chapter, end: starts[index + 1]?.start ?? length }));
}

/** Undefined if mpv is between two files. */
export async function describe(mpv: MpvProcess): Promise<MpvMedia | undefined> {
  const [tracks, tags, chapters, seconds, width, height, fileSize, location, seekable] = await mpv.get(
    ...['track-list', 'metadata', 'chapter-list', 'duration', 'dwidth', 'dheight', 'file-size', 'path', 'seekable'],
  );
  if (seekable === undefined) return undefined;
  const isOpenEnded = seekable === false && fileSize === undefined;
  // The duration that mpv gives such media is only what has arrived so far.
  const length = isOpenEnded ? 0 : Math.round(Number(seconds ?? 0) * 1000);
  return {
    location: String(location),
    length,
    width: Number(width ?? 0),
    height: Number(height ?? 0),
    canSeek: seekable === true,
    isOpenEnded,
    tracks: tracks as MpvTrack[],
    metadata: metadataOf(tags as Record<string, string> | undefined),
    chapters: chaptersOf(chapters as MpvChapter[] | undefined, length),
  };
}

/** mpv counts a song's cover as video. */
const ofKind = ({ tracks }: MpvMedia, kind: wx.media.MediaTrackKind): MpvTrack[] =>
  tracks.filter(({ type, albumart }) => type === kinds[kind].type && albumart !== true);

export function tracksOf(media: MpvMedia): wx.media.MediaTrack[] {
  return kindNames.flatMap((kind) =>
    ofKind(media, kind).map(({ lang, title = '', codec = '', selected }, index) => {
      return { kind, index, language: languageOf(lang), title, codec, isSelected: selected };
    }),
  );
}

export function select(mpv: MpvProcess, media: MpvMedia, kind: wx.media.MediaTrackKind, index: number | null): void {
  mpv.set(kinds[kind].selector, ofKind(media, kind)[index ?? -1]?.id ?? 'no');
}

/** Gives a file that was opened again the subtitles and the choice of tracks that it had. */
export function restoreTracks(mpv: MpvProcess, { tracks }: MpvMedia): void {
  for (const { 'external-filename': file } of tracks) if (file !== undefined) mpv.send('sub-add', file);
  for (const { type, selector } of Object.values(kinds)) {
    mpv.set(selector, tracks.find((track) => track.type === type && track.selected)?.id ?? 'no');
  }
}
