/** Notices when nothing has happened for too long. It is a wx.Timer, since those go on during a blocking ShowModal. */
import { Timer } from '../../core/index.js';

export const patienceSeconds = 10;
const looksPerSecond = 2;

export class Watchdog extends Timer {
  readonly #getProgress: () => string;
  readonly #onStall: () => void;
  #progress = '';
  /** Not a time: a script that blocks Node also blocks any server in its own process. */
  #looksInVain = 0;

  constructor(getProgress: () => string, onStall: () => void) {
    super();
    this.#getProgress = getProgress;
    this.#onStall = onStall;
  }

  watch(isWanted: boolean): void {
    if (isWanted === this.IsRunning()) return;
    this.noteLife();
    if (isWanted) this.Start(1000 / looksPerSecond);
    else this.Stop();
  }

  noteLife(): void {
    this.#looksInVain = 0;
  }

  override Notify(): void {
    const progress = this.#getProgress();
    if (progress !== this.#progress) this.noteLife();
    this.#progress = progress;
    if (++this.#looksInVain >= patienceSeconds * looksPerSecond) this.#onStall();
  }
}
