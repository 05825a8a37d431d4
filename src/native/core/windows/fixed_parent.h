// A base that marks the windows which windows::Reparent refuses.
#pragma once

namespace wxts {

struct HasFixedParent {};

}  // namespace wxts
