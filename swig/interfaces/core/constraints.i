// The layout that came before sizers: each edge of a window is tied to another's.
%{
#include <wx/layout.h>
%}

enum wxEdge { wxLeft, wxTop, wxRight, wxBottom, wxWidth, wxHeight, wxCentre, wxCenter, wxCentreX, wxCentreY };
enum wxRelationship { wxUnconstrained, wxAsIs, wxPercentOf, wxAbove, wxBelow, wxLeftOf, wxRightOf, wxSameAs, wxAbsolute
  };

%{
// Resets a constraint when the window that it names is deleted. wx sees to that only for those set at the time.
class Untier final : wxTrackerNode {
 public:
  Untier(Handle constraint, wxWindow &other) : constraint_(constraint), other_(&other) { other.AddNode(this); }
  virtual ~Untier() = default;

 private:
  void OnObjectDestroy() override {
    const Entry *entry = objects::Find(constraint_);
    if (entry) static_cast<wxIndividualLayoutConstraint *>(entry->pointer)->ResetIfWin(other_);
    delete this;
  }

  Handle constraint_;
  wxWindowBase *other_;
};

static void Watch(wxIndividualLayoutConstraint &constraint, wxWindow &other) {
  if (constraint.GetOtherWindow() != &other) new Untier(objects::FindOrAdd(constraint).handle, other);
}
%}
%check(wxRelationship r, {
  const bool standsAlone = $1 == wxUnconstrained || $1 == wxAsIs || $1 == wxAbsolute;
  Require(standsAlone || arg1->GetOtherWindow(), "this relationship needs another window; call Set");
})
%check(wxWindow *otherW, Watch(*arg1, *$1))
%check(wxWindow *sibling, Watch(*arg1, *$1))

%doc(wxIndividualLayoutConstraint, "What fixes one edge or dimension of a window.")
%properties(wxIndividualLayoutConstraint, "Done Margin MyEdge OtherEdge OtherWindow Percent Relationship Value")
%headless(wxIndividualLayoutConstraint)
class wxIndividualLayoutConstraint : public wxObject {
public:
  wxIndividualLayoutConstraint();
  void Set(wxRelationship rel, wxWindow *otherW, wxEdge otherE, int val = 0, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void LeftOf(wxWindow *sibling, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void RightOf(wxWindow *sibling, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void Above(wxWindow *sibling, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void Below(wxWindow *sibling, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void SameAs(wxWindow *otherW, wxEdge edge, int margin = wxLAYOUT_DEFAULT_MARGIN);
  void PercentOf(wxWindow *otherW, wxEdge wh, int per);
  void Absolute(int val);
  void Unconstrained();
  void AsIs();
  wxEdge GetMyEdge() const;
  void SetEdge(wxEdge which);
  void SetValue(int v);
  int GetMargin() const;
  void SetMargin(int m);
  int GetValue() const;
  int GetPercent() const;
  int GetOtherEdge() const;
  bool GetDone() const;
  void SetDone(bool d);
  wxRelationship GetRelationship() const;
  void SetRelationship(wxRelationship r);
  %extend {
    wxWindow *GetOtherWindow() { return static_cast<wxWindow *>($self->GetOtherWindow()); }
  }
};

%doc(wxLayoutConstraints, "The constraints on a window's edges and dimensions, four of which place it.")
%headless(wxLayoutConstraints)
class wxLayoutConstraints : public wxObject {
public:
  wxLayoutConstraints();
  bool AreSatisfied() const;
  %immutable;
  wxIndividualLayoutConstraint left;
  wxIndividualLayoutConstraint top;
  wxIndividualLayoutConstraint right;
  wxIndividualLayoutConstraint bottom;
  wxIndividualLayoutConstraint width;
  wxIndividualLayoutConstraint height;
  wxIndividualLayoutConstraint centreX;
  wxIndividualLayoutConstraint centreY;
  %mutable;
};

enum { wxLAYOUT_DEFAULT_MARGIN };
