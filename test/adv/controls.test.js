import test from 'ava';
import * as wx from 'wxts';
import { click, newFrame, screenshot, show, until, xdotool } from '../support/gui.js';
import { filledBitmap, hasColour } from '../support/pictures.js';

const newPanel = (t) => new wx.Panel(newFrame(t));

async function shows(window, colour) {
  await show(window.TopLevelParent);
  return until(() => hasColour(screenshot(window), colour));
}

test('a handler takes the click on a HyperlinkCtrl', async (t) => {
  const link = new wx.adv.HyperlinkCtrl(newPanel(t), { label: 'Home', url: 'about:blank' });
  // wx.Once would let the event go on to the browser.
  const clicked = new Promise((resolve) => link.Bind(wx.adv.EVT_HYPERLINK, (event) => resolve(event.URL)));
  await show(link.TopLevelParent);
  await click(link);
  t.is(await clicked, 'about:blank');
});

test('BannerWindow paints its gradient', async (t) => {
  const banner = new wx.adv.BannerWindow(newFrame(t), { dir: wx.TOP });
  banner.SetText('Title', 'Message');
  banner.SetGradient([9, 99, 199], [9, 99, 199]);
  t.true(await shows(banner, [9, 99, 199]));
});

test('CommandLinkButton has a label and a note', (t) => {
  const button = new wx.adv.CommandLinkButton(newFrame(t), { mainLabel: 'Save', note: 'Keep it' });
  button.Note = 'For good';
  t.deepEqual([button.MainLabel, button.Label], ['Save', 'Save\nFor good']);
});

test('the buttons of an EditableListBox change its strings', async (t) => {
  const box = new wx.adv.EditableListBox(newFrame(t));
  box.Strings = ['one', 'two'];
  await show(box.Parent);
  await click(box.DownButton);
  await until(() => box.Strings[0] === 'two');
  t.deepEqual([box.Strings, box.ListCtrl.GetFirstSelected()], [['two', 'one'], 1]);
});

test('BitmapComboBox holds a picture and data for each item', (t) => {
  const combo = new wx.adv.BitmapComboBox(newFrame(t));
  combo.Append('red', filledBitmap('red'), 7);
  combo.Insert('blue', filledBitmap('blue'), 0);
  combo.Append('plain');
  t.deepEqual([combo.Strings, combo.GetClientData(1), [...combo.BitmapSize]], [['blue', 'red', 'plain'], 7, [16, 16]]);
  t.is(combo.GetItemBitmap(0).ConvertToImage().GetBlue(0, 0), 255);
  t.throws(() => combo.GetItemBitmap(3), { instanceOf: RangeError });
});

test('OwnerDrawnComboBox has a subclass draw and measure its items', async (t) => {
  class Swatches extends wx.adv.OwnerDrawnComboBox {
    OnDrawItem(dc, rect, item) {
      dc.SetBrush(new wx.Brush([item, 50, 150]));
      dc.DrawRectangle(rect);
    }
    OnMeasureItemWidth(item) {
      return item === 2 ? 300 : 10;
    }
  }
  const combo = new Swatches(newPanel(t), { choices: ['a', 'b'], size: [100, -1], style: wx.CB_READONLY });
  combo.Append('c');
  combo.Selection = 1;
  t.true(await shows(combo, [1, 50, 150]));
  t.deepEqual([combo.Value, combo.StringSelection, combo.WidestItem], ['b', 'b', 2]);
  t.throws(() => combo.SetPopupControl(new wx.ComboPopup()), { message: /of its own/ });
});

test('RichToolTip appears by its window', async (t) => {
  const button = new wx.Button(newPanel(t), { pos: [200, 100] });
  await show(button.TopLevelParent);
  const tip = new wx.adv.RichToolTip('Title', 'Message');
  tip.SetBackgroundColour([250, 200, 1]);
  tip.SetTimeout(0);
  tip.ShowFor(button);
  t.true(await until(() => hasColour(screenshot(), [250, 200, 1])));
});

test('LayoutAlgorithm places a sash window, whose edge can be dragged', async (t) => {
  const frame = newFrame(t);
  const side = new wx.adv.SashLayoutWindow(frame);
  const main = new wx.adv.SashWindow(frame);
  side.Orientation = wx.adv.LAYOUT_VERTICAL;
  side.Alignment = wx.adv.LAYOUT_LEFT;
  side.SetDefaultSize([120, 0]);
  side.SetSashVisible(wx.adv.SASH_RIGHT, true);
  const query = new wx.adv.QueryLayoutInfoEvent();
  side.OnQueryLayoutInfo(query);
  t.is(query.Size.width, 120);
  const layout = wx.Once(side, wx.adv.EVT_CALCULATE_LAYOUT);
  new wx.adv.LayoutAlgorithm().LayoutFrame(frame, main);
  t.deepEqual([(await layout).Rect.width, main.Rect.x, main.Rect.width], [640, 120, 520]);
  t.throws(() => side.GetSashVisible(wx.adv.SASH_NONE), { instanceOf: RangeError });

  await show(frame);
  const dragged = wx.Once(side, wx.adv.EVT_SASH_DRAGGED);
  t.is(side.SashHitTest(118, 50), wx.adv.SASH_RIGHT);
  const pressed = wx.Once(side, wx.EVT_LEFT_DOWN);
  await xdotool('mousemove', 118, 50, 'mousedown', 1);
  await pressed;
  let isDragging = false;
  side.Bind(wx.EVT_MOTION, (event) => {
    isDragging ||= event.Dragging();
    event.Skip();
  });
  // GTK may drop a lone motion.
  await until(async () => {
    await xdotool('mousemove', 150, 50, 'mousemove', 200, 50);
    return isDragging;
  });
  await xdotool('mouseup', 1);
  t.is((await dragged).DragRect.width, 200);
});

test("an owner-drawn combo's first choices take data, and its open pop-up goes with it", async (t) => {
  const frame = newFrame(t);
  const combo = new wx.adv.OwnerDrawnComboBox(new wx.Panel(frame), { choices: ['a', 'b', 'c'] });
  combo.Insert('first', 0);
  combo.SetClientData(2, 'of b');
  combo.Delete(3);
  t.deepEqual([combo.Strings, combo.GetClientData(2)], [['first', 'a', 'b'], 'of b']);
  await show(frame);
  combo.Popup();
  t.true(combo.Destroy());
});
