// What the control puts around a backend's Frames and Samples.
import { Readable } from 'node:stream';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { delivered, newPlayer, register } from '../support/media.js';

const Base = wx.media.MediaBackendCommonBase;
const done = { done: true, value: undefined };
const frameAt = (position) => ({ data: new Uint8Array(4), width: 1, height: 1, stride: 4, format: 'rgba', position });

/** Its iterator never answers, not even to `return`. */
class Stuck extends Base {
  returns = 0;
  Frames(options) {
    this.options = options;
    const never = () => new Promise(() => undefined);
    return { [Symbol.asyncIterator]: () => ({ next: never, return: () => never(this.returns++) }) };
  }
  Samples(options) {
    return this.Frames(options);
  }
}

function playerOf(t, Class = Stuck) {
  const player = newPlayer(t, { szBackend: register(t, Class) });
  return { ...player, backend: player.ctrl.GetBackend() };
}

test('the backend is called at once, with whole options and a signal of its own', (t) => {
  const { ctrl, backend } = playerOf(t);
  const { signal } = new AbortController();
  ctrl.Frames({ signal });
  t.deepEqual([backend.options.size, backend.options.format], [undefined, 'rgba']);
  t.not(backend.options.signal, signal);
  for (const size of [[3, 16384], new wx.Size(3, 16384), { width: 3, height: 16384 }]) {
    ctrl.Frames({ size, format: 'bgra' });
    t.deepEqual([backend.options.size.Get(), backend.options.format], [[3, 16384], 'bgra']);
  }
  ctrl.Samples();
  t.deepEqual(Object.keys(backend.options), ['signal']);
});

test('wrong options throw at the call', (t) => {
  const { ctrl, backend } = playerOf(t);
  for (const size of [
    [0, 1],
    [1, 16385],
    [1.5, 1],
    [NaN, 1],
  ])
    t.throws(() => ctrl.Frames({ size }), {
      instanceOf: RangeError,
      message: /Frames: size: \w+ must be a whole number/,
    });
  for (const options of [{ size: 3 }, { size: null }, { size: [1] }, { format: 'yuv' }, { signal: 1 }, { fps: 1 }, 3]) {
    t.throws(() => ctrl.Frames(options), { instanceOf: TypeError, message: /^MediaCtrl.Frames: / });
  }
  t.throws(() => ctrl.Samples({ size: [1, 1] }), { message: /unknown keyword "size"/ });
  t.is(backend.options, undefined);
});

test('items come in order, also to calls of next that overlap', async (t) => {
  const { ctrl, backend } = playerOf(t);
  backend.Frames = () => Readable.from([frameAt(1), frameAt(2)]);
  const frames = ctrl.Frames();
  const results = await Promise.all([frames.next(), frames.next(), frames.next(), frames.next()]);
  t.deepEqual(
    results.map(({ value }) => value?.position),
    [1, 2, undefined, undefined],
  );
});

test('a backend without them ends at once', async (t) => {
  const { ctrl } = playerOf(t, class extends Base {});
  t.deepEqual([await ctrl.Frames().next(), await ctrl.Samples().next(), ctrl.GetLastError()], [done, done, null]);
});

for (const moment of ['before the call', 'before next', 'during next']) {
  test(`an abort ${moment} rejects once`, async (t) => {
    const { ctrl, backend } = playerOf(t);
    const user = new AbortController();
    if (moment === 'before the call') user.abort('why');
    const samples = ctrl.Samples({ signal: user.signal });
    if (moment === 'before next') user.abort('why');
    const next = samples.next();
    user.abort('why');
    t.is((await t.throwsAsync(next, { name: 'AbortError' })).cause, 'why');
    t.deepEqual(await samples.next(), done);
    t.is(backend.options?.signal.aborted, moment === 'before the call' ? undefined : true);
  });
}

for (const [way, end] of Object.entries({
  return: (frames) => frames.return(),
  Destroy: (_, ctrl) => ctrl.Destroy(),
})) {
  test(`${way} ends a pending next quietly, and tells the backend`, async (t) => {
    const { ctrl, backend } = playerOf(t);
    const frames = ctrl.Frames();
    const next = frames.next();
    await end(frames, ctrl);
    t.deepEqual(
      [await next, await frames.next(), backend.options.signal.aborted, backend.returns],
      [done, done, true, 1],
    );
  });
}

test('a backend that fails ends the iteration, with one ERROR', async (t) => {
  const { ctrl, backend, events } = playerOf(t);
  const faults = [
    ['Frames', () => JSON.parse(''), /JSON/],
    ['Frames', () => [], /must be an async iterable/],
    ['Frames', async () => Readable.from([]), /cannot be async/],
    ['Frames', () => new Readable({ read: () => JSON.parse('') }), /JSON/],
    ['Frames', () => Readable.from([{ ...frameAt(0), height: 2 }]), /data has 4 bytes/],
    ['Frames', () => Readable.from([frameAt(undefined)]), /position must be a number/],
    ['Samples', () => Readable.from([frameAt(0)]), /must be { data, channels, rate, position }/],
  ];
  for (const [method, fault, reason] of faults) {
    backend[method] = fault;
    t.deepEqual(await ctrl[method]().next(), done);
    await delivered();
    t.deepEqual(events.splice(0), ['ERROR']);
    t.regex(ctrl.GetLastError().message, reason);
  }
});

test('only a pending next keeps Node running', async (t) => {
  const program = `
    import { once } from 'node:events';
    const app = new wx.App();
    class Late extends wx.media.MediaBackendCommonBase {
      async *Samples() {
        await once(AbortSignal.timeout(100), 'abort'); // This timer does not keep Node running.
        yield { data: new Float32Array(1), channels: 1, rate: 1, position: 7 };
      }
    }
    wx.media.RegisterBackend('Late', Late);
    const ctrl = new wx.media.MediaCtrl(new wx.Frame(null), { szBackend: 'Late' });
    console.log((await ctrl.Samples().next()).value.position);`;
  t.deepEqual(await runProgram(program), { code: 0, signal: null, stdout: '7\n', stderr: '' });
});
