import test from 'ava';
import * as wx from 'wxts';
import { click, idle, pressKeys, screenshot, show, until, xdotool } from '../support/gui.js';
import { Countdown, countdown, Embedded } from '../support/guide.js';
import { newPlayer, register } from '../support/media.js';
import { isWindows } from '../support/platform.js';

const { media } = wx;

class WithSound extends Countdown {
  volume = 0.8;
  GetVolume() {
    return this.volume;
  }
  SetVolume(volume) {
    this.volume = volume;
    return true;
  }
  GetFrameDuration() {
    return 1000 / 15;
  }
}

const partsOf = (ctrl) => ctrl.GetChildren().at(-1).GetChildren();
const namesIn = (ctrl) => partsOf(ctrl).map((part) => part.Name);

async function shownBar(t, Class = WithSound, flags = undefined) {
  const player = newPlayer(t, { szBackend: register(t, Class), fileName: countdown(100) });
  t.true(player.ctrl.ShowPlayerControls(flags));
  await show(player.frame);
  return { ...player, part: (name) => until(() => partsOf(player.ctrl).find((each) => each.Name === name)) };
}

test('the flags choose the parts, and the best size includes the bar', async (t) => {
  const { ctrl } = await shownBar(t, WithSound, media.MEDIACTRLPLAYERCONTROLS_STEP);
  const steps = ['Skip back', 'Previous frame', 'Play', 'Next frame', 'Skip forward', 'Position', 'Time'];
  t.deepEqual(namesIn(ctrl), steps);
  ctrl.ShowPlayerControls(media.MEDIACTRLPLAYERCONTROLS_VOLUME);
  t.deepEqual(namesIn(ctrl), ['Play', 'Position', 'Time', 'Mute', 'Volume']);
  ctrl.ShowPlayerControls();
  t.deepEqual(namesIn(ctrl), [...steps, 'Mute', 'Volume']);

  const [bar] = ctrl.GetChildren();
  t.true(ctrl.GetBackend().IsInterfaceShown());
  t.deepEqual(bar.Rect.Get(), [0, 40, 320, bar.BestSize.height]);
  t.deepEqual([...ctrl.BestSize, ...ctrl.Size], [320, 40 + bar.Size.height, 320, 40 + bar.Size.height]);

  t.true(ctrl.ShowPlayerControls(media.MEDIACTRLPLAYERCONTROLS_NONE));
  t.deepEqual([ctrl.GetChildren(), ctrl.Size.Get(), ctrl.GetBackend().IsInterfaceShown()], [[], [320, 40], false]);
});

test('the mouse works every part, and the program hears only media events', async (t) => {
  const { frame, ctrl, part } = await shownBar(t);
  const strays = [];
  for (const binder of [wx.EVT_BUTTON, wx.EVT_SLIDER, wx.EVT_SCROLL]) frame.Bind(binder, (event) => strays.push(event));
  const press = async (name, isDone) => {
    await click(await part(name));
    await until(isDone);
  };
  await press('Skip forward', () => ctrl.Tell() === 10000);
  await press('Next frame', () => ctrl.Tell() === 10067);
  await press('Previous frame', () => ctrl.Tell() === 10000);
  await press('Skip back', () => ctrl.Tell() === 0);
  await press('Position', () => Math.abs(ctrl.Tell() - 50000) < 3000);
  await press('Mute', () => ctrl.Volume === 0);
  await press('Unmute', () => ctrl.Volume === 0.8);
  await press('Volume', () => Math.abs(ctrl.Volume - 0.5) < 0.1);
  await press('Play', () => ctrl.State === media.MEDIASTATE_PLAYING);
  await press('Pause', () => ctrl.State === media.MEDIASTATE_PAUSED);
  t.deepEqual(strays, []);
});

test('the keyboard reaches and works the bar', async (t) => {
  const { frame, ctrl, part } = await shownBar(t, WithSound, media.MEDIACTRLPLAYERCONTROLS_VOLUME);
  if (!isWindows) await xdotool('windowfocus', '--sync', frame.GetHandle());
  ctrl.SetFocus();
  await until(() => wx.Window.FindFocus()?.Name === 'Play');
  const press = async (keys, isDone) => {
    await pressKeys(frame, ...keys);
    await until(isDone);
  };
  await press(['Tab', 'Right'], () => ctrl.Tell() === 5000);
  await press(['Tab', 'space'], () => ctrl.Volume === 0);
  const level = await part('Volume');
  await until(() => level.Value === 0);
  await press(['Tab', 'Right'], () => ctrl.Volume === 0.05);
  await press(['shift+Tab', 'shift+Tab', 'shift+Tab', 'space'], () => ctrl.State === media.MEDIASTATE_PLAYING);
  t.is(wx.Window.FindFocus(), await part('Pause'));
});

test('the bar follows what the program does', async (t) => {
  const { ctrl, part } = await shownBar(t);
  const [time, position, level, play] = await Promise.all(['Time', 'Position', 'Volume', 'Play'].map(part));
  ctrl.Seek(65000);
  ctrl.Volume = 0.3;
  await until(() => time.Label === '1:05 / 1:40');
  t.deepEqual([position.Value, position.Max, level.Value], [65000, 100000, 30]);
  ctrl.Play();
  await until(() => position.Value > 65200);
  ctrl.Load(countdown(3700));
  await until(() => time.Label === '0:00:00 / 1:01:40');
  ctrl.Load('');
  await until(() => time.Label === '0:00 / 0:00');
  t.deepEqual([play.Enabled, position.Enabled, level.Enabled], [false, false, false]);
});

test('a backend without a volume has that part disabled', async (t) => {
  const { part } = await shownBar(t, Countdown);
  t.deepEqual([(await part('Play')).Enabled, (await part('Volume')).Enabled], [true, false]);
});

test('the icons stand out from the bar', async (t) => {
  const { part } = await shownBar(t);
  const play = await part('Play');
  const contrast = ({ at, width, height }) => Math.abs(at(width >> 1, height >> 1)[1] - at(2, height >> 1)[1]);
  t.true(await until(() => contrast(screenshot(play)) > 128));
});

test("a backend's own window is kept clear of the bar", async (t) => {
  const { frame, ctrl } = newPlayer(t, { szBackend: register(t, Embedded), size: [400, 300] });
  await show(frame);
  const { screen } = ctrl.GetBackend();
  t.deepEqual(screen.Rect.Get(), [0, 0, 400, 300]);
  ctrl.ShowPlayerControls();
  t.deepEqual(screen.Rect.Get(), [0, 0, 400, 300 - ctrl.GetChildren().at(-1).Size.height]);
  ctrl.ShowPlayerControls(media.MEDIACTRLPLAYERCONTROLS_NONE);
  await idle();
  t.deepEqual(screen.Rect.Get(), [0, 0, 400, 300]);
});

test('the mute button uses SetMuted where there is one, and the slider unmutes', async (t) => {
  class WithMute extends WithSound {
    isMuted = false;
    SetMuted(muted) {
      this.isMuted = muted;
      return true;
    }
    IsMuted() {
      return this.isMuted;
    }
  }
  const { ctrl, part } = await shownBar(t, WithMute);
  for (const [name, isMuted] of [
    ['Mute', true],
    ['Unmute', false],
    ['Mute', true],
  ]) {
    await click(await part(name));
    await until(() => ctrl.IsMuted() === isMuted);
    t.is(ctrl.Volume, 0.8);
  }
  await click(await part('Volume'));
  await until(() => !ctrl.IsMuted());
  await part('Mute');
});
