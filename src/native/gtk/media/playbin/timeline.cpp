#include "timeline.h"

namespace wxts::playbin {

std::optional<Time> Timeline::GetEnd(size_t place) const {
  const Reader &reader = *readers[place];
  const std::optional<Time> end = reader.GetEnd();
  const Track *sound = reader.GetChosen(soundTrack);
  if (!end || !sound || place + 1 == readers.size()) return end;
  // A last frame that is a little short is missed less than a break in the sound.
  const bool endsWithSound = sound->GetEnd() > std::max(*end - 100 * millisecond, reader.GetLanding());
  return endsWithSound ? std::min(*end, sound->GetEnd()) : *end;
}

std::vector<Stretch> Timeline::GetSound(Time from, Time to) const {
  std::vector<Stretch> sound;
  const auto addSilence = [&](Time until) {
    if (until > from) sound.push_back({{}, std::exchange(from, until), until});
  };
  // The times go over to those of each reader in turn.
  for (size_t place = 0; place < readers.size(); place++) {
    const Reader &reader = *readers[place];
    const std::optional<Time> end = GetEnd(place);
    const Time limit = std::min(end.value_or(latest), reader.GetLimit());
    if (const Track *track = reader.GetChosen(soundTrack)) {
      for (const Piece &piece : track->GetPieces()) {
        addSilence(std::min({piece.start, limit, to}));
        if (from >= std::min(limit, to)) break;
        const Time until = std::min(piece.end, limit);
        if (until > from)
          sound.push_back({piece, std::exchange(from, until), until, reader.GetDestination().isBackwards});
      }
    }
    if (!end || place + 1 == readers.size() || readers[place + 1]->GetState() != Reader::State::ready) break;
    addSilence(std::min(*end, to));
    if (from >= to) break;
    const Time shift = readers[place + 1]->GetLanding() - *end;
    from += shift;
    to += shift;
  }
  return sound;
}

void Timeline::DropReadersFrom(size_t place) {
  for (; readers.size() > place; readers.pop_back()) readers.back()->Close();
}

}  // namespace wxts::playbin
