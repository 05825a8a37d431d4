// Stock pictures.
%{
#include <wx/artprov.h>
#include <wx/iconbndl.h>
#include "core/drawing/guards.h"

// wx is walking the list of providers while one of them runs.
static void RequireNoSearch() {
  for (size_t i = 0; i < Call::Current()->UsesOutside(); i++) {
    const Entry *used = objects::Find(ownership::inUse[i]);
    Require(!used || !objects::Cast(*used, ClassOf<wxArtProvider>()), "providers cannot be removed while one is running");
  }
}
%}

%string(wxART_TOOLBAR)
%string(wxART_MENU)
%string(wxART_FRAME_ICON)
%string(wxART_CMN_DIALOG)
%string(wxART_HELP_BROWSER)
%string(wxART_MESSAGE_BOX)
%string(wxART_BUTTON)
%string(wxART_LIST)
%string(wxART_OTHER)
%string(wxART_ADD_BOOKMARK)
%string(wxART_DEL_BOOKMARK)
%string(wxART_HELP_SIDE_PANEL)
%string(wxART_HELP_SETTINGS)
%string(wxART_HELP_BOOK)
%string(wxART_HELP_FOLDER)
%string(wxART_HELP_PAGE)
%string(wxART_GO_BACK)
%string(wxART_GO_FORWARD)
%string(wxART_GO_UP)
%string(wxART_GO_DOWN)
%string(wxART_GO_TO_PARENT)
%string(wxART_GO_HOME)
%string(wxART_GOTO_FIRST)
%string(wxART_GOTO_LAST)
%string(wxART_FILE_OPEN)
%string(wxART_FILE_SAVE)
%string(wxART_FILE_SAVE_AS)
%string(wxART_PRINT)
%string(wxART_HELP)
%string(wxART_TIP)
%string(wxART_REPORT_VIEW)
%string(wxART_LIST_VIEW)
%string(wxART_NEW_DIR)
%string(wxART_HARDDISK)
%string(wxART_FLOPPY)
%string(wxART_CDROM)
%string(wxART_REMOVABLE)
%string(wxART_FOLDER)
%string(wxART_FOLDER_OPEN)
%string(wxART_GO_DIR_UP)
%string(wxART_EXECUTABLE_FILE)
%string(wxART_NORMAL_FILE)
%string(wxART_TICK_MARK)
%string(wxART_CROSS_MARK)
%string(wxART_ERROR)
%string(wxART_QUESTION)
%string(wxART_WARNING)
%string(wxART_INFORMATION)
%string(wxART_MISSING_IMAGE)
%string(wxART_COPY)
%string(wxART_CUT)
%string(wxART_PASTE)
%string(wxART_DELETE)
%string(wxART_NEW)
%string(wxART_UNDO)
%string(wxART_REDO)
%string(wxART_PLUS)
%string(wxART_MINUS)
%string(wxART_CLOSE)
%string(wxART_QUIT)
%string(wxART_FIND)
%string(wxART_FIND_AND_REPLACE)
%string(wxART_FULL_SCREEN)
%string(wxART_EDIT)
%string(wxART_WX_LOGO)
%string(wxART_REFRESH)
%string(wxART_STOP)

%check(const wxSize &size, if (*$1 != wxDefaultSize) drawing::RequireImageSize(*$1))

%check(const wxArtClient &client, RequireRange(!$1->empty(), "client must be one of the ART_ clients"))

%doc(wxArtProvider, "Finds the desktop's standard pictures. A subclass can supply its own.")
%headless_when_empty(wxArtProvider)
class wxArtProvider : public wxObject {
public:
  wxArtProvider();
  static wxBitmap GetBitmap(const wxArtID &id, const wxArtClient &client = wxART_OTHER,
      const wxSize &size = wxDefaultSize);
  static wxBitmapBundle GetBitmapBundle(const wxArtID &id, const wxArtClient &client = wxART_OTHER,
      const wxSize &size = wxDefaultSize);
  static wxIcon GetIcon(const wxArtID &id, const wxArtClient &client = wxART_OTHER, const wxSize &size = wxDefaultSize);
  static wxSize GetNativeDIPSizeHint(const wxArtClient &client);
  static wxSize GetNativeSizeHint(const wxArtClient &client, wxWindow *win = NULL);
  static wxSize GetDIPSizeHint(const wxArtClient &client);
  static wxSize GetSizeHint(const wxArtClient &client, wxWindow *win = NULL);
  static wxIconBundle GetIconBundle(const wxArtID &id, const wxArtClient &client = wxART_OTHER);
  static bool HasNativeProvider();
  static wxArtID GetMessageBoxIconId(int flags);
  static wxIcon GetMessageBoxIcon(int flags);
  static void Push(Adopted<wxArtProvider> provider);
  static void PushBack(Adopted<wxArtProvider> provider);
  virtual wxBitmap CreateBitmap(const wxArtID &id, const wxArtClient &client, const wxSize &size);
  virtual wxBitmapBundle CreateBitmapBundle(const wxArtID &id, const wxArtClient &client, const wxSize &size);
  virtual wxIconBundle CreateIconBundle(const wxArtID &id, const wxArtClient &client);
  %extend {
    static bool Delete(wxArtProvider *provider) {
      RequireNoSearch();
      return wxArtProvider::Delete(provider);
    }
    static bool Pop() {
      RequireNoSearch();
      return wxArtProvider::Pop();
    }
    static bool Remove(wxArtProvider *provider) {
      RequireNoSearch();
      Release(provider);
      return wxArtProvider::Remove(provider);
    }
  }
};
