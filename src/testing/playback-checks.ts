/** The rules on loading, states, seeking and the end of the media. */
import { now } from '../core/for-modules.js';
import { basename, dirname, join } from 'node:path';
import * as wx from '../core/index.js';
import { expect, type EventName, type StateName, type Trial } from './trial.js';

/** A group of the rules that CheckBackend checks. */
export type CheckTopic = 'load' | 'state' | 'seek' | 'end' | 'veto' | 'teardown';

export interface Check {
  readonly topic: CheckTopic;
  readonly title: string;
  run(trial: Trial): Promise<void>;
}

const playEvents: EventName[] = ['STATECHANGED', 'PLAY'];
const pauseEvents: EventName[] = ['STATECHANGED', 'PAUSE'];
const endEvents: EventName[] = ['STOP', 'STATECHANGED', 'FINISHED'];

/** A decoder may come to rest on a frame's edge. */
const frameTolerance = 100;

async function checkSeeks(trial: Trial, state: StateName): Promise<void> {
  const { ctrl, length } = trial;
  const isPlaying = state === 'PLAYING';
  const seek = (where: number, mode: 'FromStart' | 'FromCurrent' | 'FromEnd', expected: number): void => {
    const call = `Seek(${where}, ${mode})`;
    const before = now();
    const reached = ctrl.Seek(where, wx.SeekMode[mode]);
    expect(reached === expected, `${call} returned ${reached} instead of ${expected}`);
    trial.expectPosition(call, expected, isPlaying ? frameTolerance + now() - before : 1);
    trial.expectState(call, state);
  };
  const [early, middle] = [Math.round(length / 7), Math.round(length * 0.45)];
  seek(middle, 'FromStart', middle);
  seek(-500, 'FromStart', 0);
  if (!isPlaying) {
    seek(length + 500, 'FromStart', length);
    seek(middle, 'FromStart', middle);
    seek(-early, 'FromCurrent', ctrl.Tell() - early);
  }
  seek(length - early, 'FromEnd', early);
  await trial.expectEvents('seeking', []);
  trial.expectState('seeking', state);
  if (isPlaying) await trial.expectProgress('seeking');
  else trial.expectPosition('seeking and waiting', early, frameTolerance);
}

function nextTrackCheck(handler: 'STOP' | 'FINISHED'): Check {
  return {
    topic: 'end',
    title: `Loading the next track in the ${handler} handler`,
    async run(trial) {
      await trial.load();
      trial.onNext(handler, () => trial.ctrl.Load(trial.subject.fileName));
      trial.playEnding();
      const ending: EventName[] = handler === 'STOP' ? ['STOP'] : endEvents;
      await trial.expectEvents('the end and a Load()', [...playEvents, ...ending, 'LOADED']);
      trial.expectState('the Load()', 'STOPPED');
      await trial.play();
      await trial.expectProgress('playing the next track');
    },
  };
}

export const playbackChecks: readonly Check[] = [
  {
    topic: 'load',
    title: 'Loading',
    async run(trial) {
      await trial.expectEvents('creating the control', []);
      await trial.load();
      trial.expectState('Load()', 'STOPPED');
      trial.expectPosition('Load()', 0);
    },
  },
  {
    topic: 'load',
    title: 'Loading a file that does not exist',
    async run(trial) {
      const { fileName } = trial.subject;
      trial.ctrl.Load(join(dirname(fileName), `missing-${process.pid}-${basename(fileName)}`));
      await trial.expectEvents('Load()', ['ERROR']);
      await trial.load();
    },
  },
  {
    topic: 'load',
    title: 'Loading while playing',
    async run(trial) {
      await trial.load();
      await trial.play();
      trial.startLoad();
      await trial.load();
      trial.expectState('Load()', 'STOPPED');
      trial.expectPosition('Load()', 0);
    },
  },
  {
    topic: 'load',
    title: 'Unloading',
    async run(trial) {
      await trial.load();
      await trial.play();
      trial.ctrl.Load('');
      await trial.expectEvents("Load('')", []);
      await trial.load();
    },
  },
  {
    topic: 'state',
    title: 'Playing and pausing',
    async run(trial) {
      await trial.load();
      trial.command('Play');
      trial.command('Play');
      await trial.expectEvents('Play() twice', playEvents);
      await trial.expectProgress('Play()');
      trial.command('Pause');
      trial.command('Pause');
      await trial.expectEvents('Pause() twice', pauseEvents);
      const position = trial.ctrl.Tell();
      await trial.settle();
      trial.expectPosition('waiting while paused', position, 20);
      trial.command('Play');
      trial.expectPosition('resuming', position, frameTolerance);
      await trial.expectEvents('resuming', playEvents);
    },
  },
  {
    topic: 'state',
    title: 'Stopping',
    async run(trial) {
      const { ctrl } = trial;
      await trial.load();
      const size = ctrl.GetBackend()?.GetVideoSize();
      ctrl.Seek(trial.length / 3);
      await trial.play();
      trial.command('Stop');
      trial.expectPosition('Stop()', 0);
      trial.command('Stop');
      await trial.expectEvents('Stop() twice', ['STATECHANGED', 'STOP']);
      expect(ctrl.Length() === trial.length, `after Stop(), Length() is ${ctrl.Length()} instead of ${trial.length}`);
      expect(String(ctrl.GetBackend()?.GetVideoSize()) === String(size), 'Stop() changed the size of the video');
      trial.command('Play');
      trial.expectPosition('Stop() and Play()', 0, frameTolerance);
      await trial.expectProgress('Stop() and Play()');
    },
  },
  ...(['STOPPED', 'PAUSED', 'PLAYING'] as const).map((state): Check => ({
    topic: 'seek',
    title: `Seeking while ${state.toLowerCase()}`,
    async run(trial) {
      await trial.load();
      if (state !== 'STOPPED') await trial.play();
      if (state === 'PAUSED') {
        trial.command('Pause');
        await trial.expectEvents('Pause()', pauseEvents);
      }
      await checkSeeks(trial, state);
    },
  })),
  {
    topic: 'end',
    title: 'Reaching the end',
    async run(trial) {
      await trial.load();
      trial.playEnding();
      await trial.expectEvents('playing to the end', [...playEvents, ...endEvents]);
      trial.expectState('the end', 'STOPPED');
      trial.expectPosition('the end', 0);
      await trial.play();
      await trial.expectProgress('playing again');
    },
  },
  nextTrackCheck('STOP'),
  nextTrackCheck('FINISHED'),
  {
    topic: 'veto',
    title: 'Vetoing the stop at the end',
    async run(trial) {
      await trial.load();
      trial.onNext('STOP', (event) => {
        event.Veto();
      });
      trial.playEnding();
      const events: EventName[] = [...playEvents, 'STOP'];
      await trial.expectEvents('a veto', events, [...events, 'STATECHANGED'], [...events, ...pauseEvents]);
      trial.expectState('a veto', 'PAUSED');
      trial.expectPosition('a veto', trial.length, 2 * frameTolerance);
    },
  },
  {
    topic: 'veto',
    title: 'Looping by a veto and a seek',
    async run(trial) {
      await trial.load();
      trial.onNext('STOP', (event) => {
        event.Veto();
        trial.ctrl.Seek(0);
      });
      trial.playEnding();
      await trial.expectEvents('a veto and a Seek()', [...playEvents, 'STOP']);
      trial.expectState('a veto and a Seek()', 'PLAYING');
      await trial.expectProgress('a veto and a Seek()');
    },
  },
];
