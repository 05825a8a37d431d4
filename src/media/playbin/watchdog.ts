/** Notices when nothing has happened for too long. It is a wx.Timer, since those go on during a blocking ShowModal. */
import { Timer } from '../../core/index.js';

export const timeoutSeconds = 10;
const checksPerSecond = 2;

export class Watchdog extends Timer {
  readonly #getProgress: () => string;
  readonly #onStall: () => void;
  #progress = '';
  /** Not a time: a script that blocks Node also blocks any server in its own process. */
  #checksWithoutProgress = 0;

  constructor(getProgress: () => string, onStall: () => void) {
    super();
    this.#getProgress = getProgress;
    this.#onStall = onStall;
  }

  watch(isWanted: boolean): void {
    if (isWanted === this.IsRunning()) return;
    this.noteProgress();
    if (isWanted) this.Start(1000 / checksPerSecond);
    else this.Stop();
  }

  noteProgress(): void {
    this.#checksWithoutProgress = 0;
  }

  override Notify(): void {
    const progress = this.#getProgress();
    if (progress !== this.#progress) this.noteProgress();
    this.#progress = progress;
    if (++this.#checksWithoutProgress >= timeoutSeconds * checksPerSecond) this.#onStall();
  }
}
