// Spares a decoder the packets that the wanted time does not depend on. With it, landing early costs only the reading.
#pragma once

#include "course.h"

namespace wxts::playbin {

// The decoder must stop before the course ends.
void SkipUnwantedPackets(GstElement *decoder, TrackKind kind, Course &course);

// After a seek that lands between key frames, a decoder would make rubbish of frames that have nothing to refer to.
// Parsers need this too, since they call whatever comes first a key frame.
void StartAtKeyFrames(GstElement *element, Course &course);

}  // namespace wxts::playbin
