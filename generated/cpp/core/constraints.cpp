// Generated from swig/interfaces/core/constraints.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/layout.h>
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
static wxWindow *wxIndividualLayoutConstraint_GetOtherWindow(wxIndividualLayoutConstraint *self){ return static_cast<wxWindow *>(self->GetOtherWindow()); }

static void _wrap_new_wxIndividualLayoutConstraint(Call &args) {
  wxIndividualLayoutConstraint *result;
  result = (wxIndividualLayoutConstraint *)new wxIndividualLayoutConstraint();
  args.WriteNew(result);
}

static void _wrap_wxIndividualLayoutConstraint_Set([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxRelationship arg2{};
  wxWindow *arg3 = (wxWindow *) 0 ;
  wxEdge arg4{};
  int arg5 = (int) 0 ;
  int arg6 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxRelationship>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<wxEdge>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  Watch(*arg1, *arg3);
  (arg1)->Set(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxIndividualLayoutConstraint_LeftOf([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->LeftOf(arg2,arg3);
}

static void _wrap_wxIndividualLayoutConstraint_RightOf([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->RightOf(arg2,arg3);
}

static void _wrap_wxIndividualLayoutConstraint_Above([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->Above(arg2,arg3);
}

static void _wrap_wxIndividualLayoutConstraint_Below([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->Below(arg2,arg3);
}

static void _wrap_wxIndividualLayoutConstraint_SameAs([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxEdge arg3{};
  int arg4 = (int) wxLAYOUT_DEFAULT_MARGIN ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxEdge>();
  if (args.Next()) arg4 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->SameAs(arg2,arg3,arg4);
}

static void _wrap_wxIndividualLayoutConstraint_PercentOf([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxEdge arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxEdge>();
  if (args.Next()) arg4 = args.Read<int>();
  Watch(*arg1, *arg2);
  (arg1)->PercentOf(arg2,arg3,arg4);
}

static void _wrap_wxIndividualLayoutConstraint_Absolute([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Absolute(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_Unconstrained([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  (arg1)->Unconstrained();
}

static void _wrap_wxIndividualLayoutConstraint_AsIs([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  (arg1)->AsIs();
}

static void _wrap_wxIndividualLayoutConstraint_GetMyEdge([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  wxEdge result = (wxEdge)((wxIndividualLayoutConstraint const *)arg1)->GetMyEdge();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_SetEdge([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxEdge arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxEdge>();
  (arg1)->SetEdge(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_SetValue([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_GetMargin([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  int result = (int)((wxIndividualLayoutConstraint const *)arg1)->GetMargin();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_SetMargin([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMargin(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_GetValue([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  int result = (int)((wxIndividualLayoutConstraint const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_GetPercent([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  int result = (int)((wxIndividualLayoutConstraint const *)arg1)->GetPercent();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_GetOtherEdge([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  int result = (int)((wxIndividualLayoutConstraint const *)arg1)->GetOtherEdge();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_GetDone([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  bool result = (bool)((wxIndividualLayoutConstraint const *)arg1)->GetDone();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_SetDone([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetDone(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_GetRelationship([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  wxRelationship result = (wxRelationship)((wxIndividualLayoutConstraint const *)arg1)->GetRelationship();
  args.Write(result);
}

static void _wrap_wxIndividualLayoutConstraint_SetRelationship([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxRelationship arg2{};
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  if (args.Next()) arg2 = args.Read<wxRelationship>();
  { const bool standsAlone = arg2 == wxUnconstrained || arg2 == wxAsIs || arg2 == wxAbsolute; Require(standsAlone || arg1->GetOtherWindow(), "this relationship needs another window; call Set"); };
  (arg1)->SetRelationship(arg2);
}

static void _wrap_wxIndividualLayoutConstraint_GetOtherWindow([[maybe_unused]] Call &args) {
  wxIndividualLayoutConstraint *arg1 = (wxIndividualLayoutConstraint *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxIndividualLayoutConstraint>();
  result = (wxWindow *)wxIndividualLayoutConstraint_GetOtherWindow(arg1);
  args.Write(result);
}

static void _wrap_new_wxLayoutConstraints(Call &args) {
  wxLayoutConstraints *result;
  result = (wxLayoutConstraints *)new wxLayoutConstraints();
  args.WriteNew(result);
}

static void _wrap_wxLayoutConstraints_AreSatisfied([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  bool result = (bool)((wxLayoutConstraints const *)arg1)->AreSatisfied();
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_left_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->left);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_top_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->top);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_right_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->right);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_bottom_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->bottom);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_width_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->width);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_height_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->height);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_centreX_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->centreX);
  args.Write(result);
}

static void _wrap_wxLayoutConstraints_centreY_get([[maybe_unused]] Call &args) {
  wxLayoutConstraints *arg1 = (wxLayoutConstraints *) 0 ;
  wxIndividualLayoutConstraint *result = 0 ;
  arg1 = args.ReadSelf<wxLayoutConstraints>();
  result = (wxIndividualLayoutConstraint *)& ((arg1)->centreY);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"IndividualLayoutConstraint.constructor#0", _wrap_new_wxIndividualLayoutConstraint},
  {"IndividualLayoutConstraint.Set#0", _wrap_wxIndividualLayoutConstraint_Set},
  {"IndividualLayoutConstraint.LeftOf#0", _wrap_wxIndividualLayoutConstraint_LeftOf},
  {"IndividualLayoutConstraint.RightOf#0", _wrap_wxIndividualLayoutConstraint_RightOf},
  {"IndividualLayoutConstraint.Above#0", _wrap_wxIndividualLayoutConstraint_Above},
  {"IndividualLayoutConstraint.Below#0", _wrap_wxIndividualLayoutConstraint_Below},
  {"IndividualLayoutConstraint.SameAs#0", _wrap_wxIndividualLayoutConstraint_SameAs},
  {"IndividualLayoutConstraint.PercentOf#0", _wrap_wxIndividualLayoutConstraint_PercentOf},
  {"IndividualLayoutConstraint.Absolute#0", _wrap_wxIndividualLayoutConstraint_Absolute},
  {"IndividualLayoutConstraint.Unconstrained#0", _wrap_wxIndividualLayoutConstraint_Unconstrained},
  {"IndividualLayoutConstraint.AsIs#0", _wrap_wxIndividualLayoutConstraint_AsIs},
  {"IndividualLayoutConstraint.GetMyEdge#0", _wrap_wxIndividualLayoutConstraint_GetMyEdge},
  {"IndividualLayoutConstraint.SetEdge#0", _wrap_wxIndividualLayoutConstraint_SetEdge},
  {"IndividualLayoutConstraint.SetValue#0", _wrap_wxIndividualLayoutConstraint_SetValue},
  {"IndividualLayoutConstraint.GetMargin#0", _wrap_wxIndividualLayoutConstraint_GetMargin},
  {"IndividualLayoutConstraint.SetMargin#0", _wrap_wxIndividualLayoutConstraint_SetMargin},
  {"IndividualLayoutConstraint.GetValue#0", _wrap_wxIndividualLayoutConstraint_GetValue},
  {"IndividualLayoutConstraint.GetPercent#0", _wrap_wxIndividualLayoutConstraint_GetPercent},
  {"IndividualLayoutConstraint.GetOtherEdge#0", _wrap_wxIndividualLayoutConstraint_GetOtherEdge},
  {"IndividualLayoutConstraint.GetDone#0", _wrap_wxIndividualLayoutConstraint_GetDone},
  {"IndividualLayoutConstraint.SetDone#0", _wrap_wxIndividualLayoutConstraint_SetDone},
  {"IndividualLayoutConstraint.GetRelationship#0", _wrap_wxIndividualLayoutConstraint_GetRelationship},
  {"IndividualLayoutConstraint.SetRelationship#0", _wrap_wxIndividualLayoutConstraint_SetRelationship},
  {"IndividualLayoutConstraint.GetOtherWindow#0", _wrap_wxIndividualLayoutConstraint_GetOtherWindow},
  {"LayoutConstraints.constructor#0", _wrap_new_wxLayoutConstraints},
  {"LayoutConstraints.AreSatisfied#0", _wrap_wxLayoutConstraints_AreSatisfied},
  {"LayoutConstraints.left#0", _wrap_wxLayoutConstraints_left_get},
  {"LayoutConstraints.top#0", _wrap_wxLayoutConstraints_top_get},
  {"LayoutConstraints.right#0", _wrap_wxLayoutConstraints_right_get},
  {"LayoutConstraints.bottom#0", _wrap_wxLayoutConstraints_bottom_get},
  {"LayoutConstraints.width#0", _wrap_wxLayoutConstraints_width_get},
  {"LayoutConstraints.height#0", _wrap_wxLayoutConstraints_height_get},
  {"LayoutConstraints.centreX#0", _wrap_wxLayoutConstraints_centreX_get},
  {"LayoutConstraints.centreY#0", _wrap_wxLayoutConstraints_centreY_get},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxIndividualLayoutConstraint, wxObject>("IndividualLayoutConstraint");
  DescribeClass<wxLayoutConstraints, wxObject>("LayoutConstraints");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxLeft),
    ConstantValue(wxTop),
    ConstantValue(wxRight),
    ConstantValue(wxBottom),
    ConstantValue(wxWidth),
    ConstantValue(wxHeight),
    ConstantValue(wxCentre),
    ConstantValue(wxCenter),
    ConstantValue(wxCentreX),
    ConstantValue(wxCentreY),
    ConstantValue(wxUnconstrained),
    ConstantValue(wxAsIs),
    ConstantValue(wxPercentOf),
    ConstantValue(wxAbove),
    ConstantValue(wxBelow),
    ConstantValue(wxLeftOf),
    ConstantValue(wxRightOf),
    ConstantValue(wxSameAs),
    ConstantValue(wxAbsolute),
    ConstantValue(wxLAYOUT_DEFAULT_MARGIN),};
  list.strings = {};
}

static const WrapperFile file("constraints", wrappers, DescribeClasses, ListConstants);
