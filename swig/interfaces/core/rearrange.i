// Lists whose items the user checks and puts in order.
%{
#include <wx/rearrangectrl.h>
%}

%string(wxRearrangeDialogNameStr)
%string(wxRearrangeListNameStr)

%{
static void RequireOrder(const wxArrayInt &order, const wxArrayString &items) {
  RequireRange(order.size() == items.size(), "order must have one number for each item");
  for (const int index : order) RequireIndex("an index in order", index < 0 ? ~index : index, items.size());
}
%}
%check(const wxArrayInt &order, const wxArrayInt &order = *$1)
%check(const wxArrayString &items, RequireOrder(order, *$1))

%doc(wxRearrangeList, "A check list whose items can be moved. In its order, ~index stands for an unchecked item.")
%properties(wxRearrangeList, "CurrentOrder")
class wxRearrangeList : public wxCheckListBox {
public:
  wxRearrangeList();
  wxRearrangeList(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayInt &order = wxArrayInt(),
      const wxArrayString &items = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRearrangeListNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayInt &order = wxArrayInt(),
      const wxArrayString &items = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRearrangeListNameStr);
  const wxArrayInt &GetCurrentOrder() const;
  bool CanMoveCurrentUp() const;
  bool CanMoveCurrentDown() const;
  bool MoveCurrentUp();
  bool MoveCurrentDown();
};

%doc(wxRearrangeCtrl, "A RearrangeList with buttons that move its items.")
%properties(wxRearrangeCtrl, "List")
class wxRearrangeCtrl : public wxPanel {
public:
  wxRearrangeCtrl();
  wxRearrangeCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayInt &order = wxArrayInt(),
      const wxArrayString &items = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRearrangeListNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayInt &order = wxArrayInt(),
      const wxArrayString &items = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRearrangeListNameStr);
  Existing<wxRearrangeList> GetList() const;
};

%{
static void RequireRoomFor(const wxRearrangeDialog &dialog, const wxWindow &extra) {
  const wxSizer *sizer = dialog.GetSizer();
  Require(sizer && sizer->GetItemCount() == 3, "the dialog has extra controls already");
  Require(extra.GetParent() == &dialog, "the window must be a child of the dialog");
  sizers::RequireAddable(*sizer, extra);
}
%}

%doc(wxRearrangeDialog, "A dialog round a RearrangeCtrl.")
%properties(wxRearrangeDialog, "List Order")
class wxRearrangeDialog : public wxDialog {
public:
  %guard(AddExtraControls, RequireRoomFor(*self, *arg2))
  wxRearrangeDialog();
  wxRearrangeDialog(Nullable<wxWindow> parent, const wxString &message, const wxString &title = wxEmptyString,
      const wxArrayInt &order = wxArrayInt(), const wxArrayString &items = wxArrayString(),
      const wxPoint &pos = wxDefaultPosition, const wxString &name = wxRearrangeDialogNameStr);
  bool Create(Nullable<wxWindow> parent, const wxString &message, const wxString &title = wxEmptyString,
      const wxArrayInt &order = wxArrayInt(), const wxArrayString &items = wxArrayString(),
      const wxPoint &pos = wxDefaultPosition, const wxString &name = wxRearrangeDialogNameStr);
  void AddExtraControls(wxWindow *win);
  Existing<wxRearrangeList> GetList() const;
  wxArrayInt GetOrder() const;
};
