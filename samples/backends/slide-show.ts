// A backend that plays a folder of pictures, in the order of their names.
import { readdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as wx from 'wxts';
import { TransportBackend } from './transport.js';

const millisecondsPerSlide = 3000;

function picturesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.(png|jpe?g|gif|bmp|tiff?)$/i.test(name))
    .sort(new Intl.Collator(undefined, { numeric: true }).compare)
    .map((name) => resolve(folder, name));
}

export class SlideShowBackend extends TransportBackend {
  // Unlike setInterval, a wx.Timer also runs during ShowModal().
  readonly #timer = new wx.Timer();
  #slides: string[] = [];
  #shown: string | undefined;
  #size = new wx.Size(0, 0);
  #rate = 1;
  /** The clock: a position, and the time since when it has been running from there. */
  #position = 0;
  #runningSince: number | undefined;

  constructor() {
    super();
    this.#timer.Bind(wx.EVT_TIMER, () => {
      this.#showSlide();
      if (this.GetPosition() >= this.GetDuration()) this.reachEnd();
    });
  }

  override Load(folder: string): boolean {
    this.#unload();
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return false;
    this.#slides = picturesIn(folder);
    if (this.#slides.length === 0) {
      this.NotifyError(new wx.media.MediaError('UNSUPPORTED', `cannot load "${folder}": it holds no pictures`));
      return false;
    }
    const size = this.#showSlide();
    if (size === undefined) return false;
    this.#size = size;
    this.NotifyMovieLoaded();
    return true;
  }

  override OnDestroy(): void {
    this.#unload();
  }

  override GetVideoSize(): wx.Size {
    return this.#size;
  }

  override GetDuration(): number {
    return this.#slides.length * millisecondsPerSlide;
  }

  override GetPosition(): number {
    const elapsed = this.#runningSince === undefined ? 0 : performance.now() - this.#runningSince;
    return Math.min(this.#position + elapsed * this.#rate, this.GetDuration());
  }

  override SetPosition(where: number): boolean {
    this.#setClock(where);
    this.#showSlide();
    return true;
  }

  override GetPlaybackRate(): number {
    return this.#rate;
  }

  override SetPlaybackRate(rate: number): boolean {
    if (rate < 0) return false;
    this.#setClock(this.GetPosition());
    this.#rate = rate;
    return true;
  }

  protected run(isRunning: boolean): void {
    this.#setClock(this.GetPosition());
    if (isRunning) this.#timer.Start(40);
    else this.#timer.Stop();
  }

  #setClock(position: number): void {
    this.#position = position;
    this.#runningSince = this.GetState() === wx.media.MEDIASTATE_PLAYING ? performance.now() : undefined;
  }

  #unload(): void {
    this.enter(wx.media.MEDIASTATE_STOPPED);
    this.#slides = [];
    this.#shown = undefined;
    this.#size = new wx.Size(0, 0);
    this.#position = 0;
    this.#rate = 1;
  }

  /** Presents the slide that is due, if it is a new one, and returns its size. The show goes on past a damaged one. */
  #showSlide(): wx.Size | undefined {
    const slide = this.#slides[Math.floor(this.GetPosition() / millisecondsPerSlide)] ?? this.#slides.at(-1);
    if (slide === undefined || slide === this.#shown) return undefined;
    this.#shown = slide;
    using quiet = new wx.LogNull(); // wx would report a damaged picture in a dialog.
    using image = new wx.Image(slide);
    if (!image.IsOk()) {
      this.NotifyError(new wx.media.MediaError('DECODE', `cannot show "${slide}": it is damaged, or not a picture`));
      return undefined;
    }
    this.PresentFrame({ data: image.GetData(), width: image.GetWidth(), height: image.GetHeight(), format: 'rgb' });
    return image.GetSize();
  }
}
