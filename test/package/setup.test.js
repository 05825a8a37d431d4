// `npm start` and `npm run wine`, and what they and `npm test` do before they build.
// Skipped on Windows: it is about setting up a Debian machine.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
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

const wine = (...args) => ['npm', 'run', '--silent', '--prefix', root, 'wine', '--', ...args];

test("npm run wine passes on options, arguments, the user's folder and environment, input, output and the exit code", async (t) => {
  const project = new Project(t).write({
    'my script.ts': `
      const { platform, execArgv, argv, env } = process;
      const seen: unknown[] = [platform, execArgv.at(-1), argv.slice(2), env.GREETING, process.cwd()];
      process.stdin.setEncoding('utf8').once('data', (text: string) => {
        console.log(JSON.stringify([...seen, text]));
        process.stdin.once('end', () => (process.exitCode = 7));
      });`,
  });
  const args = ['a b', '"quoted" \\', '', '%PATH% & $HOME', '日本語', '--flag'];
  const env = { GREETING: 'Grüße "x"', DISPLAY: '', LANG: 'C', LC_ALL: '' };
  const { child, ended } = project.start(wine('--no-warnings', 'my script.ts', ...args), env);
  child.stdin.write('été');
  // The answer comes while the script is still running.
  const [answer] = await once(child.stdout, 'data');
  child.stdin.end();
  const folder = `Z:${project.folder.replaceAll('/', '\\')}`;
  t.deepEqual(JSON.parse(answer), ['win32', '--no-warnings', args, env.GREETING, folder, 'été']);
  t.is((await ended).code, 7);
});

/** The processes that have this in their environment. */
function processesWith(mark) {
  return readdirSync('/proc').filter((id) => {
    try {
      return readFileSync(`/proc/${id}/environ`, 'latin1').includes(mark);
    } catch {
      return false;
    }
  });
}

test('runs of npm run wine that overlap have a prefix each, and leave nothing running', async (t) => {
  const MARK = `wine-test-${process.pid}`;
  const script = `
    child_process.spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { detached: true, stdio: 'ignore' }).unref();
    console.log(process.env.WINECONFIGDIR);
    process.stdin.on('end', () => (process.exitCode = 256)).resume();`;
  const runs = [1, 2].map(() => new Project(t).start(wine('-e', script), { MARK, DISPLAY: '' }));
  const prefixes = await Promise.all(runs.map(async ({ child }) => String(await once(child.stdout, 'data'))));
  t.not(...prefixes);
  t.true(processesWith(MARK).length > 6);
  runs[0].child.stdin.end();
  t.is((await runs[0].ended).code, 1, 'a code whose last 8 bits are 0 is still a failure');
  await runs[1].stop();
  while (processesWith(MARK).length > 0) await sleep(100);
});
