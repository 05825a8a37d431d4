// A backend that embeds mpv. wx wants its answers at once and mpv gives them later, so the state is kept here.
import { statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as wx from 'wxts';
import { MpvProcess, type MpvMessage } from './mpv-process.js';
import { TransportBackend } from './transport.js';

const { MediaError, MEDIASTATE_STOPPED } = wx.media;
const nothing = { length: 0, width: 0, height: 0, canSeek: false };

export class MpvBackend extends TransportBackend {
  #screen: wx.Window | undefined;
  /** One process for each load, so that nothing from the last file can arrive late. */
  #mpv: MpvProcess | undefined;
  #poller: NodeJS.Timeout | undefined;
  #media = nothing;
  #position = 0;
  #volume = 1;
  #rate = 1;
  /** mpv gets one seek at a time; `stale` means that another is wanted after it. */
  #seek: 'done' | 'running' | 'stale' = 'done';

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
    // In an absolute path, mpv cannot take "av://" or "-" for anything but a name.
    return statSync(fileName, { throwIfNoEntry: false })?.isFile() === true && this.#open(resolve(fileName));
  }

  override LoadURI(uri: string): boolean {
    if (uri.startsWith('file:')) return this.Load(fileURLToPath(uri));
    this.#unload();
    return /^https?:\/\//i.test(uri) && this.#open(uri);
  }

  override OnDestroy(): void {
    this.#unload();
  }

  override GetVideoSize(): wx.Size {
    return new wx.Size(this.#media.width, this.#media.height);
  }

  override GetDuration(): number {
    return this.#media.length;
  }

  override GetPosition(): number {
    return this.#position;
  }

  override SetPosition(where: number): boolean {
    if (!this.#media.canSeek) return false;
    this.#position = where;
    if (this.#seek === 'done') this.#sendSeek();
    else this.#seek = 'stale';
    return true;
  }

  override GetVolume(): number {
    return this.#volume;
  }

  override SetVolume(volume: number): boolean {
    this.#volume = volume;
    this.#mpv?.send('set_property', 'volume', 100 * Math.cbrt(volume)); // mpv's scale is cubic.
    return true;
  }

  override GetPlaybackRate(): number {
    return this.#rate;
  }

  override SetPlaybackRate(rate: number): boolean {
    if (rate < 0.25 || rate > 4) return false;
    this.#rate = rate;
    this.#mpv?.send('set_property', 'speed', rate);
    return true;
  }

  override Play(): boolean {
    return this.#mpv !== undefined && super.Play();
  }

  override Pause(): boolean {
    return this.#mpv !== undefined && super.Pause();
  }

  protected run(isRunning: boolean): void {
    this.#mpv?.send('set_property', 'pause', !isRunning);
    clearInterval(this.#poller);
    this.#poller = isRunning ? setInterval(() => void this.#poll(), 40) : undefined;
  }

  #open(source: string): boolean {
    const windowId = this.#screen?.GetHandle();
    if (!windowId) throw new MediaError('BACKEND', 'mpv can only be embedded on X11; set GDK_BACKEND=x11');
    const fail = (code: wx.media.MediaErrorCode, reason: string): void => {
      this.NotifyError(new MediaError(code, `cannot play "${source}": ${reason}`));
      this.Stop();
      this.#unload();
    };
    const onEvent = ({ event, file_error: problem = 'it holds nothing that mpv can play' }: MpvMessage): void => {
      if (event === 'playback-restart') void this.#onReady();
      // With --keep-open, only a failure ends a file.
      if (event === 'end-file') fail(isAbsolute(source) ? 'UNSUPPORTED' : 'NETWORK', problem);
    };
    this.#mpv = new MpvProcess(windowId, onEvent, (reason) => fail('BACKEND', reason));
    this.SetVolume(this.#volume);
    this.#mpv.send('loadfile', source);
    return true;
  }

  #unload(): void {
    this.enter(MEDIASTATE_STOPPED);
    this.#mpv?.end();
    this.#mpv = undefined;
    this.#media = nothing;
    this.#position = 0;
    this.#rate = 1;
    this.#seek = 'done';
  }

  #sendSeek(): void {
    this.#seek = 'running';
    this.#mpv?.send('set_property', 'time-pos', this.#position / 1000);
  }

  /** mpv has a picture ready: the first one, or the one that a seek led to. */
  async #onReady(): Promise<void> {
    const mpv = this.#mpv;
    if (this.#seek === 'stale') this.#sendSeek();
    else this.#seek = 'done';
    if (mpv === undefined || this.#media !== nothing) return;
    const answers = await Promise.all(['duration', 'dwidth', 'dheight', 'seekable'].map((name) => mpv.get(name)));
    if (mpv !== this.#mpv || this.#media !== nothing) return;
    const [seconds = 0, width = 0, height = 0, seekable] = answers.map((answer) => Number(answer ?? 0));
    this.#media = { length: Math.round(seconds * 1000), width, height, canSeek: Boolean(seekable) };
    this.NotifyMovieLoaded();
  }

  async #poll(): Promise<void> {
    const [mpv, poller, position] = [this.#mpv, this.#poller, this.#position];
    const isSettled = (): boolean => this.#seek === 'done' && this.#media !== nothing;
    if (mpv === undefined || !isSettled()) return;
    const [seconds, isAtEnd] = await Promise.all([mpv.get('time-pos'), mpv.get('eof-reached')]);
    // A pause, a seek or a load in the meantime has made these answers out of date.
    if (poller !== this.#poller || position !== this.#position || !isSettled()) return;
    if (typeof seconds === 'number') this.#position = Math.max(position, Math.round(seconds * 1000));
    if (isAtEnd !== true) return;
    this.#position = this.#media.length;
    this.reachEnd();
  }
}
