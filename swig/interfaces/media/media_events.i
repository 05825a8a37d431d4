// The constants and events of wx.media. src/media/ has the control and the backends' base.
%{
#include "media/events.h"
%}

%doc(wxMediaState, "What a MediaCtrl is doing.")
%doc(wxMEDIASTATE_STOPPED, "Nothing is loaded, or the media waits at its start.")
%doc(wxMEDIASTATE_PAUSED, "Held where it was; Play goes on from there.")
%doc(wxMEDIASTATE_PLAYING, "Playing, or waiting for the data to do so.")
enum wxMediaState { wxMEDIASTATE_STOPPED, wxMEDIASTATE_PAUSED, wxMEDIASTATE_PLAYING };

%doc(wxMediaCtrlPlayerControls, "What ShowPlayerControls shows besides play, position and time. Flags combine with `|`.")
%doc(wxMEDIACTRLPLAYERCONTROLS_NONE, "No control bar at all.")
%doc(wxMEDIACTRLPLAYERCONTROLS_STEP, "Buttons that skip, and that step by one frame.")
%doc(wxMEDIACTRLPLAYERCONTROLS_VOLUME, "A volume slider and a mute button.")
%doc(wxMEDIACTRLPLAYERCONTROLS_DEFAULT, "Both STEP and VOLUME.")
enum wxMediaCtrlPlayerControls { wxMEDIACTRLPLAYERCONTROLS_NONE, wxMEDIACTRLPLAYERCONTROLS_STEP,
  wxMEDIACTRLPLAYERCONTROLS_VOLUME, wxMEDIACTRLPLAYERCONTROLS_DEFAULT };

%doc(wxMC_NO_AUTORESIZE, "A MediaCtrl style: the control does not take the size of the media that it loads.")
enum { wxMC_NO_AUTORESIZE };

%doc(wxMEDIABACKEND_DIRECTSHOW, "The name of the DirectShow backend on Windows: wx's own, or a plain filter graph where
  Windows lacks the control that wx drives.")
%doc(wxMEDIABACKEND_MCI, "The name of the backend that plays through MCI, which exists on Windows only.")
%doc(wxMEDIABACKEND_QUICKTIME, "The name of wx's QuickTime backend, which exists neither on Linux nor on Windows.")
%doc(wxMEDIABACKEND_GSTREAMER, "The name of wx's own Linux backend.")
%doc(wxMEDIABACKEND_REALPLAYER, "The name of wx's RealPlayer backend, which wx no longer has.")
%doc(wxMEDIABACKEND_WMP10, "The name of wx's Windows Media Player backend, which exists on Windows only.")
%doc(wxMEDIABACKEND_PLAYBIN, "The name of the default backend on Linux, which drives a GStreamer playbin.")
%doc(wxMEDIABACKEND_MEDIAFOUNDATION, "The name of the default backend on Windows, which decodes with Media Foundation.")
%feature("enum_doc", "The names of the built-in backends. szBackend takes these, or any registered name.") wxMEDIABACKEND_DIRECTSHOW;
%string_enum(MediaBackendName, wxMEDIABACKEND_DIRECTSHOW, "wxAMMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_MCI, "wxMCIMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_QUICKTIME, "wxQTMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_GSTREAMER, "wxGStreamerMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_REALPLAYER, "wxRealPlayerMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_WMP10, "wxWMP10MediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_PLAYBIN, "wxtsPlaybinMediaBackend")
%string_enum(MediaBackendName, wxMEDIABACKEND_MEDIAFOUNDATION, "wxtsMediaFoundationBackend")

%doc(wxMediaEvent, "News from a MediaCtrl, which is its event object. It travels up to the parents.")
class wxMediaEvent : public wxNotifyEvent {
public:
  wxMediaEvent(wxEventType commandType = wxEVT_NULL, int winid = 0);
};

%define %media_event(NAME, TEXT)
%doc(EVT_MEDIA_##NAME, TEXT)
%doc(wxEVT_MEDIA_##NAME, TEXT)
%event(wxMediaEvent, MEDIA_##NAME, 1)
%enddef

%media_event(LOADED, "The media is ready to play.")
%media_event(STOP, "Playback has been stopped, or has reached the end. A Veto at the end keeps it from finishing.")
%media_event(FINISHED, "The media has played to its end, and no handler vetoed the stop.")
%media_event(STATECHANGED, "What GetState returns has changed. It comes with PLAY, PAUSE, STOP and FINISHED.")
%media_event(PLAY, "Playback has started or resumed.")
%media_event(PAUSE, "Playback has been paused.")
%media_event(ERROR, "Loading or playing has failed; the event's GetError says why.")
%media_event(METADATA, "What GetMetadata returns has changed, as when a radio starts its next song.")
%media_event(BUFFERING, "Playback waits for data. The event's GetPercent says how much has come, and ends with 100.")
%media_event(NEXT, "The media given to SetNext has taken over. It comes in place of STOP, FINISHED and LOADED.")

%doc(wxUSE_MEDIACTRL, "1, since wxts needs a wxWidgets that was built with its media library.")
enum { wxUSE_MEDIACTRL };
