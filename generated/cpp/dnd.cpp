// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dnd.h>
static void wxDropTarget_SetDataObject(wxDropTarget *self,Adopted< wxDataObject > data){
      // These two cast their data object without a check.
      Require(!dynamic_cast<wxTextDropTarget *>(self) || dynamic_cast<wxTextDataObject *>(data.pointer),
              "a TextDropTarget needs a TextDataObject");
      Require(!dynamic_cast<wxFileDropTarget *>(self) || dynamic_cast<wxFileDataObject *>(data.pointer),
              "a FileDropTarget needs a FileDataObject");
      const Entry *old = self->GetDataObject() ? objects::Find(classOf<wxDataObject>, self->GetDataObject()) : nullptr;
      Require(!old || !ownership::IsInUse(*old), "the present data object is in use");
      self->SetDataObject(data);
    }

static void _wrap_wxIsDragResultOk([[maybe_unused]] Call &args) {
  wxDragResult arg1{};
  if (args.Next()) arg1 = args.Read<wxDragResult>();
  bool result = (bool)wxIsDragResultOk(arg1);
  args.Write(result);
}

namespace {
struct ScriptDropTarget final : wxDropTarget, Overridable {
  using Base = wxDropTarget;
  using Base::Base;
  wxDragResult OnData(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(0, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnData(x, y, defResult); return answer; }
  wxDragResult OnDragOver(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(1, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnDragOver(x, y, defResult); return answer; }
  bool OnDrop(wxCoord x, wxCoord y) override { bool answer{}; if (!AskScript(2, std::tie(answer), std::as_const(x), std::as_const(y))) return Base::OnDrop(x, y); return answer; }
  wxDragResult OnEnter(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(3, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnEnter(x, y, defResult); return answer; }
  void OnLeave() override { if (!AskScript(4, std::tie())) return Base::OnLeave(); }
};
}
static void _wrap_new_wxDropTarget(Call &args) {
  AdoptedOrNull< wxDataObject > arg1 = (AdoptedOrNull< wxDataObject >) NULL ;
  wxDropTarget *result;
  if (args.Next()) arg1 = args.Read<AdoptedOrNull< wxDataObject >>();
  result = (wxDropTarget *)new ScriptDropTarget(arg1);
  args.WriteNew(result);
}

static void _wrap_wxDropTarget_GetData([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  arg1 = args.ReadSelf<wxDropTarget>();
  bool result = (bool)(arg1)->GetData();
  args.Write(result);
}

static void _wrap_wxDropTarget_OnData([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxDragResult arg4{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxDragResult>();
  wxDragResult result = (wxDragResult)(arg1)->OnData(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxDropTarget_OnDragOver([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxDragResult arg4{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxDragResult>();
  wxDragResult result = (wxDragResult)(arg1)->OnDragOver(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxDropTarget_OnDrop([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->OnDrop(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDropTarget_OnEnter([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxDragResult arg4{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxDragResult>();
  wxDragResult result = (wxDragResult)(arg1)->OnEnter(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxDropTarget_OnLeave([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  arg1 = args.ReadSelf<wxDropTarget>();
  (arg1)->OnLeave();
}

static void _wrap_wxDropTarget_GetDataObject([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxDataObject *result = 0 ;
  arg1 = args.ReadSelf<wxDropTarget>();
  result = (wxDataObject *)((wxDropTarget const *)arg1)->GetDataObject();
  args.Write(result);
}

static void _wrap_wxDropTarget_SetDefaultAction([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxDragResult arg2{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxDragResult>();
  (arg1)->SetDefaultAction(arg2);
}

static void _wrap_wxDropTarget_GetDefaultAction([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  arg1 = args.ReadSelf<wxDropTarget>();
  wxDragResult result = (wxDragResult)(arg1)->GetDefaultAction();
  args.Write(result);
}

static void _wrap_wxDropTarget_SetDataObject([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  Adopted< wxDataObject > arg2{};
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<Adopted< wxDataObject >>();
  wxDropTarget_SetDataObject(arg1,std::move(arg2));
}

namespace {
struct ScriptTextDropTarget final : wxTextDropTarget, Overridable {
  using Base = wxTextDropTarget;
  using Base::Base;
  wxDragResult OnData(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(0, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnData(x, y, defResult); return answer; }
  wxDragResult OnDragOver(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(1, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnDragOver(x, y, defResult); return answer; }
  bool OnDrop(wxCoord x, wxCoord y) override { bool answer{}; if (!AskScript(2, std::tie(answer), std::as_const(x), std::as_const(y))) return Base::OnDrop(x, y); return answer; }
  wxDragResult OnEnter(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(3, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnEnter(x, y, defResult); return answer; }
  void OnLeave() override { if (!AskScript(4, std::tie())) return Base::OnLeave(); }
  bool OnDropText(wxCoord x, wxCoord y, const wxString & data) override { bool answer{}; if (!AskScript(5, std::tie(answer), std::as_const(x), std::as_const(y), data)) return {}; return answer; }
};
}
static void _wrap_new_wxTextDropTarget(Call &args) {
  wxTextDropTarget *result;
  result = (wxTextDropTarget *)new ScriptTextDropTarget();
  args.WriteNew(result);
}

static void _wrap_wxTextDropTarget_OnDropText([[maybe_unused]] Call &args) {
  wxTextDropTarget *arg1 = (wxTextDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxTextDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)(arg1)->OnDropText(arg2,arg3,(wxString const &)*arg4);
  args.Write(result);
}

namespace {
struct ScriptFileDropTarget final : wxFileDropTarget, Overridable {
  using Base = wxFileDropTarget;
  using Base::Base;
  wxDragResult OnData(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(0, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnData(x, y, defResult); return answer; }
  wxDragResult OnDragOver(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(1, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnDragOver(x, y, defResult); return answer; }
  bool OnDrop(wxCoord x, wxCoord y) override { bool answer{}; if (!AskScript(2, std::tie(answer), std::as_const(x), std::as_const(y))) return Base::OnDrop(x, y); return answer; }
  wxDragResult OnEnter(wxCoord x, wxCoord y, wxDragResult defResult) override { wxDragResult answer{}; if (!AskScript(3, std::tie(answer), std::as_const(x), std::as_const(y), std::as_const(defResult))) return Base::OnEnter(x, y, defResult); return answer; }
  void OnLeave() override { if (!AskScript(4, std::tie())) return Base::OnLeave(); }
  bool OnDropFiles(wxCoord x, wxCoord y, const wxArrayString & filenames) override { bool answer{}; if (!AskScript(5, std::tie(answer), std::as_const(x), std::as_const(y), filenames)) return {}; return answer; }
};
}
static void _wrap_new_wxFileDropTarget(Call &args) {
  wxFileDropTarget *result;
  result = (wxFileDropTarget *)new ScriptFileDropTarget();
  args.WriteNew(result);
}

static void _wrap_wxFileDropTarget_OnDropFiles([[maybe_unused]] Call &args) {
  wxFileDropTarget *arg1 = (wxFileDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxArrayString *arg4 = 0 ;
  Referent< wxArrayString > referent4 ;
  arg1 = args.ReadSelf<wxFileDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)(arg1)->OnDropFiles(arg2,arg3,(wxArrayString const &)*arg4);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"DropTarget.constructor#0", _wrap_new_wxDropTarget},
  {"DropTarget.GetData#0", _wrap_wxDropTarget_GetData},
  {"DropTarget.OnData#0", _wrap_wxDropTarget_OnData},
  {"DropTarget.OnDragOver#0", _wrap_wxDropTarget_OnDragOver},
  {"DropTarget.OnDrop#0", _wrap_wxDropTarget_OnDrop},
  {"DropTarget.OnEnter#0", _wrap_wxDropTarget_OnEnter},
  {"DropTarget.OnLeave#0", _wrap_wxDropTarget_OnLeave},
  {"DropTarget.GetDataObject#0", _wrap_wxDropTarget_GetDataObject},
  {"DropTarget.SetDefaultAction#0", _wrap_wxDropTarget_SetDefaultAction},
  {"DropTarget.GetDefaultAction#0", _wrap_wxDropTarget_GetDefaultAction},
  {"DropTarget.SetDataObject#0", _wrap_wxDropTarget_SetDataObject},
  {"TextDropTarget.constructor#0", _wrap_new_wxTextDropTarget},
  {"TextDropTarget.OnDropText#0", _wrap_wxTextDropTarget_OnDropText},
  {"FileDropTarget.constructor#0", _wrap_new_wxFileDropTarget},
  {"FileDropTarget.OnDropFiles#0", _wrap_wxFileDropTarget_OnDropFiles},
  {"IsDragResultOk#0", _wrap_wxIsDragResultOk},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxDropTarget>("DropTarget");
  DescribeClass<wxTextDropTarget, wxDropTarget>("TextDropTarget");
  DescribeClass<wxFileDropTarget, wxDropTarget>("FileDropTarget");
}

static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDrag_CopyOnly),
    ConstantValue(wxDrag_AllowMove),
    ConstantValue(wxDrag_DefaultMove),
    ConstantValue(wxDragError),
    ConstantValue(wxDragNone),
    ConstantValue(wxDragCopy),
    ConstantValue(wxDragMove),
    ConstantValue(wxDragLink),
    ConstantValue(wxDragCancel),};
  list.strings = {};
}

static const Module module("dnd", wrappers, DescribeClasses, ListConstants);
