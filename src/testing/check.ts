/** What a check is, and the runs of events that many of them expect. */
import type { BackendMethod, EventName, Fixture } from './fixture.js';

/** A group of the rules that CheckBackend checks for every backend. */
export type CheckTopic = 'load' | 'state' | 'seek' | 'end' | 'veto' | 'teardown';

/** A group of the rules on what goes beyond wx, which apply to a backend that offers it. */
export type FeatureTopic = 'tracks' | 'metadata' | 'audio' | 'loop' | 'next' | 'frames' | 'bytes' | 'headers';

export interface Check {
  readonly topic: CheckTopic | FeatureTopic;
  readonly title: string;
  /** The check is skipped unless the backend overrides all of these. */
  readonly needs?: readonly BackendMethod[];
  run(fixture: Fixture): Promise<void>;
}

export const playEvents: readonly EventName[] = ['STATECHANGED', 'PLAY'];
export const pauseEvents: readonly EventName[] = ['STATECHANGED', 'PAUSE'];
export const endEvents: readonly EventName[] = ['STOP', 'STATECHANGED', 'FINISHED'];

/** A decoder may come to rest on a frame's edge. */
export const frameTolerance = 100;
