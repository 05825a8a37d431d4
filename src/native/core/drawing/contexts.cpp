#include "contexts.h"

#include <wx/window.h>

#include <unordered_map>

#include "port/drawing.h"
#include "runtime/call.h"

namespace wxts::drawing {
namespace {

auto &nestings = *new std::unordered_map<Handle, std::vector<Nesting>>;

Owned<wxGraphicsContext> KeepingTarget(wxGraphicsContext *context) {
  if (!context || !context->GetNativeContext()) {
    delete context;
    Fail(Failure::State, "a graphics context cannot draw on this");
  }
  ownership::Keep(objects::FindOrAdd(*context), objects::Find(ownership::inUse.back()), 0);
  return context;
}

}  // namespace

Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, wxWindow &window) {
  Require(HasSurface(window), "the window must be shown, and must not be a native control");
  return KeepingTarget(renderer.CreateContext(&window));
}

Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, const wxDC &dc) {
  RequireOk(dc, "DC");
  return KeepingTarget(renderer.CreateContextFromUnknownDC(dc));
}

Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, wxImage &image) {
  RequireOk(image, "image");
  return KeepingTarget(renderer.CreateContextFromImage(image));
}

void EndContextOf(const wxDC &dc) {
  Entry *entry = objects::FindAt(static_cast<wxObject *>(dc.GetGraphicsContext()));
  if (!entry) return;
  const Handle handle = entry->handle;
  ownership::Dispose(*entry);
  Require(!objects::Find(handle), "the DC's graphics context is in use");
}

void Open(Nesting kind) { nestings[Call::Current()->Self()->handle].push_back(kind); }

void Close(Nesting kind) {
  const auto open = nestings.find(Call::Current()->Self()->handle);
  Require(open != nestings.end() && open->second.back() == kind, kind == Nesting::State
                                                                     ? "there is no PushState() for it to match"
                                                                     : "there is no BeginLayer() for it to match");
  open->second.pop_back();
  if (open->second.empty()) nestings.erase(open);
}

void GCDC::Borrow(wxGraphicsContext &context) {
  if (&context == GetGraphicsContext()) return;
  if (!isBorrowed_) EndContextOf(*this);
  GiveBack();
  SetGraphicsContext(&context);
  isBorrowed_ = true;
}

void GCDC::GiveBack() {
  if (!isBorrowed_) return;
  auto *implementation = static_cast<wxGCDCImpl *>(GetImpl());
  std::exchange(implementation->m_graphicContext, nullptr)->Flush();
  implementation->m_window = nullptr;
}

}  // namespace wxts::drawing
