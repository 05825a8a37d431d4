#include "store.h"

#include <algorithm>

namespace wxts::foundation {

constexpr int64_t blockSize = 4096;
constexpr size_t mostBlocks = (32 << 20) / blockSize;

Store::Block *Store::Use(int64_t number) {
  const auto found = byNumber_.find(number);
  if (found == byNumber_.end()) return nullptr;
  blocks_.splice(blocks_.begin(), blocks_, found->second);
  return &blocks_.front();
}

int64_t Store::Add(int64_t offset, const unsigned char *bytes, int64_t count) {
  int64_t added = 0;
  for (int64_t number = offset / blockSize; number * blockSize < offset + count; number++) {
    Block *block = Use(number);
    if (!block) {
      blocks_.push_front({number, {}});
      byNumber_[number] = blocks_.begin();
      block = &blocks_.front();
    }
    const int64_t from = number * blockSize + block->bytes.size();
    const int64_t to = std::min((number + 1) * blockSize, offset + count);
    if (from < offset || from >= to) continue;
    block->bytes.insert(block->bytes.end(), bytes + (from - offset), bytes + (to - offset));
    added += to - from;
  }
  for (; blocks_.size() > mostBlocks; blocks_.pop_back()) byNumber_.erase(blocks_.back().number);
  return added;
}

int64_t Store::Read(int64_t offset, unsigned char *bytes, int64_t count) {
  int64_t done = 0;
  while (done < count) {
    const Block *block = Use((offset + done) / blockSize);
    const int64_t start = (offset + done) % blockSize;
    const int64_t part = block ? std::min<int64_t>(count - done, static_cast<int64_t>(block->bytes.size()) - start) : 0;
    if (part <= 0) break;
    std::copy_n(block->bytes.data() + start, part, bytes + done);
    done += part;
  }
  return done;
}

int64_t Store::FirstMissing(int64_t offset, int64_t end) const {
  for (int64_t number = offset / blockSize; number * blockSize < end; number++) {
    const auto found = byNumber_.find(number);
    const int64_t filled = found == byNumber_.end() ? 0 : found->second->bytes.size();
    if (filled < blockSize) return std::min(number * blockSize + filled, end);
  }
  return end;
}

}  // namespace wxts::foundation
