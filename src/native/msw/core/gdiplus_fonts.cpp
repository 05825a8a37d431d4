// For a face that GDI+ does not know, such as "MS Shell Dlg", Microsoft's headers fall back on another. Those of mingw,
// which wx is built with, give a font that draws nothing. scripts/windows/link.mjs sends their call here.
#include <initializer_list>

extern "C" {

int __real_GdipCreateFontFamilyFromName(const wchar_t *name, void *collection, void **family);

int __wrap_GdipCreateFontFamilyFromName(const wchar_t *name, void *collection, void **family) {
  constexpr int ok = 0;
  int status = ok;
  // Every Windows has the first of these. Wine may have only the others.
  for (const wchar_t *face : {name, L"Microsoft Sans Serif", L"Liberation Sans", L"DejaVu Sans"}) {
    status = __real_GdipCreateFontFamilyFromName(face, collection, family);
    if (status == ok || collection) break;
  }
  return status;
}
}
