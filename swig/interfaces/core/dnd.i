// The clipboard, and drag and drop.
%{
#include <wx/clipbrd.h>
#include <wx/dnd.h>
#include "port/data_transfer.h"
#include "port/drop_source.h"

// Before the data is adopted, which wx's own check would come too late for.
static void RequireOpen(const wxClipboard &clipboard) {
  if (!clipboard.IsOpened()) Fail(Failure::Assertion, "clipboard not open");
}

// wxGTK has this default, and wxMSW has none.
struct PlainDropTarget : wxDropTarget {
  using wxDropTarget::wxDropTarget;
  wxDragResult OnData(wxCoord, wxCoord, wxDragResult suggested) override {
    return GetDataObject() && GetData() ? suggested : wxDragNone;
  }
};

// A drop reaches the script only through an override.
static void ResetUnlessCalledBack(wxDropTarget &target) {
  const Call &call = *Call::Current();
  if (!ownership::IsInUse(*call.Self(), call.UsesOutside())) data::ResetTarget(target);
}
%}

enum { wxDrag_CopyOnly, wxDrag_AllowMove, wxDrag_DefaultMove };
enum wxDragResult { wxDragError, wxDragNone, wxDragCopy, wxDragMove, wxDragLink, wxDragCancel };

%headless(wxIsDragResultOk)
bool wxIsDragResultOk(wxDragResult res);

%doc(wxDropTarget, "Lets a window take what is dropped on it.")
%properties(wxDropTarget, "DataObject DefaultAction")
%headless(wxDropTarget)
%implementation(wxDropTarget, PlainDropTarget)
class wxDropTarget {
public:
  %guard(GetData, ResetUnlessCalledBack(*self))
  %guard(OnData, ResetUnlessCalledBack(*self))
  wxDropTarget(AdoptedOrNull<wxDataObject> data = NULL);
  bool GetData();
  virtual wxDragResult OnData(wxCoord x, wxCoord y, wxDragResult defResult);
  virtual wxDragResult OnDragOver(wxCoord x, wxCoord y, wxDragResult defResult);
  virtual bool OnDrop(wxCoord x, wxCoord y);
  virtual wxDragResult OnEnter(wxCoord x, wxCoord y, wxDragResult defResult);
  virtual void OnLeave();
  wxDataObject *GetDataObject() const;
  void SetDefaultAction(wxDragResult action);
  wxDragResult GetDefaultAction();
  %extend {
    void SetDataObject(Adopted<wxDataObject> data) {
      // These two cast their data object without a check.
      Require(!dynamic_cast<wxTextDropTarget *>($self) || dynamic_cast<wxTextDataObject *>(data.pointer),
              "a TextDropTarget needs a TextDataObject");
      Require(!dynamic_cast<wxFileDropTarget *>($self) || dynamic_cast<wxFileDataObject *>(data.pointer),
              "a FileDropTarget needs a FileDataObject");
      const Entry *old = $self->GetDataObject() ? objects::Find(ClassOf<wxDataObject>(), $self->GetDataObject()) : nullptr;
      Require(!old || !ownership::IsInUse(*old), "the present data object is in use");
      $self->SetDataObject(data);
    }
  }
};

%doc(wxTextDropTarget, "A drop target for text. Override OnDropText.")
class wxTextDropTarget : public wxDropTarget {
public:
  wxTextDropTarget();
  virtual bool OnDropText(wxCoord x, wxCoord y, const wxString &data) = 0;
};

%doc(wxFileDropTarget, "A drop target for files. Override OnDropFiles.")
class wxFileDropTarget : public wxDropTarget {
public:
  wxFileDropTarget();
  virtual bool OnDropFiles(wxCoord x, wxCoord y, const wxArrayString &filenames) = 0;
};

%doc(wxDropSource, "Starts a drag, from the handler of a mouse event.")
%properties(wxDropSource, "DataObject")
class wxDropSource {
public:
  wxDropSource(Kept<wxWindow> win);
  wxDataObject *GetDataObject();
  virtual bool GiveFeedback(wxDragResult effect);
  void SetCursor(wxDragResult res, const wxCursor &cursor);
  %guard(SetIcon, Require(arg3->IsOk(), "the icon is invalid"))
  %linux_only(SetIcon, throws)
  void SetIcon(wxDragResult res, const wxIcon &icon);
  void SetData(Kept<wxDataObject> data);
  %extend {
    wxDropSource(Kept<wxDataObject> data, Kept<wxWindow> win) { return new wxDropSource(*data.pointer, win); }
    wxDragResult DoDragDrop(int flags = wxDrag_CopyOnly) {
      if ($self->GetDataObject()) data::RequireTransferable(*$self->GetDataObject());
      wxWindow *window = WindowUsedBy(*$self);
      const ownership::Use use(window ? objects::FindOrAdd(*window).handle : 0);
      return $self->DoDragDrop(flags);
    }
  }
};

%doc(wxClipboard, "The desktop's clipboard. Use wx.TheClipboard, between Open and Close or with `using`.")
class wxClipboard : public wxObject {
public:
  %guard(AddData, RequireOpen(*self); data::RequireTransferable(*arg2.pointer))
  %guard(SetData, RequireOpen(*self); data::RequireTransferable(*arg2.pointer))
  %guard(GetData, data::RequireTransferable(*arg2))
  wxClipboard();
  void Clear();
  void Close();
  bool Flush();
  bool GetData(wxDataObject &data);
  bool IsOpened() const;
  bool IsSupported(const wxDataFormat &format);
  bool IsUsingPrimarySelection() const;
  void UsePrimarySelection(bool primary = false);
  static Existing<wxClipboard> Get();
  %doc(Open, "True at once if it is open already, as it is after `using`.")
  %extend {
    bool AddData(Adopted<wxDataObject> data) { return wxts::data::Put(*$self, data); }
    bool SetData(Adopted<wxDataObject> data) { return wxts::data::Put(*$self, data); }
    bool Open() { return $self->IsOpened() || $self->Open(); }
  }
};

%stock(wxClipboard, TheClipboard, *wxTheClipboard)

%event(wxEvent, CLIPBOARD_CHANGED, 0)
