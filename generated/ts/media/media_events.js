// Generated from swig/interfaces/media/media_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './media_events.members.js';
import { NotifyEvent } from '../../../src/core/index.js';

const { numbers: n, strings: s } = constants('media_events');

export const MediaState = rt.enumOf('MEDIASTATE_STOPPED MEDIASTATE_PAUSED MEDIASTATE_PLAYING', n, 0);
export const MEDIASTATE_STOPPED = /* @__PURE__ */ n.at(0);
export const MEDIASTATE_PAUSED = /* @__PURE__ */ n.at(1);
export const MEDIASTATE_PLAYING = /* @__PURE__ */ n.at(2);
export const MediaCtrlPlayerControls = rt.enumOf('MEDIACTRLPLAYERCONTROLS_NONE MEDIACTRLPLAYERCONTROLS_STEP MEDIACTRLPLAYERCONTROLS_VOLUME MEDIACTRLPLAYERCONTROLS_DEFAULT', n, 3);
export const MEDIACTRLPLAYERCONTROLS_NONE = /* @__PURE__ */ n.at(3);
export const MEDIACTRLPLAYERCONTROLS_STEP = /* @__PURE__ */ n.at(4);
export const MEDIACTRLPLAYERCONTROLS_VOLUME = /* @__PURE__ */ n.at(5);
export const MEDIACTRLPLAYERCONTROLS_DEFAULT = /* @__PURE__ */ n.at(6);
export const MC_NO_AUTORESIZE = /* @__PURE__ */ n.at(7);
export const USE_MEDIACTRL = /* @__PURE__ */ n.at(8);
export const MediaBackendName = { MEDIABACKEND_DIRECTSHOW: 'wxAMMediaBackend', MEDIABACKEND_MCI: 'wxMCIMediaBackend', MEDIABACKEND_QUICKTIME: 'wxQTMediaBackend', MEDIABACKEND_GSTREAMER: 'wxGStreamerMediaBackend', MEDIABACKEND_REALPLAYER: 'wxRealPlayerMediaBackend', MEDIABACKEND_WMP10: 'wxWMP10MediaBackend', MEDIABACKEND_PLAYBIN: 'wxtsPlaybinMediaBackend', MEDIABACKEND_MEDIAFOUNDATION: 'wxtsMediaFoundationBackend' };
export const MEDIABACKEND_DIRECTSHOW = 'wxAMMediaBackend';
export const MEDIABACKEND_MCI = 'wxMCIMediaBackend';
export const MEDIABACKEND_QUICKTIME = 'wxQTMediaBackend';
export const MEDIABACKEND_GSTREAMER = 'wxGStreamerMediaBackend';
export const MEDIABACKEND_REALPLAYER = 'wxRealPlayerMediaBackend';
export const MEDIABACKEND_WMP10 = 'wxWMP10MediaBackend';
export const MEDIABACKEND_PLAYBIN = 'wxtsPlaybinMediaBackend';
export const MEDIABACKEND_MEDIAFOUNDATION = 'wxtsMediaFoundationBackend';
export const wxEVT_MEDIA_LOADED = /* @__PURE__ */ n.at(9);
export const EVT_MEDIA_LOADED = rt.binder('EVT_MEDIA_LOADED', [n[9]], 1);
export const wxEVT_MEDIA_STOP = /* @__PURE__ */ n.at(10);
export const EVT_MEDIA_STOP = rt.binder('EVT_MEDIA_STOP', [n[10]], 1);
export const wxEVT_MEDIA_FINISHED = /* @__PURE__ */ n.at(11);
export const EVT_MEDIA_FINISHED = rt.binder('EVT_MEDIA_FINISHED', [n[11]], 1);
export const wxEVT_MEDIA_STATECHANGED = /* @__PURE__ */ n.at(12);
export const EVT_MEDIA_STATECHANGED = rt.binder('EVT_MEDIA_STATECHANGED', [n[12]], 1);
export const wxEVT_MEDIA_PLAY = /* @__PURE__ */ n.at(13);
export const EVT_MEDIA_PLAY = rt.binder('EVT_MEDIA_PLAY', [n[13]], 1);
export const wxEVT_MEDIA_PAUSE = /* @__PURE__ */ n.at(14);
export const EVT_MEDIA_PAUSE = rt.binder('EVT_MEDIA_PAUSE', [n[14]], 1);
export const wxEVT_MEDIA_ERROR = /* @__PURE__ */ n.at(15);
export const EVT_MEDIA_ERROR = rt.binder('EVT_MEDIA_ERROR', [n[15]], 1);
export const wxEVT_MEDIA_METADATA = /* @__PURE__ */ n.at(16);
export const EVT_MEDIA_METADATA = rt.binder('EVT_MEDIA_METADATA', [n[16]], 1);
export const wxEVT_MEDIA_BUFFERING = /* @__PURE__ */ n.at(17);
export const EVT_MEDIA_BUFFERING = rt.binder('EVT_MEDIA_BUFFERING', [n[17]], 1);
export const wxEVT_MEDIA_NEXT = /* @__PURE__ */ n.at(18);
export const EVT_MEDIA_NEXT = rt.binder('EVT_MEDIA_NEXT', [n[18]], 1);

export class MediaEvent extends NotifyEvent {
}
rt.defer(MediaEvent, 'MediaEvent', [], members.MediaEvent);
