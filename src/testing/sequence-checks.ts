/** The rules on what follows the end of the media: the same again, or the next. */
import { type Check, endEvents, playEvents } from './check.js';
import { expect, type EventName, type Fixture } from './fixture.js';

function setNext(fixture: Fixture, name: string | null): void {
  fixture.expectSuccess(name === null ? 'SetNext(null)' : 'SetNext()', fixture.ctrl.SetNext(name));
}

/** The media is near its end, and `events` are those of getting it there. */
async function expectLoop(fixture: Fixture, events: readonly EventName[]): Promise<void> {
  const { ctrl, length } = fixture;
  const hasWrapped = await fixture.eventually(() => ctrl.Tell() < length / 2, length);
  await fixture.expectEvents('the end of a loop', events);
  expect(hasWrapped, `after the end of a loop, Tell() is ${ctrl.Tell()} instead of starting again`);
  fixture.expectState('the end of a loop', 'PLAYING');
  await fixture.expectProgress('the end of a loop');
}

function withdrawalCheck(way: string, withdraw: (fixture: Fixture) => Promise<void> | void): Check {
  return {
    topic: 'next',
    title: `Withdrawing the next media by ${way}`,
    needs: ['SetNext'],
    async run(fixture) {
      await fixture.load();
      setNext(fixture, fixture.setup.fileName);
      await withdraw(fixture);
      fixture.playEnding();
      await fixture.expectEvents('playing to the end', [...playEvents, ...endEvents]);
    },
  };
}

export const sequenceChecks: readonly Check[] = [
  {
    topic: 'loop',
    title: 'Looping',
    needs: ['SetLooping'],
    async run(fixture) {
      fixture.setSwitch('Looping', true);
      fixture.startLoad();
      await fixture.load();
      fixture.expectSwitch('Load()', 'Looping', true);
      fixture.playEnding();
      await expectLoop(fixture, playEvents);
      fixture.playEnding();
      await expectLoop(fixture, []);
      fixture.setSwitch('Looping', false);
      fixture.playEnding();
      await fixture.expectEvents('SetLooping(false) and the end', endEvents);
    },
  },
  {
    topic: 'next',
    title: 'Going on to the next media',
    needs: ['SetNext'],
    async run(fixture) {
      const { ctrl } = fixture;
      await fixture.load();
      setNext(fixture, fixture.setup.fileName);
      let position = 0;
      fixture.onNext('NEXT', () => (position = ctrl.Tell()));
      fixture.playEnding();
      await fixture.expectEvents('playing to the end', [...playEvents, 'NEXT']);
      fixture.expectState('NEXT', 'PLAYING');
      expect(position < fixture.length / 2, `in the handler of NEXT, Tell() is ${position} instead of starting again`);
      await fixture.expectProgress('NEXT');
      fixture.playEnding();
      await fixture.expectEvents('the end of the next media', endEvents);
    },
  },
  withdrawalCheck('null', (fixture) => {
    setNext(fixture, null);
  }),
  withdrawalCheck('a new load', (fixture) => fixture.load()),
  {
    topic: 'next',
    title: 'Next media that does not exist',
    needs: ['SetNext'],
    async run(fixture) {
      await fixture.load();
      fixture.ctrl.SetNext(fixture.missingFile);
      fixture.playEnding();
      await fixture.waitForEvent('FINISHED');
      // A backend may find out at once, or only when it needs the file.
      const ordinary = [...playEvents, ...endEvents];
      const withErrorAt = (_: unknown, place: number): EventName[] => [
        ...ordinary.slice(0, place),
        'ERROR',
        ...ordinary.slice(place),
      ];
      await fixture.expectEvents('playing to the end', ['ERROR', ...ordinary], ...ordinary.map(withErrorAt));
      fixture.expectState('the end', 'STOPPED');
    },
  },
  {
    topic: 'next',
    title: 'Looping with next media set',
    needs: ['SetNext', 'SetLooping'],
    async run(fixture) {
      await fixture.load();
      setNext(fixture, fixture.setup.fileName);
      fixture.setSwitch('Looping', true);
      fixture.playEnding();
      await expectLoop(fixture, playEvents);
    },
  },
];
