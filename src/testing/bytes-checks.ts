/** The rules on media that the program supplies itself. */
import { readFile } from 'node:fs/promises';
import type * as media from '../media/index.js';
import { type Check, frameTolerance } from './check.js';
import { expect } from './fixture.js';

function wholeCheck(what: string, wrap: (bytes: Uint8Array<ArrayBuffer>) => media.MediaBytes): Check {
  return {
    topic: 'bytes',
    title: `Loading ${what}`,
    needs: ['LoadAsync'],
    async run(fixture) {
      const { ctrl } = fixture;
      await fixture.load();
      if ((await fixture.loadAsync(wrap(await readFile(fixture.setup.fileName)))) === 'not taken') return;
      await fixture.expectEvents('LoadAsync()', ['LOADED']);
      expect(
        Math.abs(ctrl.Length() - fixture.length) <= frameTolerance,
        `Length() is ${ctrl.Length()} instead of the file's ${fixture.length}`,
      );
      expect(ctrl.IsSeekable() && ctrl.Seek(100) === 100, 'it cannot seek');
      fixture.command('Play');
      await fixture.expectProgress('Play()');
    },
  };
}

export const bytesChecks: readonly Check[] = [
  wholeCheck('a Uint8Array', (bytes) => bytes),
  wholeCheck('a Blob', (bytes) => new Blob([bytes])),
  {
    topic: 'bytes',
    title: 'Loading a stream',
    needs: ['LoadAsync'],
    async run(fixture) {
      let isOpen = false;
      async function* stream(): AsyncGenerator<Uint8Array> {
        const bytes = await readFile(fixture.setup.fileName);
        isOpen = true;
        try {
          for (let start = 0; start < bytes.length; start += 4096) yield bytes.subarray(start, start + 4096);
        } finally {
          isOpen = false;
        }
      }
      // Some files cannot be played without seeking, so the load may fail.
      const isLoaded = (await fixture.loadAsync(stream())) === 'loaded';
      await fixture.expectEvents('LoadAsync()', [isLoaded ? 'LOADED' : 'ERROR']);
      if (isLoaded) {
        fixture.command('Play');
        await fixture.expectProgress('Play()');
      }
      fixture.ctrl.Load('');
      expect(
        await fixture.eventually(() => !isOpen),
        "after Load(''), the stream is neither read to its end nor closed",
      );
    },
  },
];
