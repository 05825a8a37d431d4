// An addon imports Node's functions from "node.exe", but the program may have been given another name.
#include <windows.h>
// It needs Windows's own header first.
#include <delayimp.h>

#include <cstring>

static FARPROC WINAPI LoadOwnProgram(unsigned step, DelayLoadInfo *info) {
  if (step != dliNotePreLoadLibrary || std::strcmp(info->szDll, "node.exe") != 0) return nullptr;
  return reinterpret_cast<FARPROC>(GetModuleHandleW(nullptr));
}

PfnDliHook __pfnDliNotifyHook2 = LoadOwnProgram;
