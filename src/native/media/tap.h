// The latest frames or sound that the default backend has played, for Frames and Samples. Nothing waits for those who
// read them. The player's lock guards it.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>

namespace wxts::media {

constexpr size_t framesInTap = 8, soundsInTap = 128;

template <class Time, class Item, size_t capacity>
class Tap {
 public:
  struct Entry {
    // Counts from 1.
    int64_t number;
    Time position;
    Item item;
  };

  explicit Tap(std::function<void()> onEntry) : onEntry_(std::move(onEntry)) {}

  int64_t GetCount() const { return count_; }

  // While it is closed it keeps only the newest, which is the frame on show.
  void SetOpen(bool isOpen) {
    isOpen_ = isOpen;
    DropOldest();
  }

  void Add(Time position, Item item) {
    entries_.push_back({++count_, position, std::move(item)});
    DropOldest();
    if (isOpen_) onEntry_();
  }

  // The one after that number. A reader who has fallen too far behind gets the newest.
  std::optional<Entry> After(int64_t number) const {
    if (entries_.empty() || number >= count_) return std::nullopt;
    const int64_t place = number + 1 - entries_.front().number;
    return place < 0 ? entries_.back() : entries_[place];
  }

 private:
  void DropOldest() {
    while (entries_.size() > (isOpen_ ? capacity : 1)) entries_.pop_front();
  }

  const std::function<void()> onEntry_;
  std::deque<Entry> entries_;
  int64_t count_ = 0;
  bool isOpen_ = false;
};

}  // namespace wxts::media
