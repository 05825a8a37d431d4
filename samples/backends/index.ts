// Two media backends that use only the public API.
import * as wx from 'wxts';
import { MpvBackend } from './mpv.js';
import { SlideShowBackend } from './slide-show.js';

export const SLIDE_SHOW = 'SlideShow';
export const MPV = 'mpv';

/** With no priority, a control gets them only if it names them. */
export function registerSampleBackends(): void {
  wx.media.RegisterBackend(SLIDE_SHOW, SlideShowBackend);
  wx.media.RegisterBackend(MPV, MpvBackend);
}
