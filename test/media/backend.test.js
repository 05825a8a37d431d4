// Registering backends, choosing among them, and what the control does for them.
import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { collectGarbage, newFrame, reportedErrors, screenshot, show, until } from '../support/gui.js';
import { Countdown, countdown } from '../support/guide.js';
import { delivered, isNear, newPlayer, recordEvents, register, withoutDevices, wxBackend } from '../support/media.js';

Object.assign(process.env, withoutDevices);

const { media } = wx;
const { MediaBackendCommonBase: Base, MediaCtrl, MediaError } = media;
const file = countdown(30);

test('wx calls each override through its own control, with the arguments as given', (t) => {
  const calls = [];
  class Recorder extends Base {}
  const answers = {
    ...{ Load: true, LoadURI: true, LoadURIWithProxy: true, Play: true, Pause: true, Stop: true, SetPosition: true },
    ...{ SetVolume: true, SetPlaybackRate: true, ShowPlayerControls: true, GetPosition: 2 ** 33, GetDuration: 2 ** 34 },
    ...{ GetState: media.MEDIASTATE_PAUSED, GetVolume: 0.5, GetPlaybackRate: 3 },
    ...{ GetDownloadProgress: 7, GetDownloadTotal: 9 },
  };
  for (const [name, answer] of Object.entries(answers)) {
    Recorder.prototype[name] = (...args) => {
      if (!name.startsWith('Get')) calls.push([name, ...args].join(' '));
      return answer;
    };
  }
  const szBackend = register(t, Recorder);
  const { ctrl } = newPlayer(t, { szBackend });
  t.deepEqual([ctrl.GetBackendName(), ctrl.GetBackend().ctrl === ctrl], [szBackend, true]);
  t.true(ctrl.Load('é #.x') && ctrl.LoadURI('x://h/é [1]?100%') && ctrl.LoadURIWithProxy('x://h', 'proxy:80'));
  t.true(ctrl.Load(new URL('x://h/a'), new URL('x://p')) && ctrl.Play() && ctrl.Pause() && ctrl.Stop());
  t.true(ctrl.SetVolume(0.5) && ctrl.SetPlaybackRate(-2) && ctrl.ShowPlayerControls());
  t.is(ctrl.Seek(5), 5);
  t.deepEqual(calls, [
    ...['Load é #.x', 'LoadURI x://h/é [1]?100%', 'LoadURIWithProxy x://h proxy:80', 'LoadURIWithProxy x://h/a x://p'],
    ...['Play', 'Pause', 'Stop', 'SetVolume 0.5', 'SetPlaybackRate -2', 'ShowPlayerControls 3', 'SetPosition 5'],
  ]);
  t.deepEqual(
    [ctrl.Tell(), ctrl.Length(), ctrl.State, ctrl.Volume, ctrl.PlaybackRate, ctrl.DownloadProgress, ctrl.DownloadTotal],
    [2 ** 33, 2 ** 34, media.MEDIASTATE_PAUSED, 0.5, 3, 7, 9],
  );
  t.deepEqual(ctrl.GetChildren(), []);
});

test("what is not overridden keeps wx's default", (t) => {
  class Bare extends Base {
    Load() {
      return true;
    }
  }
  const { ctrl } = newPlayer(t, { szBackend: register(t, Bare), fileName: 'any' });
  t.deepEqual([ctrl.Play(), ctrl.Seek(1), ctrl.Length(), ctrl.Volume, ...ctrl.BestSize], [false, -1, 0, 0, 0, 0]);
  t.false(ctrl.LoadURI('x://y'));
});

test('a bad registration gets an error that names the mistake', (t) => {
  const refused = (message, ...args) => t.throws(() => media.RegisterBackend(...args), { message });
  refused(/"Countdown" is taken by another backend/, 'Countdown', Countdown);
  refused(/"wxButton" is taken by a class of wx/, 'wxButton', Countdown);
  refused(/Stranger must extend wx.media.MediaBackendCommonBase/, 'A', class Stranger {});
  refused(/Class must be a class, not null/, 'A', null);
  refused(/name must be a name/, '', Countdown);
  refused(/priority must be a finite number, not NaN/, 'A', Countdown, { priority: NaN });
  refused(/unknown keyword "prio"/, 'A', Countdown, { prio: 1 });
  t.false(media.GetBackendNames().includes('A'));
  t.false(media.UnregisterBackend(wxBackend));
  t.throws(() => new Countdown().ctrl, { message: /Countdown has no control/ });
});

test('unregistering frees the name and leaves live controls working', async (t) => {
  const szBackend = register(t, Countdown);
  const { frame, ctrl } = newPlayer(t, { szBackend });
  t.true(media.UnregisterBackend(szBackend));
  await collectGarbage();
  t.true(ctrl.Load(file) && ctrl.Play());
  t.throws(() => new MediaCtrl(frame, { szBackend }), { instanceOf: MediaError });
  media.RegisterBackend(szBackend, class extends Base {});
  t.false(new MediaCtrl(frame, { szBackend }).Load(file));
});

test('many backends and controls exist at once, each control with its own instance', (t) => {
  const frame = newFrame(t);
  const names = Array.from({ length: 100 }, () => register(t, class extends Countdown {}));
  const controls = [...names, ...names].map((szBackend) => new MediaCtrl(frame, { szBackend, fileName: file }));
  for (const [i, ctrl] of controls.entries()) ctrl.Seek(i);
  t.true(controls.every((ctrl, i) => ctrl.Tell() === i && ctrl.GetBackendName() === names[i % 100]));
});

test('with no name, backends go by priority, and one without is never chosen', (t) => {
  const usual = newPlayer(t).ctrl.GetBackendName();
  const unranked = register(t, Countdown);
  t.is(newPlayer(t).ctrl.GetBackendName(), usual);
  const [low, high] = [1, 5].map((priority) => register(t, Countdown, { priority }));
  const middle = register(t, Countdown, { priority: 2 });
  t.is(newPlayer(t).ctrl.GetBackendName(), high);
  t.deepEqual(media.GetBackendNames().slice(0, 4), [high, middle, low, usual]);
  t.true(media.GetBackendNames().includes(unranked));
});

/** Registers backends that each make a mess and then fail in their own way. Returns what happens to them. */
function registerFailures(t) {
  const log = [];
  class Messy extends Base {
    CreateControl(ctrl, ...rest) {
      super.CreateControl(ctrl, ...rest);
      new wx.Button(ctrl, { label: 'mess' });
      ctrl.Bind(wx.EVT_SIZE, () => log.push('handler'));
      log.push(ctrl.ShowPlayerControls());
      this.PresentFrame({ data: Uint8Array.of(0, 255, 0), width: 1, height: 1, format: 'rgb' });
      this.QueuePlayEvent();
      return true;
    }
    OnDestroy() {
      log.push(this.constructor.name);
    }
  }
  const failures = [
    class Unbuilt extends Messy {
      field = JSON.parse('{');
    },
    class Declines extends Messy {
      CreateControl(...args) {
        return !super.CreateControl(...args);
      }
    },
    class Throws extends Messy {
      CreateControl(...args) {
        super.CreateControl(...args);
        throw new Error('cannot');
      }
    },
    class Refuses extends Messy {
      Load() {
        this.NotifyMovieLoaded();
        this.NotifyError(new Error('second thoughts'));
        return false;
      }
    },
  ];
  for (const [i, Class] of failures.entries()) register(t, Class, { priority: 20 - i });
  return log;
}

test('backends that fail leave no trace for the one that loads the file', async (t) => {
  const log = registerFailures(t);
  const winner = register(t, Countdown, { priority: 1 });
  const { panel, ctrl, events } = newPlayer(t, { fileName: file, name: 'mine' });
  t.deepEqual(
    log.splice(0).filter((entry) => entry !== 'handler'),
    [true, 'Declines', true, 'Throws', true, 'Refuses'],
  );
  t.deepEqual([ctrl.GetBackendName(), ctrl.GetLastError(), ctrl.Name, ...ctrl.Size], [winner, null, 'mine', 320, 40]);
  t.deepEqual([panel.GetChildren(), ctrl.GetChildren()], [[ctrl], []]);
  ctrl.SetSize(50, 50);
  await delivered();
  t.deepEqual([events, log], [['LOADED'], []]);
});

test('a video falls through to the usual backend, in a window that is on the screen', async (t) => {
  registerFailures(t);
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  await show(frame);
  const ctrl = new MediaCtrl(panel, { fileName: clip('halves.mp4'), size: [320, 240] });
  ctrl.Play();
  await until(() => isNear(screenshot(ctrl).at(80, 120), [255, 0, 0]));
  t.deepEqual([panel.GetChildren(), ctrl.GetChildren()], [[ctrl], []]);
});

test('when the file is refused, Create is false and the constructor throws, with nothing left', async (t) => {
  const frame = newFrame(t);
  const events = recordEvents(frame);
  await show(frame);
  const keywords = { szBackend: 'Countdown', fileName: 'gone.mp4' };
  t.throws(() => new MediaCtrl(frame, keywords), { code: 'NOT_FOUND', message: /gone\.mp4/ });
  const ctrl = new MediaCtrl();
  t.false(ctrl.Create(frame, { ...keywords, fileName: clip('text.mp4') }));
  t.is(ctrl.GetLastError().code, 'UNSUPPORTED');
  await collectGarbage();
  await delivered();
  t.deepEqual([frame.GetChildren(), events], [[], []]);
  t.true(ctrl.Create(frame, { ...keywords, fileName: file }));
});

test("a subclass's overrides wait for its fields", (t) => {
  class Fixed extends MediaCtrl {
    wanted = [11, 22];
    DoGetBestSize() {
      return this.wanted;
    }
  }
  const ctrl = new Fixed(newFrame(t), { szBackend: 'Countdown', fileName: file });
  ctrl.InvalidateBestSize();
  t.deepEqual([...ctrl.BestSize, ...reportedErrors], [11, 22]);
});

test('the control takes the size of the media, unless told otherwise', async (t) => {
  const sizeAfterLoad = async (keywords) => {
    const { frame, panel, ctrl } = newPlayer(t, { szBackend: 'Countdown', ...keywords });
    await show(frame);
    ctrl.Load(file);
    panel.Layout();
    return [ctrl, ctrl.Size.Get()];
  };
  const [ctrl, size] = await sizeAfterLoad({});
  t.deepEqual(size, [320, 40]);
  ctrl.Load('');
  t.deepEqual(ctrl.BestSize.Get(), [0, 0]);
  t.deepEqual((await sizeAfterLoad({ size: [100, 90] }))[1], [100, 90]);
  const [fixed, fixedSize] = await sizeAfterLoad({ style: media.MC_NO_AUTORESIZE });
  t.deepEqual(
    [fixedSize, fixed.BestSize.Get()],
    [
      [0, 0],
      [320, 40],
    ],
  );
});

test('the volume is checked, and kept across loads', (t) => {
  class Forgetful extends Countdown {
    Load(name) {
      this.volume = 1;
      return super.Load(name);
    }
    GetVolume() {
      return this.volume;
    }
    SetVolume(volume) {
      this.volume = volume;
      return true;
    }
    SetPlaybackRate() {
      return true;
    }
  }
  const { ctrl } = newPlayer(t, { szBackend: register(t, Forgetful), fileName: file });
  t.true(ctrl.SetVolume(0.3));
  for (const volume of [1.5, -0.1, NaN, Infinity]) t.false(ctrl.SetVolume(volume));
  for (const rate of [0, NaN]) t.false(ctrl.SetPlaybackRate(rate));
  t.throws(() => ctrl.SetVolume('1'), { instanceOf: TypeError });
  ctrl.Load(file);
  t.is(ctrl.Volume, 0.3);
});

test('OnDestroy runs once and at once, after the handlers; later reports do nothing', async (t) => {
  const log = [];
  class Logging extends Countdown {
    OnDestroy() {
      log.push('OnDestroy');
      super.OnDestroy();
    }
  }
  const { frame, panel, ctrl, events } = newPlayer(t, { szBackend: register(t, Logging), fileName: file });
  const backend = ctrl.GetBackend();
  ctrl.Seek(1234);
  ctrl.Bind(wx.EVT_WINDOW_DESTROY, () => log.push(ctrl.Tell()));
  const report = () => {
    for (const name of ['NotifyMovieLoaded', 'NotifyMovieSizeChanged', 'QueuePlayEvent', 'QueueFinishEvent']) {
      backend[name]();
    }
    backend.NotifyError(new Error('late'));
    backend.PresentFrame({ data: new Uint8Array(3), width: 1, height: 1, format: 'rgb' });
    log.push(backend.SendStopEvent());
  };
  frame.Bind(media.EVT_MEDIA_LOADED, () => {
    // Paused, so that it stays where it is and still has events queued.
    ctrl.Pause();
    panel.Destroy();
    report();
  });
  await until(() => !wx.IsAlive(backend));
  report();
  await delivered();
  t.deepEqual([log, events], [[1234, 'OnDestroy', false, false], []]);
});

test('OnDestroy runs when a book deletes the page outright, and the backend is then collected', async (t) => {
  const book = new wx.Notebook(newFrame(t));
  let destroyed = 0;
  class Counting extends Base {
    OnDestroy() {
      destroyed++;
    }
  }
  book.AddPage(new MediaCtrl(book, { szBackend: register(t, Counting) }), 'page');
  const backend = new WeakRef(book.GetPage(0).GetBackend());
  book.DeletePage(0);
  t.is(destroyed, 1);
  await delivered();
  await collectGarbage();
  t.is(backend.deref(), undefined);
});

test('playback and its events go on during a blocking dialog', (t) => {
  const { frame, ctrl, events } = newPlayer(t, { szBackend: 'Countdown', fileName: file });
  const dialog = new wx.Dialog(frame);
  // Not before, or on a slow machine the end would overtake the queued events.
  ctrl.Bind(media.EVT_MEDIA_PLAY, (event) => {
    event.Skip();
    ctrl.Seek(50, wx.FromEnd);
  });
  frame.Bind(media.EVT_MEDIA_FINISHED, () => dialog.EndModal(wx.ID_OK));
  ctrl.Play();
  t.is(dialog.ShowModal(), wx.ID_OK);
  t.deepEqual(events, ['LOADED', 'SC', 'PLAY', 'STOP', 'SC']);
});
