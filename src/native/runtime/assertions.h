// What becomes of wx's own assertions.
#pragma once

enum wxAppAssertMode {
  wxAPP_ASSERT_SUPPRESS = 1,
  wxAPP_ASSERT_EXCEPTION = 2,
  wxAPP_ASSERT_DIALOG = 4,
  wxAPP_ASSERT_LOG = 8,
};

namespace wxts::assertions {

inline int mode = wxAPP_ASSERT_EXCEPTION;

void InstallHandler();

}  // namespace wxts::assertions
