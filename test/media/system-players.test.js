// Windows' other backends: DirectShow, MCI and Windows Media Player.
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as wx from 'wxts';
import { isOpenHere } from '../samples/support.js';
import { runProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, pressKeys, screenshot, show, until } from '../support/gui.js';
import { delivered, isNear, newPlayer, ownWindowsBackends, register } from '../support/media.js';
import { isWindows } from '../support/platform.js';
import { black, blue, finished, loadedPlayer, playsPast, red, shows, showsHalves, take } from '../support/playbin.js';
import { deadAddress, listen, startServer } from '../support/servers.js';
import { skipOnLinux } from '../support/skip.js';

const { media } = wx;
const { MEDIABACKEND_DIRECTSHOW, MEDIABACKEND_MCI, MEDIABACKEND_WMP10, MEDIASTATE_STOPPED } = media;
const onWindows = skipOnLinux('these backends are for Windows');
const downloads = () => readdirSync(tmpdir()).filter((name) => name.startsWith('wxts-media-'));

test("the default backend comes first, then wx's, and then those used only by name", (t) => {
  const expected = isWindows
    ? [media.MEDIABACKEND_MEDIAFOUNDATION, MEDIABACKEND_DIRECTSHOW, MEDIABACKEND_WMP10, MEDIABACKEND_MCI]
    : [media.MEDIABACKEND_PLAYBIN, media.MEDIABACKEND_GSTREAMER];
  const mine = register(t, class extends media.MediaBackendCommonBase {});
  t.deepEqual(media.GetBackendNames(), [...expected, mine]);
  for (const szBackend of expected) {
    t.is(newPlayer(t, { szBackend }).ctrl.GetBackendName(), szBackend);
    t.throws(() => media.RegisterBackend(szBackend, class extends media.MediaBackendCommonBase {}), {
      message: /is taken/,
    });
  }
});

for (const [label, szBackend, test] of ownWindowsBackends()) {
  test(`${label}: the picture keeps its shape as the control changes, clear of the bar`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'halves.avi', { szBackend });
    t.deepEqual([...ctrl.GetClientSize(), ctrl.Length(), ctrl.IsSeekable()], [320, 240, 60_000, true]);
    await showsHalves(ctrl);
    ctrl.Play();
    ctrl.SetSize(360, 90);
    await shows(ctrl, [0.3, 0.5, black], [0.36, 0.05, red], [0.64, 0.95, blue], [0.7, 0.5, black]);
    ctrl.ShowPlayerControls();
    ctrl.SetSize(320, 240);
    const [bar] = ctrl.GetChildren();
    await shows(ctrl, [0.45, (bar.GetPosition().y - 3) / 240, red], [0.02, 0.3, black]);
    t.false(isNear(screenshot(bar).at(150, 1), red));
    ctrl.Load('');
    ctrl.SetSize(320, 240);
    await shows(ctrl, [0.45, 0.3, black]);
  });

  test(`${label}: a seek shows its frame, and pausing holds the position`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'seconds.avi', { szBackend });
    for (const [position, colour] of [
      [5000, blue],
      [1300, [0, 255, 0]],
      [300, red],
    ]) {
      t.is(ctrl.Seek(position), position);
      await shows(ctrl, [0.5, 0.5, colour]);
      const image = ctrl.Snapshot();
      if (szBackend === MEDIABACKEND_MCI) t.is(image, null);
      else t.true(isNear([image.GetRed(80, 60), image.GetGreen(80, 60), image.GetBlue(80, 60)], colour));
    }
    for (let round = 0; round < 3; round++) {
      const start = ctrl.Tell();
      const startedAt = performance.now();
      ctrl.Play();
      await playsPast(ctrl, start + 400);
      ctrl.Pause();
      t.true(ctrl.Tell() - start < performance.now() - startedAt + 150, `round ${round}`);
    }
  });

  test(`${label}: a rate is either taken or refused`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'halves.avi', { szBackend });
    t.deepEqual(
      [-1, 100, 1].map((rate) => ctrl.SetPlaybackRate(rate)),
      [false, false, true],
    );
    const rate = ctrl.SetPlaybackRate(2) ? 2 : 1;
    t.is(ctrl.GetPlaybackRate(), rate);
    ctrl.Play();
    await playsPast(ctrl, 500);
    const [start, startedAt] = [ctrl.Tell(), performance.now()];
    await playsPast(ctrl, start + 2000);
    t.is(Math.round((ctrl.Tell() - start) / (performance.now() - startedAt)), rate);
  });

  test(`${label}: a click on the picture reaches the control`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'halves.avi', { szBackend });
    const [event] = await Promise.all([wx.Once(ctrl, wx.EVT_LEFT_DOWN), click(ctrl)]);
    t.deepEqual([...event.GetPosition()], [160, 120]);
  });

  test(`${label}: any name plays, in two controls at once, and is let go of`, async (t) => {
    const folder = newFolder(t);
    const [first, second] = [0, 1].map(() => newPlayer(t, { szBackend }).ctrl);
    const deep = (count) => join(...Array(count).fill('a folder with a long name'), 'clip.avi');
    for (const name of ['Привет 日本 😀.avi', "a+b! %1 '; close all.avi", deep(6), deep(12)]) {
      const file = join(folder, name);
      mkdirSync(dirname(file), { recursive: true });
      copyFileSync(clip('clip.avi'), file);
      t.true(first.Load(file), first.GetLastError()?.message);
      await second.LoadAsync(pathToFileURL(file));
      t.deepEqual([first.Length(), second.Length(), isOpenHere(file)], [2000, 2000, true]);
      for (const ctrl of [first, second]) ctrl.Load('');
      t.false(isOpenHere(file));
    }
  });

  test(`${label}: what cannot be played is refused in words`, async (t) => {
    const { ctrl, events } = await loadedPlayer(t, 'clip.avi', { szBackend });
    const folder = newFolder(t);
    for (const [file, code, reason] of [
      [join(folder, 'gone.avi'), 'NOT_FOUND', /gone\.avi": there is no such file/],
      ['a\0b', 'NOT_FOUND', /no file has such a name/],
      [folder, 'UNSUPPORTED', /not a file/],
      [clip('text.mp4'), 'UNSUPPORTED', /text\.mp4": .*(DirectShow|MCI) error/],
      [clip('empty.mp4'), 'UNSUPPORTED', /empty\.mp4/],
    ]) {
      t.false(ctrl.Load(file));
      t.is(ctrl.GetLastError().code, code, file);
      t.regex(ctrl.GetLastError().message, reason);
      t.deepEqual([await take(events), ctrl.Play(), [...ctrl.GetBestSize()]], [['ERROR'], false, [0, 0]]);
    }
    ctrl.LoadURI(clip('clip.avi'));
    t.regex(ctrl.GetLastError().message, /not a URL; a file's name goes to Load/);
    await t.throwsAsync(ctrl.LoadAsync('rtsp://127.0.0.1/a'), { code: 'UNSUPPORTED', message: /only files and HTTP/ });
  });

  test(`${label}: an address is fetched without blocking, and leaves no file behind`, async (t) => {
    const before = downloads();
    const { url, release } = await startServer(t);
    const { ctrl, events } = newPlayer(t, { szBackend });
    t.true(ctrl.Load(url('brief.avi', { holdAt: 0.5 })) && ctrl.Play());
    await until(() => ctrl.DownloadProgress > 0);
    t.true(ctrl.DownloadProgress < ctrl.DownloadTotal);
    release();
    await finished(ctrl);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'LOADED', 'STOP', 'SC', 'FINISHED']);

    await ctrl.LoadAsync(url('clip.avi', { redirect: true }));
    t.is(ctrl.Length(), 2000);

    const endless = await listen(t, (_, response) => response.write('and so on'));
    for (const [address, code, message] of [
      [url('a.avi', { status: 404 }), 'NOT_FOUND', /a\.avi.*404/],
      [url('a.avi', { status: 500 }), 'NETWORK', /500/],
      [url('brief.avi', { cutAt: 0.5 }), 'NETWORK', /brief\.avi.*connection was lost/],
      [(await deadAddress(t)).replace('//', '//me:secret@'), 'NETWORK', /^(?!.*secret).*ECONNREFUSED/],
      [endless.origin, 'UNSUPPORTED', /states no length/],
    ]) {
      await t.throwsAsync(ctrl.LoadAsync(address), { code, message });
    }
    t.deepEqual(downloads(), before);
  });

  test(`${label}: it plays to its end while a menu is open`, async (t) => {
    const { frame, ctrl, events } = await loadedPlayer(t, 'brief.avi', { szBackend });
    const menu = new wx.Menu();
    menu.Append(wx.ID_ANY, 'Item');
    ctrl.Bind(media.EVT_MEDIA_FINISHED, (event) => {
      event.Skip();
      void pressKeys(frame, 'Escape');
    });
    ctrl.Play();
    frame.PopupMenu(menu, [330, 10]);
    t.deepEqual([events, ctrl.GetState()], [['SC', 'PLAY', 'STOP', 'SC', 'FINISHED'], MEDIASTATE_STOPPED]);
  });
}

for (const szBackend of [MEDIABACKEND_DIRECTSHOW, MEDIABACKEND_MCI, MEDIABACKEND_WMP10]) {
  onWindows(`${szBackend}: a program ends cleanly while it plays`, async (t) => {
    for (const [ending, code] of [
      ['process.exit(7);', 7],
      ['frame.Close(); await app.MainLoop();', 0],
    ]) {
      const outcome = await runProgram(`
        import { setTimeout as sleep } from 'node:timers/promises';
        const app = new wx.App();
        const frame = new wx.Frame(null);
        const ctrl = new wx.media.MediaCtrl(frame, { szBackend: '${szBackend}' });
        frame.Show();
        ctrl.Load(${JSON.stringify(clip('long.avi'))});
        while (ctrl.Tell() < 100) await sleep(10, ctrl.Play());
        ${ending}`);
      t.deepEqual(outcome, { code, signal: null, stdout: '', stderr: '' });
    }
  });
}

onWindows("Windows Media Player's parts are out of reach, and its control can go in any way", async (t) => {
  const frame = newFrame(t);
  const book = new wx.Notebook(frame);
  await show(frame);
  for (const end of [(ctrl) => ctrl.Destroy(), () => book.DeleteAllPages(), () => frame.Destroy()]) {
    book.DeleteAllPages();
    const ctrl = new media.MediaCtrl(book, { szBackend: MEDIABACKEND_WMP10 });
    book.AddPage(ctrl, 'Video');
    t.deepEqual([ctrl.GetBackend(), ctrl.GetChildren()], [null, []]);
    t.is(ctrl.GetEventHandler(), ctrl);
    ctrl.DestroyChildren();
    ctrl.SetSize(200, 150);
    t.true(ctrl.Load(clip('long.avi')));
    await until(() => ctrl.Play() && ctrl.Tell() > 0);
    end(ctrl);
    await until(() => !wx.IsAlive(ctrl));
    await delivered();
  }
});
