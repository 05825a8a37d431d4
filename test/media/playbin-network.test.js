import test from 'ava';
import { statSync } from 'node:fs';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { until } from '../support/gui.js';
import { newPlayer } from '../support/media.js';
import {
  finished,
  loadedPlayer,
  nextError,
  playsPast,
  showsHalves,
  take,
  testOf,
  testOfStalls,
} from '../support/playbin.js';
import { isWindows, isWine } from '../support/platform.js';
import { deadAddress, listen, startProxy, startServer } from '../support/servers.js';

const { MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = wx.media;

test('a clip from a server in this process loads through a redirect, seeks and plays', async (t) => {
  const { url, requests } = await startServer(t);
  const { ctrl, events } = await loadedPlayer(t, url('halves.mp4', { redirect: true }));
  t.deepEqual([ctrl.Length(), ...ctrl.GetBestSize()], [60000, 320, 240]);
  t.is(requests[1].url, '/halves.mp4');
  await showsHalves(ctrl);
  t.is(ctrl.Seek(59700), 59700);
  t.false(ctrl.SetPlaybackRate(-1));
  t.true(ctrl.SetPlaybackRate(2));
  ctrl.Play();
  await finished(ctrl);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
});

for (const name of ['index-last.mp4', 'clip.webm', 'clip.ogv', 'tone.mp3', 'tone.flac']) {
  testOf(name)(`${name} loads from a server, seeks, and plays to its end`, async (t) => {
    const { url } = await startServer(t);
    const { ctrl, events } = await loadedPlayer(t, url(name));
    t.is(ctrl.Seek(200, wx.FromEnd), ctrl.Length() - 200);
    ctrl.Play();
    await finished(ctrl);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  });
}

for (const [status, code] of [
  [404, 'NOT_FOUND'],
  [403, 'NETWORK'],
  [500, 'NETWORK'],
]) {
  test(`status ${status} is one ERROR that names it`, async (t) => {
    const { url } = await startServer(t);
    const { ctrl, events } = newPlayer(t);
    t.true(ctrl.LoadURI(url('clip.mp4', { status })));
    const error = await nextError(ctrl);
    t.is(error.code, code);
    t.regex(error.message, new RegExp(`clip.mp4.*answered ${status} \\w`));
    t.deepEqual(await take(events), ['ERROR']);
    t.false(ctrl.Play());
  });
}

test('a refused connection is an error, which leaves the password out', async (t) => {
  const { ctrl } = newPlayer(t);
  const address = (await deadAddress(t)).replace('//', '//me:secret@');
  const error = await t.throwsAsync(ctrl.LoadAsync(`${address}/clip.mp4`), { code: 'NETWORK', message: /connection/ });
  t.notRegex(error.message, /secret/);
});

test('a cut connection is an ERROR, and never FINISHED', async (t) => {
  const { url } = await startServer(t);
  const { ctrl, events } = newPlayer(t);
  ctrl.LoadURI(url('clip.mp4', { cutAt: 0.4 }));
  ctrl.Play();
  await until(() => events.includes('STOP'));
  t.is(ctrl.GetLastError().code, 'NETWORK');
  t.deepEqual((await take(events)).toSorted(), ['ERROR', 'LOADED', 'PLAY', 'SC', 'SC', 'STOP']);
  t.is(ctrl.GetState(), MEDIASTATE_STOPPED);
});

testOfStalls('waiting for data changes no state, and the download is counted in bytes', async (t) => {
  const { url, release } = await startServer(t);
  const { size } = statSync(clip('clip.mp4'));
  const { ctrl, events } = await loadedPlayer(t, url('clip.mp4', { holdAt: 0.6 }));
  ctrl.Play();
  await until(() => ctrl.GetDownloadProgress() >= Math.floor(size * 0.6));
  // On Windows the file's end has come too.
  t.true(ctrl.GetDownloadProgress() - Math.floor(size * 0.6) <= (isWindows ? 4096 + 128 : 0));
  t.deepEqual([ctrl.GetDownloadTotal(), ctrl.GetState()], [size, MEDIASTATE_PLAYING]);
  t.deepEqual(await take(events), ['SC', 'PLAY']);
  release();
  await finished(ctrl);
  t.deepEqual(await take(events), ['STOP', 'SC', 'FINISHED']);
  t.is(ctrl.GetDownloadProgress(), size);
});

test('without ranges Seek fails, and playing again fetches the clip again', async (t) => {
  const { url, requests } = await startServer(t);
  const { ctrl, events } = await loadedPlayer(t, url('brief.mp4', { whole: true }));
  t.deepEqual([ctrl.Seek(300), ctrl.Tell(), ctrl.SetPlaybackRate(2)], [-1, 0, false]);
  for (const round of [1, 2]) {
    ctrl.Play();
    await finished(ctrl);
    t.deepEqual([requests.length, ctrl.Tell(), ctrl.Length()], [round, 0, 600]);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  }
});

for (const [when, options] of Object.entries({ 'before it answers': { silent: true }, halfway: { holdAt: 0.5 } })) {
  for (const [name, leave] of Object.entries({
    Destroy: (ctrl) => ctrl.Destroy(),
    Load: (ctrl) => ctrl.Load(clip('brief.mp4')),
  })) {
    (options.silent ? test : testOfStalls)(
      `Stop and ${name} return, and the connection closes, when a server stalls ${when}`,
      async (t) => {
        const { url, requests, countConnections } = await startServer(t);
        const { ctrl } = newPlayer(t);
        ctrl.LoadURI(url('long.mp4', options));
        ctrl.Play();
        await until(() => requests.length > 0 && (options.silent || ctrl.Length() > 0));
        ctrl.Seek(9000);
        await until(() => options.silent || requests.length > 1);
        t.true(ctrl.Stop());
        t.deepEqual([ctrl.GetState(), ctrl.Tell()], [MEDIASTATE_STOPPED, 0]);
        t.true(leave(ctrl));
        // Wine's WinHTTP goes on with a read whose request has been closed.
        if (!isWine) await until(async () => (await countConnections()) === 0);
      },
    );
  }
}

test('LoadURIWithProxy goes through the proxy, and the next load does not', async (t) => {
  const [{ url }, proxy] = [await startServer(t), await startProxy(t)];
  const { ctrl } = newPlayer(t);
  t.true(ctrl.LoadURIWithProxy(url('clip.mp4').href, proxy.address));
  ctrl.Play();
  await playsPast(ctrl, 0);
  await ctrl.LoadAsync(url('tone.flac'));
  t.deepEqual([...new Set(proxy.requests)], [url('clip.mp4').href]);
});

test('a proxy gets the password in its address, and one that fails is never bypassed', async (t) => {
  const [{ url, requests }, { address }] = [await startServer(t), await startProxy(t, 'me:secret')];
  const { ctrl } = newPlayer(t);
  await t.throwsAsync(ctrl.LoadAsync(url('clip.mp4'), { proxy: address }), { code: 'NETWORK', message: /407/ });
  await t.throwsAsync(ctrl.LoadAsync(url('clip.mp4'), { proxy: await deadAddress(t) }), { code: 'NETWORK' });
  await t.throwsAsync(ctrl.LoadAsync(url('clip.mp4'), { proxy: 'not a proxy' }), { message: /address of a proxy/ });
  t.is(requests.length, 0);
  await ctrl.LoadAsync(url('clip.mp4'), { proxy: address.replace('//', '//me:secret@') });
});

test('http_proxy and no_proxy in the environment are obeyed', async (t) => {
  const [{ url }, proxy] = [await startServer(t), await startProxy(t)];
  const load = (name, env) =>
    runProgram(
      `new wx.App();
      await new wx.media.MediaCtrl(new wx.Frame(null)).LoadAsync('${url(name)}');`,
      { env: { http_proxy: proxy.address, XDG_CURRENT_DESKTOP: '', ...env } },
    );
  for (const ended of await Promise.all([load('tone.wav'), load('tone.flac', { no_proxy: '127.0.0.1' })])) {
    t.like(ended, { code: 0, stderr: '' });
  }
  t.deepEqual([...new Set(proxy.requests)], [url('tone.wav').href]);
});

test('a failure to set up TLS names the certificate', async (t) => {
  const address = (await startServer(t)).url('clip.mp4');
  address.protocol = 'https:';
  await t.throwsAsync(newPlayer(t).ctrl.LoadAsync(address), { code: 'NETWORK', message: /certificate/ });
});

testOfStalls('waiting for data is told in percent, and ends with 100', async (t) => {
  const { url, release } = await startServer(t);
  const { ctrl } = newPlayer(t);
  const percents = [];
  ctrl.Bind(wx.media.EVT_MEDIA_BUFFERING, (event) => percents.push(event.GetPercent()));
  await ctrl.LoadAsync(url('long.mp4', { holdAt: 0.3 }));
  ctrl.Play();
  await until(() => percents.at(-1) < 100);
  release();
  await playsPast(ctrl, ctrl.Tell() + 200);
  await until(() => percents.at(-1) === 100);
  t.true(percents.every((percent, i) => percent >= 0 && percent <= 100 && percent !== percents[i - 1]));
});

test('headers go with every request, and credentials follow a redirect only within the origin', async (t) => {
  const { url, requests } = await startServer(t);
  const { origin } = await listen(t, (_, response) =>
    response.writeHead(302, { Location: url('index-last.mp4').href }).end(),
  );
  const { ctrl } = newPlayer(t);
  const headers = { Authorization: 'Bearer a', Cookie: 'b=c', 'X-Api-Key': 'd', 'User-Agent': 'Player/1' };
  const sent = () =>
    new Set(
      requests.splice(0).map((request) =>
        Object.keys(headers)
          .map((name) => request.headers[name.toLowerCase()])
          .join(),
      ),
    );
  await ctrl.LoadAsync(url('index-last.mp4', { redirect: 1 }), { headers });
  t.true(requests.length >= 2);
  t.deepEqual(sent(), new Set(['Bearer a,b=c,d,Player/1']));
  await ctrl.LoadAsync(origin, { headers });
  t.deepEqual(sent(), new Set([',,,Player/1']));
  await ctrl.LoadAsync(url('index-last.mp4'));
  t.false(requests.some((request) => request.headers['user-agent'] === 'Player/1'));
});
