// Animated pictures.
%{
#include <wx/animate.h>
#include <wx/mstream.h>
#include <wx/generic/animate.h>
%}

enum wxAnimationType { wxANIMATION_TYPE_INVALID, wxANIMATION_TYPE_GIF, wxANIMATION_TYPE_ANI, wxANIMATION_TYPE_ANY };
enum { wxAC_NO_AUTORESIZE, wxAC_DEFAULT_STYLE };

enum wxAnimationDisposal { wxANIM_UNSPECIFIED, wxANIM_DONOTREMOVE, wxANIM_TOBACKGROUND, wxANIM_TOPREVIOUS };

%string(wxAnimationCtrlNameStr)

%{
// Copies of an animation share their frames, and a control may be playing those.
static wxAnimation &Unshared(wxAnimation &animation) {
  if (!animation.IsOk()) return animation;
  const bool isGeneric = animation.IsCompatibleWith(wxCLASSINFO(wxGenericAnimationCtrl));
  return animation = isGeneric ? wxGenericAnimationCtrl::CreateCompatibleAnimation() : wxAnimation();
}
%}

%doc(wxAnimation, "The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.")
%value(wxAnimation)
%properties(wxAnimation, "FrameCount Size")
%headless_when_empty(wxAnimation)
class wxAnimation : public wxObject {
public:
  %guard(GetDelay, RequireIndex("frame", arg2, self->GetFrameCount()))
  %guard(GetFrame, RequireIndex("frame", arg2, self->GetFrameCount()))
  wxAnimation();
  wxAnimation(const wxString &name, wxAnimationType type = wxANIMATION_TYPE_ANY);
  wxAnimation(const wxAnimation &other);
  bool IsOk() const;
  int GetDelay(unsigned int frame) const;
  unsigned int GetFrameCount() const;
  wxImage GetFrame(unsigned int frame) const;
  wxSize GetSize() const;
  %extend {
    bool LoadFile(const wxString &name, wxAnimationType type = wxANIMATION_TYPE_ANY) {
      return Unshared(*$self).LoadFile(name, type);
    }
    bool Load(Bytes stream, wxAnimationType type = wxANIMATION_TYPE_ANY) {
      wxMemoryInputStream input(stream.data, stream.size);
      return Unshared(*$self).Load(input, type);
    }
  }
};

%headless(Stock_NullAnimation)
%stock(wxAnimation, NullAnimation, wxNullAnimation)

%define %animation_methods
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxAnimation &anim = wxNullAnimation,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxAC_DEFAULT_STYLE,
      const wxString &name = wxAnimationCtrlNameStr);
  wxAnimation CreateAnimation() const;
  static wxAnimation CreateCompatibleAnimation();
  wxAnimation GetAnimation() const;
  wxBitmap GetInactiveBitmap() const;
  bool IsPlaying() const;
  bool LoadFile(const wxString &file, wxAnimationType animType = wxANIMATION_TYPE_ANY);
  bool Play();
  void SetAnimation(const wxAnimation &anim);
  void SetInactiveBitmap(const wxBitmapBundle &bmp);
  void Stop();
  %extend {
    bool Load(Bytes file, wxAnimationType animType = wxANIMATION_TYPE_ANY) {
      wxMemoryInputStream stream(file.data, file.size);
      return $self->Load(stream, animType);
    }
  }
%enddef

%doc(wxAnimationCtrl, "Plays an Animation.")
%properties(wxAnimationCtrl, "Animation InactiveBitmap")
class wxAnimationCtrl : public wxControl {
public:
  wxAnimationCtrl();
  wxAnimationCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxAnimation &anim = wxNullAnimation,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxAC_DEFAULT_STYLE,
      const wxString &name = wxAnimationCtrlNameStr);
  %animation_methods
};

%doc(wxGenericAnimationCtrl, "Plays an Animation that wx decodes and draws itself.")
%properties(wxGenericAnimationCtrl, "Animation InactiveBitmap")
class wxGenericAnimationCtrl : public wxControl {
public:
  wxGenericAnimationCtrl();
  wxGenericAnimationCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxAnimation &anim = wxNullAnimation,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxAC_DEFAULT_STYLE,
      const wxString &name = wxAnimationCtrlNameStr);
  %animation_methods
  bool Play(bool looped);
  void DrawCurrentFrame(wxDC &dc);
  void SetUseWindowBackgroundColour(bool useWinBackground = true);
  bool IsUsingWindowBackgroundColour() const;
  %extend {
    wxBitmap GetBackingStore() { return $self->GetBackingStore(); }
  }
};
