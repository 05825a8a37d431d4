// What becomes of wx's own assertions.
#pragma once

enum wxAppAssertMode {
  wxAPP_ASSERT_SUPPRESS = 1,
  wxAPP_ASSERT_EXCEPTION = 2,
  wxAPP_ASSERT_DIALOG = 4,
  wxAPP_ASSERT_LOG = 8,
};

namespace wxts::assertions {

extern int mode;

void InstallHandler();

}  // namespace wxts::assertions
