/** The rules on what a backend tells of its media: tracks, subtitles, tags and chapters. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MediaMetadata, MediaTrackKind } from '../media/index.js';
import { type Check, frameTolerance } from './check.js';
import { expect, type Fixture } from './fixture.js';

const kinds: readonly MediaTrackKind[] = ['video', 'audio', 'subtitle'];

function isLanguageTag(text: string): boolean {
  try {
    // The length is what tells 'ger' and 'deu' from 'de'.
    const [canonical = ''] = Intl.getCanonicalLocales(text);
    return canonical.split('-')[0]?.length === text.split('-')[0]?.length;
  } catch {
    return false;
  }
}

function selectedOf({ ctrl }: Fixture, kind: MediaTrackKind): number[] {
  return ctrl
    .GetTracks(kind)
    .filter(({ isSelected }) => isSelected)
    .map(({ index }) => index);
}

async function expectSelected(
  fixture: Fixture,
  after: string,
  kind: MediaTrackKind,
  index: number | null,
): Promise<void> {
  const selected = (): string => selectedOf(fixture, kind).join(' and ') || 'none';
  const expected = String(index ?? 'none');
  const isSelected = await fixture.eventually(() => selected() === expected);
  expect(isSelected, `after ${after}, the selected ${kind} track is ${selected()} instead of ${expected}`);
}

async function select(fixture: Fixture, kind: MediaTrackKind, index: number | null): Promise<void> {
  const call = `SelectTrack('${kind}', ${String(index)})`;
  fixture.expectSuccess(call, fixture.ctrl.SelectTrack(kind, index));
  await expectSelected(fixture, call, kind, index);
}

async function checkSubtitles(fixture: Fixture, folder: string): Promise<void> {
  const { ctrl } = fixture;
  await fixture.load();
  if (!fixture.hasPicture()) return;
  const count = ctrl.GetTracks('subtitle').length;
  const file = join(folder, 'check.srt');
  expect(!ctrl.LoadSubtitles(file), 'LoadSubtitles() returned true for a file that does not exist');
  await fixture.expectEvents('LoadSubtitles() of a file that does not exist', ['ERROR']);
  writeFileSync(file, '1\n00:00:00,000 --> 00:00:01,000\nA subtitle\n');
  fixture.expectSuccess('LoadSubtitles()', ctrl.LoadSubtitles(file));
  if (fixture.offers('GetTracks')) await expectSelected(fixture, 'LoadSubtitles()', 'subtitle', count);
  await fixture.play();
  await fixture.expectProgress('LoadSubtitles() and Play()');
  await fixture.load();
  expect(ctrl.GetTracks('subtitle').length === count, 'the added subtitles are still there after another Load()');
}

const textOf = ({ cover, ...tags }: MediaMetadata): string =>
  JSON.stringify(Object.fromEntries(Object.entries({ ...tags, cover: cover?.GetSize().toString() }).sort()));

export const descriptionChecks: readonly Check[] = [
  {
    topic: 'tracks',
    title: 'Listing the tracks',
    needs: ['GetTracks'],
    async run(fixture) {
      await fixture.load();
      const tracks = fixture.answer(() => fixture.ctrl.GetTracks());
      expect(tracks.length > 0, 'once loaded, GetTracks() is empty');
      for (const kind of kinds) {
        const indexes = fixture.ctrl.GetTracks(kind).map(({ index }) => index);
        expect(
          indexes.every((index, place) => index === place),
          `the ${kind} tracks are numbered ${indexes.join(', ')} instead of from 0`,
        );
        expect(selectedOf(fixture, kind).length <= 1, `more than one ${kind} track is selected`);
      }
      expect(
        tracks.some(({ isSelected }) => isSelected),
        'no track is selected',
      );
      for (const { language } of tracks) {
        expect(language === '' || isLanguageTag(language), `the language "${language}" is not a BCP 47 tag like "de"`);
      }
    },
  },
  {
    topic: 'tracks',
    title: 'Changing track while playing',
    needs: ['SelectTrack'],
    async run(fixture) {
      await fixture.load();
      await fixture.play();
      for (const kind of kinds) {
        const tracks = fixture.ctrl.GetTracks(kind);
        const track = tracks.find(({ isSelected }) => !isSelected) ?? tracks[0];
        if (track !== undefined) await select(fixture, kind, track.index);
        if (track?.kind === 'subtitle') await select(fixture, kind, null);
      }
      await fixture.expectEvents('SelectTrack()', []);
      fixture.expectState('SelectTrack()', 'PLAYING');
      await fixture.expectProgress('SelectTrack()');
    },
  },
  {
    topic: 'tracks',
    title: 'Loading subtitles',
    needs: ['LoadSubtitles'],
    async run(fixture) {
      const folder = mkdtempSync(join(tmpdir(), 'wxts-check-'));
      try {
        await checkSubtitles(fixture, folder);
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  },
  {
    topic: 'metadata',
    title: 'Reading the tags',
    needs: ['GetMetadata'],
    async run(fixture) {
      const { ctrl } = fixture;
      let announced = '';
      fixture.onNext('LOADED', () => (announced = textOf(ctrl.GetMetadata())));
      fixture.onMetadata(() => (announced = textOf(ctrl.GetMetadata())));
      await fixture.load();
      await fixture.play();
      const isAnnounced = await fixture.eventually(() => textOf(ctrl.GetMetadata()) === announced);
      expect(isAnnounced, `the tags went from ${announced} to ${textOf(ctrl.GetMetadata())} with no METADATA event`);
      for (const [name, value] of Object.entries(ctrl.GetMetadata())) {
        expect(value !== '', `${name} is empty; leave out a tag that is not known`);
      }
    },
  },
  {
    topic: 'metadata',
    title: 'Listing the chapters',
    needs: ['GetChapters'],
    async run(fixture) {
      await fixture.load();
      let earliest = 0;
      for (const { title, start, end } of fixture.answer(() => fixture.ctrl.GetChapters())) {
        const chapter = `the chapter "${title}", from ${start} to ${end},`;
        expect(start >= earliest && end >= start, `${chapter} is out of order`);
        expect(end <= fixture.length + frameTolerance, `${chapter} ends after the media, at ${fixture.length}`);
        earliest = start;
      }
    },
  },
  ...(
    [
      ['IsSeekable', true],
      ['IsLive', false],
    ] as const
  ).map(([method, expected]): Check => ({
    topic: 'metadata',
    title: `Asking ${method}`,
    needs: [method],
    async run(fixture) {
      await fixture.load();
      expect(fixture.answer(() => fixture.ctrl[method]()) === expected, `it is ${String(!expected)} for a file`);
    },
  })),
];
