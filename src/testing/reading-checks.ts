/** The rules on Frames and Samples. The control itself reports an item of the wrong shape, as an ERROR. */
import type { MediaFrame, MediaSamples } from '../media/index.js';
import { type Check, endEvents, frameTolerance } from './check.js';
import { expect, type Fixture } from './fixture.js';

interface Reading<T> {
  readonly items: T[];
  hasEnded: boolean;
}

/** Enough to judge by; a backend that does not end must not fill the memory. */
const mostItems = 20;

function read<T>(iterable: AsyncIterable<T>): Reading<T> {
  const reading: Reading<T> = { items: [], hasEnded: false };
  void (async () => {
    for await (const item of iterable) if (reading.items.length < mostItems) reading.items.push(item);
    reading.hasEnded = true;
  })();
  return reading;
}

async function expectEnded(fixture: Fixture, after: string, readings: readonly Reading<unknown>[]): Promise<void> {
  expect(await fixture.eventually(() => readings.every(({ hasEnded }) => hasEnded)), `it did not end after ${after}`);
}

async function playStartAndEnd(fixture: Fixture, readings: readonly Reading<unknown>[]): Promise<void> {
  const { ctrl } = fixture;
  await fixture.play();
  expect(
    await fixture.eventually(() => ctrl.Tell() >= 300),
    `with a reader that does not read, Tell() stays at ${ctrl.Tell()}`,
  );
  fixture.playEnding();
  await fixture.expectEvents('playing to the end', endEvents);
  await expectEnded(fixture, 'FINISHED', readings);
}

function expectSequence({ length }: Fixture, items: readonly (MediaFrame | MediaSamples)[], isDue: boolean): void {
  expect(items.length > 0 || !isDue, 'it gave nothing');
  const positions = items.map(({ position }) => position);
  const isRising = positions.every((position, place) => position >= (positions[place - 1] ?? -frameTolerance));
  const listed = positions.map(Math.round).join(', ');
  expect(isRising && (items.length < 3 || new Set(positions).size > 1), `the positions do not rise: ${listed}`);
  expect(Math.max(...positions) <= length + frameTolerance, `the positions go past the length, ${length}: ${listed}`);
  items.forEach(({ data }, place) => {
    const isReused = items
      .slice(0, place)
      .some((other) => other.data.buffer === data.buffer && other.data.byteOffset === data.byteOffset);
    expect(!isReused, "two items share their data, which has to be the reader's to keep");
  });
}

function expectFrames(fixture: Fixture, { items }: Reading<MediaFrame>, expected: string): void {
  expectSequence(fixture, items, fixture.hasPicture());
  for (const { width, height, format } of items) {
    const found = `${width}x${height} ${format}`;
    expect(found === expected, `a frame is ${found} instead of ${expected}`);
  }
}

export const readingChecks: readonly Check[] = [
  {
    topic: 'frames',
    title: 'Reading frames',
    needs: ['Frames'],
    async run(fixture) {
      const { ctrl } = fixture;
      await fixture.load();
      const [width, height] = ctrl.GetBackend()?.GetVideoSize() ?? [];
      // An odd width shows a wrong stride.
      const [plain, scaled] = [read(ctrl.Frames()), read(ctrl.Frames({ size: [33, 20], format: 'rgb' }))];
      ctrl.Frames(); // Never read, which must hold nothing up.
      await playStartAndEnd(fixture, [plain, scaled]);
      expectFrames(fixture, plain, `${String(width)}x${String(height)} rgba`);
      expectFrames(fixture, scaled, '33x20 rgb');
    },
  },
  {
    topic: 'frames',
    title: 'Reading samples',
    needs: ['Samples'],
    async run(fixture) {
      const { ctrl } = fixture;
      await fixture.load();
      const reading = read(ctrl.Samples());
      ctrl.Samples(); // Never read, which must hold nothing up.
      await playStartAndEnd(fixture, [reading]);
      expectSequence(fixture, reading.items, ctrl.GetTracks('audio').length > 0);
      for (const { data, channels } of reading.items) {
        expect(data.length % channels === 0, `${data.length} samples do not divide among ${channels} channels`);
        // A lossy decoder overshoots a little.
        expect(
          data.every((sample) => Math.abs(sample) < 2),
          'the samples are not from -1 to 1',
        );
      }
    },
  },
  ...(['Frames', 'Samples'] as const).map((method): Check => ({
    topic: 'frames',
    title: `Loading while ${method.toLowerCase()} are read`,
    needs: [method],
    async run(fixture) {
      await fixture.load();
      const replaced = read<unknown>(fixture.ctrl[method]());
      await fixture.load();
      await expectEnded(fixture, 'another Load()', [replaced]);
      const unloaded = read<unknown>(fixture.ctrl[method]());
      fixture.ctrl.Load('');
      await expectEnded(fixture, "Load('')", [unloaded]);
    },
  })),
];
