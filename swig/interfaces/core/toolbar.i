// The tool bar.
%{
#include <wx/toolbar.h>
#include "core/controls/tools.h"
%}

enum wxToolBarToolStyle { wxTOOL_STYLE_BUTTON, wxTOOL_STYLE_SEPARATOR, wxTOOL_STYLE_CONTROL };
enum { wxTB_HORIZONTAL, wxTB_TOP, wxTB_VERTICAL, wxTB_LEFT, wxTB_FLAT, wxTB_DOCKABLE, wxTB_NOICONS, wxTB_TEXT,
  wxTB_NODIVIDER, wxTB_NOALIGN, wxTB_HORZ_LAYOUT, wxTB_HORZ_TEXT, wxTB_NO_TOOLTIPS, wxTB_BOTTOM, wxTB_RIGHT,
  wxTB_DEFAULT_STYLE };

%string(wxToolBarNameStr)

%doc(wxToolBarToolBase, "A button, separator or control on a tool bar.")
%properties(wxToolBarToolBase, "Bitmap ClientData Control DisabledBitmap DisabledBitmapBundle DropdownMenu Id Kind Label
  LongHelp NormalBitmap NormalBitmapBundle ShortHelp Style ToolBar")
class wxToolBarToolBase : public wxObject {
public:
  %guard(GetControl, Require(self->IsControl(), "the tool is not a control"))
  int GetId() const;
  wxControl *GetControl() const;
  bool IsStretchable() const;
  bool IsButton() const;
  bool IsControl() const;
  bool IsSeparator() const;
  bool IsStretchableSpace() const;
  int GetStyle() const;
  wxItemKind GetKind() const;
  void MakeStretchable();
  bool IsEnabled() const;
  bool IsToggled() const;
  bool CanBeToggled() const;
  wxBitmapBundle GetNormalBitmapBundle() const;
  wxBitmapBundle GetDisabledBitmapBundle() const;
  wxBitmap GetNormalBitmap() const;
  wxBitmap GetDisabledBitmap() const;
  wxBitmap GetBitmap() const;
  wxString GetLabel() const;
  wxString GetShortHelp() const;
  wxString GetLongHelp() const;
  bool Enable(bool enable);
  bool Toggle(bool toggle);
  bool SetShortHelp(const wxString &help);
  bool SetLongHelp(const wxString &help);
  void Toggle();
  void SetNormalBitmap(const wxBitmapBundle &bmp);
  void SetDisabledBitmap(const wxBitmapBundle &bmp);
  wxMenu *GetDropdownMenu() const;
  %extend {
    wxToolBar *GetToolBar() const { return static_cast<wxToolBar *>($self->GetToolBar()); }
    void SetLabel(const wxString &label) {
      $self->GetToolBar() && $self->IsButton() ? $self->SetLabel(label) : $self->wxToolBarToolBase::SetLabel(label);
    }
    Value GetClientData() const { return tools::DataOf(*$self); }
    void SetClientData(const Value &clientData) { tools::SetData(*$self, clientData); }
    void SetDropdownMenu(Nullable<wxMenu> menu) { tools::SetMenu(*$self, menu); }
  }
};

#define %tool_help const wxString &shortHelp = wxEmptyString, const wxString &longHelp = wxEmptyString, \
    const Value &clientData = Value()
#define %tool_help_arguments shortHelp, longHelp, clientData
#define %at_end *$self, $self->GetToolsCount()

%doc(wxToolBar, "A row of buttons and controls.")
%properties(wxToolBar, "Margins ToolBitmapSize ToolPacking ToolSeparation ToolSize ToolsCount")
class wxToolBar : public wxControl {
public:
  %index(size_t pos, self->GetToolsCount() + 1)
  %guard(GetToolByPos, RequireIndex("pos", arg2, self->GetToolsCount()))
  %guard(SetToolNormalBitmap, tools::RequirePicture(*self, arg2))
  wxToolBar();
  wxToolBar(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTB_HORIZONTAL, const wxString &name = wxToolBarNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTB_HORIZONTAL, const wxString &name = wxToolBarNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  Existing<wxToolBarToolBase> AddSeparator();
  Existing<wxToolBarToolBase> AddStretchableSpace();
  void EnableTool(int toolId, bool enable);
  wxToolBarToolBase *FindById(int id) const;
  wxControl *FindControl(int id);
  wxSize GetMargins() const;
  wxSize GetToolBitmapSize() const;
  Existing<wxToolBarToolBase> GetToolByPos(int pos);
  bool GetToolEnabled(int toolId) const;
  wxString GetToolLongHelp(int toolId) const;
  int GetToolPacking() const;
  int GetToolPos(int toolId) const;
  int GetToolSeparation() const;
  wxString GetToolShortHelp(int toolId) const;
  wxSize GetToolSize() const;
  bool GetToolState(int toolId) const;
  size_t GetToolsCount() const;
  Existing<wxToolBarToolBase> InsertSeparator(size_t pos);
  Existing<wxToolBarToolBase> InsertStretchableSpace(size_t pos);
  bool Realize();
  void SetMargins(int x, int y);
  void SetMargins(const wxSize &size);
  void SetToolBitmapSize(const wxSize &size);
  void SetToolDisabledBitmap(int id, const wxBitmapBundle &bitmap);
  void SetToolLongHelp(int toolId, const wxString &helpString);
  void SetToolNormalBitmap(int id, const wxBitmapBundle &bitmap);
  void SetToolPacking(int packing);
  void SetToolSeparation(int separation);
  void SetToolShortHelp(int toolId, const wxString &helpString);
  void ToggleTool(int toolId, bool toggle);
  %extend {
    Existing<wxToolBarToolBase> AddTool(int toolId, const wxString &label, const wxBitmapBundle &bitmap,
        const wxString &shortHelp = wxEmptyString, wxItemKind kind = wxITEM_NORMAL) {
      return tools::InsertButton(%at_end, toolId, label, bitmap, {}, kind, shortHelp, {}, {});
    }
    Existing<wxToolBarToolBase> AddTool(int toolId, const wxString &label, const wxBitmapBundle &bitmap,
        const wxBitmapBundle &bmpDisabled, wxItemKind kind = wxITEM_NORMAL, %tool_help) {
      return tools::InsertButton(%at_end, toolId, label, bitmap, bmpDisabled, kind, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> AddTool(wxToolBarToolBase *tool) { return tools::Insert(%at_end, *tool); }
    Existing<wxToolBarToolBase> AddCheckTool(int toolId, const wxString &label, const wxBitmapBundle &bitmap1,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), %tool_help) {
      return tools::InsertButton(%at_end, toolId, label, bitmap1, bmpDisabled, wxITEM_CHECK, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> AddRadioTool(int toolId, const wxString &label, const wxBitmapBundle &bitmap1,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), %tool_help) {
      return tools::InsertButton(%at_end, toolId, label, bitmap1, bmpDisabled, wxITEM_RADIO, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> AddLabelTool(int id, const wxString &label, const wxBitmapBundle &bitmap,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), wxItemKind kind = wxITEM_NORMAL, %tool_help) {
      return tools::InsertButton(%at_end, id, label, bitmap, bmpDisabled, kind, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> AddSimpleTool(int toolId, const wxBitmapBundle &bitmap,
        const wxString &shortHelpString = wxEmptyString, const wxString &longHelpString = wxEmptyString,
        bool isToggle = false) {
      const wxItemKind kind = isToggle ? wxITEM_CHECK : wxITEM_NORMAL;
      return tools::InsertButton(%at_end, toolId, {}, bitmap, {}, kind, shortHelpString, longHelpString, {});
    }
    Existing<wxToolBarToolBase> AddControl(wxControl *control, const wxString &label = wxEmptyString) {
      tools::RequireInsertable(*$self, *control);
      return $self->AddControl(control, label);
    }
    Existing<wxToolBarToolBase> InsertTool(size_t pos, int toolId, const wxString &label, const wxBitmapBundle &bitmap,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), wxItemKind kind = wxITEM_NORMAL, %tool_help) {
      return tools::InsertButton(*$self, pos, toolId, label, bitmap, bmpDisabled, kind, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> InsertLabelTool(size_t pos, int id, const wxString &label, const wxBitmapBundle &bitmap,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), wxItemKind kind = wxITEM_NORMAL, %tool_help) {
      return tools::InsertButton(*$self, pos, id, label, bitmap, bmpDisabled, kind, %tool_help_arguments);
    }
    Existing<wxToolBarToolBase> InsertSimpleTool(size_t pos, int toolId, const wxBitmapBundle &bitmap,
        const wxString &shortHelpString = wxEmptyString, const wxString &longHelpString = wxEmptyString,
        bool isToggle = false) {
      const wxItemKind kind = isToggle ? wxITEM_CHECK : wxITEM_NORMAL;
      return tools::InsertButton(*$self, pos, toolId, {}, bitmap, {}, kind, shortHelpString, longHelpString, {});
    }
    Existing<wxToolBarToolBase> InsertTool(size_t pos, wxToolBarToolBase *tool) {
      return tools::Insert(*$self, pos, *tool);
    }
    Existing<wxToolBarToolBase> InsertControl(size_t pos, wxControl *control, const wxString &label = wxEmptyString) {
      tools::RequireInsertable(*$self, *control);
      return $self->InsertControl(pos, control, label);
    }
    Owned<wxToolBarToolBase> CreateTool(int toolId, const wxString &label, const wxBitmapBundle &bmpNormal,
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle(), wxItemKind kind = wxITEM_NORMAL,
        const Value &clientData = Value(), const wxString &shortHelp = wxEmptyString,
        const wxString &longHelp = wxEmptyString) {
      wxToolBarToolBase *tool = $self->CreateTool(toolId, label, bmpNormal, bmpDisabled, kind, nullptr, shortHelp,
      longHelp);
      tool->Detach();
      tools::SetData(*tool, clientData);
      return tool;
    }
    Owned<wxToolBarToolBase> CreateSeparator() {
      wxToolBarToolBase *tool = $self->CreateSeparator();
      tool->Detach();
      return tool;
    }
    OwnedOrNull<wxToolBarToolBase> RemoveTool(int id) { return tools::Remove(*$self, id); }
    bool DeleteTool(int toolId) {
      const int position = $self->GetToolPos(toolId);
      if (position != wxNOT_FOUND) tools::Delete(*$self, position);
      return position != wxNOT_FOUND;
    }
    bool DeleteToolByPos(size_t pos) {
      RequireIndex("pos", pos, $self->GetToolsCount());
      tools::Delete(*$self, pos);
      return true;
    }
    void ClearTools() {
      while ($self->GetToolsCount() > 0) tools::Delete(*$self, 0);
    }
    Value GetToolClientData(int toolId) const { return tools::DataOf(tools::WithId(*$self, toolId)); }
    void SetToolClientData(int id, const Value &clientData) { tools::SetData(tools::WithId(*$self, id), clientData); }
    bool SetDropdownMenu(int id, Nullable<wxMenu> menu) {
      tools::SetMenu(tools::WithId(*$self, id), menu);
      return true;
    }
  }
  %end_index(size_t pos)
};

%event(wxCommandEvent, TOOL, 1)
%event(wxCommandEvent, TOOL_DROPDOWN, 1)
%event(wxCommandEvent, TOOL_ENTER, 1)
%binder(EVT_TOOL_RANGE, wxCommandEvent, 2, "wxEVT_MENU")
%event(wxCommandEvent, TOOL_RCLICKED, 1)
%binder(EVT_TOOL_RCLICKED_RANGE, wxCommandEvent, 2, "wxEVT_TOOL_RCLICKED")
enum { wxEVT_COMMAND_TOOL_CLICKED, wxEVT_COMMAND_TOOL_DROPDOWN_CLICKED, wxEVT_COMMAND_TOOL_ENTER,
  wxEVT_COMMAND_TOOL_RCLICKED };
