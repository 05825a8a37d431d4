// What any backend that plays has to get right: an event for each change of state, and the end of the media.
import * as wx from 'wxts';

const { MEDIASTATE_STOPPED, MEDIASTATE_PAUSED, MEDIASTATE_PLAYING } = wx.media;

export abstract class TransportBackend extends wx.media.MediaBackendCommonBase {
  #state = MEDIASTATE_STOPPED;

  /** Starts or halts the media where it is. */
  protected abstract run(isRunning: boolean): void;

  override GetState(): wx.media.MediaState {
    return this.#state;
  }

  override Play(): boolean {
    if (this.enter(MEDIASTATE_PLAYING)) this.QueuePlayEvent();
    return true;
  }

  override Pause(): boolean {
    if (this.enter(MEDIASTATE_PAUSED)) this.QueuePauseEvent();
    return true;
  }

  override Stop(): boolean {
    if (this.enter(MEDIASTATE_STOPPED)) this.QueueStopEvent();
    this.SetPosition(0);
    return true;
  }

  /** Changes the state with no event, and says whether it was a change. */
  protected enter(state: wx.media.MediaState): boolean {
    if (state === this.#state) return false;
    this.#state = state;
    this.run(state === MEDIASTATE_PLAYING);
    return true;
  }

  /** To be called when playing has brought the position to the duration. */
  protected reachEnd(): void {
    if (this.SendStopEvent()) {
      this.enter(MEDIASTATE_STOPPED);
      this.SetPosition(0);
      this.QueueFinishEvent();
    } else if (this.#state === MEDIASTATE_PLAYING && this.GetPosition() >= this.GetDuration()) {
      this.Pause(); // The handler vetoed, and did not seek.
    }
  }
}
