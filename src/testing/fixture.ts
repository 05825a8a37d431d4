/** One check's control, the events that it has sent, and the ways to say what was expected of it. */
import { now, sleep } from '../core/for-modules.js';
import * as wx from '../core/index.js';
import * as media from '../media/index.js';

const binders = {
  LOADED: media.EVT_MEDIA_LOADED,
  STATECHANGED: media.EVT_MEDIA_STATECHANGED,
  PLAY: media.EVT_MEDIA_PLAY,
  PAUSE: media.EVT_MEDIA_PAUSE,
  STOP: media.EVT_MEDIA_STOP,
  FINISHED: media.EVT_MEDIA_FINISHED,
  ERROR: media.EVT_MEDIA_ERROR,
};
export type EventName = keyof typeof binders;
export type StateName = 'STOPPED' | 'PAUSED' | 'PLAYING';

/** How long to listen for an event that should not come. */
const quietMilliseconds = 120;

/** What a check throws when the backend breaks a rule. */
export class RuleViolation extends Error {}

export function expect(condition: boolean, message: string): asserts condition {
  if (!condition) throw new RuleViolation(message);
}

const listed = (names: readonly string[]): string => (names.length > 0 ? names.join(', ') : 'no events');

export interface Setup {
  readonly backendName: string;
  readonly fileName: string;
  readonly timeout: number;
  /** What kept Node running before the control was made. */
  readonly resources: readonly string[];
}

export class Fixture {
  readonly ctrl: media.MediaCtrl;
  /** The length of the media, once it is loaded. */
  length = 0;
  readonly #events: EventName[] = [];
  #error = '';

  constructor(
    readonly setup: Setup,
    frame: wx.Frame,
  ) {
    for (const name of Object.keys(binders) as EventName[]) {
      frame.Bind(binders[name], (event) => {
        this.#events.push(name);
        if (name === 'ERROR') this.#error = ` (${event.GetError()?.message ?? 'with no error'})`;
      });
    }
    this.ctrl = new media.MediaCtrl(frame, { szBackend: setup.backendName });
  }

  /** Waits for the condition, and says whether it came true in time. */
  async eventually(condition: () => boolean, extraTime = 0): Promise<boolean> {
    const deadline = now() + this.setup.timeout + extraTime;
    while (!condition()) {
      if (now() > deadline) return false;
      await sleep(5);
    }
    return true;
  }

  /** Gives late events the time to arrive. */
  async settle(): Promise<void> {
    await sleep(quietMilliseconds);
    await new Promise<void>((resolve) => {
      wx.CallAfter(resolve);
    });
  }

  /** Runs `action` in the next handler of this event. */
  onNext(name: EventName, action: (event: media.MediaEvent) => unknown): void {
    let isDue = true;
    this.ctrl.Bind(binders[name], (event) => {
      event.Skip();
      if (!isDue) return;
      isDue = false;
      action(event);
    });
  }

  /** The events since the last call must be these, or one of the `alternatives`. `after` names what caused them. */
  async expectEvents(after: string, expected: readonly EventName[], ...alternatives: EventName[][]): Promise<void> {
    const events = this.#events;
    const last = expected.at(-1);
    const isComplete = (): boolean => last === undefined || events.includes(last) || events.includes('ERROR');
    // The end of the media is as far off as its length, if the backend could not seek.
    await this.eventually(isComplete, expected.includes('STOP') ? this.length : 0);
    await this.settle();
    const seen = listed(events.splice(0));
    expect(
      [expected, ...alternatives].some((names) => listed(names) === seen),
      `after ${after}, expected ${listed(expected)} but got ${seen}${this.#error}`,
    );
    this.#error = '';
  }

  expectState(after: string, expected: StateName): void {
    const state = this.ctrl.GetState();
    const name = media.MediaState[state]?.replace('MEDIASTATE_', '') ?? state;
    expect(name === expected, `after ${after}, the state is ${name} instead of ${expected}`);
  }

  expectPosition(after: string, expected: number, tolerance = 0): void {
    const position = this.ctrl.Tell();
    expect(Math.abs(position - expected) <= tolerance, `after ${after}, Tell() is ${position} instead of ${expected}`);
  }

  async expectProgress(after: string): Promise<void> {
    const start = this.ctrl.Tell();
    expect(await this.eventually(() => this.ctrl.Tell() > start), `after ${after}, Tell() stays at ${start}`);
  }

  /** Gives a command, which must succeed and change the state at once. */
  command(name: 'Play' | 'Pause' | 'Stop'): void {
    expect(this.ctrl[name](), `${name}() returned false${this.#lastError()}`);
    this.expectState(`${name}()`, ({ Play: 'PLAYING', Pause: 'PAUSED', Stop: 'STOPPED' } as const)[name]);
  }

  startLoad(): void {
    expect(this.ctrl.Load(this.setup.fileName), `Load() returned false${this.#lastError()}`);
  }

  async load(): Promise<void> {
    this.startLoad();
    await this.expectEvents('Load()', ['LOADED']);
    this.length = this.ctrl.Length();
    expect(this.length >= 1000, `once loaded, Length() is ${this.length}; the media has to last a second or more`);
  }

  async play(): Promise<void> {
    this.command('Play');
    await this.expectEvents('Play()', ['STATECHANGED', 'PLAY']);
  }

  /** Plays the last moments of the media. The events that follow are SC and PLAY, and then those of the end. */
  playEnding(): void {
    this.ctrl.Seek(200, wx.FromEnd);
    this.command('Play');
  }

  #lastError(): string {
    const error = this.ctrl.GetLastError();
    return error === null ? '' : ` (${error.message})`;
  }
}
