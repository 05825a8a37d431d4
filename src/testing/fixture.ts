/** One check's control, the events that it has sent, and the ways to say what was expected of it. */
import { basename, dirname, join } from 'node:path';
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
  NEXT: media.EVT_MEDIA_NEXT,
};
export type EventName = keyof typeof binders;
export type StateName = 'STOPPED' | 'PAUSED' | 'PLAYING';
export type BackendMethod = keyof media.MediaBackendCommonBase;
type LoadOutcome = 'loaded' | 'failed' | 'not taken';

/** If one of these comes in place of what was expected, there is no use in waiting. */
const finalEvents: readonly EventName[] = ['ERROR', 'FINISHED', 'NEXT'];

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
  #buffered = 100;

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
    frame.Bind(media.EVT_MEDIA_BUFFERING, (event) => (this.#buffered = event.GetPercent()));
    this.ctrl = new media.MediaCtrl(frame, { szBackend: setup.backendName });
  }

  /** A name like the media's that no file has. */
  get missingFile(): string {
    const { fileName } = this.setup;
    return join(dirname(fileName), `missing-${process.pid}-${basename(fileName)}`);
  }

  offers(method: BackendMethod): boolean {
    const backend = this.ctrl.GetBackend();
    return backend !== null && backend[method] !== media.MediaBackendCommonBase.prototype[method];
  }

  /** A song's cover may give it a size, but no video track. */
  hasPicture(): boolean {
    const hasSize = (this.ctrl.GetBackend()?.GetVideoSize().width ?? 0) > 0;
    return hasSize && (!this.offers('GetTracks') || this.ctrl.GetTracks('video').length > 0);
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

  onMetadata(action: () => unknown): void {
    this.ctrl.Bind(media.EVT_MEDIA_METADATA, action);
  }

  /** Waits for an event that may take the length of the media to come. It stays for expectEvents to judge. */
  async waitForEvent(name: EventName): Promise<void> {
    await this.eventually(() => this.#events.includes(name), this.length);
  }

  /** The events since the last call must be these, or one of the `alternatives`. `after` names what caused them. */
  async expectEvents(after: string, expected: readonly EventName[], ...alternatives: EventName[][]): Promise<void> {
    const events = this.#events;
    const last = expected.at(-1);
    const isWrongTurn = (name: EventName): boolean => finalEvents.includes(name) && !expected.includes(name);
    const isComplete = (): boolean => last === undefined || events.includes(last) || events.some(isWrongTurn);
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

  async expectBufferingOver(): Promise<void> {
    const isOver = await this.eventually(() => this.#buffered === 100);
    expect(isOver, `the last BUFFERING event says ${this.#buffered} instead of 100`);
  }

  expectSuccess(call: string, result: boolean): void {
    expect(result, `${call} returned false${this.#lastError()}`);
  }

  /** The answer to a query. The control gives an empty one if the backend fails, which must not pass for its own. */
  answer<T>(query: () => T): T {
    const before = this.ctrl.GetLastError();
    const answer = query();
    expect(this.ctrl.GetLastError() === before, `it failed${this.#lastError()}`);
    return answer;
  }

  expectSwitch(after: string, name: 'Muted' | 'Looping', expected: boolean): void {
    expect(this.ctrl[`Is${name}`]() === expected, `after ${after}, Is${name}() is ${String(!expected)}`);
  }

  setSwitch(name: 'Muted' | 'Looping', value: boolean): void {
    const call = `Set${name}(${String(value)})`;
    this.expectSuccess(call, this.ctrl[`Set${name}`](value));
    this.expectSwitch(call, name, value);
  }

  /** Gives a command, which must succeed and change the state at once. */
  command(name: 'Play' | 'Pause' | 'Stop'): void {
    this.expectSuccess(`${name}()`, this.ctrl[name]());
    this.expectState(`${name}()`, ({ Play: 'PLAYING', Pause: 'PAUSED', Stop: 'STOPPED' } as const)[name]);
  }

  startLoad(): void {
    this.expectSuccess('Load()', this.ctrl.Load(this.setup.fileName));
  }

  async load(): Promise<void> {
    this.startLoad();
    await this.expectEvents('Load()', ['LOADED']);
    this.length = this.ctrl.Length();
    expect(this.length >= 1000, `once loaded, Length() is ${this.length}; the media has to last a second or more`);
  }

  /** `not taken` is the answer of the base class, to which a backend may leave either bytes or headers. */
  async loadAsync(...args: Parameters<media.MediaCtrl['LoadAsync']>): Promise<LoadOutcome> {
    let outcome: LoadOutcome | undefined;
    this.ctrl.LoadAsync(...args).then(
      () => (outcome = 'loaded'),
      (error: unknown) => (outcome = /takes no (bytes|headers)$/.test(String(error)) ? 'not taken' : 'failed'),
    );
    await this.eventually(() => outcome !== undefined);
    expect(outcome !== undefined, 'LoadAsync() got neither NotifyMovieLoaded nor NotifyError');
    return outcome;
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
