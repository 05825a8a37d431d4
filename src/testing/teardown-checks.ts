/** The rules on destroying a control. */
import { now } from '../core/for-modules.js';
import * as wx from '../core/index.js';
import type * as media from '../media/index.js';
import type { Check } from './playback-checks.js';
import { expect, type Trial } from './trial.js';

const resourceNames = new Map([
  ['Timeout', 'a timer'],
  ['ProcessWrap', 'a child process'],
  ['PipeWrap', 'a pipe or socket'],
  ['TCPSocketWrap', 'a network connection'],
  ['TCPServerWrap', 'a server'],
]);

/** The kinds of thing that keep Node running, of which there are now more than in `before`. */
function leftSince(before: readonly string[]): string[] {
  const count = (all: readonly string[], kind: string): number => all.filter((each) => each === kind).length;
  const now = process.getActiveResourcesInfo();
  return [...resourceNames].filter(([kind]) => count(now, kind) > count(before, kind)).map(([, name]) => name);
}

/** A late call is ordinary. Calls that never cease show a loop or a wx timer that was not stopped. */
async function expectSilence(trial: Trial, backend: media.MediaBackendCommonBase): Promise<void> {
  let lastCall = { name: '' };
  for (const name of ['PresentFrame', 'SendStopEvent', 'QueueEvent', 'NotifyMovieSizeChanged']) {
    const note = (): boolean => {
      lastCall = { name };
      return false;
    };
    Object.defineProperty(backend, name, { value: note, configurable: true });
  }
  let isQuiet = false;
  for (const deadline = now() + trial.subject.timeout; !isQuiet && now() < deadline;) {
    const before = lastCall;
    await trial.settle();
    isQuiet = lastCall === before;
  }
  expect(isQuiet, `the backend goes on calling ${lastCall.name} after OnDestroy`);
}

function teardownCheck(moment: string, reachAndDestroy: (trial: Trial) => Promise<void> | void): Check {
  return {
    topic: 'teardown',
    title: `Destroying the control ${moment}`,
    async run(trial) {
      const backend = trial.ctrl.GetBackend();
      await reachAndDestroy(trial);
      expect(await trial.eventually(() => !wx.IsAlive(trial.ctrl), trial.length), 'that event never came');
      if (backend !== null) await expectSilence(trial, backend);
      const isClear = await trial.eventually(() => leftSince(trial.subject.resources).length === 0);
      expect(isClear, `OnDestroy left ${leftSince(trial.subject.resources).join(' and ')} behind`);
    },
  };
}

export const teardownChecks: readonly Check[] = [
  teardownCheck('while it loads', (trial) => {
    trial.startLoad();
    trial.ctrl.Destroy();
  }),
  teardownCheck('while it plays', async (trial) => {
    await trial.load();
    await trial.play();
    trial.ctrl.Destroy();
  }),
  teardownCheck('in the LOADED handler', (trial) => {
    trial.onNext('LOADED', () => trial.ctrl.Destroy());
    trial.startLoad();
  }),
  ...(['PLAY', 'STOP', 'FINISHED'] as const).map((name) =>
    teardownCheck(`in the ${name} handler`, async (trial) => {
      await trial.load();
      trial.onNext(name, () => trial.ctrl.Destroy());
      trial.playEnding();
    }),
  ),
];
