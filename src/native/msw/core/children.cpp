// libuv lets a child inherit every handle that allows it, and the C runtime opens files so. A child would then keep
// wx's files from being renamed or deleted.
#include "port/children.h"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <windows.h>

#include <cstdio>

namespace wxts {
namespace {

FILE *OpenStream(const wchar_t *path, const wchar_t *mode) {
  FILE *file = _wfsopen(path, mode, _SH_DENYNO);
  if (file) SetHandleInformation(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file))), HANDLE_FLAG_INHERIT, 0);
  return file;
}

int OpenDescriptor(const wchar_t *path, int flags, int permissions) {
  return _wsopen(path, flags | _O_NOINHERIT, _SH_DENYNO, permissions);
}

}  // namespace

// The two pointers below do that.
void KeepDescriptorsFromChildren() {}

}  // namespace wxts

// wx calls the C runtime through these, and the linker takes ours before those of the import library.
extern "C" {
auto *__imp__wfopen = wxts::OpenStream;
auto *__imp__wopen = wxts::OpenDescriptor;
}
