// An addon imports Node's functions from "node.exe", but the program may have been given another name.
#include <windows.h>
// It needs Windows's own header first.
#include <delayimp.h>

#include <cstring>

// Node unloads an addon when the worker that loaded it ends, but wx and the other addons still point into it.
static void StayLoaded() {
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     reinterpret_cast<LPCWSTR>(&StayLoaded), &self);
}

static FARPROC WINAPI LoadOwnProgram(unsigned step, DelayLoadInfo *info) {
  if (step != dliNotePreLoadLibrary || std::strcmp(info->szDll, "node.exe") != 0) return nullptr;
  // This is the addon's first call to Node.
  StayLoaded();
  return reinterpret_cast<FARPROC>(GetModuleHandleW(nullptr));
}

PfnDliHook __pfnDliNotifyHook2 = LoadOwnProgram;
