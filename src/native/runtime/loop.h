// Runs the toolkit's event sources from Node's loop. Each platform has its own implementation.
#pragma once

#include <node_api.h>

namespace wxts::loop {

// Unlike wxIsMainThread(), this is right before wx has started.
bool IsProcessMainThread(napi_env env);

// Whether the App has started the toolkit, and so this.
extern bool isStarted;
void Start();
// Node turns its loop a few more times as it shuts down, when script code can no longer run.
void Stop();

// Lets promises that the last handler settled go on, where no script is on the stack to forbid it.
void DrainPromises();

// Whether wx has heard that the script did something since its last idle time.
extern bool awake;
void Wake();

// A call from a Node timer or socket may leave work for idle time, which no toolkit event would bring about.
inline void NoticeCall() {
  if (!awake) Wake();
}

}  // namespace wxts::loop
