// The text cursor of a window that draws its own text, and the event that clears a background.
%{
#include <wx/caret.h>
#include "core/drawing/guards.h"
%}

%check(int width, const int width = $1)
%check(int height, drawing::RequireImageSize(width, $1))
%check(const wxSize &size, drawing::RequireImageSize(*$1))

%doc(wxCaret, "A blinking text cursor. Window.SetCaret takes it over.")
%properties(wxCaret, "Position Size Window")
class wxCaret {
public:
  %guard(Create, Require(!self->GetWindow(), "the caret has already been created"))
  %guard(Show, Require(self->GetWindow(), "the caret has no window; call Create() first"))
  %check(int milliseconds, RequireRange($1 >= 0, "milliseconds must not be negative"))
  wxCaret();
  wxCaret(Kept<wxWindow> window, int width, int height);
  wxCaret(Kept<wxWindow> window, const wxSize &size);
  virtual ~wxCaret();
  bool Create(Kept<wxWindow> window, int width, int height);
  bool Create(Kept<wxWindow> window, const wxSize &size);
  static int GetBlinkTime();
  wxPoint GetPosition() const;
  wxSize GetSize() const;
  Unverified<wxWindow> GetWindow() const;
  void Hide();
  bool IsOk() const;
  bool IsVisible() const;
  void Move(int x, int y);
  void Move(const wxPoint &pt);
  static void SetBlinkTime(int milliseconds);
  void SetSize(int width, int height);
  void SetSize(const wxSize &size);
  void Show(bool show = true);
};

%doc(wxEraseEvent, "A window's background needs clearing.")
%properties(wxEraseEvent, "DC")
class wxEraseEvent : public wxEvent {
public:
  wxEraseEvent(int id = 0, KeptOrNull<wxDC> dc = nullptr);
  %extend {
    wxDC *GetDC() const {
      // A copy that outlives the handler still points to the DC.
      const Entry &event = *Call::Current()->Self();
      return event.owner == Owner::Lent || !event.keeps.empty() ? $self->GetDC() : nullptr;
    }
  }
};

%event(wxEraseEvent, ERASE_BACKGROUND, 0)
