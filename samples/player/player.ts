// The player's window. It joins the deck, which plays, to the parts that show it.
import * as wx from 'wxts';
import { SLIDE_SHOW } from '../backends/index.js';
import { summaryOfDoubts } from '../media/notebook/m3u.js';
import { Controls } from './controls.js';
import { Cover } from './cover.js';
import { type Cue, Deck } from './deck.js';
import { chooseFile, chooseMoreFiles } from './dialogs.js';
import { addCommands } from './menus.js';
import { PlaylistPane } from './playlist-pane.js';
import type { Entry } from './playlist.js';
import { entriesOf, entryOf, isSubtitleFile } from './sources.js';
import { messageOf, oneLine } from './text.js';

function acceptFiles(window: wx.Window, onDrop: (files: readonly string[], y: number) => unknown): void {
  class Target extends wx.FileDropTarget {
    override OnDropFiles(_x: number, y: number, files: readonly string[]): boolean {
      onDrop(files, y);
      return true;
    }
  }
  window.SetDropTarget(new Target());
}

export class Player extends wx.Frame {
  readonly panel = new wx.Panel(this);
  readonly notice = new wx.InfoBar(this.panel);
  readonly #splitter = new wx.SplitterWindow(this.panel, { style: wx.SP_LIVE_UPDATE });
  readonly #stage = new wx.Panel(this.#splitter);
  readonly cover = new Cover(this.#stage);
  readonly controls = new Controls(this.panel);
  readonly deck: Deck;
  readonly pane: PlaylistPane;
  isMuted = false;
  wantsPlaylist = false;
  /** Null for the system's default. */
  audioDevice: string | null = null;
  readonly #timer = new wx.Timer(this);

  /** Throws a MediaError if the backend cannot be used. */
  constructor(backend = '') {
    super(null, { title: 'wxts Player' });
    try {
      this.deck = new Deck(this.#stage, backend, {
        onLoaded: () => this.#applySettings(),
        onChange: () => this.#showEntry(),
        onEdit: () => this.#showList(),
        onError: (error) => this.ShowError(error),
      });
    } catch (error) {
      this.Destroy();
      throw error;
    }
    this.pane = new PlaylistPane(this.#splitter, this.deck.playlist, {
      play: (entry) => void this.#play(entry),
      remove: (entry) => this.deck.Remove([entry]),
    });
    addCommands(this);
    this.#layOut();
    this.#bindControls();
    acceptFiles(this.panel, (files) => this.Add(files));
    acceptFiles(this.pane.list, (files, y) => this.Add(files, this.pane.list.RowAt(y)));
    this.Bind(wx.EVT_TIMER, this.#showProgress, this.#timer);
    this.Bind(wx.media.EVT_MEDIA_STATECHANGED, this.#showProgress);
    this.Bind(wx.media.EVT_MEDIA_BUFFERING, this.#showProgress);
    this.#showEntry();
  }

  get video(): wx.media.MediaCtrl {
    return this.deck.video;
  }

  /** The file or address of the current entry. */
  get source(): string {
    return this.deck.playlist.current?.source ?? '';
  }

  /** Makes these the playlist, and starts it. A failure is shown in the window. */
  async Open(sources: string | readonly string[], cue?: Cue): Promise<void> {
    const entries = this.#read([sources].flat());
    if (entries.length === 0) return;
    this.deck.playlist.current = undefined;
    this.deck.playlist.Set(entries);
    if (entries.length > 1) this.ShowPlaylist(true);
    await this.deck.Play(entries[0], cue);
  }

  /** Adds to the playlist, by default at its end. The first of them starts, unless something is under way. */
  async Add(sources: readonly string[], index?: number): Promise<void> {
    const entries = this.#read(sources);
    if (entries.length === 0) return;
    this.deck.playlist.Insert(entries, index);
    if (this.deck.playlist.entries.length > 1) this.ShowPlaylist(true);
    if (this.deck.isIdle) await this.deck.Play(entries[0]);
  }

  AddSubtitles(files: readonly string[], entry = this.deck.playlist.current): void {
    if (entry === undefined) this.ShowError('open a video first, and then its subtitles');
    else this.deck.AddSubtitles(entry, files);
  }

  UseBackend(name: string): boolean {
    return this.deck.UseBackend(name);
  }

  SwitchBackend(name: string): Promise<void> {
    this.#dismissNotice();
    return this.deck.SwitchBackend(name);
  }

  TogglePlay(): void {
    if (this.deck.isPlaying) this.video.Pause();
    else if (this.video.Length() >= 0) this.video.Play();
    else void this.#play(this.deck.playlist.current ?? this.deck.playlist.Neighbour());
  }

  /** Goes to the next entry, or with -1 to the one before. Before the first there is only its own start. */
  Step(step: 1 | -1): void {
    const entry = this.deck.playlist.Neighbour(step);
    if (entry !== undefined) void this.#play(entry, step);
    else if (step < 0) this.Seek(0);
  }

  Seek(position: number): void {
    this.video.Seek(position);
    this.#showProgress();
  }

  Skip(milliseconds: number): void {
    this.Seek(Math.max(0, this.video.Tell() + milliseconds));
  }

  SetVolume(percent: number): void {
    this.controls.volume.SetValue(percent);
    this.isMuted = false;
    this.#applyVolume();
  }

  ToggleMute(): void {
    this.isMuted = !this.isMuted;
    this.#applyVolume();
  }

  ToggleLoop(): void {
    this.deck.isLooping = !this.deck.isLooping;
    this.video.SetLooping(this.deck.isLooping);
    this.controls.loop.ShowOn(this.deck.isLooping);
  }

  /** A rate that the media refuses is not shown as chosen. */
  SetRate(rate: number): void {
    const isRefused = rate !== this.video.GetPlaybackRate() && !this.video.SetPlaybackRate(rate);
    this.controls.ShowRate(isRefused ? this.video.GetPlaybackRate() : rate);
  }

  SetAudioDevice(id: string | null): void {
    if (this.video.SetAudioDevice(id) || id === null) this.audioDevice = id;
    else this.ShowError('the sound cannot be sent to that device');
  }

  ShowPlaylist(isWanted: boolean): void {
    this.wantsPlaylist = isWanted;
    this.controls.playlist.ShowOn(isWanted);
    const isShown = isWanted && this.controls.IsShown();
    if (isShown === this.#splitter.IsSplit()) return;
    if (isShown) this.#splitter.SplitVertically(this.#stage, this.pane, -this.FromDIP(250));
    else this.#splitter.Unsplit(this.pane);
    this.#focusStage();
  }

  SetFullScreen(isFull: boolean): void {
    this.ShowFullScreen(isFull);
    this.controls.Show(!isFull);
    this.ShowPlaylist(this.wantsPlaylist);
    this.#focusStage();
    this.panel.Layout();
  }

  ShowError(error: unknown): void {
    // A name that was misread is a likely reason why its file is not found.
    const failed = this.deck.playlist.entries.find((entry) => entry.error === messageOf(error));
    const message = oneLine([messageOf(error), failed?.doubt].filter(Boolean).join('. '));
    this.notice.ShowMessage(message.charAt(0).toUpperCase() + message.slice(1), wx.ICON_ERROR);
  }

  #layOut(): void {
    const stage = new wx.BoxSizer(wx.VERTICAL);
    for (const window of [this.video, this.cover]) stage.Add(window, 1, wx.EXPAND);
    this.#stage.SetSizer(stage);
    this.pane.Hide();
    this.#splitter.Initialize(this.#stage);
    this.#splitter.SetSashGravity(1);
    this.#splitter.SetMinimumPaneSize(this.FromDIP(160));
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(this.notice, 0, wx.EXPAND);
    column.Add(this.#splitter, 1, wx.EXPAND);
    column.Add(this.controls, 0, wx.EXPAND);
    this.panel.SetSizer(column);
    this.SetClientSize(this.FromDIP(880), this.FromDIP(495) + this.controls.GetBestSize().height);
    this.SetMinSize([this.FromDIP(720), this.FromDIP(340)]);
  }

  #bindControls(): void {
    const { open, previous, play, stop, next, loop, playlist, mute, position, volume, rate } = this.controls;
    open.Bind(wx.EVT_BUTTON, () => chooseFile(this));
    previous.Bind(wx.EVT_BUTTON, () => this.Step(-1));
    play.Bind(wx.EVT_BUTTON, () => this.TogglePlay());
    stop.Bind(wx.EVT_BUTTON, () => this.deck.Stop());
    next.Bind(wx.EVT_BUTTON, () => this.Step(1));
    loop.Bind(wx.EVT_BUTTON, () => this.ToggleLoop());
    playlist.Bind(wx.EVT_BUTTON, () => this.ShowPlaylist(!this.wantsPlaylist));
    mute.Bind(wx.EVT_BUTTON, () => this.ToggleMute());
    position.Bind(wx.EVT_SLIDER, () => this.Seek(position.GetValue()));
    volume.Bind(wx.EVT_SLIDER, () => this.SetVolume(volume.GetValue()));
    rate.Bind(wx.EVT_CHOICE, () => this.SetRate(this.controls.GetRate()));
    this.pane.add.Bind(wx.EVT_BUTTON, () => chooseMoreFiles(this));
  }

  /** Subtitles among the sources go to the first of the others, or else to the current entry. */
  #read(sources: readonly string[]): Entry[] {
    this.#dismissNotice();
    // To the slide show, a folder is one piece of media.
    if (this.video.GetBackendName() === SLIDE_SHOW) return sources.map(entryOf);
    const errors: unknown[] = [];
    const entries = sources.flatMap((source) => {
      try {
        return isSubtitleFile(source) ? [] : entriesOf(source);
      } catch (error) {
        errors.push(error);
        return [];
      }
    });
    const doubt = summaryOfDoubts(entries);
    if (errors.length > 0) this.ShowError(errors.at(-1));
    else if (doubt !== undefined) this.notice.ShowMessage(oneLine(doubt), wx.ICON_WARNING);
    if (sources.some(isSubtitleFile)) this.AddSubtitles(sources.filter(isSubtitleFile), entries[0]);
    return entries;
  }

  #play(entry: Entry | undefined, step?: 1 | -1): Promise<void> {
    this.#dismissNotice();
    return this.deck.Play(entry, undefined, step);
  }

  #dismissNotice(): void {
    if (this.notice.IsShown()) this.notice.Dismiss();
  }

  /** With the focus in a hidden window, keys would go nowhere. */
  #focusStage(): void {
    (this.video.IsShown() ? this.video : this.cover).SetFocus();
  }

  /** The control may be a new one, with another backend. */
  #applySettings(): void {
    this.#applyVolume();
    this.SetRate(this.controls.GetRate());
    this.video.SetLooping(this.deck.isLooping);
    if (this.audioDevice !== null && !this.video.SetAudioDevice(this.audioDevice)) this.SetAudioDevice(null);
  }

  #applyVolume(): void {
    const volume = this.controls.volume.GetValue() / 100;
    const canMute = this.video.SetMuted(this.isMuted);
    this.video.SetVolume(this.isMuted && !canMute ? 0 : volume);
    this.controls.mute.ShowIcon(this.isMuted || volume === 0 ? 'muted' : 'sound');
  }

  #showEntry(): void {
    const { video, cover, deck } = this;
    const { current } = deck.playlist;
    const tags = { title: current?.title ?? 'Drop videos or music here', ...video.GetMetadata() };
    this.SetTitle(oneLine([current && tags.title, tags.artist, 'wxts Player'].filter(Boolean).join(' – ')));
    // While an entry loads the stage stays as it is, so that it does not flash between two songs.
    if (!deck.isLoading || video.IsShown() === cover.IsShown()) {
      const isMusic = video.GetTracks('audio').length > 0 && video.GetTracks('video').length === 0;
      const showsCover = isMusic || current === undefined;
      const hasChanged = [cover.Show(showsCover), video.Show(!showsCover)].includes(true);
      if (showsCover) cover.ShowTags(tags);
      if (hasChanged && !this.pane.list.HasFocus()) this.#focusStage();
      this.#stage.Layout();
    }
    this.#showList();
  }

  #showList(): void {
    const { playlist } = this.deck;
    this.pane.list.ShowEntries();
    this.controls.previous.Enable(playlist.current !== undefined);
    this.controls.next.Enable(playlist.Neighbour() !== undefined);
    this.#showProgress();
  }

  #showProgress(): void {
    const { video, deck, controls } = this;
    controls.ShowProgress(video.Tell(), video.Length(), video.IsSeekable());
    if (deck.percentBuffered < 100) controls.ShowStatus(`Buffering ${deck.percentBuffered}%`, true);
    else if (deck.isLoading) controls.ShowStatus('Opening…', true);
    else controls.ShowStatus(video.IsLive() ? '● Live' : '', false);
    controls.play.Enable(video.Length() >= 0 || deck.playlist.entries.some((entry) => entry.error === undefined));
    controls.play.ShowIcon(deck.isPlaying ? 'pause' : 'play');
    if (deck.isPlaying) this.#timer.StartOnce(50);
  }
}
