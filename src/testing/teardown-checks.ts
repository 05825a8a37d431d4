/** The rules on destroying a control. */
import { now } from '../core/for-modules.js';
import * as wx from '../core/index.js';
import type * as media from '../media/index.js';
import type { Check } from './check.js';
import { expect, type Fixture } from './fixture.js';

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
async function expectSilence(fixture: Fixture, backend: media.MediaBackendCommonBase): Promise<void> {
  let lastCall = { name: '' };
  for (const name of ['PresentFrame', 'SendStopEvent', 'QueueEvent', 'NotifyMovieSizeChanged']) {
    const note = (): boolean => {
      lastCall = { name };
      return false;
    };
    Object.defineProperty(backend, name, { value: note, configurable: true });
  }
  let isQuiet = false;
  for (const deadline = now() + fixture.setup.timeout; !isQuiet && now() < deadline;) {
    const before = lastCall;
    await fixture.settle();
    isQuiet = lastCall === before;
  }
  expect(isQuiet, `the backend goes on calling ${lastCall.name} after OnDestroy`);
}

function teardownCheck(moment: string, reachAndDestroy: (fixture: Fixture) => Promise<void> | void): Check {
  return {
    topic: 'teardown',
    title: `Destroying the control ${moment}`,
    async run(fixture) {
      const backend = fixture.ctrl.GetBackend();
      await reachAndDestroy(fixture);
      expect(await fixture.eventually(() => !wx.IsAlive(fixture.ctrl), fixture.length), 'that event never came');
      if (backend !== null) await expectSilence(fixture, backend);
      const isClear = await fixture.eventually(() => leftSince(fixture.setup.resources).length === 0);
      expect(isClear, `OnDestroy left ${leftSince(fixture.setup.resources).join(' and ')} behind`);
    },
  };
}

export const teardownChecks: readonly Check[] = [
  teardownCheck('while it loads', (fixture) => {
    fixture.startLoad();
    fixture.ctrl.Destroy();
  }),
  teardownCheck('while it plays', async (fixture) => {
    await fixture.load();
    await fixture.play();
    fixture.ctrl.Destroy();
  }),
  teardownCheck('in the LOADED handler', (fixture) => {
    fixture.onNext('LOADED', () => fixture.ctrl.Destroy());
    fixture.startLoad();
  }),
  ...(['PLAY', 'STOP', 'FINISHED'] as const).map((name) =>
    teardownCheck(`in the ${name} handler`, async (fixture) => {
      await fixture.load();
      fixture.onNext(name, () => fixture.ctrl.Destroy());
      fixture.playEnding();
    }),
  ),
];
