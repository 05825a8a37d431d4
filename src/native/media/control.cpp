#include "control.h"

#include <wx/app.h>

#include <algorithm>

#include "core/sizers/sizers.h"
#include "core/windows/windows.h"
#include "port/media/own_backend.h"
#include "port/media/window.h"
#include "runtime/overrides.h"

namespace wxts::media {

Control::~Control() {
  // A book deletes its pages outright, and wx would announce that only after deleting the backend.
  if (GetHandle()) SendDestroyEvent();
  NoteDestruction();
  if (!scripted_) DeleteBackend(std::exchange(m_imp, nullptr));
}

bool Control::CreateWith(wxWindow *parent, wxWindowID id, const wxString &fileName, const wxPoint &pos,
                         const wxSize &size, long style, const wxString &backendName, const wxValidator &validator,
                         const wxString &name) {
  isReleased_ = false;
  // Taken first, since a handler that runs meanwhile may make another control.
  Backend *offered = backends::TakeOffered();
  // wx would give it the theme's border, inside which no picture fits at its own size.
  if (offered && !(style & wxBORDER_MASK)) style |= wxBORDER_NONE;
  if (offered && wxControl::Create(parent, id, pos, size, style, validator, name)) {
    SetBackgroundStyle(wxBG_STYLE_PAINT);
    offered->m_ctrl = this;
    scripted_ = offered;
  }
  backends::Offer(offered);
  const auto create = [&] { return Create(parent, id, fileName, pos, size, style, backendName, validator, name); };
  if (!offered) {
    CreateOwnBackend([&] { return create() ? m_imp : nullptr; });
  } else if (!create()) {
    scripted_ = nullptr;
  }
  // wx tells a backend of changes only, and with a given size there may never be one.
  if (scripted_) AnnounceRect();
  return GetHandle();
}

void Control::Uncreate() {
  onRelease_ = {};
  ReleaseBackend();
  scripted_ = nullptr;
  DeleteBackend(std::exchange(m_imp, nullptr));
  volume_.reset();
  if (!GetHandle()) return;
  sizers::SetOnWindow(*this, nullptr, true);
  DestroyChildren();
  if (GetContainingSizer()) GetContainingSizer()->Detach(this);
  SetBackgroundColour(wxNullColour);
  SetBackgroundStyle(wxBG_STYLE_ERASE);
  SetMinSize(wxDefaultSize);
  InvalidateBestSize();
  DestroyWidget(*this);
  GetParent()->RemoveChild(this);
}

void Control::NoteDestruction() {
  std::exchange(onRelease_, {}).Run();
  ReleaseBackend();
}

void Control::EndWithProcess() {
  NoteDestruction();
  if (!scripted_) DeleteBackend(std::exchange(m_imp, nullptr));
}

void Control::ReleaseBackend() {
  if (std::exchange(isReleased_, true)) return;
  m_bLoaded = false;
  if (scripted_) {
    dynamic_cast<Overridable &>(*scripted_).overridden_.reset();
  } else if (m_imp) {
    DisconnectOwnBackend(*m_imp, *this);
    m_imp->Stop();
  }
  picture_.Clear();
  DropEvents(true);
}

void Control::RequireWholeName(const wxString &name) const {
  RequireRange(scripted_ || name.find(wxUniChar(0)) == wxString::npos, "the name has a NUL character");
}

bool Control::LoadAddress(const wxString &uri, const wxString *proxy) {
  RequireWholeName(uri);
  if (scripted_) {
    scripted_->uri = uri;
    scripted_->proxy = proxy ? *proxy : wxString();
  }
  return proxy ? LoadURIWithProxy(uri, *proxy) : LoadURI(uri);
}

wxFileOffset Control::SeekWithin(wxFileOffset where, wxSeekMode mode) {
  if (!scripted_) return Seek(where, mode);
  const wxFileOffset length = Ask(&wxMediaBackend::GetDuration);
  if (mode == wxFromEnd && length <= 0) return wxInvalidOffset;
  if (mode != wxFromStart) where = mode == wxFromEnd ? length - where : Ask(&wxMediaBackend::GetPosition) + where;
  return Seek(std::max<wxFileOffset>(0, length > 0 ? std::min(where, length) : where));
}

bool Control::SetValidVolume(double volume) {
  if ((scripted_ && (volume < 0 || volume > 1)) || !SetVolume(volume)) return false;
  volume_ = volume;
  return true;
}

bool Control::SetValidRate(double rate) { return !(scripted_ && rate == 0) && SetPlaybackRate(rate); }

void Control::RestoreVolume() {
  if (volume_ && GetVolume() != *volume_) SetVolume(*volume_);
}

void Control::Silence() {
  if (scripted_ && m_imp && m_imp->GetState() != wxMEDIASTATE_STOPPED) m_imp->Stop();
}

void Control::DropEvents(bool all) {
  wxEvtHandler &handler = *GetEventHandler();
  wxCriticalSectionLocker lock(handler.m_pendingEventsLock);
  wxList *queue = handler.m_pendingEvents;
  if (!queue || queue->empty()) return;
  for (auto node = queue->GetFirst(); node;) {
    const auto current = std::exchange(node, node->GetNext());
    const auto *event = dynamic_cast<wxMediaEvent *>(current->GetData());
    if (!event || (!all && event->GetEventType() == wxEVT_MEDIA_ERROR)) continue;
    queue->Erase(current);
    delete event;
  }
  if (queue->empty()) wxTheApp->RemovePendingEventHandler(&handler);
}

void Control::Present(const Frame &frame) {
  picture_.Set(frame);
  RefreshRect(GetPictureRect(), false);
}

void Control::ClearPicture() {
  picture_.Clear();
  Refresh(false);
}

wxSize Control::BarSize() const { return bar_ && !windows::AwaitsDeletion(*bar_) ? bar_->GetBestSize() : wxSize(0, 0); }

wxRect Control::GetPictureRect() const {
  const wxSize size = GetClientSize();
  return {0, 0, size.x, std::max(0, size.y - BarSize().y)};
}

void Control::PlaceBar() {
  if (!bar_) return;
  const wxRect picture = GetPictureRect();
  bar_->SetSize(0, picture.height, picture.width, BarSize().y);
}

void Control::AnnounceRect() {
  const wxRect rect = GetRect();
  if (m_imp) m_imp->Move(rect.x, rect.y, rect.width, rect.height);
}

void Control::SetBar(wxWindow *bar) {
  bar_ = bar;
  // GTK does not move the focus into a window that takes it itself.
  SetCanFocus(!bar && AcceptsFocus());
  PlaceBar();
  AnnounceRect();
  Refresh(false);
}

bool Control::ProcessEvent(wxEvent &event) {
  const wxEventType type = event.GetEventType();
  if (type == wxEVT_PAINT && scripted_ && !(painter_ && painter_())) picture_.Paint(*this, GetPictureRect());
  // Windows would repaint only what is newly exposed.
  if (type == wxEVT_SIZE && scripted_) Refresh(false);
  // GTK itself sizes a notebook's page, without DoMoveWindow.
  if (type == wxEVT_SIZE && scripted_ && std::exchange(movedSize_, GetSize()) != GetSize()) {
    PlaceBar();
    AnnounceRect();
  }
  if (!event.GetEventObject() && dynamic_cast<wxMediaEvent *>(&event)) {
    if (isReleased_) return true;
    event.SetEventObject(this);
  }
  const bool isMyEnd = type == wxEVT_DESTROY && event.GetEventObject() == this && m_isBeingDeleted;
  const bool handled = wxMediaCtrl::ProcessEvent(event);
  // Windows gives the focus to a window that declines it, and does not pass it on to the children.
  if (type == wxEVT_SET_FOCUS && HasFocus() && BarSize().y > 0) bar_->SetFocus();
  // After the handlers, which may want to know where playback stood.
  if (isMyEnd) NoteDestruction();
  return handled;
}

// Without automatic resizing, the best size follows the media but the room that a sizer gives does not.
wxSize Control::GetEffectiveMinSize() const {
  if (!scripted_ || !HasFlag(wxMC_NO_AUTORESIZE)) return wxMediaCtrl::GetEffectiveMinSize();
  wxSize size = GetMinSize();
  size.SetDefaults(BarSize());
  return size;
}

void Control::DoMoveWindow(int x, int y, int width, int height) {
  movedSize_ = {width, height};
  wxMediaCtrl::DoMoveWindow(x, y, width, height);
  PlaceBar();
}

wxSize Control::DoGetBestSize() const {
  const wxSize video = wxMediaCtrl::DoGetBestSize(), bar = BarSize();
  const wxSize inside(std::max(video.x, bar.x), std::max(video.y, 0) + bar.y);
  return scripted_ && inside.x > 0 ? inside + GetWindowBorderSize() : inside;
}

}  // namespace wxts::media
