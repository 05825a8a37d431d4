#include "assertions.h"

#include <wx/log.h>
#include <wx/thread.h>

#include <cstdio>

#include "call.h"

namespace wxts::assertions {
namespace {

void OnAssertion(const wxString &file, int line, const wxString &function, const wxString &condition,
                 const wxString &text) {
  if (mode & wxAPP_ASSERT_SUPPRESS) return;
  const wxString reason = text.empty() ? condition + " is false" : text;
  const wxString message = wxString::Format("%s (%s, %s:%d)", reason, function, file.AfterLast('/'), line);
  const Failure failure{Failure::Assertion, message.utf8_string()};
  if (!wxIsMainThread() || !script::env) {
    std::fprintf(stderr, "wxts: %s\n", failure.message.c_str());
    return;
  }
  if (mode & wxAPP_ASSERT_LOG) wxLogDebug("%s", message);
  if (mode & wxAPP_ASSERT_DIALOG) wxLogError("%s", message);
  if (!(mode & wxAPP_ASSERT_EXCEPTION)) return;
  if (!Call::Current() || !Call::Current()->ThrowLater(failure)) script::Report(failure);
}

}  // namespace

int mode = wxAPP_ASSERT_EXCEPTION;

void InstallHandler() { wxSetAssertHandler(OnAssertion); }

}  // namespace wxts::assertions
