// What MediaCtrl offers beyond wx, between the user and a script backend.
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as wx from 'wxts';
import { Countdown, countdown } from '../support/guide.js';
import { delivered, newPlayer, register } from '../support/media.js';

const { media } = wx;
const { MediaBackendCommonBase: Base, MediaError } = media;

const track = (kind, index) => ({ kind, index, language: '', title: '', codec: '', isSelected: index === 0 });
const answers = {
  GetTracks: [track('video', 0), track('audio', 0), track('audio', 1)],
  GetMetadata: { title: 'Song' },
  GetChapters: [{ title: 'One', start: 0, end: 5 }],
};
const calls = [
  ['GetTracks', [], []],
  ['SelectTrack', ['subtitle', null], false],
  ['LoadSubtitles', ['a.srt'], false],
  ['GetMetadata', [], {}],
  ['GetChapters', [], []],
  ['IsSeekable', [], false],
  ['IsLive', [], false],
  ['SetNext', ['b'], false],
  ['SetMuted', [true], false],
  ['IsMuted', [], false],
  ['SetLooping', [true], false],
  ['IsLooping', [], false],
  ['SetAudioDevice', [null], false],
];

/** Leaves every load under way. */
class Bare extends Base {
  Load() {
    return true;
  }
}

/** Says yes to everything, and notes what it was asked. */
class Willing extends Bare {
  log = [];
}
for (const name of [...calls.map(([name]) => name), 'LoadAsync', 'LoadURI', 'LoadURIWithProxy']) {
  Willing.prototype[name] = function (...args) {
    this.log.push([name, ...args]);
    if (/^Load[AU]/.test(name)) this.NotifyMovieLoaded();
    return answers[name] ?? true;
  };
}

function playerOf(t, Class) {
  const player = newPlayer(t, { szBackend: register(t, Class) });
  return { ...player, backend: player.ctrl.GetBackend() };
}

test('a backend that lacks a feature gives an empty list or false, with no error', (t) => {
  const { ctrl } = playerOf(t, Bare);
  ctrl.Load('a');
  for (const [name, args, nothing] of calls) t.deepEqual(ctrl[name](...args), nothing, name);
  t.is(ctrl.GetLastError(), null);
});

test('IsSeekable needs a SetPosition and a length', (t) => {
  const { ctrl, backend } = playerOf(t, Countdown);
  ctrl.Load(countdown(3));
  t.true(ctrl.IsSeekable());
  backend.length = 0;
  t.false(ctrl.IsSeekable());
  const { ctrl: fixed } = playerOf(
    t,
    class extends Bare {
      GetDuration() {
        return 5;
      }
    },
  );
  fixed.Load('a');
  t.deepEqual([fixed.Length(), fixed.IsSeekable()], [5, false]);
});

test('only the settings reach a backend that has nothing loaded', (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  const callAll = () => calls.map(([name, args]) => ctrl[name](...args));
  const reached = () => backend.log.splice(0).map(([name]) => name);
  const settings = ['SetMuted', 'IsMuted', 'SetLooping', 'IsLooping', 'SetAudioDevice'];
  callAll();
  t.deepEqual(reached(), settings);
  ctrl.Load('a');
  t.deepEqual(
    callAll(),
    calls.map(([name]) => answers[name] ?? true),
  );
  t.is(reached().length, calls.length);
  ctrl.Load('');
  callAll();
  t.deepEqual(reached(), settings);
});

test('arguments go by position or keyword, and a track has to exist', (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  ctrl.Load('a');
  t.deepEqual(ctrl.GetTracks({ kind: 'audio' }), answers.GetTracks.slice(1));
  for (const args of [
    ['audio', 2],
    ['audio', -1],
    ['subtitle', 0],
  ])
    t.false(ctrl.SelectTrack(...args));
  ctrl.SelectTrack('audio', { index: 1 });
  ctrl.LoadSubtitles({ fileName: 'a.srt' });
  ctrl.SetNext({ pathOrUrl: new URL('xy://h/b c') });
  ctrl.SetNext(null);
  ctrl.SetMuted({ muted: false });
  ctrl.SetLooping({ looping: true });
  ctrl.SetAudioDevice({ id: 'd' });
  t.deepEqual(
    backend.log.filter(([name]) => name !== 'GetTracks'),
    [
      ['SelectTrack', 'audio', 1],
      ['LoadSubtitles', 'a.srt'],
      ['SetNext', 'xy://h/b%20c'],
      ['SetNext', null],
      ['SetMuted', false],
      ['SetLooping', true],
      ['SetAudioDevice', 'd'],
    ],
  );
});

test('wrong arguments throw, even while nothing is loaded', (t) => {
  const { ctrl } = playerOf(t, Willing);
  const cases = [
    ['GetTracks', ['sound'], TypeError, /kind must be 'video', 'audio' or 'subtitle', not "sound"/],
    ['SelectTrack', ['audio'], TypeError, /index must be a whole number or null, not undefined/],
    ['SelectTrack', ['audio', 0.5], RangeError, /index must be/],
    ['LoadSubtitles', [3], TypeError, /fileName must be a string/],
    ['SetMuted', [], TypeError, /muted must be a boolean/],
    ['SetLooping', [{ loop: true }], TypeError, /unknown keyword "loop"/],
    ['SetNext', [], TypeError, /must be a string, a URL or null/],
    ['SetAudioDevice', [{ id: 3 }], TypeError, /id must be a string or null/],
  ];
  for (const [name, args, instanceOf, message] of cases) t.throws(() => ctrl[name](...args), { instanceOf, message });
  ctrl.Destroy();
  for (const [name, args] of calls) t.throws(() => ctrl[name](...args), { instanceOf: wx.DeadObjectError });
});

test('a throw, a promise or a wrong result is a MediaError, and the load goes on', (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  const faults = [
    [() => JSON.parse(''), /JSON/],
    [async () => true, /cannot be async/],
    [() => [{}], /the result must be/],
  ];
  for (const [name, args, nothing] of calls) {
    for (const [fault, reason] of faults) {
      backend[name] = fault;
      ctrl.Load('a');
      t.deepEqual(ctrl[name](...args), nothing, name);
      t.regex(ctrl.GetLastError().message, new RegExp(`\\.${name} failed on "a": .*${reason.source}`));
      t.is(ctrl.Length(), 0, name);
    }
  }
});

test('subtitles that report a failure do not fail a load that is under way', async (t) => {
  const { ctrl, backend, events } = playerOf(t, Bare);
  backend.LoadSubtitles = () => {
    backend.NotifyError(new MediaError('NOT_FOUND', 'no subtitles'));
    return false;
  };
  const loading = ctrl.LoadAsync('a');
  t.false(ctrl.LoadSubtitles('a.srt'));
  backend.NotifyMovieLoaded();
  await loading;
  t.deepEqual([events, ctrl.GetLastError().code], [['ERROR', 'LOADED'], 'NOT_FOUND']);
});

test('news of tags and buffering travels up, unless a load comes first', async (t) => {
  const { frame, ctrl, backend } = playerOf(t, Bare);
  const seen = [];
  const note = (event) => seen.push([event.GetPercent(), event.GetEventObject() === ctrl]);
  frame.Bind(media.EVT_MEDIA_BUFFERING, note, ctrl);
  frame.Bind(media.EVT_MEDIA_METADATA, note, ctrl);
  backend.QueueBufferingEvent(1);
  ctrl.Load('a');
  backend.QueueBufferingEvent(99.9);
  backend.QueueMetadataEvent();
  backend.QueueBufferingEvent(100);
  await delivered();
  t.deepEqual(seen, [
    [99, true],
    [0, true],
    [100, true],
  ]);
  t.throws(() => backend.QueueBufferingEvent(101), { instanceOf: RangeError });
});

test('the next media brings its name and its size', async (t) => {
  let width = 30;
  const { ctrl, backend, events } = playerOf(
    t,
    class extends Willing {
      GetVideoSize() {
        return new wx.Size(width, 20);
      }
    },
  );
  await ctrl.LoadAsync('a');
  t.is(ctrl.BestSize.width, 30);
  ctrl.SetNext('b');
  width = 50;
  backend.NotifyMovieNext();
  await delivered();
  t.deepEqual(
    [events, ctrl.BestSize.Get()],
    [
      ['LOADED', 'NEXT'],
      [50, 20],
    ],
  );
  backend.NotifyError(new Error('broken'));
  t.regex(ctrl.GetLastError().message, /failed on "b": broken/);
});

test('bytes, and an address with headers, go to the LoadAsync of the backend', async (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  for (const source of [Buffer.of(1), new Blob([]), Readable.from([]), new Blob([]).stream()]) {
    await ctrl.LoadAsync(source);
    const [name, given, options] = backend.log.pop();
    t.deepEqual([name, given === source, options], ['LoadAsync', true, { headers: {}, proxy: undefined }]);
  }
  for (const headers of [
    { a: '1, 2' },
    new Headers({ A: '1, 2' }),
    [
      ['a', '1'],
      ['A', '2'],
    ],
  ]) {
    await ctrl.LoadAsync(new URL('xy://h/a'), { headers, proxy: 'xy://p' });
    t.deepEqual(backend.log.pop(), ['LoadAsync', 'xy://h/a', { headers: { a: '1, 2' }, proxy: 'xy://p' }]);
  }
  await ctrl.LoadAsync('xy://h/a', { headers: {} });
  await ctrl.LoadAsync('/a', { headers: { a: '1' } });
  t.deepEqual(backend.log, [
    ['LoadURI', 'xy://h/a'],
    ['LoadURI', pathToFileURL('/a').href],
  ]);
});

test('wrong headers are refused without being shown', async (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  const values = ['secret\r', 'secret\nb: c', 'secret\0', ['secret']].map((a) => ({ a }));
  for (const headers of [...values, { 'a: secret': '' }, { '': 'secret' }, 'a: secret', ['a: secret'], null]) {
    const error = await t.throwsAsync(ctrl.LoadAsync('xy://h/a', { headers }), { instanceOf: TypeError });
    t.regex(error.message, /^MediaCtrl.LoadAsync: headers(?!.*secret)/s);
  }
  t.deepEqual(backend.log, []);
});

test('a backend that takes no bytes or headers says so, and the media before stops', async (t) => {
  const { ctrl, backend } = playerOf(t, Countdown);
  ctrl.Load(countdown(30));
  ctrl.Play();
  await t.throwsAsync(ctrl.LoadAsync(Buffer.of(1)), { code: 'UNSUPPORTED', message: /Countdown\d+ takes no bytes$/ });
  t.is(backend.GetState(), media.MEDIASTATE_STOPPED);
  const loading = ctrl.LoadAsync('xy://h/a', { headers: { a: '1' } });
  await t.throwsAsync(loading, { code: 'UNSUPPORTED', message: /"xy:\/\/h\/a".* takes no headers$/ });
});

test('a file URL that is not UTF-8 reaches LoadURI unchanged', async (t) => {
  const { ctrl, backend } = playerOf(t, Willing);
  const uri = 'file:///music/caf%E9.wav';
  await ctrl.LoadAsync(uri);
  await ctrl.LoadAsync(new URL(uri), { proxy: 'xy://p', headers: { a: '1' } });
  ctrl.LoadURI(uri);
  ctrl.Load(new URL(uri));
  t.deepEqual(backend.log, Array(4).fill(['LoadURI', uri]));
});
