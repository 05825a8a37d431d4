// What describes a row, cell or column of a list control.
%{
#include <wx/listctrl.h>
%}

enum { wxLIST_NEXT_ABOVE, wxLIST_NEXT_ALL, wxLIST_NEXT_BELOW, wxLIST_NEXT_LEFT, wxLIST_NEXT_RIGHT };
enum { wxLIST_ALIGN_DEFAULT, wxLIST_ALIGN_LEFT, wxLIST_ALIGN_TOP, wxLIST_ALIGN_SNAP_TO_GRID };
enum wxListColumnFormat { wxLIST_FORMAT_LEFT, wxLIST_FORMAT_RIGHT, wxLIST_FORMAT_CENTRE, wxLIST_FORMAT_CENTER };
enum { wxLIST_AUTOSIZE, wxLIST_AUTOSIZE_USEHEADER };
enum { wxLIST_RECT_BOUNDS, wxLIST_RECT_ICON, wxLIST_RECT_LABEL };
enum { wxLIST_FIND_UP, wxLIST_FIND_DOWN, wxLIST_FIND_LEFT, wxLIST_FIND_RIGHT };
enum { wxLC_VRULES, wxLC_HRULES, wxLC_ICON, wxLC_SMALL_ICON, wxLC_LIST, wxLC_REPORT, wxLC_ALIGN_TOP, wxLC_ALIGN_LEFT,
  wxLC_AUTOARRANGE, wxLC_VIRTUAL, wxLC_EDIT_LABELS, wxLC_NO_HEADER, wxLC_NO_SORT_HEADER, wxLC_SINGLE_SEL,
  wxLC_SORT_ASCENDING, wxLC_SORT_DESCENDING, wxLC_MASK_TYPE, wxLC_MASK_ALIGN, wxLC_MASK_SORT, wxLIST_MASK_STATE,
  wxLIST_MASK_TEXT, wxLIST_MASK_IMAGE, wxLIST_MASK_DATA, wxLIST_SET_ITEM, wxLIST_MASK_WIDTH, wxLIST_MASK_FORMAT,
  wxLIST_STATE_DONTCARE, wxLIST_STATE_DROPHILITED, wxLIST_STATE_FOCUSED, wxLIST_STATE_SELECTED, wxLIST_STATE_CUT,
  wxLIST_HITTEST_ABOVE, wxLIST_HITTEST_BELOW, wxLIST_HITTEST_NOWHERE, wxLIST_HITTEST_ONITEMICON,
  wxLIST_HITTEST_ONITEMLABEL, wxLIST_HITTEST_ONITEMSTATEICON, wxLIST_HITTEST_TOLEFT, wxLIST_HITTEST_TORIGHT,
  wxLIST_HITTEST_ONITEM, wxLIST_GETSUBITEMRECT_WHOLEITEM };

%doc(wxItemAttr, "The colours and font of an item in a list.")
%value(wxItemAttr)
%properties(wxItemAttr, "BackgroundColour Font TextColour")
%headless(wxItemAttr)
class wxItemAttr {
public:
  wxItemAttr();
  wxItemAttr(const wxColour &colText, const wxColour &colBack, const wxFont &font);
  wxColour GetBackgroundColour() const;
  wxFont GetFont() const;
  wxColour GetTextColour() const;
  bool HasBackgroundColour() const;
  bool HasColours() const;
  bool HasFont() const;
  bool HasTextColour() const;
  bool IsDefault() const;
  void SetBackgroundColour(const wxColour &colour);
  void SetFont(const wxFont &font);
  void SetTextColour(const wxColour &colour);
  %equality(wxItemAttr)
};

%doc(wxListItem, "A description of one row, cell or column of a ListCtrl; its mask says which parts count.")
%value(wxListItem)
%properties(wxListItem, "Align BackgroundColour Column Data Font Id Image Mask State Text TextColour Width")
%headless(wxListItem)
class wxListItem : public wxObject {
public:
  wxListItem();
  void Clear();
  wxListColumnFormat GetAlign() const;
  wxColour GetBackgroundColour() const;
  int GetColumn() const;
  wxUIntPtr GetData() const;
  wxFont GetFont() const;
  long GetId() const;
  int GetImage() const;
  long GetMask() const;
  long GetState() const;
  wxString GetText() const;
  wxColour GetTextColour() const;
  int GetWidth() const;
  void SetAlign(wxListColumnFormat align);
  void SetBackgroundColour(const wxColour &colBack);
  void SetColumn(int col);
  %extend {
    void SetData(wxIntPtr data) { $self->SetData(reinterpret_cast<void *>(data)); }
  }
  void SetFont(const wxFont &font);
  void SetId(long id);
  void SetImage(int image);
  void SetMask(long mask);
  void SetState(long state);
  void SetStateMask(long stateMask);
  void SetText(const AnyString &text);
  void SetTextColour(const wxColour &colText);
  void SetWidth(int width);
};

%doc(wxListEvent, "Something has happened to a row or column of a ListCtrl.")
%properties(wxListEvent, "CacheFrom CacheTo Column Data Image Index Item KeyCode Label Mask Point Text")
class wxListEvent : public wxNotifyEvent {
public:
  wxListEvent(wxEventType commandType = wxEVT_NULL, int id = 0);
  long GetCacheFrom() const;
  long GetCacheTo() const;
  int GetColumn() const;
  wxUIntPtr GetData() const;
  int GetImage() const;
  long GetIndex() const;
  const wxListItem &GetItem() const;
  int GetKeyCode() const;
  wxString GetLabel() const;
  long GetMask() const;
  wxPoint GetPoint() const;
  wxString GetText() const;
  bool IsEditCancelled() const;
  void SetKeyCode(int code);
  void SetIndex(long index);
  void SetColumn(int col);
  void SetPoint(const wxPoint &point);
  void SetItem(const wxListItem &item);
  void SetCacheFrom(long cacheFrom);
  void SetCacheTo(long cacheTo);
};

%event(wxListEvent, LIST_BEGIN_DRAG, 1)
%event(wxListEvent, LIST_BEGIN_LABEL_EDIT, 1)
%event(wxListEvent, LIST_BEGIN_RDRAG, 1)
%event(wxListEvent, LIST_CACHE_HINT, 1)
%event(wxListEvent, LIST_COL_BEGIN_DRAG, 1)
%event(wxListEvent, LIST_COL_CLICK, 1)
%event(wxListEvent, LIST_COL_DRAGGING, 1)
%event(wxListEvent, LIST_COL_END_DRAG, 1)
%event(wxListEvent, LIST_COL_RIGHT_CLICK, 1)
%event(wxListEvent, LIST_DELETE_ALL_ITEMS, 1)
%event(wxListEvent, LIST_DELETE_ITEM, 1)
%event(wxListEvent, LIST_END_LABEL_EDIT, 1)
%event(wxListEvent, LIST_INSERT_ITEM, 1)
%event(wxListEvent, LIST_ITEM_ACTIVATED, 1)
%event(wxListEvent, LIST_ITEM_CHECKED, 1)
%event(wxListEvent, LIST_ITEM_DESELECTED, 1)
%event(wxListEvent, LIST_ITEM_FOCUSED, 1)
%event(wxListEvent, LIST_ITEM_MIDDLE_CLICK, 1)
%event(wxListEvent, LIST_ITEM_RIGHT_CLICK, 1)
%event(wxListEvent, LIST_ITEM_SELECTED, 1)
%event(wxListEvent, LIST_ITEM_UNCHECKED, 1)
%event(wxListEvent, LIST_KEY_DOWN, 1)
enum { wxEVT_COMMAND_LIST_BEGIN_DRAG, wxEVT_COMMAND_LIST_BEGIN_LABEL_EDIT, wxEVT_COMMAND_LIST_BEGIN_RDRAG,
  wxEVT_COMMAND_LIST_CACHE_HINT, wxEVT_COMMAND_LIST_COL_BEGIN_DRAG, wxEVT_COMMAND_LIST_COL_CLICK,
  wxEVT_COMMAND_LIST_COL_DRAGGING, wxEVT_COMMAND_LIST_COL_END_DRAG, wxEVT_COMMAND_LIST_COL_RIGHT_CLICK,
  wxEVT_COMMAND_LIST_DELETE_ALL_ITEMS, wxEVT_COMMAND_LIST_DELETE_ITEM, wxEVT_COMMAND_LIST_END_LABEL_EDIT,
  wxEVT_COMMAND_LIST_INSERT_ITEM, wxEVT_COMMAND_LIST_ITEM_ACTIVATED, wxEVT_COMMAND_LIST_ITEM_DESELECTED,
  wxEVT_COMMAND_LIST_ITEM_FOCUSED, wxEVT_COMMAND_LIST_ITEM_MIDDLE_CLICK, wxEVT_COMMAND_LIST_ITEM_RIGHT_CLICK,
  wxEVT_COMMAND_LIST_ITEM_SELECTED, wxEVT_COMMAND_LIST_KEY_DOWN };
