#include "port/descendants.h"

#include <wx/msw/wrapwin.h>
// After Windows's main header.
#include <tlhelp32.h>

#include <algorithm>
#include <cstdint>
#include <map>

namespace wxts {
namespace {

// 0 if it cannot be told.
uint64_t StartOf(DWORD pid) {
  const HANDLE process = OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION, false, pid);
  if (!process) return 0;
  FILETIME start{}, unused;
  GetProcessTimes(process, &start, &unused, &unused, &unused);
  CloseHandle(process);
  return uint64_t{start.dwHighDateTime} << 32 | start.dwLowDateTime;
}

std::multimap<DWORD, DWORD> ChildrenByParent() {
  std::multimap<DWORD, DWORD> children;
  const HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  if (snapshot == INVALID_HANDLE_VALUE) return children;
  PROCESSENTRY32W entry{};
  entry.dwSize = sizeof entry;
  for (bool more = Process32FirstW(snapshot, &entry); more; more = Process32NextW(snapshot, &entry)) {
    children.emplace(entry.th32ParentProcessID, entry.th32ProcessID);
  }
  CloseHandle(snapshot);
  return children;
}

}  // namespace

std::vector<int> DescendantsOf(int pid) {
  const auto children = ChildrenByParent();
  std::vector<int> family{pid};
  for (size_t i = 0; i < family.size(); i++) {
    const uint64_t start = StartOf(family[i]);
    for (auto [child, end] = children.equal_range(family[i]); start && child != end; ++child) {
      // Ids are used again, so one that is older than its parent is the child of an earlier process.
      const bool isKnown = std::count(family.begin(), family.end(), child->second);
      if (!isKnown && StartOf(child->second) >= start) family.push_back(child->second);
    }
  }
  return {family.begin() + 1, family.end()};
}

}  // namespace wxts
