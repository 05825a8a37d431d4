// LoadAsync, errors, and backends that call back into their control.
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as wx from 'wxts';
import { newFrame, reportedErrors, until } from '../support/gui.js';
import { Countdown, countdown } from '../support/guide.js';
import { delivered, newPlayer, register } from '../support/media.js';
import { skipOnLinux } from '../support/skip.js';

const { media } = wx;
const { MediaBackendCommonBase: Base, MediaError } = media;
const file = countdown(30);

/** Accepts everything, and leaves it to the test to finish the load. */
class Slow extends Base {
  requests = [];
  Load(name) {
    return this.requests.push(`Load ${name}`) > 0;
  }
  LoadURI(uri) {
    return this.requests.push(`LoadURI ${uri}`) > 0;
  }
  LoadURIWithProxy(uri, proxy) {
    return this.requests.push(`LoadURIWithProxy ${uri} ${proxy}`) > 0;
  }
}

function playerOf(t, Class) {
  const player = newPlayer(t, { szBackend: register(t, Class) });
  return { ...player, backend: player.ctrl.GetBackend() };
}

test('LoadAsync resolves once LOADED has been handled, and asks by address', async (t) => {
  const { ctrl, backend, events } = playerOf(t, Slow);
  for (const args of [['a:b #.x'], ['xy://h/a'], [new URL('xy://h/b'), { proxy: 'xy://p' }]]) {
    const loading = ctrl.LoadAsync(...args);
    setTimeout(() => backend.NotifyMovieLoaded());
    await loading;
    t.deepEqual(events.splice(0), ['LOADED']);
  }
  await ctrl.LoadAsync('');
  const expected = [
    `LoadURI ${pathToFileURL('a:b #.x')}`,
    'LoadURI xy://h/a',
    'LoadURIWithProxy xy://h/b xy://p',
    'Load ',
  ];
  t.deepEqual(backend.requests, expected);
});

skipOnLinux('only Windows has drives and shares')('drives and shares are files, however spelt', async (t) => {
  const { ctrl, backend } = playerOf(t, Slow);
  for (const [source, address] of [
    ['C:\\é 日本\\a#b.x', 'file:///C:/%C3%A9%20%E6%97%A5%E6%9C%AC/a%23b.x'],
    ['C:/a/b.x', 'file:///C:/a/b.x'],
    ['C://a//b.x', 'file:///C:/a/b.x'],
    ['file:///C:/a%20b.x', 'file:///C:/a%20b.x'],
    ['\\\\127.0.0.1\\share\\a b.x', 'file://127.0.0.1/share/a%20b.x'],
    ['//127.0.0.1/share/a.x', 'file://127.0.0.1/share/a.x'],
    ['file://127.0.0.1/share/a.x', 'file://127.0.0.1/share/a.x'],
    ['\\\\localhost\\share\\a.x', 'file://127.0.0.1/share/a.x'],
    ['\\\\?\\C:\\a.x', 'file:///C:/a.x'],
    ['\\\\?\\UNC\\127.0.0.1\\share\\a.x', 'file://127.0.0.1/share/a.x'],
  ]) {
    const loading = ctrl.LoadAsync(source);
    backend.NotifyMovieLoaded();
    await loading;
    t.deepEqual(backend.requests.splice(0), [`LoadURI ${address}`], source);
  }
});

test('LoadAsync gives a file to Load if the backend does not take its address', async (t) => {
  class OwnScheme extends Countdown {
    LoadURI(uri) {
      return uri.startsWith('count:');
    }
  }
  for (const Class of [Countdown, OwnScheme]) {
    const { ctrl, events } = playerOf(t, Class);
    await ctrl.LoadAsync(pathToFileURL(file));
    t.deepEqual([ctrl.Length(), events], [30000, ['LOADED']]);
  }
});

test('a late failure rejects LoadAsync with the error of the one ERROR event', async (t) => {
  const { frame, ctrl, backend, events } = playerOf(t, Slow);
  const error = new MediaError('NETWORK', 'xy://h said 404');
  const loading = ctrl.LoadAsync('xy://h');
  const next = wx.Once(frame, media.EVT_MEDIA_ERROR);
  backend.NotifyError(error);
  backend.NotifyError(new Error('and so the stream ended'));
  backend.NotifyMovieLoaded();
  await t.throwsAsync(loading, { is: error });
  const event = await next;
  await delivered();
  t.true(event.GetError() === error && ctrl.GetLastError() === error && event.GetEventObject() === ctrl);
  t.deepEqual([events, ctrl.Length()], [['ERROR'], -1]);
  ctrl.Load('next');
  t.is(ctrl.GetLastError(), null);
});

test('an error during playback is reported, and leaves the media loaded', async (t) => {
  const { ctrl, backend, events } = playerOf(t, Countdown);
  await ctrl.LoadAsync(file);
  const cause = new Error('bad block');
  backend.NotifyError(cause);
  await delivered();
  t.like(ctrl.GetLastError(), { name: 'MediaError', code: 'BACKEND', cause });
  t.regex(ctrl.GetLastError().message, /30\.countdown.*bad block/);
  t.deepEqual([events, ctrl.Length()], [['LOADED', 'ERROR'], 30000]);
});

test('LoadAsync is aborted by its signal, by another load and by Destroy', async (t) => {
  const { ctrl, backend, events } = playerOf(t, Slow);
  const aborter = new AbortController();
  const first = ctrl.LoadAsync('xy://1', { signal: aborter.signal });
  aborter.abort('bored');
  t.is((await t.throwsAsync(first, { name: 'AbortError' })).cause, 'bored');
  await t.throwsAsync(ctrl.LoadAsync('xy://2', { signal: aborter.signal }), { name: 'AbortError' });
  backend.NotifyMovieLoaded();
  await delivered();
  t.deepEqual([backend.requests, events, ctrl.Length()], [['LoadURI xy://1', 'Load '], [], -1]);

  // Nobody awaits this one, which must not be an unhandled rejection.
  ctrl.LoadAsync('xy://3');
  const replaced = ctrl.LoadAsync('xy://4');
  const orphaned = ctrl.LoadAsync('xy://5');
  ctrl.Destroy();
  await t.throwsAsync(replaced, { name: 'AbortError', message: /another load/ });
  await t.throwsAsync(orphaned, { name: 'AbortError', message: /destroyed/ });
  await t.throwsAsync(ctrl.LoadAsync('xy://6'), { instanceOf: wx.DeadObjectError });
});

test('wrong arguments reject LoadAsync, and a MediaError needs a known code', async (t) => {
  const { ctrl } = playerOf(t, Slow);
  await t.throwsAsync(ctrl.LoadAsync(3), { instanceOf: TypeError, message: /source must be a string or a URL/ });
  await t.throwsAsync(ctrl.LoadAsync('a', { sginal: 1 }), { message: /unknown keyword "sginal"/ });
  t.throws(() => new MediaError('oops', 'text'), { message: /code must be one of NOT_FOUND/ });
});

test("a refused load or Load('') stops the old media without a word of it", async (t) => {
  class Careless extends Countdown {
    Load(name) {
      return name === file && super.Load(name);
    }
  }
  const { ctrl, backend, events } = playerOf(t, Careless);
  for (const [name, result, expected] of [
    ['gone', false, ['ERROR']],
    ['', true, []],
  ]) {
    t.true(ctrl.Load(file) && ctrl.Play());
    t.is(ctrl.Load(name), result);
    await delivered();
    t.deepEqual(events.splice(0), expected);
    t.deepEqual([backend.GetState(), ctrl.Play(), ctrl.Snapshot()], [media.MEDIASTATE_STOPPED, false, null]);
  }
});

test('an exception makes the call fail, and is the cause of one MediaError', async (t) => {
  const cause = new RangeError('broken');
  for (const [method, call, result] of [
    ['Load', (ctrl) => ctrl.Load(file), false],
    ['LoadURI', (ctrl) => ctrl.LoadURI('xy://h'), false],
    ['Play', (ctrl) => ctrl.Play(), false],
    ['SetPosition', (ctrl) => ctrl.Seek(5), -1],
    ['GetPosition', (ctrl) => ctrl.Tell() + ctrl.Tell(), -2],
    ['ShowPlayerControls', (ctrl) => ctrl.ShowPlayerControls(), false],
    ['Snapshot', (ctrl) => ctrl.Snapshot(), null],
  ]) {
    let isBroken = false;
    class Fragile extends Countdown {
      [method](...args) {
        if (isBroken) throw cause;
        return super[method](...args);
      }
    }
    const { ctrl, events } = playerOf(t, Fragile);
    await ctrl.LoadAsync(file);
    isBroken = true;
    t.is(call(ctrl), result, method);
    isBroken = false;
    await delivered();
    t.deepEqual(events, ['LOADED', 'ERROR'], method);
    t.like(ctrl.GetLastError(), { name: 'MediaError', code: 'BACKEND', cause });
    t.regex(ctrl.GetLastError().message, new RegExp(`Fragile\\d+\\.${method} failed on ".+": broken`));
  }
});

test('a thrown MediaError keeps its code', async (t) => {
  const { ctrl } = playerOf(t, Countdown);
  await t.throwsAsync(ctrl.LoadAsync(countdown('never')), { code: 'DECODE', message: /never\.countdown.*seconds/ });
});

test('a result of the wrong type, or a promise, is an error that says so', async (t) => {
  class Sloppy extends Countdown {
    Play() {}
    async Pause() {
      throw new Error('unseen');
    }
    async Move() {}
    Snapshot() {
      return 'picture';
    }
    async OnDestroy() {}
  }
  const { ctrl } = playerOf(t, Sloppy);
  ctrl.Load(file);
  const messageOf = (call) => (call(), ctrl.GetLastError().message);
  t.regex(
    messageOf(() => ctrl.SetSize(7, 7)),
    /Sloppy\.Move.*cannot be async/,
  );
  t.regex(
    messageOf(() => ctrl.Play()),
    /Sloppy\.Play: the result must be true or false, not undefined/,
  );
  t.regex(
    messageOf(() => ctrl.Pause()),
    /Sloppy\.Pause.*cannot be async/,
  );
  t.regex(
    messageOf(() => ctrl.Snapshot()),
    /must be an Image or null, not "picture"/,
  );
  ctrl.Destroy();
  await delivered();
  t.regex(reportedErrors.splice(0).join(), /^MediaError: Sloppy\d+\.OnDestroy failed: .*cannot be async$/);
});

test('a load from inside Load wins, whichever of the two fails', async (t) => {
  class Redirecting extends Countdown {
    Load(name) {
      if (!name.includes('>')) return super.Load(name);
      const [answer, target] = name.split('>');
      this.ctrl.Load(target);
      return answer === 'yes';
    }
  }
  const { ctrl, events } = playerOf(t, Redirecting);
  for (const [name, result, length, event] of [
    [`yes>${file}`, true, 30000, 'LOADED'],
    [`no>${file}`, false, 30000, 'LOADED'],
    ['yes>gone', false, -1, 'ERROR'],
  ]) {
    t.is(ctrl.Load(name), result);
    await delivered();
    t.deepEqual([ctrl.Length(), events.splice(0)], [length, [event]]);
  }
});

const callsByMethod = {
  Load: (ctrl) => ctrl.Load(file),
  LoadURI: (ctrl) => ctrl.LoadAsync(file).catch(() => undefined),
  Play: (ctrl) => ctrl.Play(),
  Stop: (ctrl) => ctrl.Play() && ctrl.Load('gone'),
  SetPosition: (ctrl) => ctrl.Seek(9),
  GetDuration: (ctrl) => ctrl.Seek(9, wx.FromEnd),
  GetVideoSize: (ctrl) => ctrl.Load(file),
  GetVolume: (ctrl) => ctrl.Volume,
  GetState: (ctrl) => ctrl.ShowPlayerControls(),
  Move: (ctrl) => ctrl.ShowPlayerControls(),
  Snapshot: (ctrl) => ctrl.Snapshot(),
  OnDestroy: (ctrl) => ctrl.Destroy(),
};

for (const [deed, act] of Object.entries({ destroy: (ctrl) => ctrl.Destroy(), reload: (ctrl) => ctrl.Load(file) })) {
  test(`a backend may ${deed} its control from inside any of its methods`, async (t) => {
    for (const [method, call] of Object.entries(callsByMethod)) {
      let [isArmed, destroyed] = [false, 0];
      class Counting extends Countdown {
        Load(name) {
          return name === file && super.Load(name);
        }
        OnDestroy() {
          destroyed++;
          super.OnDestroy();
        }
      }
      class Reentrant extends Counting {
        [method](...args) {
          const result = super[method](...args);
          if (!isArmed) return result;
          isArmed = false;
          act(this.ctrl);
          return result;
        }
      }
      const { ctrl } = playerOf(t, Reentrant);
      await ctrl.LoadAsync(file);
      isArmed = true;
      await call(ctrl);
      await until(() => !isArmed);
      await delivered();
      const survives = deed === 'reload' && method !== 'OnDestroy';
      t.deepEqual([wx.IsAlive(ctrl), destroyed], [survives, survives ? 0 : 1], method);
      if (survives) t.is(ctrl.Length(), 30000, method);
    }
  });
}

test('a backend may destroy its control while it is being created', async (t) => {
  for (const method of ['CreateControl', 'Load']) {
    let destroyed = 0;
    class Suicidal extends Base {
      [method]() {
        return this.ctrl.Destroy();
      }
      OnDestroy() {
        destroyed++;
      }
    }
    const frame = newFrame(t);
    const keywords = { szBackend: register(t, Suicidal), fileName: file };
    t.throws(() => new media.MediaCtrl(frame, keywords), { instanceOf: MediaError, message: /destroyed its control/ });
    await delivered();
    t.deepEqual([destroyed, frame.GetChildren()], [1, []]);
  }
});
