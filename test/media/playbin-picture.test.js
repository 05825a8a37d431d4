import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { click, idle, newFrame, screenshot, show, until } from '../support/gui.js';
import { isNear, newPlayer } from '../support/media.js';
import {
  black,
  blue,
  loadedPlayer,
  playsPast,
  red,
  shows,
  showsHalves,
  testOf,
  testOfSubtitles,
} from '../support/playbin.js';

const { MediaCtrl } = wx.media;
const green = [0, 255, 0];

const pixelOf = (image, x, y) => [image.GetRed(x, y), image.GetGreen(x, y), image.GetBlue(x, y)];

function isAnywhereOnScreen(colour) {
  const { at, width, height } = screenshot();
  for (let y = 0; y < height; y += 4) for (let x = 0; x < width; x += 4) if (isNear(at(x, y), colour)) return true;
  return false;
}

for (const [name, size] of Object.entries({
  'clip.mp4': [320, 240],
  'odd-width.webm': [321, 241],
  'anamorphic.mp4': [512, 288],
  'rotated.mp4': [240, 320],
  'still.png': [200, 100],
})) {
  testOf(name)(`${name} has a best size of ${size.join('x')}, which the control and a snapshot take`, async (t) => {
    const { ctrl } = await loadedPlayer(t, name);
    t.deepEqual([...ctrl.GetBestSize()], size);
    t.deepEqual([...ctrl.GetSize()], size);
    const image = ctrl.Snapshot();
    t.deepEqual([...image.GetSize()], size);
    const spots = [0.05, 0.3, 0.95].map((at) => [at, 0.05, pixelOf(image, at * size[0], 0.05 * size[1])]);
    t.true(spots.some(([, , colour]) => !isNear(colour, black)));
    await shows(ctrl, ...spots);
  });
}

testOfSubtitles('subtitles in the file are drawn on the picture', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'subtitled.mkv');
  t.deepEqual([...ctrl.GetBestSize()], [320, 240]);
  ctrl.Play();
  const column = Array.from({ length: 60 }, (_, y) => 180 + y);
  await until(() => column.some((y) => isNear(pixelOf(ctrl.Snapshot(), 150, y), [255, 255, 255])));
});

test('sound has no size and no picture', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'clip.mp4');
  ctrl.Load(clip('tone.flac'));
  t.deepEqual([...ctrl.GetBestSize(), ctrl.Snapshot()], [0, 0, null]);
});

test('an explicit size, or MC_NO_AUTORESIZE, keeps the control from resizing', async (t) => {
  const sized = await loadedPlayer(t, 'clip.mp4', { size: [100, 50] });
  t.deepEqual([...sized.ctrl.GetSize()], [100, 50]);
  const { ctrl } = newPlayer(t, { style: wx.media.MC_NO_AUTORESIZE });
  const before = [...ctrl.GetSize()];
  ctrl.Load(clip('clip.mp4'));
  t.deepEqual([...ctrl.GetSize()], before);
});

test('a rotated video is upright, stopped and playing, and the next one is not turned', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves-rotated.mp4');
  const isUpright = () => shows(ctrl, [0.1, 0.1, blue], [0.9, 0.1, blue], [0.1, 0.9, red], [0.9, 0.9, red]);
  await isUpright();
  ctrl.Play();
  await playsPast(ctrl, 300);
  await isUpright();
  ctrl.Load(clip('halves.mp4'));
  await t.notThrowsAsync(showsHalves(ctrl));
});

test('the picture moves while playing, even when the script is busy', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'seconds.mp4');
  await shows(ctrl, [0.5, 0.5, red]);
  ctrl.Play();
  await shows(ctrl, [0.5, 0.5, green]);
  const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  while (!isNear(screenshot(ctrl).at(80, 60), blue) && ctrl.Tell() < ctrl.Length() - 500) wait();
  t.true(isNear(screenshot(ctrl).at(80, 60), blue));
});

test('a seek between key frames shows exactly that frame', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'seconds.mp4');
  for (const [position, colour] of [
    [1000, green],
    [990, red],
    [ctrl.Length(), blue],
    [1990, green],
  ]) {
    ctrl.Seek(position);
    t.true(isNear(pixelOf(ctrl.Snapshot(), 80, 60), colour), `at ${position}`);
    await shows(ctrl, [0.5, 0.5, colour]);
    ctrl.Pause();
  }
  ctrl.Stop();
  await shows(ctrl, [0.5, 0.5, red]);
});

for (const command of ['Pause', 'Play']) {
  async function player(t) {
    const made = await loadedPlayer(t, 'halves.mp4');
    made.ctrl.Play();
    await playsPast(made.ctrl, 200);
    made.ctrl[command]();
    return made;
  }

  test(`after ${command}, the picture follows a resize and keeps its shape`, async (t) => {
    const { ctrl } = await player(t);
    ctrl.SetSize(600, 300);
    await shows(ctrl, [0.15, 0.5, black], [0.18, 0.01, red], [0.82, 0.99, blue], [0.85, 0.5, black]);
    ctrl.SetSize(1, 1);
    await idle();
    ctrl.SetSize(160, 120);
    await t.notThrowsAsync(showsHalves(ctrl));
  });

  test(`after ${command}, the picture comes back from under another window`, async (t) => {
    const { ctrl } = await player(t);
    const cover = newFrame(t);
    cover.SetBackgroundColour(green);
    await show(cover);
    await shows(ctrl, [0.25, 0.5, green]);
    cover.Hide();
    await t.notThrowsAsync(showsHalves(ctrl));
  });

  test(`after ${command}, the picture moves to another frame with its control`, async (t) => {
    const { frame, panel, ctrl } = await player(t);
    const other = newFrame(t, { pos: [640, 480], size: [400, 300] });
    await show(other);
    panel.GetSizer().Detach(ctrl);
    ctrl.Reparent(other);
    frame.Destroy();
    await until(() => !wx.IsAlive(frame));
    await showsHalves(ctrl);
    t.true(ctrl.GetScreenPosition().x >= 640);
  });

  test(`after ${command}, a click on the picture reaches the control`, async (t) => {
    const { ctrl } = await player(t);
    await showsHalves(ctrl);
    const [event] = await Promise.all([wx.Once(ctrl, wx.EVT_LEFT_DOWN), click(ctrl, [30, 40])]);
    t.deepEqual([...event.GetPosition()], [30, 40]);
  });
}

test('media that plays before Show appears only inside the control', async (t) => {
  const { frame, ctrl } = newPlayer(t);
  ctrl.Load(clip('halves.mp4'));
  ctrl.Play();
  await playsPast(ctrl, 300);
  t.false(isAnywhereOnScreen(red));
  await show(frame);
  await showsHalves(ctrl);
});

test('a hidden notebook page shows nothing until it is chosen', async (t) => {
  const frame = newFrame(t);
  const book = new wx.Notebook(frame);
  book.AddPage(new wx.Panel(book), 'Empty');
  const ctrl = new MediaCtrl(book, { fileName: clip('halves.mp4') });
  book.AddPage(ctrl, 'Video');
  await show(frame);
  ctrl.Play();
  await playsPast(ctrl, 300);
  t.false(isAnywhereOnScreen(red));
  book.SetSelection(1);
  await shows(ctrl, [0.3, 0.5, red], [0.7, 0.5, blue]);
  book.SetSelection(0);
  await until(() => !isAnywhereOnScreen(red));
  book.DeletePage(1);
});

test('the control bar adds to the best size, and the picture stays above it', async (t) => {
  const { panel, ctrl } = await loadedPlayer(t, 'halves.mp4', { size: [600, 240] });
  ctrl.Play();
  await shows(ctrl, [0.4, 0.97, red]);
  t.true(ctrl.ShowPlayerControls());
  const barHeight = ctrl.GetBestSize().height - 240;
  t.true(barHeight > 10);
  await until(
    () => !isNear(screenshot(ctrl).at(280, 239), red) && isNear(screenshot(ctrl).at(280, 238 - barHeight), red),
  );
  t.true(ctrl.ShowPlayerControls(wx.media.MEDIACTRLPLAYERCONTROLS_NONE));
  panel.Layout();
  t.is(ctrl.GetBestSize().height, 240);
  await shows(ctrl, [0.4, 0.97, red]);
});

test('a border adds to the best size, so that the video still fits', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves.mp4', { style: wx.BORDER_SIMPLE });
  t.deepEqual([...ctrl.GetBestSize()], [322, 242]);
  t.deepEqual([...ctrl.WindowToClientSize(ctrl.GetBestSize())], [320, 240]);
});

test("the bar's frame step is one frame of the video", async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves.mp4');
  ctrl.ShowPlayerControls();
  const next = ctrl.FindWindow('Next frame');
  const positions = [1, 2, 3].map(() => {
    next.ProcessWindowEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, next.Id));
    return ctrl.Tell();
  });
  t.deepEqual(positions, [67, 134, 200]);
});

for (const [relation, parentOf] of Object.entries({ child: (ctrl) => ctrl, sibling: (ctrl) => ctrl.GetParent() })) {
  test(`a window on the video, as its ${relation}, stays in sight while the picture moves`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'seconds.mp4');
    await shows(ctrl, [0.2, 0.2, red]);
    ctrl.Play();
    const cover = new wx.Panel(parentOf(ctrl), { pos: [10, 10], size: [50, 50] });
    cover.SetBackgroundColour('yellow');
    cover.Refresh();
    await shows(ctrl, [0.2, 0.2, [255, 255, 0]], [0.8, 0.8, blue]);
    cover.Destroy();
    await shows(ctrl, [0.2, 0.2, blue]);
    t.is(ctrl.GetState(), wx.media.MEDIASTATE_PLAYING);
  });
}
