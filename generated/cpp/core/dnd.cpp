// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/clipbrd.h>
#include <wx/dnd.h>
#include "port/data_transfer.h"
#include "port/drop_source.h"
// Before the data is adopted, which wx's own check would come too late for.
static void RequireOpen(const wxClipboard &clipboard) {
  if (!clipboard.IsOpened()) Fail(Failure::Assertion, "clipboard not open");
}
// wxGTK has this default, and wxMSW has none.
struct PlainDropTarget : wxDropTarget {
  using wxDropTarget::wxDropTarget;
  wxDragResult OnData(wxCoord, wxCoord, wxDragResult suggested) override {
    return GetDataObject() && GetData() ? suggested : wxDragNone;
  }
};
// A drop reaches the script only through an override.
static void ResetUnlessCalledBack(wxDropTarget &target) {
  const Call &call = *Call::Current();
  if (!ownership::IsInUse(*call.Self(), call.UsesOutside())) data::ResetTarget(target);
}
static void wxDropTarget_SetDataObject(wxDropTarget *self,Adopted< wxDataObject > data){
      // These two cast their data object without a check.
      Require(!dynamic_cast<wxTextDropTarget *>(self) || dynamic_cast<wxTextDataObject *>(data.pointer),
              "a TextDropTarget needs a TextDataObject");
      Require(!dynamic_cast<wxFileDropTarget *>(self) || dynamic_cast<wxFileDataObject *>(data.pointer),
              "a FileDropTarget needs a FileDataObject");
      const Entry *old = self->GetDataObject() ? objects::Find(ClassOf<wxDataObject>(), self->GetDataObject()) : nullptr;
      Require(!old || !ownership::IsInUse(*old), "the present data object is in use");
      self->SetDataObject(data);
    }
namespace {
struct ScriptDropSource final : wxDropSource, Overridable {
  using Base = wxDropSource;
  using Base::Base;
  bool GiveFeedback(wxDragResult effect) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(effect))) return Base::GiveFeedback(effect); return answer; }
};
}
static wxDropSource *new_wxDropSource__SWIG_1(Kept< wxDataObject > data,Kept< wxWindow > win){ return new ScriptDropSource(*data.pointer, win); }
static wxDragResult wxDropSource_DoDragDrop(wxDropSource *self,int flags=wxDrag_CopyOnly){
      if (self->GetDataObject()) data::RequireTransferable(*self->GetDataObject());
      wxWindow *window = WindowUsedBy(*self);
      const ownership::Use use(window ? objects::FindOrAdd(*window).handle : 0);
      return self->DoDragDrop(flags);
    }
static bool wxClipboard_AddData(wxClipboard *self,Adopted< wxDataObject > data){ return wxts::data::Put(*self, data); }
static bool wxClipboard_SetData(wxClipboard *self,Adopted< wxDataObject > data){ return wxts::data::Put(*self, data); }
static bool wxClipboard_Open(wxClipboard *self){ return self->IsOpened() || self->Open(); }
static const wxClipboard &Stock_TheClipboard() { return *wxTheClipboard; }

static void _wrap_wxIsDragResultOk([[maybe_unused]] Call &args) {
  wxDragResult arg1{};
  if (args.Next()) arg1 = args.Read<wxDragResult>();
  bool result = (bool)wxIsDragResultOk(arg1);
  args.Write(result);
}

namespace {
struct ScriptDropTarget final : PlainDropTarget, Overridable {
  using Base = PlainDropTarget;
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
  bool result;
  arg1 = args.ReadSelf<wxDropTarget>();
  {
    [[maybe_unused]] auto *self = arg1;
    ResetUnlessCalledBack(*self);
    result = (bool)(arg1)->GetData();
  }
  args.Write(result);
}

static void _wrap_wxDropTarget_OnData([[maybe_unused]] Call &args) {
  wxDropTarget *arg1 = (wxDropTarget *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxDragResult arg4{};
  wxDragResult result;
  arg1 = args.ReadSelf<wxDropTarget>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxDragResult>();
  {
    [[maybe_unused]] auto *self = arg1;
    ResetUnlessCalledBack(*self);
    result = (wxDragResult)(arg1)->OnData(arg2,arg3,arg4);
  }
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

static void _wrap_new_wxDropSource__SWIG_0(Call &args) {
  Kept< wxWindow > arg1{};
  wxDropSource *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  result = (wxDropSource *)new ScriptDropSource(arg1);
  args.WriteNew(result);
}

static void _wrap_wxDropSource_GetDataObject([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  wxDataObject *result = 0 ;
  arg1 = args.ReadSelf<wxDropSource>();
  result = (wxDataObject *)(arg1)->GetDataObject();
  args.Write(result);
}

static void _wrap_wxDropSource_GiveFeedback([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  wxDragResult arg2{};
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<wxDragResult>();
  bool result = (bool)(arg1)->GiveFeedback(arg2);
  args.Write(result);
}

static void _wrap_wxDropSource_SetCursor([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  wxDragResult arg2{};
  wxCursor *arg3 = 0 ;
  Referent< wxCursor > referent3 ;
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<wxDragResult>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetCursor(arg2,(wxCursor const &)*arg3);
}

#if defined(__WXGTK__)
static void _wrap_wxDropSource_SetIcon([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  wxDragResult arg2{};
  wxIcon *arg3 = 0 ;
  Referent< wxIcon > referent3 ;
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<wxDragResult>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(arg3->IsOk(), "the icon is invalid");
    (arg1)->SetIcon(arg2,(wxIcon const &)*arg3);
  }
}
#else
static void _wrap_wxDropSource_SetIcon([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  wxDragResult arg2{};
  wxIcon *arg3 = 0 ;
  Referent< wxIcon > referent3 ;
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<wxDragResult>();
  if (args.Next()) arg3 = referent3.Read(args);
  (void)arg1; (void)arg2; (void)arg3;
  FailOnThisPlatform();
}
#endif

static void _wrap_wxDropSource_SetData([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  Kept< wxDataObject > arg2{};
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<Kept< wxDataObject >>();
  (arg1)->SetData(arg2);
}

static void _wrap_new_wxDropSource__SWIG_1(Call &args) {
  Kept< wxDataObject > arg1{};
  Kept< wxWindow > arg2{};
  wxDropSource *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDataObject >>();
  if (args.Next()) arg2 = args.Read<Kept< wxWindow >>();
  result = (wxDropSource *)new_wxDropSource__SWIG_1(std::move(arg1),std::move(arg2));
  args.WriteNew(result);
}

static void _wrap_wxDropSource_DoDragDrop([[maybe_unused]] Call &args) {
  wxDropSource *arg1 = (wxDropSource *) 0 ;
  int arg2 = (int) wxDrag_CopyOnly ;
  arg1 = args.ReadSelf<wxDropSource>();
  if (args.Next()) arg2 = args.Read<int>();
  wxDragResult result = (wxDragResult)wxDropSource_DoDragDrop(arg1,arg2);
  args.Write(result);
}

static void _wrap_new_wxClipboard(Call &args) {
  wxClipboard *result;
  result = (wxClipboard *)new wxClipboard();
  args.WriteNew(result);
}

static void _wrap_wxClipboard_Clear([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  (arg1)->Clear();
}

static void _wrap_wxClipboard_Close([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  (arg1)->Close();
}

static void _wrap_wxClipboard_Flush([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  bool result = (bool)(arg1)->Flush();
  args.Write(result);
}

static void _wrap_wxClipboard_GetData([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  wxDataObject *arg2 = 0 ;
  Referent< wxDataObject > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxClipboard>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    data::RequireTransferable(*arg2);
    result = (bool)(arg1)->GetData(*arg2);
  }
  args.Write(result);
}

static void _wrap_wxClipboard_IsOpened([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  bool result = (bool)((wxClipboard const *)arg1)->IsOpened();
  args.Write(result);
}

static void _wrap_wxClipboard_IsSupported([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  wxDataFormat *arg2 = 0 ;
  Referent< wxDataFormat > referent2 ;
  arg1 = args.ReadSelf<wxClipboard>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->IsSupported((wxDataFormat const &)*arg2);
  args.Write(result);
}

static void _wrap_wxClipboard_IsUsingPrimarySelection([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  bool result = (bool)((wxClipboard const *)arg1)->IsUsingPrimarySelection();
  args.Write(result);
}

static void _wrap_wxClipboard_UsePrimarySelection([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxClipboard>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->UsePrimarySelection(arg2);
}

static void _wrap_wxClipboard_Get([[maybe_unused]] Call &args) {
  Existing< wxClipboard > result = wxClipboard::Get();
  args.Write(result);
}

static void _wrap_wxClipboard_AddData([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  Adopted< wxDataObject > arg2{};
  bool result;
  arg1 = args.ReadSelf<wxClipboard>();
  if (args.Next()) arg2 = args.Read<Adopted< wxDataObject >>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOpen(*self); data::RequireTransferable(*arg2.pointer);
    result = (bool)wxClipboard_AddData(arg1,std::move(arg2));
  }
  args.Write(result);
}

static void _wrap_wxClipboard_SetData([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  Adopted< wxDataObject > arg2{};
  bool result;
  arg1 = args.ReadSelf<wxClipboard>();
  if (args.Next()) arg2 = args.Read<Adopted< wxDataObject >>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOpen(*self); data::RequireTransferable(*arg2.pointer);
    result = (bool)wxClipboard_SetData(arg1,std::move(arg2));
  }
  args.Write(result);
}

static void _wrap_wxClipboard_Open([[maybe_unused]] Call &args) {
  wxClipboard *arg1 = (wxClipboard *) 0 ;
  arg1 = args.ReadSelf<wxClipboard>();
  bool result = (bool)wxClipboard_Open(arg1);
  args.Write(result);
}

static void _wrap_Stock_TheClipboard([[maybe_unused]] Call &args) {
  wxClipboard *result = 0 ;
  result = (wxClipboard *) &Stock_TheClipboard();
  args.Write(*result);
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
  {"DropSource.constructor#0", _wrap_new_wxDropSource__SWIG_0},
  {"DropSource.constructor#1", _wrap_new_wxDropSource__SWIG_1},
  {"DropSource.GetDataObject#0", _wrap_wxDropSource_GetDataObject},
  {"DropSource.GiveFeedback#0", _wrap_wxDropSource_GiveFeedback},
  {"DropSource.SetCursor#0", _wrap_wxDropSource_SetCursor},
  {"DropSource.SetIcon#0", _wrap_wxDropSource_SetIcon},
  {"DropSource.SetData#0", _wrap_wxDropSource_SetData},
  {"DropSource.DoDragDrop#0", _wrap_wxDropSource_DoDragDrop},
  {"Clipboard.constructor#0", _wrap_new_wxClipboard},
  {"Clipboard.Clear#0", _wrap_wxClipboard_Clear},
  {"Clipboard.Close#0", _wrap_wxClipboard_Close},
  {"Clipboard.Flush#0", _wrap_wxClipboard_Flush},
  {"Clipboard.GetData#0", _wrap_wxClipboard_GetData},
  {"Clipboard.IsOpened#0", _wrap_wxClipboard_IsOpened},
  {"Clipboard.IsSupported#0", _wrap_wxClipboard_IsSupported},
  {"Clipboard.IsUsingPrimarySelection#0", _wrap_wxClipboard_IsUsingPrimarySelection},
  {"Clipboard.UsePrimarySelection#0", _wrap_wxClipboard_UsePrimarySelection},
  {"Clipboard.Get#0", _wrap_wxClipboard_Get},
  {"Clipboard.AddData#0", _wrap_wxClipboard_AddData},
  {"Clipboard.SetData#0", _wrap_wxClipboard_SetData},
  {"Clipboard.Open#0", _wrap_wxClipboard_Open},
  {"IsDragResultOk#0", _wrap_wxIsDragResultOk},
  {"Stock_TheClipboard#0", _wrap_Stock_TheClipboard},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDropTarget>("DropTarget");
  DescribeClass<wxTextDropTarget, wxDropTarget>("TextDropTarget");
  DescribeClass<wxFileDropTarget, wxDropTarget>("FileDropTarget");
  DescribeClass<wxDropSource>("DropSource");
  DescribeClass<wxClipboard, wxObject>("Clipboard");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDrag_CopyOnly),
    ConstantValue(wxDrag_AllowMove),
    ConstantValue(wxDrag_DefaultMove),
    ConstantValue(wxDragError),
    ConstantValue(wxDragNone),
    ConstantValue(wxDragCopy),
    ConstantValue(wxDragMove),
    ConstantValue(wxDragLink),
    ConstantValue(wxDragCancel),
    ConstantValue(wxEVT_CLIPBOARD_CHANGED),};
  list.strings = {};
}

static const WrapperFile file("dnd", wrappers, DescribeClasses, ListConstants);
