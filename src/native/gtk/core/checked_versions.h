// The releases in which what private_layouts.cpp counts on, here and in ../media, is known to hold. Each range runs
// from Debian 12's to Debian 13's. The releases between count as checked too: they come from the same stable branch, or
// the one series between two, and both ends agree. To widen a range, read those two files against the new release's
// source, and run all the tests on it.
#pragma once

#include "port/version.h"

namespace wxts::checked {

struct Range {
  Version first, last;
  bool Has(const Version &version) const { return version >= first && version <= last; }
};

constexpr Range wx{{3, 2, 2}, {3, 2, 8}};
constexpr Range gtk{{3, 24, 38}, {3, 24, 49}};
// By series, since GStreamer's releases within one only fix bugs.
constexpr Range gstreamer{{1, 22, 0}, {1, 26, 99}};

}  // namespace wxts::checked
