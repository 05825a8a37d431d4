// Generated from swig/interfaces/media/media_events.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "media/events.h"

static void _wrap_new_wxMediaEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxMediaEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxMediaEvent *)new wxMediaEvent(arg1,arg2);
  args.WriteNew(result);
}

static_assert(std::wstring_view(wxMEDIABACKEND_DIRECTSHOW) == L"wxAMMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_MCI) == L"wxMCIMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_QUICKTIME) == L"wxQTMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_GSTREAMER) == L"wxGStreamerMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_REALPLAYER) == L"wxRealPlayerMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_WMP10) == L"wxWMP10MediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_PLAYBIN) == L"wxtsPlaybinMediaBackend");
static_assert(std::wstring_view(wxMEDIABACKEND_MEDIAFOUNDATION) == L"wxtsMediaFoundationBackend");
static const NamedWrapper wrappers[] = {
  {"MediaEvent.constructor#0", _wrap_new_wxMediaEvent},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMediaEvent, wxNotifyEvent>("MediaEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxMEDIASTATE_STOPPED),
    ConstantValue(wxMEDIASTATE_PAUSED),
    ConstantValue(wxMEDIASTATE_PLAYING),
    ConstantValue(wxMEDIACTRLPLAYERCONTROLS_NONE),
    ConstantValue(wxMEDIACTRLPLAYERCONTROLS_STEP),
    ConstantValue(wxMEDIACTRLPLAYERCONTROLS_VOLUME),
    ConstantValue(wxMEDIACTRLPLAYERCONTROLS_DEFAULT),
    ConstantValue(wxMC_NO_AUTORESIZE),
    ConstantValue(wxUSE_MEDIACTRL),
    ConstantValue(wxEVT_MEDIA_LOADED),
    ConstantValue(wxEVT_MEDIA_STOP),
    ConstantValue(wxEVT_MEDIA_FINISHED),
    ConstantValue(wxEVT_MEDIA_STATECHANGED),
    ConstantValue(wxEVT_MEDIA_PLAY),
    ConstantValue(wxEVT_MEDIA_PAUSE),
    ConstantValue(wxEVT_MEDIA_ERROR),
    ConstantValue(wxEVT_MEDIA_METADATA),
    ConstantValue(wxEVT_MEDIA_BUFFERING),
    ConstantValue(wxEVT_MEDIA_NEXT),};
  list.strings = {};
}

static const WrapperFile file("media_events", wrappers, DescribeClasses, ListConstants);
