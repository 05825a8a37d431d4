// Plays a playlist on a media control: one entry after another, with no gap where the backend can.
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';
import { type Entry, Playlist } from './playlist.js';
import { messageOf } from './text.js';

/** Where to start, and whether to play, once the media is ready. */
export interface Cue {
  position: number;
  play: boolean;
}

export interface DeckListener {
  /** An entry has loaded, and is about to start. */
  onLoaded(): void;
  /** The current entry, its tags or the control have changed. */
  onChange(): void;
  onEdit(): void;
  onError(error: unknown): void;
}

export class Deck {
  readonly playlist = new Playlist(() => {
    this.#setNext();
    this.#listener.onEdit();
  });
  video: wx.media.MediaCtrl;
  isLooping = false;
  isLoading = false;
  percentBuffered = 100;
  readonly #listener: DeckListener;
  /** It is kept after a failure, for another backend to try. */
  #cue: Cue | undefined;
  /** What SetNext was last told. */
  #next: Entry | undefined;
  #wasStopped = false;

  /** Throws a MediaError if the backend cannot be used. */
  constructor(parent: wx.Window, backend: string, listener: DeckListener) {
    this.#listener = listener;
    this.video = this.#newVideo(parent, backend);
  }

  get isPlaying(): boolean {
    return this.video.GetState() === wx.media.MEDIASTATE_PLAYING;
  }

  get isIdle(): boolean {
    return !this.isLoading && this.video.GetState() === wx.media.MEDIASTATE_STOPPED;
  }

  /** Plays the entry or, failing that, the first beyond it that can be played. Each is tried once at most. */
  async Play(entry: Entry | undefined, cue: Cue = { position: 0, play: true }, step: 1 | -1 = 1): Promise<void> {
    while (entry !== undefined && (await this.#load(entry, { ...cue })) === 'failed') {
      entry = this.#wasStopped ? undefined : this.playlist.Neighbour(step);
    }
  }

  Stop(): void {
    this.#wasStopped = true;
    if (this.#cue !== undefined) this.#cue.play = false;
    this.video.Stop();
  }

  /** If the current entry is among them, the next one takes its place. */
  Remove(entries: readonly Entry[]): void {
    const { playlist } = this;
    const removed = new Set(entries);
    const kept = (entry: Entry): boolean => !removed.has(entry);
    if (playlist.current !== undefined && !kept(playlist.current)) {
      const next = playlist.entries.slice(playlist.entries.indexOf(playlist.current)).find(kept);
      if (next === undefined) this.#unload();
      else void this.Play(next, { position: 0, play: this.#cue?.play ?? this.isPlaying });
    }
    playlist.Set(playlist.entries.filter(kept));
  }

  /** They are loaded now if the entry is, and whenever it starts. */
  AddSubtitles(entry: Entry, files: readonly string[]): void {
    const isLoaded = entry === this.playlist.current && this.#cue === undefined;
    const added = isLoaded ? files.filter((file) => this.#loadSubtitles(file)) : files;
    entry.subtitles = [...(entry.subtitles ?? []), ...added];
  }

  /** Puts an empty control with this backend in the old one's place, since a control keeps its backend for life. */
  UseBackend(name: string): boolean {
    const old = this.video;
    try {
      this.video = this.#newVideo(old.GetParent() as wx.Window, name);
    } catch (error) {
      this.#listener.onError(error);
      return false;
    }
    old.GetContainingSizer()?.Replace(old, this.video);
    old.Destroy();
    this.isLoading = false;
    for (const entry of this.playlist.entries) entry.error = undefined;
    this.#onChange();
    return true;
  }

  /** Carries on from the same place with another backend. */
  async SwitchBackend(name: string): Promise<void> {
    const { video, playlist } = this;
    if (name === video.GetBackendName()) return;
    const cue = this.#cue ?? { position: video.IsLive() ? 0 : video.Tell(), play: this.isPlaying };
    if (this.UseBackend(name) && playlist.current !== undefined) await this.#load(playlist.current, { ...cue });
  }

  #newVideo(parent: wx.Window, szBackend: string): wx.media.MediaCtrl {
    const style = wx.BORDER_NONE | wx.media.MC_NO_AUTORESIZE;
    const video = new wx.media.MediaCtrl(parent, { szBackend, size: [160, 90], style });
    video.SetBackgroundColour('black');
    const on = (type: typeof wx.media.EVT_MEDIA_NEXT, handle: (event: wx.media.MediaEvent) => void): void => {
      video.Bind(type, (event) => {
        event.Skip();
        handle(event);
      });
    };
    on(wx.media.EVT_MEDIA_NEXT, () => this.#onNext());
    on(wx.media.EVT_MEDIA_FINISHED, () => this.#onFinished());
    on(wx.media.EVT_MEDIA_PLAY, () => (this.#wasStopped = false));
    on(wx.media.EVT_MEDIA_STOP, () => this.#onStop());
    on(wx.media.EVT_MEDIA_METADATA, () => this.#readTags());
    on(wx.media.EVT_MEDIA_BUFFERING, (event) => (this.percentBuffered = event.GetPercent()));
    on(wx.media.EVT_MEDIA_ERROR, (event) => {
      // The error of the entry before may still be on its way.
      if (event.GetError() === video.GetLastError()) this.#listener.onError(event.GetError());
    });
    return video;
  }

  async #load(entry: Entry, cue: Cue): Promise<'started' | 'failed' | 'replaced'> {
    const { video } = this;
    const isWanted = (): boolean => this.#cue === cue && wx.IsAlive(video);
    [this.playlist.current, this.#cue, this.#next, this.#wasStopped] = [entry, cue, undefined, false];
    [this.isLoading, this.percentBuffered, entry.error] = [true, 100, undefined];
    try {
      const loaded = video.LoadAsync(entry.source);
      this.#onChange();
      await loaded;
      // wx's own backend announces a load before it knows the length, and cannot seek until it does.
      while (isWanted() && cue.position > 0 && video.Length() === 0) await sleep(20);
    } catch (error) {
      if (!isWanted()) return 'replaced';
      this.isLoading = false;
      this.#fail(entry, error);
      return 'failed';
    }
    if (!isWanted()) return 'replaced';
    [this.isLoading, this.#cue] = [false, undefined];
    this.#listener.onLoaded();
    if (cue.position > 0) video.Seek(cue.position);
    this.#onStarted(entry);
    if (cue.play) video.Play();
    return 'started';
  }

  #unload(): void {
    this.playlist.current = this.#cue = this.#next = undefined;
    this.isLoading = false;
    this.percentBuffered = 100;
    // wx's own backend cannot unload.
    if (this.video.GetBackend() === null) this.UseBackend(this.video.GetBackendName());
    else this.video.Load('');
    this.#onChange();
  }

  #loadSubtitles(file: string): boolean {
    const before = this.video.GetLastError();
    if (this.video.LoadSubtitles(file)) return true;
    // A fault in the file comes as EVT_MEDIA_ERROR.
    if (this.video.GetLastError() === before) this.#listener.onError('this backend cannot load subtitles');
    return false;
  }

  #fail(entry: Entry, error: unknown): void {
    entry.error = messageOf(error);
    this.#listener.onError(error);
    this.#onChange();
  }

  #onStarted(entry: Entry): void {
    entry.subtitles &&= entry.subtitles.filter((file) => this.#loadSubtitles(file));
    this.#readTags();
  }

  #readTags(): void {
    const { video } = this;
    const entry = this.playlist.current;
    // A radio's tags name the song, and the list keeps the station.
    if (entry !== undefined && !video.IsLive()) {
      entry.title = video.GetMetadata().title ?? entry.title;
      entry.length = video.Length();
    }
    this.#onChange();
  }

  #onChange(): void {
    this.#setNext();
    this.#listener.onChange();
  }

  /** The same entry is not sent twice, since that would open it anew. */
  #setNext(): void {
    const next = this.playlist.current && this.playlist.Neighbour();
    if (this.#cue !== undefined || next === this.#next) return;
    this.#next = next;
    this.video.SetNext(next?.source ?? null);
  }

  #onNext(): void {
    const entry = this.#next;
    this.#next = undefined;
    if (entry !== undefined) this.#onStarted((this.playlist.current = entry));
  }

  /** Before the end of the list, this comes if the next entry cannot be loaded, or the backend has no SetNext. */
  #onFinished(): void {
    if (this.isLooping) this.video.Play();
    else void this.Play(this.playlist.Neighbour());
  }

  /** Media that breaks off stops by itself, with no EVT_MEDIA_FINISHED. At an ordinary end it is still playing here. */
  #onStop(): void {
    const [entry, error] = [this.playlist.current, this.video.GetLastError()];
    if (entry === undefined || error === null || this.#wasStopped || !this.isIdle) return;
    this.#fail(entry, error);
    void this.Play(this.playlist.Neighbour());
  }
}
