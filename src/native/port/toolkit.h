#pragma once

class wxWindow;

namespace wxts {

// Works round the faults of the toolkit under wx that would crash a script. It must have started.
void InstallToolkitWorkarounds();

// wx and GStreamer open files and pipes in a way that every child process would inherit.
void KeepDescriptorsFromChildren();

// Whether the toolkit is midway through turning a page of this notebook, in which it moves the focus.
bool IsSwitchingPage(const wxWindow &book);

}  // namespace wxts
