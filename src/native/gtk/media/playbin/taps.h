// The latest frames and sound that were played, for Frames and Samples. Nothing waits for those who read them. The
// monitor guards it.
#pragma once

#include <deque>

#include "speaker.h"

namespace wxts::playbin {

template <class Item, size_t capacity>
class Tap {
 public:
  struct Entry {
    // Counts from 1.
    gint64 number;
    Time position;
    Item item;
  };

  explicit Tap(std::shared_ptr<Wakeup> onEntry) : onEntry_(std::move(onEntry)) {}

  gint64 GetCount() const { return count_; }

  // While it is closed it keeps only the newest, which is the frame on show.
  void SetOpen(bool isOpen) {
    isOpen_ = isOpen;
    DropOldest();
  }

  void Add(Time position, Item item) {
    entries_.push_back({++count_, position, std::move(item)});
    DropOldest();
    if (isOpen_) onEntry_->Send();
  }

  // The one after that number. A reader who has fallen too far behind gets the newest.
  std::optional<Entry> After(gint64 number) const {
    if (entries_.empty() || number >= count_) return std::nullopt;
    const gint64 place = number + 1 - entries_.front().number;
    return place < 0 ? entries_.back() : entries_[place];
  }

 private:
  void DropOldest() {
    while (entries_.size() > (isOpen_ ? capacity : 1)) entries_.pop_front();
  }

  const std::shared_ptr<Wakeup> onEntry_;
  std::deque<Entry> entries_;
  gint64 count_ = 0;
  bool isOpen_ = false;
};

using FrameTap = Tap<Piece, 8>;
using SoundTap = Tap<Stretch, 128>;

}  // namespace wxts::playbin
