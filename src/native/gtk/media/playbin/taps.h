// The monitor guards these.
#pragma once

#include "media/tap.h"
#include "speaker.h"

namespace wxts::playbin {

using FrameTap = media::Tap<Time, Piece, media::framesInTap>;
using SoundTap = media::Tap<Time, Stretch, media::soundsInTap>;

}  // namespace wxts::playbin
