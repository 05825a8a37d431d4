// The core's classes that wx can keep in a variant.
#include <wx/bitmap.h>
#include <wx/datetime.h>
#include <wx/icon.h>
#include <wx/image.h>

#include "runtime/contents.h"
#include "runtime/variants.h"

namespace wxts {
namespace {

wxVariant WrapDate(const void *date) { return *static_cast<const wxDateTime *>(date); }
void WriteDate(Call &call, const wxVariant &variant) { call.Write(variant.GetDateTime()); }

const SetUp setUp([] {
  variants::Add({"datetime", &ClassOf<wxDateTime>(), WrapDate, WriteDate});
  variants::Add<wxBitmap>("wxBitmap");
  variants::Add<wxIcon>("wxIcon");
  variants::Add<wxImage>("wxImage");
});

}  // namespace
}  // namespace wxts
