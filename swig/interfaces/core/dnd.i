// Drag and drop.
%{
#include <wx/dnd.h>
%}

enum { wxDrag_CopyOnly, wxDrag_AllowMove, wxDrag_DefaultMove };
enum wxDragResult { wxDragError, wxDragNone, wxDragCopy, wxDragMove, wxDragLink, wxDragCancel };

%headless(wxIsDragResultOk)
bool wxIsDragResultOk(wxDragResult res);

%doc(wxDropTarget, "Lets a window take what is dropped on it.")
%properties(wxDropTarget, "DataObject DefaultAction")
class wxDropTarget {
public:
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
      const Entry *old = $self->GetDataObject() ? objects::Find(classOf<wxDataObject>, $self->GetDataObject()) : nullptr;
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
