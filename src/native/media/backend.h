// The C++ half of a backend written in a script, and the entries by which wx finds such backends.
#pragma once

#include <wx/mediactrl.h>

#include <vector>

namespace wxts::media {

class Control;

// The generated subclass forwards these virtuals, and wxMediaBackend's, to the script.
class Backend : public wxMediaBackendCommonBase {
 public:
  Backend() { m_ctrl = nullptr; }

  // Throws if it has none.
  Control &GetControl() const;

  // The plain control exists by now, so that no script meets a window without a widget. This applies what differs.
  bool CreateControl(wxControl *ctrl, wxWindow *parent, wxWindowID id, const wxPoint &pos, const wxSize &size,
                     long style, const wxValidator &validator, const wxString &name) override;

  using wxMediaBackendCommonBase::Load;
  bool Load(const wxURI &) final { return LoadURI(uri); }
  bool Load(const wxURI &, const wxURI &) final { return LoadURIWithProxy(uri, proxy); }
  virtual bool LoadURI(const wxString &) { return false; }
  virtual bool LoadURIWithProxy(const wxString &, const wxString &) { return false; }

  // The addresses being loaded, as the user wrote them: a wxURI escapes its text anew.
  wxString uri, proxy;
};

namespace backends {

// False if wx has a class of that name.
bool AddClass(const wxString &name);
void RemoveClass(const wxString &name);
// The backends that are built into wx.
std::vector<wxString> OwnNames();

// The instance that wx gets when it next makes an object of an added class. One that it never took is deleted.
void Offer(Backend *backend);
Backend *TakeOffered();

}  // namespace backends
}  // namespace wxts::media
