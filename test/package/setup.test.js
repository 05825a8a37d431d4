// `npm start`, and what it and `npm test` do before they build.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { PNG } from 'pngjs';
import { root } from '../../scripts/lib/run.mjs';
import { clip } from '../support/clips.js';
import { forbid, Project, showsClip, which } from './project.js';

const onDebian = which('dpkg-query') ? test : test.skip;

function setUp(t, names, managers) {
  const program = `import { setUp } from './scripts/lib/setup.mjs'; await setUp(${JSON.stringify(names)});`;
  return new Project(t, root).try(['node', '--input-type=module', '--eval', program], { PATH: managers.PATH });
}

test('with everything in place it does nothing', async (t) => {
  const managers = forbid('apt-get', 'sudo', 'npm');
  t.deepEqual(await setUp(t, ['cmake'], managers), { code: 0, output: '' });
  t.is(managers.tripped(), '');
});

onDebian(
  'it tries apt-get only as root, never sudo unasked, and gives the command for just what is missing',
  async (t) => {
    const managers = forbid('apt-get', 'sudo');
    const { code, output } = await setUp(t, ['cmake', 'not-installed'], managers);
    t.is(code, 1);
    t.regex(output, /^ {2}sudo apt-get update && sudo apt-get install -y --no-install-recommends not-installed$/m);
    t.is(managers.tripped(), process.getuid() === 0 ? 'apt-get\napt-get\n' : '');
  },
);

test('npm start with no display plays a file named from where the user is, and saves a screenshot', async (t) => {
  const project = new Project(t).write({ 'my clip.mp4': readFileSync(clip('brief.mp4')) });
  const output = await project.run(['npm', 'start', '--prefix', root, '--', 'my clip.mp4'], {
    DISPLAY: '',
    TMPDIR: project.folder,
  });
  t.regex(output, /EVT_MEDIA_LOADED[^]*EVT_MEDIA_PLAY[^]*EVT_MEDIA_FINISHED/);
  const [, screenshot] = /^Screenshot: (.*)$/m.exec(output);
  t.true(showsClip(PNG.sync.read(readFileSync(screenshot))));
});
