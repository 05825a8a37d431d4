// A backend that embeds mpv. wx wants its answers at once and mpv gives them later, so the state is kept here.
// mpv's protocol carries no pictures or sound, so there is no Frames, Samples or Snapshot.
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wxts';
import { select, tracksOf, type MpvMedia } from './mpv-media.js';
import { MpvPlayback, type PlaybackListener } from './mpv-playback.js';
import { addressSource, fileOrAddressSource, fileSource } from './mpv-source.js';
import { addressResponder, bytesResponder, relay } from './relay.js';
import { TransportBackend } from './transport.js';

const { MediaError, MEDIASTATE_STOPPED } = wx.media;

export class MpvBackend extends TransportBackend {
  #screen: wx.Window | undefined;
  /** One process for each load, so that nothing from the last file can arrive late. */
  #playback: MpvPlayback | undefined;
  #rate = 1;
  #percentBuffered = 100;
  /** These outlast a load. */
  readonly #settings = { volume: 1, isMuted: false, isLooping: false, device: 'auto' };

  override CreateControl(): boolean {
    this.#screen = new wx.Window(this.ctrl);
    this.#screen.SetBackgroundColour('black');
    return true;
  }

  override Move(): void {
    this.#screen?.SetSize(this.GetPictureRect());
  }

  override Load(fileName: string): boolean {
    this.#unload();
    if (fileName === '') return true;
    const source = fileSource(fileName);
    this.#start().open(source);
    return true;
  }

  override LoadURI(uri: string): boolean {
    this.#unload();
    const source = addressSource(uri);
    this.#start().open(source);
    return true;
  }

  override LoadAsync(given: string | wx.media.MediaBytes, { headers, proxy }: wx.media.LoadAsyncRequest): boolean {
    this.#unload();
    if (proxy !== undefined) return false;
    const isRemote = typeof given === 'string';
    const name = isRemote ? addressSource(given).name : '<bytes>';
    const respond = isRemote ? addressResponder(given, headers) : bytesResponder(given);
    const playback = this.#start();
    const fail = (cause: unknown): void => {
      const message = `cannot play "${name}": ${String(cause)}`;
      if (!playback.signal.aborted) this.#fail(new MediaError(isRemote ? 'NETWORK' : 'BACKEND', message, { cause }));
    };
    relay(respond, playback.signal, fail).then((location) => playback.open({ name, location, isRemote }), fail);
    return true;
  }

  override OnDestroy(): void {
    this.#unload();
  }

  override Play(): boolean {
    return this.#playback !== undefined && super.Play();
  }

  override Pause(): boolean {
    return this.#playback !== undefined && super.Pause();
  }

  override GetPosition(): number {
    return this.#playback?.position ?? 0;
  }

  override SetPosition(where: number): boolean {
    return this.#playback?.seek(where) ?? false;
  }

  override GetPlaybackRate(): number {
    return this.#rate;
  }

  override SetPlaybackRate(rate: number): boolean {
    if (rate < 0.25 || rate > 4) return false;
    this.#rate = rate;
    this.#playback?.mpv.set('speed', rate);
    return true;
  }

  override SetNext(pathOrUrl: string | null): boolean {
    this.#playback?.setNext(undefined); // A name that is refused withdraws the one before it, too.
    if (pathOrUrl !== null) this.#playback?.setNext(fileOrAddressSource(pathOrUrl));
    return this.#playback !== undefined;
  }

  override GetVideoSize(): wx.Size {
    return new wx.Size(this.#media?.width ?? 0, this.#media?.height ?? 0);
  }

  override GetDuration(): number {
    return this.#media?.length ?? 0;
  }

  override IsSeekable(): boolean {
    return this.#media?.canSeek ?? false;
  }

  override IsLive(): boolean {
    return this.#playback?.isLive ?? false;
  }

  override GetMetadata(): wx.media.MediaMetadata {
    const cover = this.#playback?.cover;
    return { ...this.#media?.metadata, ...(cover && { cover: cover.Copy() }) }; // The caller may change it.
  }

  override GetChapters(): readonly wx.media.MediaChapter[] {
    return this.#media?.chapters ?? [];
  }

  /** It shows a change of track once mpv has made it. */
  override GetTracks(): wx.media.MediaTrack[] {
    return this.#media ? tracksOf(this.#media) : [];
  }

  override SelectTrack(kind: wx.media.MediaTrackKind, index: number | null): boolean {
    if (!this.#playback?.media || (index === null && kind !== 'subtitle')) return false;
    select(this.#playback.mpv, this.#playback.media, kind, index);
    return true;
  }

  override LoadSubtitles(fileName: string): boolean {
    if (!this.#playback?.media) return false;
    void this.#playback.mpv.request('sub-add', fileSource(fileName).location).then(({ error }) => {
      if (error !== 'success') this.NotifyError(new MediaError('UNSUPPORTED', `"${fileName}" holds no subtitles`));
    });
    return true;
  }

  override GetVolume(): number {
    return this.#settings.volume;
  }

  override SetVolume(volume: number): boolean {
    this.#settings.volume = volume;
    return this.#sendSettings();
  }

  override IsMuted(): boolean {
    return this.#settings.isMuted;
  }

  override SetMuted(muted: boolean): boolean {
    this.#settings.isMuted = muted;
    return this.#sendSettings();
  }

  override IsLooping(): boolean {
    return this.#settings.isLooping;
  }

  override SetLooping(looping: boolean): boolean {
    this.#settings.isLooping = looping;
    return this.#sendSettings();
  }

  override SetAudioDevice(id: string | null): boolean {
    if (id !== null && !wx.media.GetAudioDevices().some((device) => device.id === id)) return false;
    this.#settings.device = id === null ? 'auto' : `pulse/${id}`; // The ids are PulseAudio's names.
    this.#playback?.mpv.set('audio-device', this.#settings.device);
    return true;
  }

  protected run(isRunning: boolean): void {
    this.#playback?.run(isRunning);
  }

  get #media(): MpvMedia | undefined {
    return this.#playback?.media;
  }

  #sendSettings(): true {
    const { volume, isMuted, isLooping } = this.#settings;
    this.#playback?.mpv.set('volume', 100 * Math.cbrt(volume)); // mpv's scale is cubic.
    this.#playback?.mpv.set('mute', isMuted);
    this.#playback?.setLooping(isLooping);
    return true;
  }

  #start(): MpvPlayback {
    const windowId = this.#screen?.GetHandle();
    if (!windowId) throw new MediaError('BACKEND', 'mpv can only be embedded on X11; set GDK_BACKEND=x11');
    this.#playback = new MpvPlayback(windowId, this.#listener);
    this.#playback.mpv.set('audio-device', this.#settings.device);
    this.#sendSettings();
    return this.#playback;
  }

  #unload(): void {
    this.enter(MEDIASTATE_STOPPED);
    this.#playback?.close();
    this.#playback = undefined;
    this.#rate = 1;
    this.#noteBuffering(100);
  }

  #fail(error: Error): void {
    this.NotifyError(error);
    this.Stop();
    this.#unload();
  }

  #noteBuffering(percent: number): void {
    if (percent !== this.#percentBuffered) this.QueueBufferingEvent((this.#percentBuffered = percent));
  }

  readonly #listener: PlaybackListener = {
    onLoaded: () => this.NotifyMovieLoaded(),
    onNext: () => this.NotifyMovieNext(),
    onChange: (before, now) => {
      if (!isDeepStrictEqual(before.metadata, now.metadata)) this.QueueMetadataEvent();
      if (before.width !== now.width || before.height !== now.height) this.NotifyMovieSizeChanged();
    },
    onBuffering: (percent) => this.#noteBuffering(percent),
    onEnd: () => this.reachEnd(),
    onNextFailed: (error) => this.NotifyError(error),
    onFailed: (error) => this.#fail(error),
  };
}
