// The bytes that have come from a server or a script, of which those used longest ago make way.
#pragma once

#include <cstdint>
#include <list>
#include <unordered_map>
#include <vector>

namespace wxts::foundation {

class Store {
 public:
  // Gives how many were new. They are kept only if they join what there is, as those from FirstMissing do.
  int64_t Add(int64_t offset, const unsigned char *bytes, int64_t count);
  // Up to the first that is missing. Gives how many that is.
  int64_t Read(int64_t offset, unsigned char *bytes, int64_t count);
  // Where to go on from to get the bytes from `offset` to `end`, which may be a little before `offset`; or `end`.
  int64_t FirstMissing(int64_t offset, int64_t end) const;

 private:
  // Each is filled from its start.
  struct Block {
    int64_t number;
    std::vector<unsigned char> bytes;
  };

  Block *Use(int64_t number);

  // The latest used come first.
  std::list<Block> blocks_;
  std::unordered_map<int64_t, std::list<Block>::iterator> byNumber_;
};

}  // namespace wxts::foundation
