// Starting the toolkit under wx, and what it is in the middle of.
#pragma once

class wxWindow;

namespace wxts {

// What a user can do if the toolkit does not start.
extern const char failedStartAdvice[];

// Readies the process, before wx has made any window or started.
void PrepareToolkit();

// Works round the faults of the toolkit that would crash a script. It must have started.
void InstallToolkitWorkarounds();

// Follows wxWakeUpIdle(), on any thread, for the loops of the toolkit that do not hear that.
void WakeToolkitLoop();

// Whether the toolkit is midway through turning a page of this notebook, in which it moves the focus.
bool IsSwitchingPage(const wxWindow &book);

}  // namespace wxts
