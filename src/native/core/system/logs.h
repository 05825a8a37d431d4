// Log targets. They point to each other in ways that wx does not track, so none is ever deleted.
#pragma once

#include <wx/log.h>
#include <wx/textctrl.h>
#include <wx/weakref.h>

#include "runtime/failure.h"

namespace wxts::logs {

// Falls silent when its control goes.
class TextCtrl : public wxLogTextCtrl {
 public:
  explicit TextCtrl(wxTextCtrl *control) : wxLogTextCtrl(control), control_(control) {}

  void DoLogText(const wxString &text) override {
    if (control_ && !control_->IsBeingDeleted()) wxLogTextCtrl::DoLogText(text);
  }

 private:
  wxWeakRef<wxTextCtrl> control_;
};

inline bool PassesTo(const wxLog *from, const wxLog *to) {
  if (from == to) return true;
  const auto *chain = dynamic_cast<const wxLogChain *>(from);
  return chain && (PassesTo(chain->m_logOld, to) || (chain->m_logNew != chain && PassesTo(chain->m_logNew, to)));
}

inline void Write(wxLogLevel level, const wxString &message) {
  RequireRange(level != wxLOG_FatalError, "wx.LOG_FatalError would abort the process; throw an error instead");
  wxLogGeneric(level, "%s", message);
}

}  // namespace wxts::logs
