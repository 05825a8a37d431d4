/** The tracks of one media as users see them, and which of them play. The choice outlasts opening it again. */
import type { PlayerMedia } from '../../../generated/ts/media/player.js';
import { chooseTracks, type TrackFacts } from '../containers/index.js';
import type { MediaTrack, MediaTrackKind } from '../descriptions.js';
import type { Cue, Subtitles } from '../subtitles/index.js';

/** In the order of their native numbers. */
export const kinds = ['video', 'audio', 'subtitle'] as const;

export interface Track extends Omit<TrackFacts, 'id'> {
  readonly codec: string;
  /** Among the handle's of its kind; -1 for subtitles that have their cues here. */
  readonly nativeIndex: number;
  readonly getCues?: () => readonly Cue[];
  readonly isFromFile?: boolean;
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

  read(handle: PlayerMedia, found: readonly Track[]): void {
    const fromFiles = this.#tracks.filter((track) => track.isFromFile);
    const own = found.filter((track) => !track.isHidden);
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
    const flags = { isDefault: false, isForced: false, isHidden: false, isFromFile: true };
    this.#tracks.push({ kind: 'subtitle', ...flags, language, title, codec, nativeIndex: -1, getCues: () => cues });
    this.select('subtitle', this.#ofKind('subtitle').length - 1);
  }

  apply(handle: PlayerMedia): void {
    for (const [number, kind] of kinds.entries()) handle.Choose(number, this.#chosenOf(kind)?.nativeIndex ?? -1);
    handle.SetCues(
      (this.#chosenOf('subtitle')?.getCues?.() ?? []).map(({ start, end, markup }) => [start, end, markup]),
    );
  }

  #ofKind(kind: MediaTrackKind): Track[] {
    return this.#tracks.filter((track) => track.kind === kind);
  }

  #chosenOf(kind: MediaTrackKind): Track | undefined {
    return this.#ofKind(kind)[this.#chosen?.[kind] ?? -1];
  }
}
