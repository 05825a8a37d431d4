/** The tracks of one media as users see them, and which of them play. The choice outlasts opening it again. */
import type { PlaybinMedia } from '../../../generated/ts/media/playbin.js';
import { chooseTracks, languageTag, type TrackFacts } from '../containers/index.js';
import type { MediaTrack, MediaTrackKind } from '../descriptions.js';
import type { Cue, Subtitles } from '../subtitles/index.js';

/** In the order of their native numbers. */
const kinds = ['video', 'audio', 'subtitle'] as const;

/** For subtitles, whose tags come late or never. */
const codecsByMediaType: Partial<Record<string, string>> = {
  'text/x-raw': 'Text',
  'application/x-ass': 'ASS',
  'application/x-ssa': 'SSA',
  'subpicture/x-dvd': 'DVD',
  'subpicture/x-dvb': 'DVB',
  'subpicture/x-pgs': 'PGS',
};

interface Track extends Omit<TrackFacts, 'id'> {
  readonly codec: string;
  /** Among GStreamer's of its kind; -1 for subtitles from a file. */
  readonly nativeIndex: number;
  readonly cues?: readonly Cue[];
}

function describeTracks(handle: PlaybinMedia, allFacts: readonly TrackFacts[]): Track[] {
  const counts = { video: 0, audio: 0, subtitle: 0 };
  return handle.GetTracks().map(([kindNumber, streamId, mediaType, isDefault, pairs]) => {
    const kind = kinds[kindNumber] ?? 'subtitle';
    const tags = new Map(pairs);
    // The demuxers of Matroska and MP4 end a stream's id with the track's number.
    const id = Number(/\/(\d+)(:\d+)?$/.exec(streamId)?.[1]);
    const facts = allFacts.find((each) => each.id === id && each.kind === kind);
    const language = languageTag(tags.get('language-code') ?? tags.get('language-name') ?? '');
    return {
      ...{ kind, isDefault, isForced: false, isHidden: false, title: '', ...facts },
      language: facts === undefined || facts.language === '' ? language : facts.language,
      codec: tags.get(`${kind}-codec`) ?? codecsByMediaType[mediaType] ?? '',
      nativeIndex: counts[kind]++,
    };
  });
}

export class Tracks {
  #tracks: Track[] = [];
  #chosen: Record<MediaTrackKind, number | null> | undefined;

  /** Whether one of that kind plays. */
  has(kind: MediaTrackKind): boolean {
    return this.#chosenOf(kind) !== undefined;
  }

  list(): MediaTrack[] {
    return kinds.flatMap((kind) =>
      this.#ofKind(kind).map(({ language, title, codec }, index) => {
        return { kind, index, language, title, codec, isSelected: this.#chosen?.[kind] === index };
      }),
    );
  }

  read(handle: PlaybinMedia, facts: readonly TrackFacts[]): void {
    const fromFiles = this.#tracks.filter((track) => track.cues);
    const own = describeTracks(handle, facts).filter((track) => !track.isHidden);
    const isFirst = this.#chosen === undefined;
    this.#tracks = [...own, ...fromFiles];
    const defaults = chooseTracks(own);
    const chosen = (this.#chosen ??= defaults);
    // A server may give other media the second time.
    for (const kind of ['video', 'audio'] as const) if (!this.has(kind)) chosen[kind] = defaults[kind];
    if (isFirst && fromFiles.length > 0) chosen.subtitle = this.#ofKind('subtitle').length - 1;
    this.apply(handle);
  }

  /** Whether that is a change. */
  select(kind: MediaTrackKind, index: number | null): boolean {
    if (this.#chosen === undefined || this.#chosen[kind] === index) return false;
    this.#chosen[kind] = index;
    return true;
  }

  addSubtitles({ cues, codec, language }: Subtitles, title: string): void {
    const flags = { isDefault: false, isForced: false, isHidden: false };
    this.#tracks.push({ kind: 'subtitle', ...flags, language, title, codec, nativeIndex: -1, cues });
    this.select('subtitle', this.#ofKind('subtitle').length - 1);
  }

  apply(handle: PlaybinMedia): void {
    for (const [number, kind] of kinds.entries()) handle.Choose(number, this.#chosenOf(kind)?.nativeIndex ?? -1);
    handle.SetCues((this.#chosenOf('subtitle')?.cues ?? []).map(({ start, end, markup }) => [start, end, markup]));
  }

  #ofKind(kind: MediaTrackKind): Track[] {
    return this.#tracks.filter((track) => track.kind === kind);
  }

  #chosenOf(kind: MediaTrackKind): Track | undefined {
    return this.#ofKind(kind)[this.#chosen?.[kind] ?? -1];
  }
}
