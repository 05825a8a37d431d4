// What frames and dialogs share.
%{
#include <wx/graphics.h>
#include "core/windows/window_sizes.h"
%}

%check(const wxSize &size, RequireTopLevelSize(*$1))

enum { wxUSER_ATTENTION_INFO, wxUSER_ATTENTION_ERROR };
enum wxContentProtection { wxCONTENT_PROTECTION_NONE, wxCONTENT_PROTECTION_ENABLED };
enum { wxFULLSCREEN_NOMENUBAR, wxFULLSCREEN_NOTOOLBAR, wxFULLSCREEN_NOSTATUSBAR, wxFULLSCREEN_NOBORDER,
  wxFULLSCREEN_NOCAPTION, wxFULLSCREEN_ALL };
enum { wxDEFAULT_FRAME_STYLE };
enum { wxFRAME_SHAPED };

%string(wxFrameNameStr)

%doc(wxNonOwnedWindow, "The base of windows that stand outside their parent: top-level windows and pop-ups.")
class wxNonOwnedWindow : public wxWindow {
public:
  bool SetShape(const wxRegion &region);
  bool SetShape(const wxGraphicsPath &path);
};

%doc(wxTopLevelWindow, "The base of frames and dialogs.")
%properties(wxTopLevelWindow, "DefaultItem Icon Title TmpDefaultItem
  MacMetalAppearance=MacGetMetalAppearance/MacSetMetalAppearance
  OSXModified=OSXIsModified/OSXSetModified")
class wxTopLevelWindow : public wxNonOwnedWindow {
public:
  wxTopLevelWindow();
  wxTopLevelWindow(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  void CenterOnScreen(int direction = wxBOTH);
  void CentreOnScreen(int direction = wxBOTH);
  bool EnableCloseButton(bool enable = true);
  bool EnableMaximizeButton(bool enable = true);
  bool EnableMinimizeButton(bool enable = true);
  wxWindow *GetDefaultItem() const;
  static wxSize GetDefaultSize();
  wxIcon GetIcon() const;
  const wxIconBundle &GetIcons() const;
  void SetIcon(const wxIcon &icon);
  void SetIcons(const wxIconBundle &icons);
  wxString GetTitle() const;
  void Iconize(bool iconize = true);
  bool IsActive();
  bool IsAlwaysMaximized() const;
  bool IsFullScreen() const;
  bool IsIconized() const;
  bool IsMaximized() const;
  void Maximize(bool maximize = true);
  void RequestUserAttention(int flags = wxUSER_ATTENTION_INFO);
  void Restore();
  wxWindow *SetDefaultItem(Nullable<wxWindow> win);
  wxWindow *SetTmpDefaultItem(Nullable<wxWindow> win);
  wxWindow *GetTmpDefaultItem() const;
  void SetTitle(const wxString &title);
  virtual bool ShouldPreventAppExit() const;
  void SetRepresentedFilename(const wxString &filename);
  void ShowWithoutActivating();
  bool EnableFullScreenView(bool enable = true, long style = wxFULLSCREEN_ALL);
  bool ShowFullScreen(bool show, long style = wxFULLSCREEN_ALL);
  wxContentProtection GetContentProtection() const;
  bool SetContentProtection(wxContentProtection contentProtection);
  %macos_only(MacGetMetalAppearance)
  bool MacGetMetalAppearance() const;
  %macos_only(MacGetUnifiedAppearance, true)
  bool MacGetUnifiedAppearance() const;
  %macos_only(MacSetMetalAppearance)
  void MacSetMetalAppearance(bool on);
  %acts_only_on("macOS", OSXIsModified)
  bool OSXIsModified() const;
  %acts_only_on("macOS", OSXSetModified)
  void OSXSetModified(bool modified);
  %macos_only(MacGetTopLevelWindowRef)
  std::optional<long> MacGetTopLevelWindowRef() const;
};
