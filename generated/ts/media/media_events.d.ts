// Generated from swig/interfaces/media/media_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { NotifyEvent } from '../../../src/core/index.js';

/** What a MediaCtrl is doing. */
export declare enum MediaState {
  /** Nothing is loaded, or the media waits at its start. */
  MEDIASTATE_STOPPED,
  /** Held where it was; Play goes on from there. */
  MEDIASTATE_PAUSED,
  /** Playing, or waiting for the data to do so. */
  MEDIASTATE_PLAYING,
}
/** Nothing is loaded, or the media waits at its start. */
export declare const MEDIASTATE_STOPPED = MediaState.MEDIASTATE_STOPPED;
/** Held where it was; Play goes on from there. */
export declare const MEDIASTATE_PAUSED = MediaState.MEDIASTATE_PAUSED;
/** Playing, or waiting for the data to do so. */
export declare const MEDIASTATE_PLAYING = MediaState.MEDIASTATE_PLAYING;
/** What ShowPlayerControls shows besides play, position and time. Flags combine with `|`. */
export declare enum MediaCtrlPlayerControls {
  /** No control bar at all. */
  MEDIACTRLPLAYERCONTROLS_NONE,
  /** Buttons that skip, and that step by one frame. */
  MEDIACTRLPLAYERCONTROLS_STEP,
  /** A volume slider and a mute button. */
  MEDIACTRLPLAYERCONTROLS_VOLUME,
  /** Both STEP and VOLUME. */
  MEDIACTRLPLAYERCONTROLS_DEFAULT,
}
/** No control bar at all. */
export declare const MEDIACTRLPLAYERCONTROLS_NONE = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_NONE;
/** Buttons that skip, and that step by one frame. */
export declare const MEDIACTRLPLAYERCONTROLS_STEP = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_STEP;
/** A volume slider and a mute button. */
export declare const MEDIACTRLPLAYERCONTROLS_VOLUME = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_VOLUME;
/** Both STEP and VOLUME. */
export declare const MEDIACTRLPLAYERCONTROLS_DEFAULT = MediaCtrlPlayerControls.MEDIACTRLPLAYERCONTROLS_DEFAULT;
/** A MediaCtrl style: the control does not take the size of the media that it loads. */
export declare const MC_NO_AUTORESIZE: number;
/** 1, since wxts needs a wxWidgets that was built with its media library. */
export declare const USE_MEDIACTRL: number;
/** The names of the built-in backends. szBackend takes these, or any registered name. */
export declare enum MediaBackendName {
  /** The name of the DirectShow backend on Windows: wx's own, or a plain filter graph where
   * Windows lacks the control that wx drives. */
  MEDIABACKEND_DIRECTSHOW = "wxAMMediaBackend",
  /** The name of the backend that plays through MCI, which exists on Windows only. */
  MEDIABACKEND_MCI = "wxMCIMediaBackend",
  /** The name of wx's QuickTime backend, which exists neither on Linux nor on Windows. */
  MEDIABACKEND_QUICKTIME = "wxQTMediaBackend",
  /** The name of wx's own Linux backend. */
  MEDIABACKEND_GSTREAMER = "wxGStreamerMediaBackend",
  /** The name of wx's RealPlayer backend, which wx no longer has. */
  MEDIABACKEND_REALPLAYER = "wxRealPlayerMediaBackend",
  /** The name of wx's Windows Media Player backend, which exists on Windows only. */
  MEDIABACKEND_WMP10 = "wxWMP10MediaBackend",
  /** The name of the default backend on Linux, which drives a GStreamer playbin. */
  MEDIABACKEND_PLAYBIN = "wxtsPlaybinMediaBackend",
  /** The name of the default backend on Windows, which decodes with Media Foundation. */
  MEDIABACKEND_MEDIAFOUNDATION = "wxtsMediaFoundationBackend",
}
/** The name of the DirectShow backend on Windows: wx's own, or a plain filter graph where
 * Windows lacks the control that wx drives. */
export declare const MEDIABACKEND_DIRECTSHOW = MediaBackendName.MEDIABACKEND_DIRECTSHOW;
/** The name of the backend that plays through MCI, which exists on Windows only. */
export declare const MEDIABACKEND_MCI = MediaBackendName.MEDIABACKEND_MCI;
/** The name of wx's QuickTime backend, which exists neither on Linux nor on Windows. */
export declare const MEDIABACKEND_QUICKTIME = MediaBackendName.MEDIABACKEND_QUICKTIME;
/** The name of wx's own Linux backend. */
export declare const MEDIABACKEND_GSTREAMER = MediaBackendName.MEDIABACKEND_GSTREAMER;
/** The name of wx's RealPlayer backend, which wx no longer has. */
export declare const MEDIABACKEND_REALPLAYER = MediaBackendName.MEDIABACKEND_REALPLAYER;
/** The name of wx's Windows Media Player backend, which exists on Windows only. */
export declare const MEDIABACKEND_WMP10 = MediaBackendName.MEDIABACKEND_WMP10;
/** The name of the default backend on Linux, which drives a GStreamer playbin. */
export declare const MEDIABACKEND_PLAYBIN = MediaBackendName.MEDIABACKEND_PLAYBIN;
/** The name of the default backend on Windows, which decodes with Media Foundation. */
export declare const MEDIABACKEND_MEDIAFOUNDATION = MediaBackendName.MEDIABACKEND_MEDIAFOUNDATION;
/** The media is ready to play. */
export declare const wxEVT_MEDIA_LOADED: number;
/** The media is ready to play. */
export declare const EVT_MEDIA_LOADED: rt.PyEventBinder<wx.MediaEvent>;
/** Playback has been stopped, or has reached the end. A Veto at the end keeps it from finishing. */
export declare const wxEVT_MEDIA_STOP: number;
/** Playback has been stopped, or has reached the end. A Veto at the end keeps it from finishing. */
export declare const EVT_MEDIA_STOP: rt.PyEventBinder<wx.MediaEvent>;
/** The media has played to its end, and no handler vetoed the stop. */
export declare const wxEVT_MEDIA_FINISHED: number;
/** The media has played to its end, and no handler vetoed the stop. */
export declare const EVT_MEDIA_FINISHED: rt.PyEventBinder<wx.MediaEvent>;
/** What GetState returns has changed. It comes with PLAY, PAUSE, STOP and FINISHED. */
export declare const wxEVT_MEDIA_STATECHANGED: number;
/** What GetState returns has changed. It comes with PLAY, PAUSE, STOP and FINISHED. */
export declare const EVT_MEDIA_STATECHANGED: rt.PyEventBinder<wx.MediaEvent>;
/** Playback has started or resumed. */
export declare const wxEVT_MEDIA_PLAY: number;
/** Playback has started or resumed. */
export declare const EVT_MEDIA_PLAY: rt.PyEventBinder<wx.MediaEvent>;
/** Playback has been paused. */
export declare const wxEVT_MEDIA_PAUSE: number;
/** Playback has been paused. */
export declare const EVT_MEDIA_PAUSE: rt.PyEventBinder<wx.MediaEvent>;
/** Loading or playing has failed; the event's GetError says why. */
export declare const wxEVT_MEDIA_ERROR: number;
/** Loading or playing has failed; the event's GetError says why. */
export declare const EVT_MEDIA_ERROR: rt.PyEventBinder<wx.MediaEvent>;
/** What GetMetadata returns has changed, as when a radio starts its next song. */
export declare const wxEVT_MEDIA_METADATA: number;
/** What GetMetadata returns has changed, as when a radio starts its next song. */
export declare const EVT_MEDIA_METADATA: rt.PyEventBinder<wx.MediaEvent>;
/** Playback waits for data. The event's GetPercent says how much has come, and ends with 100. */
export declare const wxEVT_MEDIA_BUFFERING: number;
/** Playback waits for data. The event's GetPercent says how much has come, and ends with 100. */
export declare const EVT_MEDIA_BUFFERING: rt.PyEventBinder<wx.MediaEvent>;
/** The media given to SetNext has taken over. It comes in place of STOP, FINISHED and LOADED. */
export declare const wxEVT_MEDIA_NEXT: number;
/** The media given to SetNext has taken over. It comes in place of STOP, FINISHED and LOADED. */
export declare const EVT_MEDIA_NEXT: rt.PyEventBinder<wx.MediaEvent>;

/** News from a MediaCtrl, which is its event object. It travels up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html */
export declare class MediaEvent extends NotifyEvent {
  private readonly $MediaEvent;
  /** News from a MediaCtrl, which is its event object. It travels up to the parents.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html#a03c7af2ae439e38bc327bd965866c192 */
  constructor(commandType?: number, winid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** News from a MediaCtrl, which is its event object. It travels up to the parents.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html#a03c7af2ae439e38bc327bd965866c192 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; winid?: number }, ['commandType', 'winid']>);
}

