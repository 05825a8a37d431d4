/** The rules on loading, states, seeking and the end of the media. */
import { now } from '../core/for-modules.js';
import * as wx from '../core/index.js';
import { type Check, endEvents, frameTolerance, pauseEvents, playEvents } from './check.js';
import { expect, type EventName, type StateName, type Fixture } from './fixture.js';

async function checkSeeks(fixture: Fixture, state: StateName): Promise<void> {
  const { ctrl, length } = fixture;
  const isPlaying = state === 'PLAYING';
  const seek = (where: number, mode: 'FromStart' | 'FromCurrent' | 'FromEnd', expected: number): void => {
    const call = `Seek(${where}, ${mode})`;
    const before = now();
    const reached = ctrl.Seek(where, wx.SeekMode[mode]);
    expect(reached === expected, `${call} returned ${reached} instead of ${expected}`);
    fixture.expectPosition(call, expected, isPlaying ? frameTolerance + now() - before : 1);
    fixture.expectState(call, state);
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
  await fixture.expectEvents('seeking', []);
  fixture.expectState('seeking', state);
  if (isPlaying) await fixture.expectProgress('seeking');
  else fixture.expectPosition('seeking and waiting', early, frameTolerance);
}

function nextTrackCheck(handler: 'STOP' | 'FINISHED'): Check {
  return {
    topic: 'end',
    title: `Loading the next track in the ${handler} handler`,
    async run(fixture) {
      await fixture.load();
      fixture.onNext(handler, () => fixture.ctrl.Load(fixture.setup.fileName));
      fixture.playEnding();
      const ending: readonly EventName[] = handler === 'STOP' ? ['STOP'] : endEvents;
      await fixture.expectEvents('the end and a Load()', [...playEvents, ...ending, 'LOADED']);
      fixture.expectState('the Load()', 'STOPPED');
      await fixture.play();
      await fixture.expectProgress('playing the next track');
    },
  };
}

export const playbackChecks: readonly Check[] = [
  {
    topic: 'load',
    title: 'Loading',
    async run(fixture) {
      await fixture.expectEvents('creating the control', []);
      await fixture.load();
      fixture.expectState('Load()', 'STOPPED');
      fixture.expectPosition('Load()', 0);
    },
  },
  {
    topic: 'load',
    title: 'Loading a file that does not exist',
    async run(fixture) {
      fixture.ctrl.Load(fixture.missingFile);
      await fixture.expectEvents('Load()', ['ERROR']);
      await fixture.load();
    },
  },
  {
    topic: 'load',
    title: 'Loading while playing',
    async run(fixture) {
      await fixture.load();
      await fixture.play();
      fixture.startLoad();
      await fixture.load();
      fixture.expectState('Load()', 'STOPPED');
      fixture.expectPosition('Load()', 0);
    },
  },
  {
    topic: 'load',
    title: 'Unloading',
    async run(fixture) {
      await fixture.load();
      await fixture.play();
      fixture.ctrl.Load('');
      await fixture.expectEvents("Load('')", []);
      await fixture.load();
    },
  },
  {
    topic: 'state',
    title: 'Playing and pausing',
    async run(fixture) {
      await fixture.load();
      fixture.command('Play');
      fixture.command('Play');
      await fixture.expectEvents('Play() twice', playEvents);
      await fixture.expectProgress('Play()');
      await fixture.expectBufferingOver();
      fixture.command('Pause');
      fixture.command('Pause');
      await fixture.expectEvents('Pause() twice', pauseEvents);
      const position = fixture.ctrl.Tell();
      await fixture.settle();
      fixture.expectPosition('waiting while paused', position, 20);
      fixture.command('Play');
      fixture.expectPosition('resuming', position, frameTolerance);
      await fixture.expectEvents('resuming', playEvents);
    },
  },
  {
    topic: 'state',
    title: 'Stopping',
    async run(fixture) {
      const { ctrl } = fixture;
      await fixture.load();
      const size = ctrl.GetBackend()?.GetVideoSize();
      ctrl.Seek(fixture.length / 3);
      await fixture.play();
      fixture.command('Stop');
      fixture.expectPosition('Stop()', 0);
      fixture.command('Stop');
      await fixture.expectEvents('Stop() twice', ['STATECHANGED', 'STOP']);
      expect(
        ctrl.Length() === fixture.length,
        `after Stop(), Length() is ${ctrl.Length()} instead of ${fixture.length}`,
      );
      expect(String(ctrl.GetBackend()?.GetVideoSize()) === String(size), 'Stop() changed the size of the video');
      fixture.command('Play');
      fixture.expectPosition('Stop() and Play()', 0, frameTolerance);
      await fixture.expectProgress('Stop() and Play()');
    },
  },
  ...(['STOPPED', 'PAUSED', 'PLAYING'] as const).map((state): Check => ({
    topic: 'seek',
    title: `Seeking while ${state.toLowerCase()}`,
    async run(fixture) {
      await fixture.load();
      if (state !== 'STOPPED') await fixture.play();
      if (state === 'PAUSED') {
        fixture.command('Pause');
        await fixture.expectEvents('Pause()', pauseEvents);
      }
      await checkSeeks(fixture, state);
    },
  })),
  {
    topic: 'end',
    title: 'Reaching the end',
    async run(fixture) {
      await fixture.load();
      fixture.playEnding();
      await fixture.expectEvents('playing to the end', [...playEvents, ...endEvents]);
      fixture.expectState('the end', 'STOPPED');
      fixture.expectPosition('the end', 0);
      await fixture.play();
      await fixture.expectProgress('playing again');
    },
  },
  nextTrackCheck('STOP'),
  nextTrackCheck('FINISHED'),
  {
    topic: 'veto',
    title: 'Vetoing the stop at the end',
    async run(fixture) {
      await fixture.load();
      fixture.onNext('STOP', (event) => {
        event.Veto();
      });
      fixture.playEnding();
      const events: EventName[] = [...playEvents, 'STOP'];
      await fixture.expectEvents('a veto', events, [...events, 'STATECHANGED'], [...events, ...pauseEvents]);
      fixture.expectState('a veto', 'PAUSED');
      fixture.expectPosition('a veto', fixture.length, 2 * frameTolerance);
    },
  },
  {
    topic: 'veto',
    title: 'Looping by a veto and a seek',
    async run(fixture) {
      await fixture.load();
      fixture.onNext('STOP', (event) => {
        event.Veto();
        fixture.ctrl.Seek(0);
      });
      fixture.playEnding();
      await fixture.expectEvents('a veto and a Seek()', [...playEvents, 'STOP']);
      fixture.expectState('a veto and a Seek()', 'PLAYING');
      await fixture.expectProgress('a veto and a Seek()');
    },
  },
];
