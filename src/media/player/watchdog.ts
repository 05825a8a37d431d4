/** Notices when nothing has happened for too long. It is a wx.Timer, since those go on during a blocking ShowModal. */
import { Timer } from '../../core/index.js';

export const timeoutSeconds = 10;
const checksPerSecond = 2;

export interface Watched {
  getProgress(): string;
  /** Called in place of onStall, for as long as there is progress. */
  onCheck(): void;
  onStall(): void;
}

export class Watchdog extends Timer {
  readonly #watched: Watched;
  #progress = '';
  /** Not a time: a script that blocks Node also blocks any server in its own process. */
  #checksWithoutProgress = 0;

  constructor(watched: Watched) {
    super();
    this.#watched = watched;
  }

  watch(isWanted: boolean): void {
    if (isWanted === this.IsRunning()) return;
    this.#checksWithoutProgress = 0;
    if (isWanted) this.Start(1000 / checksPerSecond);
    else this.Stop();
  }

  override Notify(): void {
    const progress = this.#watched.getProgress();
    if (progress !== this.#progress) this.#checksWithoutProgress = 0;
    this.#progress = progress;
    if (++this.#checksWithoutProgress >= timeoutSeconds * checksPerSecond) this.#watched.onStall();
    else this.#watched.onCheck();
  }
}
