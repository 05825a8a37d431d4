// The release of wx that the process has loaded, which may be newer than the one that the addon was compiled against.
#pragma once

#include <tuple>

namespace wxts {

// Major, minor and micro.
using Version = std::tuple<int, int, int>;

// Every program asks as it loads, so this must be quick, and must not need the App.
Version LoadedWxVersion();

}  // namespace wxts
