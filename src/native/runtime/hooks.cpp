#include "hooks.h"

#include <cstdlib>

namespace wxts::hooks {

Hook<void()> atIdle;
Hook<bool()> hasWork;
Hook<bool(const Entry &)> isNeeded;
Hook<bool(Entry &)> dispose;
Hook<wxObject *(const wxObject *)> findLiving;
Hook<bool(const Entry &)> refusesChildren;
Hook<bool(wxEvtHandler *, wxEvent &)> replaceOwnHandler;

void AtExit(void (*function)()) { std::atexit(function); }

}  // namespace wxts::hooks
