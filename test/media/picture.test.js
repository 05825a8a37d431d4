// PresentFrame and Snapshot.
import test from 'ava';
import * as wx from 'wxts';
import { idle, screenshot, show, until } from '../support/gui.js';
import { newPlayer, register } from '../support/media.js';

const [red, blue, black] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const plain = (colour) => ({ data: Uint8Array.from(colour), width: 1, height: 1, format: 'rgb' });

async function shownScreen(t) {
  const szBackend = register(t, class Screen extends wx.media.MediaBackendCommonBase {});
  const player = newPlayer(t, { szBackend, size: [200, 200] });
  await show(player.frame);
  return { ...player, backend: player.ctrl.GetBackend() };
}

const untilShown = (ctrl, x, y, colour) => until(() => String(screenshot(ctrl).at(x, y)) === String(colour));

test('a frame is scaled to fit, with black around it, and follows the size of the control', async (t) => {
  const { ctrl, backend } = await shownScreen(t);
  const row = [...red, ...red, ...blue, ...blue];
  backend.PresentFrame({ data: Uint8Array.from([...row, ...row]), width: 4, height: 2, format: 'rgb' });
  await untilShown(ctrl, 0, 50, red);
  const wide = screenshot(ctrl);
  t.deepEqual([wide.at(0, 49), wide.at(199, 149), wide.at(199, 150)], [black, blue, black]);

  ctrl.SetMinSize([400, 100]);
  ctrl.GetParent().Layout();
  await untilShown(ctrl, 299, 99, blue);
  const tall = screenshot(ctrl);
  t.deepEqual([tall.at(99, 0), tall.at(100, 0), tall.at(300, 99)], [black, red, black]);
});

test('each format and stride gives the same picture, and the buffer is copied', async (t) => {
  const { ctrl, backend } = await shownScreen(t);
  t.is(ctrl.Snapshot(), null);
  const pixels = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
    [250, 251, 252],
  ];
  const layouts = {
    rgb: (pixel) => pixel,
    rgba: (pixel) => [...pixel, 9],
    bgra: (pixel) => [...pixel.toReversed(), 0],
  };
  for (const [format, bytesOf] of Object.entries(layouts)) {
    for (const padding of [[], [99, 99, 99]]) {
      const [top, bottom] = [pixels.slice(0, 2), pixels.slice(2)].map((row) => row.flatMap(bytesOf));
      const data = Uint8ClampedArray.from([99, ...top, ...padding, ...bottom]).subarray(1);
      backend.PresentFrame({ data, width: 2, height: 2, format, stride: top.length + padding.length });
      data.fill(0);
      const image = ctrl.Snapshot();
      t.deepEqual([image.GetWidth(), [...image.GetData()]], [2, pixels.flat()], format);
    }
  }
});

test('the frame comes back when the control is exposed again', async (t) => {
  const { frame, ctrl, backend } = await shownScreen(t);
  backend.PresentFrame(plain(red));
  await untilShown(ctrl, 100, 100, red);
  const cover = new wx.Frame(frame, { pos: [0, 0], size: [300, 300] });
  await show(cover);
  await until(() => String(screenshot(ctrl).at(100, 100)) !== String(red));
  cover.Destroy();
  t.true(await untilShown(ctrl, 100, 100, red));
});

test('frames that come faster than the screen takes them replace each other', async (t) => {
  const { ctrl, backend } = await shownScreen(t);
  const painted = [];
  ctrl.Bind(wx.EVT_PAINT, () => painted.push(ctrl.Snapshot()?.GetRed(0, 0)));
  for (let shade = 0; shade <= 255; shade++) backend.PresentFrame(plain([shade, 0, 0]));
  await untilShown(ctrl, 100, 100, red);
  await idle();
  t.deepEqual([...new Set(painted)], [255]);
});

test('nothing but frames is seen while they change', async (t) => {
  const { ctrl, backend } = await shownScreen(t);
  backend.PresentFrame(plain(red));
  await untilShown(ctrl, 100, 100, red);
  const seen = new Set();
  for (let i = 0; i < 30; i++) {
    backend.PresentFrame(plain(i % 2 ? red : blue));
    await wx.Once(ctrl, wx.EVT_PAINT);
    seen.add(String(screenshot(ctrl).at(100, 100)));
  }
  t.deepEqual([...seen].sort(), [String(blue), String(red)]);
});

test('a bad frame is refused, and the last good one stays', async (t) => {
  const { ctrl, backend } = await shownScreen(t);
  backend.PresentFrame(plain(red));
  const good = { data: new Uint8Array(16), width: 2, height: 2, format: 'rgba' };
  for (const [change, instanceOf, message] of [
    [{ data: new Uint8Array(15) }, RangeError, /data has 15 bytes, but 2x2 rgba needs 16/],
    [{ data: [1, 2] }, TypeError, /data must be a Uint8Array/],
    [{ stride: 7 }, RangeError, /stride must be a whole number from 8/],
    [{ stride: 9 }, RangeError, /needs 17/],
    [{ width: 0 }, RangeError, /width must be/],
    [{ width: 1.5 }, RangeError, /width must be/],
    [{ height: 1e6 }, RangeError, /height must be/],
    [{ format: 'yuv' }, TypeError, /format must be 'rgb', 'rgba' or 'bgra'/],
    [{ data: Object.defineProperty(new Uint8Array(1), 'length', { value: 16 }) }, RangeError, /too short/],
  ]) {
    t.throws(() => backend.PresentFrame({ ...good, ...change }), { instanceOf, message });
  }
  t.throws(() => backend.PresentFrame(), { message: /frame must be an object/ });
  t.deepEqual([...ctrl.Snapshot().GetData()], red);
});
