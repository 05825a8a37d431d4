// The samples as programs, from their command lines.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { PNG } from 'pngjs';
import { clip } from '../support/clips.js';
import { windowTitled } from '../support/dialogs.js';
import { newFolder } from '../support/folders.js';
import { screenshot, until, xdotool } from '../support/gui.js';
import { isNear } from '../support/media.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { red, startSample } from './support.js';

const cacheVariable = isWindows ? 'LOCALAPPDATA' : 'XDG_CACHE_HOME';

test('the demonstration makes its clip, plays it to the end, and photographs it', async (t) => {
  const cache = join(newFolder(t), isWindows ? 'a cache ! é日本' : 'a "cache" ! folder');
  const { code, stdout, stderr } = await startSample('player/demo', [], { [cacheVariable]: cache }).ended;
  t.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  t.deepEqual(readdirSync(join(cache, 'wxts')), [isWindows ? 'Sunrise.avi' : 'Sunrise.webm']);
  t.deepEqual(stdout.match(/(?<=EVT_MEDIA_)(?!STATE)\w+/g), ['LOADED', 'PLAY', 'STOP', 'FINISHED']);

  const [, path] = /^Screenshot: (.*)$/m.exec(stdout);
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  rmSync(dirname(path), { recursive: true });
  const [skyRed, , skyBlue] = data.subarray(4 * (width * (height >> 3) + 40));
  t.true(skyBlue > skyRed + 40, 'the sky is blue');
});

test('the demonstration plays several files to the end of the last', async (t) => {
  const { code, stdout } = await startSample('player/demo', [clip('brief.mp4'), clip('brief.mp4')]).ended;
  rmSync(dirname(/^Screenshot: (.*)$/m.exec(stdout)[1]), { recursive: true });
  t.is(code, 0);
  t.deepEqual(stdout.match(/(?<=EVT_MEDIA_)(?!STATE)\w+/g), ['LOADED', 'PLAY', 'NEXT', 'STOP', 'FINISHED']);
});

test('bad arguments end the demonstration with the reason', async (t) => {
  for (const [args, reason] of [
    [['no such.mp4'], /no such\.mp4.*no such file/],
    [[clip('text.mp4')], /text\.mp4/],
    [[clip('brief.mp4'), '--backend', 'vlc'], /no media backend "vlc".*SlideShow, mpv/],
    [['--loud'], /--loud/],
    [['no such.mp4', clip('brief.mp4')], /no such\.mp4.*no such file/],
  ]) {
    const { code, stderr } = await startSample('player/demo', args).ended;
    t.is(code, 1);
    t.regex(stderr, reason);
  }
});

skipOnWindows('the clip needs no encoder there')(
  'without the encoder, the error names its package and nothing is cached',
  async (t) => {
    const cache = newFolder(t);
    const { code, stderr } = await startSample('player/demo', [], { XDG_CACHE_HOME: cache, PATH: cache }).ended;
    t.is(code, 1);
    t.regex(stderr, /gstreamer1\.0-tools/);
    t.deepEqual(readdirSync(join(cache, 'wxts')), []);
  },
);

test('the player takes a file and a backend, and quits quietly', async (t) => {
  const { ended } = startSample(
    'player/main',
    isWindows ? [clip('halves.avi'), '--backend', 'wxMCIMediaBackend'] : [clip('halves.mp4'), '--backend', 'mpv'],
  );
  await until(() => isNear(screenshot().at(250, 200), red));
  await xdotool('mousemove', 250, 200, 'key', 'ctrl+q');
  t.deepEqual(await ended, { code: 0, stdout: '', stderr: '' });
});

for (const [name, title] of Object.entries({ classic: 'MediaCtrl', notebook: 'Players', audio: 'Audio Player' })) {
  test(`the ${name} sample starts with a file`, async (t) => {
    const { child, ended } = startSample(`media/${name}/main`, [clip('halves.mp4')]);
    await windowTitled(`^${title}$`);
    if (name !== 'audio') await until(() => isNear(screenshot().at(120, 150), red));
    child.kill();
    t.is((await ended).stderr, '');
  });
}
