// wx's roles and states, which are those of Windows, in ATK's terms.
#pragma once

#include <atk/atk.h>

#include "port/accessible.h"

namespace wxts::accessibility {

AtkRole ToAtkRole(wxAccRole role, long state);
// Adds to what the toolkit says of the object, or takes from it.
void ApplyState(AtkStateSet *states, long state);

}  // namespace wxts::accessibility
