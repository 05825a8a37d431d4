#include "backend.h"

#include <map>
#include <optional>

#include "control.h"

namespace wxts::media {

Control &Backend::GetControl() const {
  Require(m_ctrl, "the backend has no control");
  return static_cast<Control &>(*m_ctrl);
}

bool Backend::CreateControl(wxControl *ctrl, wxWindow *, wxWindowID id, const wxPoint &pos, const wxSize &size,
                            long style, const wxValidator &validator, const wxString &name) {
  if (id != wxID_ANY) ctrl->SetId(id);
  if (!(style & wxBORDER_MASK)) style |= ctrl->GetWindowStyleFlag() & wxBORDER_MASK;
  if (style != ctrl->GetWindowStyleFlag()) ctrl->SetWindowStyleFlag(style);
  ctrl->SetSize(wxRect(pos, size), wxSIZE_USE_EXISTING);
  ctrl->SetValidator(validator);
  ctrl->SetName(name);
  return true;
}

namespace backends {
namespace {

// A wxClassInfo points to its name, which here is its key.
auto &classes = *new std::map<std::wstring, std::optional<wxClassInfo>>;
Backend *offered = nullptr;

// wx does not check for null. A plain wxMediaBackend refuses to create a control.
wxObject *Construct() { return offered ? TakeOffered() : new wxMediaBackend; }

}  // namespace

bool AddClass(const wxString &name) {
  if (wxClassInfo::FindClass(name)) return false;
  auto &[key, info] = *classes.try_emplace(name.ToStdWstring()).first;
  info.emplace(key.c_str(), wxCLASSINFO(wxMediaBackend), nullptr, sizeof(Backend), Construct);
  return true;
}

void RemoveClass(const wxString &name) { classes.erase(name.ToStdWstring()); }

std::vector<wxString> OwnNames() {
  std::vector<wxString> names;
  auto next = wxClassInfo::begin_classinfo();
  while (const wxClassInfo *info = wxMediaCtrl::NextBackend(&next)) {
    if (info->IsDynamic() && info->GetConstructor() != Construct) names.push_back(info->GetClassName());
  }
  return names;
}

void Offer(Backend *backend) { delete std::exchange(offered, backend); }

Backend *TakeOffered() { return std::exchange(offered, nullptr); }

}  // namespace backends
}  // namespace wxts::media
