import test from 'ava';
import * as wx from 'wxts';
import { newFrame, screenshot, show, until } from '../support/gui.js';
import { hasColour } from '../support/pictures.js';

// One pixel that is red, then blue, for 100 ms each, for ever.
const frame = (pixel) => `21f904000a0000002c0000000001000100000202${pixel}0100`;
const loop = `21ff0b${Buffer.from('NETSCAPE2.0').toString('hex')}0301000000`;
const gifOf = (frames) => Buffer.from(`47494638396101000100800000ff00000000ff${loop}${frames}3b`, 'hex');
const gif = gifOf(frame('44') + frame('4c'));

for (const name of ['AnimationCtrl', 'GenericAnimationCtrl']) {
  test(`${name} plays a GIF`, async (t) => {
    const control = new wx.adv[name](new wx.Panel(newFrame(t)));
    t.false(control.Animation.IsOk());
    t.true(control.Load(gif));
    await show(control.TopLevelParent);
    t.true(control.Play());
    await until(() => hasColour(screenshot(control), [0, 0, 255]));
    control.Stop();
    t.false(control.IsPlaying());
  });
}

test('an Animation gives its frames, and its copies keep them', (t) => {
  const animation = wx.adv.GenericAnimationCtrl.CreateCompatibleAnimation();
  animation.Load(gif);
  const copy = new wx.adv.Animation(animation);
  t.true(animation.Load(gifOf(frame('44'))));
  t.is(animation.FrameCount, 1);
  t.deepEqual([copy.FrameCount, copy.GetDelay(1), copy.GetFrame(1).GetBlue(0, 0)], [2, 100, 255]);
  t.throws(() => copy.GetFrame(2), { instanceOf: RangeError });
  t.false(wx.adv.NullAnimation.IsOk());
});
