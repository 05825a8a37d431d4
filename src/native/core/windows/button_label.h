#pragma once

#include <wx/msgdlg.h>

#include "runtime/codecs.h"

namespace wxts {

// A button's text, or the id of a stock one.
using ButtonLabel = wxMessageDialog::ButtonLabel;
template <>
struct Codec<ButtonLabel> {
  static ButtonLabel Read(Call &call) {
    return call.TakeNumber() ? ButtonLabel(call.TakeString()) : ButtonLabel(call.Read<int>());
  }
};

}  // namespace wxts
