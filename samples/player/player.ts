// A video player's window.
import { basename } from 'node:path';
import * as wx from 'wxts';
import { Controls } from './controls.js';
import { addCommands, chooseFile } from './menus.js';

export class Player extends wx.Frame {
  readonly panel = new wx.Panel(this);
  readonly notice = new wx.InfoBar(this.panel);
  readonly controls = new Controls(this.panel);
  video: wx.media.MediaCtrl;
  /** The file or address that was opened last. */
  source = '';
  readonly #sizer = new wx.BoxSizer(wx.VERTICAL);
  readonly #timer = new wx.Timer(this);
  #isLoaded = false;
  #isMuted = false;
  /** Where to start, and whether to play, once the media is ready. */
  #cue: { position: number; play: boolean } | undefined;

  /** Throws a MediaError if the backend cannot be used. */
  constructor(backend = '') {
    super(null, { title: 'wxts Player' });
    try {
      this.video = this.#newVideo(backend);
    } catch (error) {
      this.Destroy();
      throw error;
    }
    this.#sizer.Add(this.notice, 0, wx.EXPAND);
    this.#sizer.Add(this.video, 1, wx.EXPAND);
    this.#sizer.Add(this.controls, 0, wx.EXPAND);
    this.panel.SetSizer(this.#sizer);
    addCommands(this);
    this.SetClientSize(this.FromDIP(720), this.FromDIP(405) + this.controls.GetBestSize().height);
    this.SetMinSize([this.FromDIP(520), this.FromDIP(300)]);

    const { open, play, stop, mute, position, volume, rate } = this.controls;
    open.Bind(wx.EVT_BUTTON, () => chooseFile(this));
    play.Bind(wx.EVT_BUTTON, () => this.TogglePlay());
    stop.Bind(wx.EVT_BUTTON, () => this.video.Stop());
    mute.Bind(wx.EVT_BUTTON, () => this.ToggleMute());
    position.Bind(wx.EVT_SLIDER, () => this.Seek(position.GetValue()));
    volume.Bind(wx.EVT_SLIDER, () => this.SetVolume(volume.GetValue()));
    rate.Bind(wx.EVT_CHOICE, () => this.SetRate(this.controls.GetRate()));
    this.Bind(wx.EVT_TIMER, this.#update, this.#timer);
    this.Bind(wx.media.EVT_MEDIA_STATECHANGED, this.#update);
    this.Bind(wx.media.EVT_MEDIA_ERROR, (event) => {
      // The error of the file before may still be on its way.
      if (event.GetError() === this.video.GetLastError()) this.ShowError(event.GetError());
    });
    this.#update();
  }

  /** Loads a file or an address, and starts it. A failure is shown in the window. */
  async Open(source: string, cue = { position: 0, play: true }): Promise<void> {
    this.source = source;
    this.#cue = cue;
    this.#isLoaded = false;
    this.SetTitle(`${basename(source)} – wxts Player`);
    if (this.notice.IsShown()) this.notice.Dismiss();
    try {
      await this.video.LoadAsync(source);
      this.#isLoaded = true;
    } catch (error) {
      // An abort means that another file took this one's place, or that the window has closed.
      if (error instanceof Error && error.name === 'AbortError') return;
      this.ShowError(error);
    }
    this.#update();
  }

  /** Puts an empty control with this backend in the old one's place, since a control keeps its backend for life. */
  UseBackend(name: string): boolean {
    const old = this.video;
    try {
      this.video = this.#newVideo(name);
    } catch (error) {
      this.ShowError(error);
      return false;
    }
    this.#sizer.Replace(old, this.video);
    old.Destroy();
    this.panel.Layout();
    return true;
  }

  /** Carries on from the same place with another backend. */
  async SwitchBackend(name: string): Promise<void> {
    if (name === this.video.GetBackendName()) return;
    const cue = this.#cue ?? { position: this.video.Tell(), play: this.#isPlaying() };
    if (this.UseBackend(name) && this.source !== '') await this.Open(this.source, cue);
  }

  TogglePlay(): void {
    if (this.#isPlaying()) this.video.Pause();
    else this.video.Play();
  }

  Seek(position: number): void {
    this.video.Seek(position);
    this.#update();
  }

  Skip(milliseconds: number): void {
    this.Seek(Math.max(0, this.video.Tell() + milliseconds));
  }

  SetVolume(percent: number): void {
    this.controls.volume.SetValue(percent);
    this.#isMuted = false;
    this.#applyVolume();
  }

  ToggleMute(): void {
    this.#isMuted = !this.#isMuted;
    this.#applyVolume();
  }

  /** A rate that the media refuses is not shown as chosen. */
  SetRate(rate: number): void {
    const isRefused = rate !== this.video.GetPlaybackRate() && !this.video.SetPlaybackRate(rate);
    this.controls.ShowRate(isRefused ? this.video.GetPlaybackRate() : rate);
  }

  SetFullScreen(isFull: boolean): void {
    this.ShowFullScreen(isFull);
    this.controls.Show(!isFull);
    this.video.SetFocus(); // With the focus in a hidden control, keys would go nowhere.
    this.panel.Layout();
  }

  ShowError(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    this.notice.ShowMessage(message.charAt(0).toUpperCase() + message.slice(1), wx.ICON_ERROR);
  }

  #newVideo(szBackend: string): wx.media.MediaCtrl {
    const style = wx.BORDER_NONE | wx.media.MC_NO_AUTORESIZE;
    const video = new wx.media.MediaCtrl(this.panel, { szBackend, size: [160, 90], style });
    video.SetBackgroundColour('black');
    video.SetFocus();
    return video;
  }

  #isPlaying(): boolean {
    return this.video.GetState() === wx.media.MEDIASTATE_PLAYING;
  }

  #applyVolume(): void {
    const volume = this.#isMuted ? 0 : this.controls.volume.GetValue() / 100;
    this.video.SetVolume(volume);
    this.controls.mute.ShowIcon(volume === 0 ? 'muted' : 'sound');
  }

  #followCue(): void {
    if (this.#cue === undefined || !this.#isLoaded) return;
    const { position, play } = this.#cue;
    // wx's own backend announces a load before it knows the length, and cannot seek until it does.
    if (position > 0 && this.video.Length() <= 0) return;
    this.#cue = undefined;
    this.#applyVolume();
    this.SetRate(this.controls.GetRate());
    if (position > 0) this.video.Seek(position);
    if (play) this.video.Play();
  }

  #update(): void {
    this.#followCue();
    this.controls.ShowProgress(this.video.Tell(), this.video.Length());
    this.controls.play.ShowIcon(this.#isPlaying() ? 'pause' : 'play');
    if (this.#isPlaying() || (this.#isLoaded && this.#cue !== undefined)) this.#timer.StartOnce(50);
  }
}
