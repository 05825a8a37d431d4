// For a face that GDI+ does not know, such as "MS Shell Dlg", Microsoft's headers fall back on another. Those of mingw,
// which wx is built with, give a font that draws nothing. scripts/windows/link.mjs sends their call here.
extern "C" {

int __real_GdipCreateFontFamilyFromName(const wchar_t *name, void *collection, void **family);
int GdipGetGenericFontFamilySansSerif(void **family);
int GdipCloneFontFamily(void *family, void **clone);

int __wrap_GdipCreateFontFamilyFromName(const wchar_t *name, void *collection, void **family) {
  constexpr int ok = 0;
  const int status = __real_GdipCreateFontFamilyFromName(name, collection, family);
  void *generic;
  if (status == ok || collection || GdipGetGenericFontFamilySansSerif(&generic) != ok) return status;
  return GdipCloneFontFamily(generic, family);
}
}
