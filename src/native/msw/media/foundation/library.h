// Media Foundation, loaded when it is first needed: the N editions of Windows come without it, and wx.media has to load
// there too.
#pragma once

#include <wx/msw/wrapwin.h>
// These need windows.h first.
#include <mfapi.h>
#include <mferror.h>
#include <mfidl.h>
#include <mfreadwrite.h>
#include <wrl/client.h>

namespace wxts::foundation {

using Microsoft::WRL::ComPtr;

// From the system's folder only. Null if it is not there.
HMODULE LoadSystemLibrary(const wchar_t *name);

template <class Function>
bool FindFunction(HMODULE library, const char *name, Function &function) {
  function = reinterpret_cast<Function>(reinterpret_cast<void *>(library ? GetProcAddress(library, name) : nullptr));
  return function != nullptr;
}

struct Library {
  decltype(&::MFCreateAsyncResult) CreateAsyncResult;
  decltype(&::MFCreateMediaType) CreateMediaType;
  decltype(&::MFCreateSourceReaderFromMediaSource) CreateSourceReaderFromMediaSource;
  decltype(&::MFCreateSourceResolver) CreateSourceResolver;
  decltype(&::MFInvokeCallback) InvokeCallback;
};

// Only after StartLibrary has succeeded.
const Library &Mf();
// Any thread may call it, any number of times.
HRESULT StartLibrary();
// Only while no thread uses it.
void StopLibrary();

// Puts a thread of ours in COM's multithreaded apartment, where Media Foundation's objects live.
class Apartment {
 public:
  Apartment() : isJoined_(SUCCEEDED(CoInitializeEx(nullptr, COINIT_MULTITHREADED))) {}
  ~Apartment() {
    if (isJoined_) CoUninitialize();
  }
  Apartment(const Apartment &) = delete;

 private:
  const bool isJoined_;
};

inline UINT32 NumberIn(IMFAttributes &attributes, const GUID &key, UINT32 otherwise = 0) {
  UINT32 value;
  return SUCCEEDED(attributes.GetUINT32(key, &value)) ? value : otherwise;
}

struct Pair {
  UINT32 first, second;
};

// A size or a ratio; zeros if it is not there.
inline Pair PairIn(IMFAttributes &attributes, const GUID &key) {
  UINT64 both;
  if (FAILED(attributes.GetUINT64(key, &both))) return {};
  return {static_cast<UINT32>(both >> 32), static_cast<UINT32>(both)};
}

inline GUID GuidIn(IMFAttributes &attributes, const GUID &key) {
  GUID value;
  return SUCCEEDED(attributes.GetGUID(key, &value)) ? value : GUID{};
}

}  // namespace wxts::foundation
