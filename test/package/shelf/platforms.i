// Declarations for one platform. Nothing defines those that are not Linux's, so compiling any of them would fail.
%{
struct wxLadder {
  virtual ~wxLadder() = default;
  int Climb() { return 1; }
};
%}

%windows_only(wxLADDER_WINDOWS, 7)
%macos_only(wxLADDER_MACOS)
enum { wxLADDER_WINDOWS, wxLADDER_MACOS };
%windows_only(wxLADDER_NAME)
%string(wxLADDER_NAME)
%linux_only(wxLADDER_LINUX, 1)
%number(wxLADDER_LINUX, 9)

%doc(wxLadder, "Has members of each kind.")
%manual(wxLadder, none)
class wxLadder {
public:
  %windows_only(wxLadder(int rungs))
  wxLadder();
  wxLadder(int rungs);
  %linux_only(Climb, throws)
  int Climb();
  %windows_only(Fold)
  virtual bool Fold();
  %index(int rung, self->Climb() + 2)
  %windows_only(Width, -1)
  %extend {
    int Width(int rung) { return $self->Undefined("}", rung); }
  }
  %end_index(int rung)
};

%macos_only(Lean, throws)
%inline %{
static void Lean(int angle) { Undefined(angle); }
static void Lean(const wxString &wall) { Undefined(wall); }
%}
