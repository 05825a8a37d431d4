// Screens and the pointer.
%{
#include <wx/display.h>
#include <wx/uiaction.h>
%}

%doc(wxVideoMode, "A screen's size, depth and refresh rate.")
%value(wxVideoMode)
%headless(wxVideoMode)
%properties(wxVideoMode, "Depth Height Width")
class wxVideoMode {
public:
  wxVideoMode(int width = 0, int height = 0, int depth = 0, int freq = 0);
  bool Matches(const wxVideoMode &other) const;
  int GetWidth() const;
  int GetHeight() const;
  int GetDepth() const;
  bool IsOk() const;
  int w, h, bpp, refresh;
  %equality(wxVideoMode)
};

%headless(Stock_DefaultVideoMode)
%stock(wxVideoMode, DefaultVideoMode, wxDefaultVideoMode)

%doc(wxDisplay, "One of the screens.")
%properties(wxDisplay, "ClientArea CurrentMode Geometry Name")
class wxDisplay {
public:
  %check(unsigned int index, RequireIndex("index", $1, wxDisplay::GetCount()))
  wxDisplay();
  wxDisplay(unsigned int index);
  wxDisplay(const wxWindow *window);
  bool ChangeMode(const wxVideoMode &mode = wxDefaultVideoMode);
  wxRect GetClientArea() const;
  static unsigned int GetCount();
  wxVideoMode GetCurrentMode() const;
  static int GetFromPoint(const wxPoint &pt);
  static int GetFromWindow(const wxWindow *win);
  wxRect GetGeometry() const;
  wxString GetName() const;
  wxSize GetPPI() const;
  double GetScaleFactor() const;
  static int GetStdPPIValue();
  static wxSize GetStdPPI();
  bool IsPrimary() const;
  %extend {
    std::vector<wxVideoMode> GetModes(const wxVideoMode &mode = wxDefaultVideoMode) const {
      const wxArrayVideoModes found = $self->GetModes(mode);
      std::vector<wxVideoMode> modes;
      for (size_t i = 0; i < found.size(); i++) modes.push_back(found[i]);
      return modes;
    }
  }
};

void wxClientDisplayRect(Out<int> x, Out<int> y, Out<int> width, Out<int> height);
bool wxColourDisplay();
int wxDisplayDepth();
void wxDisplaySize(Out<int> width, Out<int> height);
void wxDisplaySizeMM(Out<int> width, Out<int> height);
wxRect wxGetClientDisplayRect();
wxSize wxGetDisplayPPI();
wxSize wxGetDisplaySize();
wxSize wxGetDisplaySizeMM();
wxPoint wxGetMousePosition();
wxMouseState wxGetMouseState();
void wxSetCursor(const wxCursor &cursor);
void wxBell();
bool wxGetKeyState(wxKeyCode key);
wxWindow *wxFindWindowAtPointer(OutRef<wxPoint> pt);

%doc(wxUIActionSimulator, "Moves the pointer and presses keys as the user would. It needs X11.")
class wxUIActionSimulator {
public:
  wxUIActionSimulator();
  bool MouseMove(long x, long y);
  bool MouseMove(const wxPoint &point);
  bool MouseDown(int button = wxMOUSE_BTN_LEFT);
  bool MouseUp(int button = wxMOUSE_BTN_LEFT);
  bool MouseClick(int button = wxMOUSE_BTN_LEFT);
  bool MouseDblClick(int button = wxMOUSE_BTN_LEFT);
  bool MouseDragDrop(long x1, long y1, long x2, long y2, int button = wxMOUSE_BTN_LEFT);
  bool KeyDown(int keycode, int modifiers = wxMOD_NONE);
  bool KeyUp(int keycode, int modifiers = wxMOD_NONE);
  bool Char(int keycode, int modifiers = wxMOD_NONE);
  bool Select(const wxString &text);
  %extend {
    bool Text(const wxString &text) {
      RequireRange(text.IsAscii(), "text must be ASCII");
      return $self->Text(text.ToAscii());
    }
  }
};
