// What media tests share: a control in a frame, and a log of its events.
import * as wx from 'wxts';
import { clip } from './clips.js';
import { app, idle, newFrame } from './gui.js';
import { isWindows } from './platform.js';
import { skipOnLinux, skipOnWindows } from './skip.js';

const eventNames = ['LOADED', 'STATECHANGED', 'PLAY', 'PAUSE', 'STOP', 'FINISHED', 'ERROR', 'NEXT'];

/** The first of the backends that wx itself has on this platform. */
export const wxBackend = isWindows ? wx.media.MEDIABACKEND_DIRECTSHOW : wx.media.MEDIABACKEND_GSTREAMER;

/** The clip, in a form that this backend can play: a stock Windows has no DirectShow filter for MP4. */
export const clipFor = (backend, name) =>
  clip(backend === wx.media.MEDIABACKEND_DIRECTSHOW ? name.replace(/\.mp4$/, '.avi') : name);

/** The names of the media events that reach the window, in order, with SC for STATECHANGED. */
export function recordEvents(window) {
  const events = [];
  for (const name of eventNames) {
    window.Bind(wx.media[`EVT_MEDIA_${name}`], (event) => {
      events.push(name === 'STATECHANGED' ? 'SC' : name);
      event.Skip();
    });
  }
  return events;
}

/** Waits until every queued event has been handled. Idle time can come first, when the queue is slow. */
export async function delivered() {
  do await idle();
  while (app.HasPendingEvents());
}

/** A control in the top left corner of a new frame, which is not shown yet. */
export function newPlayer(t, keywords = {}) {
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  const events = recordEvents(frame);
  panel.SetSizer(new wx.BoxSizer(wx.VERTICAL));
  const ctrl = new wx.media.MediaCtrl(panel, keywords);
  panel.GetSizer().Add(ctrl);
  return { frame, panel, ctrl, events };
}

/** The two backends for Windows that are ours: a label, the name, and a `test` that skips where the backend is not. */
export function ownWindowsBackends() {
  const { MEDIABACKEND_DIRECTSHOW, MEDIABACKEND_MCI } = wx.media;
  const onWindows = skipOnLinux('this backend is for Windows');
  const frame = isWindows ? new wx.Frame(null) : undefined;
  const isWxs = frame && new wx.media.MediaCtrl(frame, { szBackend: MEDIABACKEND_DIRECTSHOW }).GetBackend() === null;
  frame?.Destroy();
  return [
    ['the filter graph', MEDIABACKEND_DIRECTSHOW, isWxs ? skipOnWindows("this one has wx's control") : onWindows],
    ['MCI', MEDIABACKEND_MCI, onWindows],
  ];
}

let registrations = 0;

/** Registers a backend until the test ends, and gives its name. */
export function register(t, Class, options) {
  const name = `${Class.name || 'Backend'}${++registrations}`;
  wx.media.RegisterBackend(name, Class, options);
  t.teardown(() => wx.media.UnregisterBackend(name));
  return name;
}

/** Whether a pixel is the colour, give or take what lossy coding does. */
export function isNear(pixel, colour) {
  return colour.every((part, i) => Math.abs(pixel[i] - part) < 40);
}

/** For the environment: left to itself, wx's own backend spends seconds, noisily, on devices that a test machine lacks. */
export const withoutDevices = {
  GST_PLUGIN_FEATURE_RANK: 'kmssink:0,dfbvideosink:0,glimagesink:0,alsasink:0,openalsink:0,jackaudiosink:0,pulsesink:0',
};
