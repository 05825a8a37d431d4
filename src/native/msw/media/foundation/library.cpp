#include "library.h"

#include <mutex>
#include <utility>

namespace wxts::foundation {
namespace {

std::mutex starting;
Library library;
decltype(&::MFStartup) startUp;
decltype(&::MFShutdown) shutDown;
bool isStarted = false;

bool FindFunctions() {
  const HMODULE platform = LoadSystemLibrary(L"mfplat.dll"), reading = LoadSystemLibrary(L"mfreadwrite.dll");
  return FindFunction(platform, "MFStartup", startUp) && FindFunction(platform, "MFShutdown", shutDown) &&
         FindFunction(platform, "MFCreateAsyncResult", library.CreateAsyncResult) &&
         FindFunction(platform, "MFCreateMediaType", library.CreateMediaType) &&
         FindFunction(platform, "MFCreateSourceResolver", library.CreateSourceResolver) &&
         FindFunction(platform, "MFInvokeCallback", library.InvokeCallback) &&
         FindFunction(reading, "MFCreateSourceReaderFromMediaSource", library.CreateSourceReaderFromMediaSource);
}

// When the last of our threads left the apartment, COM would unload decoders whose work is still in a queue.
bool KeepApartment() {
  HRESULT(WINAPI * increment)(void **);
  void *cookie;
  return FindFunction(LoadSystemLibrary(L"combase.dll"), "CoIncrementMTAUsage", increment) &&
         SUCCEEDED(increment(&cookie));
}

}  // namespace

HMODULE LoadSystemLibrary(const wchar_t *name) { return LoadLibraryExW(name, nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32); }

const Library &Mf() { return library; }

HRESULT StartLibrary() {
  const std::lock_guard lock(starting);
  static const bool isFound = FindFunctions() && KeepApartment();
  if (!isFound) return HRESULT_FROM_WIN32(ERROR_PROC_NOT_FOUND);
  // The lite start leaves out Media Foundation's own networking.
  const HRESULT result = isStarted ? S_OK : startUp(MF_VERSION, MFSTARTUP_LITE);
  isStarted = SUCCEEDED(result);
  return result;
}

void StopLibrary() {
  const std::lock_guard lock(starting);
  if (std::exchange(isStarted, false)) shutDown();
}

}  // namespace wxts::foundation
