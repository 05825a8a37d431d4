import test from 'ava';
import * as wx from 'wxts';
import { collectGarbage, idle, newFrame, show, until } from '../support/gui.js';

class Fruit extends wx.ComboPopup {
  Create(parent) {
    this.list = new wx.ListBox(parent, { choices: ['apple', 'pear'] });
    return true;
  }
  GetControl() {
    return this.list;
  }
  GetStringValue() {
    return this.list.StringSelection;
  }
  SetStringValue(value) {
    this.list.SetStringSelection(value);
  }
}

const newCombo = (t) => new wx.ComboCtrl(new wx.Panel(newFrame(t)), { value: 'apple' });

test('the pop-up gets and gives the value, and ends with the control', async (t) => {
  const combo = newCombo(t);
  combo.SetPopupControl(new Fruit());
  await collectGarbage();
  const popup = combo.PopupControl;
  t.is(popup.ComboCtrl, combo);
  await show(combo.TopLevelParent);
  combo.Popup();
  t.deepEqual([combo.IsPopupShown(), popup.list.Selection], [true, 0]);
  popup.list.Selection = 1;
  popup.Dismiss();
  t.deepEqual([combo.IsPopupShown(), combo.Value], [false, 'pear']);
  t.throws(() => popup.list.Destroy(), { message: /part of/ });
  combo.Destroy();
  t.deepEqual([wx.IsAlive(popup), wx.IsAlive(popup.list)], [false, false]);
});

test('a missing pop-up or control is an error', (t) => {
  const combo = newCombo(t);
  t.throws(() => combo.Popup(), { message: /no popup/ });
  t.throws(() => new Fruit().Dismiss(), { message: /not been given/ });
  class Lost extends Fruit {
    GetControl() {
      return null;
    }
  }
  t.throws(() => combo.SetPopupControl(new Lost()), { message: /GetControl must give/ });
  t.truthy(wx.ComboCtrl.GetFeatures() & wx.ComboCtrlFeatures.MovableButton);
});

test("a pop-up's overrides are not called once its control has gone", async (t) => {
  const frame = newFrame(t);
  const lives = new Set();
  class Popup extends wx.ComboPopup {
    Create(parent) {
      return Boolean((this.list = new wx.ListBox(parent)));
    }
    GetControl() {
      return this.list;
    }
    GetStringValue() {
      lives.add(wx.IsAlive(this.list));
      return 'chosen';
    }
    OnDismiss() {
      this.GetStringValue();
    }
  }
  const combo = new wx.ComboCtrl(new wx.Panel(frame));
  combo.SetPopupControl(new Popup());
  await show(frame);
  combo.Popup();
  combo.Dismiss();
  await idle();
  await until(() => (combo.IsPopupShown() ? true : combo.Popup()));
  frame.Close();
  await until(() => !wx.IsAlive(frame));
  t.deepEqual([...lives], [true]);
});
