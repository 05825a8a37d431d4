// The list of what to play. It knows nothing of windows or of playing.

export interface Entry {
  /** A path or an address. */
  readonly source: string;
  title: string;
  /** In milliseconds, once it has been loaded. */
  length?: number;
  /** Why it could not be played, the last time that it was tried. */
  error?: string | undefined;
  /** Why an .m3u may have meant another file. */
  readonly doubt?: string;
  /** Files that were added to it. */
  subtitles?: string[];
}

export class Playlist {
  current: Entry | undefined;
  #entries: readonly Entry[] = [];
  readonly #onEdit: () => void;

  constructor(onEdit: () => void) {
    this.#onEdit = onEdit;
  }

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** The entry after the current one, or with -1 before it. Those that have failed are passed over. */
  Neighbour(step: 1 | -1 = 1): Entry | undefined {
    const ordered = step > 0 ? this.#entries : this.#entries.toReversed();
    const here = ordered.findIndex((entry) => entry === this.current);
    return ordered.find((entry, index) => index > here && entry.error === undefined);
  }

  Insert(entries: readonly Entry[], index = this.#entries.length): void {
    this.Set([...this.#entries.slice(0, index), ...entries, ...this.#entries.slice(index)]);
  }

  Move(entry: Entry, index: number): void {
    this.Set(this.#entries.filter((each) => each !== entry).toSpliced(index, 0, entry));
  }

  Set(entries: readonly Entry[]): void {
    this.#entries = entries;
    this.#onEdit();
  }
}
