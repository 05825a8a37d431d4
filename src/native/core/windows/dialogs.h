// The common dialogs, made safe against the windows that they point to being deleted first.
#pragma once

#include <wx/busyinfo.h>
#include <wx/dialog.h>
#include <wx/filedlg.h>
#include <wx/frame.h>
#include <wx/panel.h>
#include <wx/preferences.h>
#include <wx/stattext.h>
#include <wx/weakref.h>

#include <memory>

#include "fixed_parent.h"
#include "port/dialogs.h"
#include "runtime/failure.h"

namespace wxts::dialogs {

// These dialogs keep pointers to their first parent that Reparent would not update.
template <class Dialog>
class WithFixedParent : public Dialog, public HasFixedParent {
 public:
  using Dialog::Dialog;
};

inline void RequirePossiblePath(const wxString &path) {
  RequireRange(IsPossiblePath(path), "a name in the path is too long");
}

// A native dialog points to a parent, which wx may choose itself, without being one of its children.
template <class Dialog>
class Native : public WithFixedParent<CheckingChildren<Dialog>> {
 public:
  using WithFixedParent<CheckingChildren<Dialog>>::WithFixedParent;

  // A message dialog has no widget until it is shown.
  bool ShowFullScreen(bool show, long style) override {
    return this->GetHandle() && Dialog::ShowFullScreen(show, style);
  }

 private:
  struct ParentWatch final : wxTrackerNode {
    Native &dialog;
    wxWindow *parent;

    explicit ParentWatch(Native &owner) : dialog(owner), parent(owner.m_parent) {
      if (parent) parent->AddNode(this);
    }
    ~ParentWatch() override {
      if (parent) parent->RemoveNode(this);
    }
    void OnObjectDestroy() override {
      if (dialog.m_parent == parent) dialog.m_parent = nullptr;
      parent = nullptr;
    }
  } parentWatch_{*this};
};

// Lets UpdateAsync take over the wait with which a finished progress dialog ends.
class FinalWait {
 public:
  virtual ~FinalWait() = default;
  bool isDeferred = false;
  bool wasAsked = false;
};

template <class Dialog>
class Progress : public WithFixedParent<Dialog>, public FinalWait {
 public:
  using WithFixedParent<Dialog>::WithFixedParent;

  int ShowModal() override {
    if (!isDeferred) return this->IsModal() ? wxID_CANCEL : Dialog::ShowModal();
    wasAsked = true;
    return wxID_OK;
  }
};

// Its frame goes with the parent, or when the script destroys it.
class BusyInfo : public wxBusyInfo {
 public:
  using wxBusyInfo::wxBusyInfo;
  ~BusyInfo() override {
    // The base closes the frame without a check.
    if (!frame_) m_InfoFrame = new wxFrame(nullptr, wxID_ANY, wxString());
  }

  static void RequireShown(const wxBusyInfo &info) {
    Require(static_cast<const BusyInfo &>(info).text_, "its window has been destroyed");
  }

 private:
  wxWeakRef<wxFrame> frame_{m_InfoFrame};
  wxWeakRef<wxWindow> text_{m_text};
};

// wx does not check the window that a preferences page gives it.
class CheckedPage final : public wxPreferencesPage {
 public:
  explicit CheckedPage(wxPreferencesPage *page) : page_(page) {}

  wxString GetName() const override { return page_->GetName(); }
  wxWindow *CreateWindow(wxWindow *parent) override {
    wxWindow *window = page_->CreateWindow(parent);
    wxCHECK_MSG(!window || window->GetParent() == parent, new wxPanel(parent),
                "CreateWindow must use the given parent");
    return window ? window : new wxPanel(parent);
  }

 private:
  std::unique_ptr<wxPreferencesPage> page_;
};

}  // namespace wxts::dialogs
