// Preloaded by other-versions.test.js. It makes wx, GTK and GStreamer report the releases that it was compiled with,
// and ends the process if an addon then makes one of the calls that go with a private layout.
#include <dlfcn.h>
#include <wx/versioninfo.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

static void *Forward(const char *name, void *argument, void *returnAddress) {
  Dl_info caller;
  dladdr(returnAddress, &caller);
  if (std::strstr(caller.dli_fname, ".node")) {
    std::fprintf(stderr, "the addon called %s\n", name);
    std::_Exit(70);
  }
  void *own = dlsym(RTLD_NEXT, name);
  // An addon's libraries are not in the global scope.
  if (!own) own = dlsym(dlopen(caller.dli_fname, RTLD_LAZY | RTLD_NOLOAD), name);
  return reinterpret_cast<void *(*)(void *)>(own)(argument);
}

#define FORBID(name)                                \
  extern "C" void *Forbid##name(void *) asm(#name); \
  void *Forbid##name(void *argument) { return Forward(#name, argument, __builtin_return_address(0)); }

#ifdef WX_RELEASE
wxVersionInfo wxGetLibraryVersionInfo() { return wxVersionInfo(wxString(), WX_RELEASE); }
FORBID(_ZN17wxGenericTreeItemD1Ev)
FORBID(malloc_usable_size)
#endif

#ifdef GTK_MICRO
extern "C" unsigned gtk_get_micro_version() { return GTK_MICRO; }
FORBID(g_type_class_get_instance_private_offset)
#endif

#ifdef GST_MINOR
extern "C" void gst_version(unsigned *major, unsigned *minor, unsigned *micro, unsigned *nano) {
  *major = 1;
  *minor = GST_MINOR;
  *micro = *nano = 0;
}
#endif
