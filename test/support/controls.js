// What the tests of controls share.
import * as wx from 'wxts';
import { newFrame } from './gui.js';

/** A panel that fills a fresh frame. */
export function newPanel(t) {
  return new wx.Panel(newFrame(t));
}

/** Collects what `read` makes of each such event, and lets the event go on. */
export function record(target, binder, read) {
  const seen = [];
  target.Bind(binder, (event) => {
    seen.push(read(event));
    event.Skip();
  });
  return seen;
}

/** Runs `action` inside a wx event handler, where nothing may be deleted at once, and gives its result or error. */
export function inHandler(action) {
  const target = new wx.EvtHandler();
  let outcome;
  target.Bind(wx.EVT_BUTTON, () => {
    try {
      outcome = { value: action() };
    } catch (error) {
      outcome = { error };
    }
  });
  target.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON));
  if (outcome.error) throw outcome.error;
  return outcome.value;
}

/** A square of one colour. */
export function square([red, green, blue] = [255, 0, 0], side = 16) {
  const image = new wx.Image(side, side);
  image.SetRGB(new wx.Rect(0, 0, side, side), red, green, blue);
  return new wx.Bitmap(image);
}

/** What `action` throws, for use inside a handler. */
export function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  return 'nothing was thrown';
}
