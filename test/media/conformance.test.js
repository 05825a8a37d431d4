// Each backend here has one fault, which the check must put into words.
import { spawn } from 'node:child_process';
import test from 'ava';
import * as wx from 'wxts';
import { CheckBackend } from 'wxts/testing';
import { app } from '../support/gui.js';
import { Countdown, countdown } from '../support/guide.js';
import { register } from '../support/media.js';

const { MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = wx.media;
const file = countdown(30);
const leftovers = [];

const faults = [
  [
    'load',
    /^Loading: after Load\(\), expected LOADED but got LOADED, STATECHANGED, PAUSE$/,
    class PausesOnLoad extends Countdown {
      NotifyMovieLoaded() {
        super.NotifyMovieLoaded();
        this.QueuePauseEvent();
      }
    },
  ],
  [
    'load',
    /^Loading a file that does not exist: after Load\(\), expected ERROR but got LOADED$/,
    class LoadsAnything extends Countdown {
      Load(name) {
        return super.Load(name && file);
      }
    },
  ],
  [
    'state',
    /^Playing and pausing: after Play\(\) twice, expected STATECHANGED, PLAY but got STATECHANGED, PLAY, STATECHANGED, PLAY$/,
    class RepeatsPlay extends Countdown {
      Play() {
        if (this.state === MEDIASTATE_PLAYING) this.QueuePlayEvent();
        return super.Play();
      }
    },
  ],
  [
    'state',
    /^Playing and pausing: after Play\(\), the state is STOPPED instead of PLAYING$/,
    class Lags extends Countdown {
      Play() {
        wx.CallAfter(() => wx.IsAlive(this) && super.Play());
        return true;
      }
    },
  ],
  [
    'state',
    /^Stopping: after Stop\(\), Tell\(\) is \d+ instead of 0$/,
    class StopsInPlace extends Countdown {
      Stop() {
        if (this.enter(MEDIASTATE_STOPPED, this.GetPosition())) this.QueueStopEvent();
        return true;
      }
    },
  ],
  [
    'seek',
    /^Seeking while paused: after Seek\(13500, FromStart\), Tell\(\) is 10000 instead of 13500$/,
    class SeeksToKeyFrames extends Countdown {
      SetPosition(where) {
        return super.SetPosition(where - (where % 5000));
      }
    },
  ],
  [
    'seek',
    /^Seeking while playing: Seek\(13500, FromStart\) returned -1 instead of 13500$/,
    class ThrowsOnSeek extends Countdown {
      SetPosition() {
        throw new Error('no');
      }
    },
  ],
  [
    'end',
    /^Reaching the end: .* but got STATECHANGED, PLAY, STOP, STATECHANGED, FINISHED, STATECHANGED, STOP$/,
    class StopsTwice extends Countdown {
      QueueFinishEvent() {
        super.QueueFinishEvent();
        this.QueueStopEvent();
      }
    },
  ],
  [
    'veto',
    /^Vetoing the stop at the end: after a veto, .* but got STATECHANGED, PLAY, STOP, STATECHANGED, FINISHED$/,
    class IgnoresVeto extends Countdown {
      SendStopEvent() {
        super.SendStopEvent();
        return true;
      }
    },
  ],
  [
    'teardown',
    /^Destroying the control while it plays: the backend goes on calling PresentFrame after OnDestroy$/,
    class PlaysOn extends Countdown {
      OnDestroy() {
        leftovers.push(() => this.timer.Stop());
      }
    },
  ],
  [
    'teardown',
    /^Destroying the control while it loads: OnDestroy left a child process behind$/,
    class Abandons extends Countdown {
      CreateControl() {
        if (leftovers.length > 0) return true;
        const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 600_000)'], { stdio: 'ignore' });
        leftovers.push(() => child.kill());
        return true;
      }
    },
  ],
  [
    'teardown',
    /^Destroying the control in the STOP handler: it threw DeadObjectError/,
    class UsesDeadControl extends Countdown {
      tick() {
        super.tick();
        this.ctrl.Refresh();
      }
    },
  ],
];

for (const [topic, complaint, Class] of faults) {
  test(`the check catches ${Class.name}`, async (t) => {
    t.teardown(() => leftovers.splice(0).forEach((clear) => clear()));
    const failures = await CheckBackend(register(t, Class), file, { only: [topic], timeout: 1500 });
    t.true(
      failures.some((failure) => complaint.test(failure)),
      failures.join('\n'),
    );
    t.false(Object.hasOwn(app, 'OnError'));
  });
}

test('a backend that never answers fails by the timeout', async (t) => {
  class Mute extends wx.media.MediaBackendCommonBase {
    Load() {
      return true;
    }
  }
  const failures = await CheckBackend(register(t, Mute), file, { only: ['veto'], timeout: 50 });
  t.is(failures[0], 'Vetoing the stop at the end: after Load(), expected LOADED but got no events');
});

test('an unknown backend fails, and wrong arguments are refused', async (t) => {
  t.regex((await CheckBackend('Nonesuch', file))[0], /no usable backend "Nonesuch".*Countdown/);
  await t.throwsAsync(CheckBackend('Countdown'), { message: /fileName must be a name/ });
  await t.throwsAsync(CheckBackend('Countdown', file, { only: ['sound'] }), { message: /only must be .*load, state/ });
  await t.throwsAsync(CheckBackend('Countdown', file, { timeout: 0 }), { message: /timeout must be/ });
});
