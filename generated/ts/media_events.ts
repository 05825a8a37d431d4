// Generated from swig/interfaces/media/media_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { NotifyEvent } from './event.js';

const { numbers: n, strings: s } = rt.constants('media_events');

/** What a MediaCtrl is doing. */
export enum MediaState {
  /** Nothing is loaded, or the media waits at its start. */
  MEDIASTATE_STOPPED = n[0]!,
  /** Held where it was; Play goes on from there. */
  MEDIASTATE_PAUSED = n[1]!,
  /** Playing, or waiting for the data to do so. */
  MEDIASTATE_PLAYING = n[2]!,
}
/** Nothing is loaded, or the media waits at its start. */
export const MEDIASTATE_STOPPED = MediaState.MEDIASTATE_STOPPED;
/** Held where it was; Play goes on from there. */
export const MEDIASTATE_PAUSED = MediaState.MEDIASTATE_PAUSED;
/** Playing, or waiting for the data to do so. */
export const MEDIASTATE_PLAYING = MediaState.MEDIASTATE_PLAYING;
/** What ShowPlayerControls shows besides play, position and time. Flags combine with `|`. */
export enum MediaCtrlPlayerControls {
  /** No control bar at all. */
  MEDIACTRLPLAYERCONTROLS_NONE = n[3]!,
  /** Buttons that skip, and that step by one frame. */
  MEDIACTRLPLAYERCONTROLS_STEP = n[4]!,
  /** A volume slider and a mute button. */
  MEDIACTRLPLAYERCONTROLS_VOLUME = n[5]!,
  /** Both STEP and VOLUME. */
  MEDIACTRLPLAYERCONTROLS_DEFAULT = n[6]!,
}
/** No control bar at all. */
export const MEDIACTRLPLAYERCONTROLS_NONE = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_NONE;
/** Buttons that skip, and that step by one frame. */
export const MEDIACTRLPLAYERCONTROLS_STEP = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_STEP;
/** A volume slider and a mute button. */
export const MEDIACTRLPLAYERCONTROLS_VOLUME = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_VOLUME;
/** Both STEP and VOLUME. */
export const MEDIACTRLPLAYERCONTROLS_DEFAULT = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_DEFAULT;
/** A MediaCtrl style: the control does not take the size of the media that it loads. */
export const MC_NO_AUTORESIZE: number = n[7]!;
/** 1, since wxts needs a wxWidgets that was built with its media library. */
export const USE_MEDIACTRL: number = n[8]!;
/** The names of the built-in backends. szBackend takes these, or any registered name. */
export enum MediaBackendName {
  /** The name of wx's DirectShow backend, which exists on Windows only. */
  MEDIABACKEND_DIRECTSHOW = 'wxAMMediaBackend',
  /** The name of wx's MCI backend, which exists on Windows only. */
  MEDIABACKEND_MCI = 'wxMCIMediaBackend',
  /** The name of wx's QuickTime backend, which does not exist on Linux. */
  MEDIABACKEND_QUICKTIME = 'wxQTMediaBackend',
  /** The name of wx's own Linux backend. */
  MEDIABACKEND_GSTREAMER = 'wxGStreamerMediaBackend',
  /** The name of wx's RealPlayer backend, which exists on Windows only. */
  MEDIABACKEND_REALPLAYER = 'wxRealPlayerMediaBackend',
  /** The name of wx's Windows Media Player backend, which exists on Windows only. */
  MEDIABACKEND_WMP10 = 'wxWMP10MediaBackend',
  /** The name of the default backend on Linux, which drives a GStreamer playbin. */
  MEDIABACKEND_PLAYBIN = 'wxtsPlaybinMediaBackend',
}
/** The name of wx's DirectShow backend, which exists on Windows only. */
export const MEDIABACKEND_DIRECTSHOW = MediaBackendName.MEDIABACKEND_DIRECTSHOW;
/** The name of wx's MCI backend, which exists on Windows only. */
export const MEDIABACKEND_MCI = MediaBackendName.MEDIABACKEND_MCI;
/** The name of wx's QuickTime backend, which does not exist on Linux. */
export const MEDIABACKEND_QUICKTIME = MediaBackendName.MEDIABACKEND_QUICKTIME;
/** The name of wx's own Linux backend. */
export const MEDIABACKEND_GSTREAMER = MediaBackendName.MEDIABACKEND_GSTREAMER;
/** The name of wx's RealPlayer backend, which exists on Windows only. */
export const MEDIABACKEND_REALPLAYER = MediaBackendName.MEDIABACKEND_REALPLAYER;
/** The name of wx's Windows Media Player backend, which exists on Windows only. */
export const MEDIABACKEND_WMP10 = MediaBackendName.MEDIABACKEND_WMP10;
/** The name of the default backend on Linux, which drives a GStreamer playbin. */
export const MEDIABACKEND_PLAYBIN = MediaBackendName.MEDIABACKEND_PLAYBIN;
/** The media is ready to play. */
export const wxEVT_MEDIA_LOADED: number = n[9]!;
/** The media is ready to play. */
export const EVT_MEDIA_LOADED: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_LOADED', [n[9]!], 1);
/** Playback has been stopped, or has reached the end. A Veto at the end keeps it from finishing. */
export const wxEVT_MEDIA_STOP: number = n[10]!;
/** Playback has been stopped, or has reached the end. A Veto at the end keeps it from finishing. */
export const EVT_MEDIA_STOP: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_STOP', [n[10]!], 1);
/** The media has played to its end, and no handler vetoed the stop. */
export const wxEVT_MEDIA_FINISHED: number = n[11]!;
/** The media has played to its end, and no handler vetoed the stop. */
export const EVT_MEDIA_FINISHED: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_FINISHED', [n[11]!], 1);
/** What GetState returns has changed. It comes with PLAY, PAUSE, STOP and FINISHED. */
export const wxEVT_MEDIA_STATECHANGED: number = n[12]!;
/** What GetState returns has changed. It comes with PLAY, PAUSE, STOP and FINISHED. */
export const EVT_MEDIA_STATECHANGED: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_STATECHANGED', [n[12]!], 1);
/** Playback has started or resumed. */
export const wxEVT_MEDIA_PLAY: number = n[13]!;
/** Playback has started or resumed. */
export const EVT_MEDIA_PLAY: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_PLAY', [n[13]!], 1);
/** Playback has been paused. */
export const wxEVT_MEDIA_PAUSE: number = n[14]!;
/** Playback has been paused. */
export const EVT_MEDIA_PAUSE: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_PAUSE', [n[14]!], 1);
/** Loading or playing has failed; the event's GetError says why. */
export const wxEVT_MEDIA_ERROR: number = n[15]!;
/** Loading or playing has failed; the event's GetError says why. */
export const EVT_MEDIA_ERROR: rt.PyEventBinder<wx.MediaEvent> = rt.binder('EVT_MEDIA_ERROR', [n[15]!], 1);

/** News from a MediaCtrl, which is its event object. It travels up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html */
export class MediaEvent extends NotifyEvent {
  declare private readonly $MediaEvent: never;
  constructor(commandType?: number, winid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; winid?: number }, ['commandType', 'winid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MediaEvent.
}
rt.define(MediaEvent, 'MediaEvent', () => ({ headless: true, constructors: ['void commandType=int winid=int'], virtuals: [] }));

