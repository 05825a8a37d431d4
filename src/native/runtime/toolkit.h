#pragma once

namespace wxts {

// Works round the faults of the toolkit under wx that would crash a script. It must have started.
void MendToolkit();

}  // namespace wxts
