// Child processes.
#pragma once

namespace wxts {

// wx and the libraries under it open files and pipes in a way that every child process would inherit.
void KeepDescriptorsFromChildren();

}  // namespace wxts
