// Generated from swig/interfaces/core/internal/file_type_parts.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/mimetype.h>
using wxMessageParameters = wxFileType::MessageParameters;

static void _wrap_new_wxMessageParameters(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxMessageParameters *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxMessageParameters *)new wxMessageParameters((wxString const &)*arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxMessageParameters_GetFileName([[maybe_unused]] Call &args) {
  wxMessageParameters *arg1 = (wxMessageParameters *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxMessageParameters>();
  result = (wxString *) &((wxMessageParameters const *)arg1)->GetFileName();
  args.Write(*result);
}

static void _wrap_wxMessageParameters_GetMimeType([[maybe_unused]] Call &args) {
  wxMessageParameters *arg1 = (wxMessageParameters *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxMessageParameters>();
  result = (wxString *) &((wxMessageParameters const *)arg1)->GetMimeType();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"MessageParameters.constructor#0", _wrap_new_wxMessageParameters},
  {"MessageParameters.GetFileName#0", _wrap_wxMessageParameters_GetFileName},
  {"MessageParameters.GetMimeType#0", _wrap_wxMessageParameters_GetMimeType},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMessageParameters>("MessageParameters");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("file_type_parts", wrappers, DescribeClasses, ListConstants);
