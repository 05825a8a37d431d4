// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/withimages.h>
// Lists stay the script's even when assigned, since wx would delete one that another control still shows.
static void UseImageList(wxWithImages &control, wxImageList *list) {
  Require(!list || objects::FindOrAdd(*list).owner == Owner::Script, "the image list belongs to a control");
  control.SetImageList(list);
}
static void wxWithImages_SetImages(wxWithImages *self,std::vector< wxBitmapBundle > const &images){
      for (const wxBitmapBundle &image : images) RequireRange(image.IsOk(), "every image must be valid");
      self->SetImages(wxWithImages::Images(images.data(), images.data() + images.size()));
    }
static void wxWithImages_SetImageList(wxWithImages *self,KeptOrNull< wxImageList > imageList){ UseImageList(*self, imageList); }
static void wxWithImages_AssignImageList(wxWithImages *self,KeptOrNull< wxImageList > imageList){ UseImageList(*self, imageList); }

static void _wrap_wxWithImages_GetImageCount([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  arg1 = args.ReadSelf<wxWithImages>();
  int result = (int)((wxWithImages const *)arg1)->GetImageCount();
  args.Write(result);
}

static void _wrap_wxWithImages_HasImages([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  arg1 = args.ReadSelf<wxWithImages>();
  bool result = (bool)((wxWithImages const *)arg1)->HasImages();
  args.Write(result);
}

static void _wrap_wxWithImages_GetImageList([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  wxImageList *result = 0 ;
  arg1 = args.ReadSelf<wxWithImages>();
  result = (wxImageList *)((wxWithImages const *)arg1)->GetImageList();
  args.Write(result);
}

static void _wrap_wxWithImages_SetImages([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  std::vector< wxBitmapBundle > *arg2 = 0 ;
  Referent< std::vector< wxBitmapBundle > > referent2 ;
  arg1 = args.ReadSelf<wxWithImages>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxWithImages_SetImages(arg1,(std::vector< wxBitmapBundle > const &)*arg2);
}

static void _wrap_wxWithImages_SetImageList([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  KeptOrNull< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxWithImages>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxImageList >>();
  wxWithImages_SetImageList(arg1,std::move(arg2));
}

static void _wrap_wxWithImages_AssignImageList([[maybe_unused]] Call &args) {
  wxWithImages *arg1 = (wxWithImages *) 0 ;
  KeptOrNull< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxWithImages>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxImageList >>();
  wxWithImages_AssignImageList(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"WithImages.GetImageCount#0", _wrap_wxWithImages_GetImageCount},
  {"WithImages.HasImages#0", _wrap_wxWithImages_HasImages},
  {"WithImages.GetImageList#0", _wrap_wxWithImages_GetImageList},
  {"WithImages.SetImages#0", _wrap_wxWithImages_SetImages},
  {"WithImages.SetImageList#0", _wrap_wxWithImages_SetImageList},
  {"WithImages.AssignImageList#0", _wrap_wxWithImages_AssignImageList},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxWithImages>("WithImages");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxWithImages::NO_IMAGE),};
  list.strings = {};
}

static const WrapperFile file("with_images", wrappers, DescribeClasses, ListConstants);
