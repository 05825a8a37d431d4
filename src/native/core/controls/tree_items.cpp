#include "tree_items.h"

#include <wx/eventfilter.h>
#include <wx/weakref.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "core/windows/reentry.h"
#include "port/tree_ctrl.h"

namespace wxts::treeItems {
namespace {

struct DetachedItem {
  wxWeakRef<wxTreeCtrl> tree;
  const wxTreeCtrl *address;
  bool edited;
};

auto &records = *new std::unordered_map<void *, Record>;
auto &detached = *new std::unordered_map<void *, DetachedItem>;
const wxEvent *announcement = nullptr;

void DropRecord(void *key) {
  const auto found = records.find(key);
  if (found == records.end()) return;
  if (Entry *entry = objects::Find(found->second.handle)) objects::Forget(*entry);
  records.erase(key);
}

std::vector<wxTreeItemId> DetachedFrom(const wxTreeCtrl *tree) {
  std::vector<wxTreeItemId> items;
  for (const auto &[item, place] : detached) {
    if (place.tree == tree) items.push_back(item);
  }
  return items;
}

void FreeDetachedFrom(const wxWeakRef<wxTreeCtrl> &tree) {
  if (tree && nativeTree::IsBusy(*tree)) return;
  // Ending an edit moves the focus, which can run handlers that detach more.
  for (const wxTreeItemId &item : DetachedFrom(tree)) {
    const auto found = detached.find(item.GetID());
    if (tree && found != detached.end() && found->second.edited) nativeTree::EndEdit(*tree, item, true);
  }
  const std::vector<wxTreeItemId> items = DetachedFrom(tree);
  for (const wxTreeItemId &item : items) detached.erase(item.GetID());
  nativeTree::Free(tree, items);
}

wxTreeCtrl *TreeOf(const wxEvent &event) {
  const Entry *source = events::Verify(event.GetEventObject(), nullptr);
  return source ? dynamic_cast<wxTreeCtrl *>(source->object) : nullptr;
}

// A queued event may name an item that is long gone, so an unknown one is looked for before it gets a record.
bool Recognise(const wxTreeCtrl *tree, const wxTreeItemId &item) {
  if (Find(tree, item)) return true;
  if (!item.IsOk() || IsDetached(item)) return false;
  if (!tree || tree->IsEmpty()) return false;
  const std::vector<wxTreeItemId> all = Descendants(*tree, tree->GetRootItem());
  if (item != tree->GetRootItem() && std::find(all.begin(), all.end(), item) == all.end()) return false;
  Of(*tree, item);
  return true;
}

// wx's own handlers of these read the item without a check.
bool NeedsItem(wxEventType type) {
  return type == wxEVT_TREE_ITEM_GETTOOLTIP || type == wxEVT_TREE_ITEM_EXPANDING || type == wxEVT_TREE_ITEM_COLLAPSED;
}

// A filter sees the events of every tree before any handler can stop them.
struct Watcher final : wxEventFilter {
  Watcher() { wxEvtHandler::AddFilter(this); }

  int FilterEvent(wxEvent &event) override {
    if (event.IsCommandEvent()) {
      return event.GetClassInfo() == wxCLASSINFO(wxTreeEvent) ? Filter(static_cast<wxTreeEvent &>(event)) : Event_Skip;
    }
    if (!detached.empty() && event.GetEventType() == wxEVT_IDLE && !Call::Current()) FreeDetached();
    return Event_Skip;
  }

  static int Filter(wxTreeEvent &event) {
    const wxEventType type = event.GetEventType();
    const wxTreeItemId item = event.GetItem();
    // A copy of the event would outlive the item's data.
    event.SetClientObject(nullptr);
    wxTreeCtrl *tree = TreeOf(event);
    if (type == wxEVT_TREE_DELETE_ITEM && &event != announcement && !objects::FindAt(&event)) {
      if (tree) nativeTree::DropPointers(*tree, item);
      Forget(tree, item);
      return Event_Processed;
    }
    if (tree && !nativeTree::PrepareFor(*tree, event)) return Event_Ignore;
    Recognise(tree, event.GetOldItem());
    if (!Recognise(tree, item) && (item.IsOk() || NeedsItem(type))) {
      event.Veto();
      return Event_Processed;
    }
    if (Record *record = Find(tree, item); record && type == wxEVT_TREE_BEGIN_LABEL_EDIT) record->edited = true;
    if (Record *record = Find(tree, item); record && type == wxEVT_TREE_END_LABEL_EDIT) record->edited = false;
    return Event_Skip;
  }
};

[[maybe_unused]] const Watcher *watcher = new Watcher;

}  // namespace

Record *Find(const wxTreeCtrl *tree, const wxTreeItemId &item) {
  const auto found = records.find(nativeTree::KeyOf(tree, item));
  return found == records.end() ? nullptr : &found->second;
}

Record &Of(const wxTreeCtrl &tree, const wxTreeItemId &item) {
  void *key = nativeTree::KeyOf(&tree, item);
  Record &record = records[key];
  if (record.handle) return record;
  nativeTree::Watch(const_cast<wxTreeCtrl &>(tree));
  record.m_pItem = key;
  record.tree = &tree;
  record.handle = objects::AddValue(ClassOf<wxTreeItemId>(), static_cast<wxTreeItemId *>(&record), Owner::Wx).handle;
  return record;
}

void Forget(const wxTreeCtrl *tree, const wxTreeItemId &item) {
  detached.erase(item.GetID());
  DropRecord(nativeTree::KeyOf(tree, item));
}

void ForgetAll(const wxTreeCtrl *tree) {
  std::vector<void *> keys;
  for (const auto &[key, record] : records) {
    if (record.tree == tree) keys.push_back(key);
  }
  for (void *key : keys) DropRecord(key);
  for (auto place = detached.begin(); place != detached.end();) {
    place = place->second.address == tree ? detached.erase(place) : std::next(place);
  }
}

void Detach(wxTreeCtrl &tree, const wxTreeItemId &item) {
  const Record *record = Find(&tree, item);
  const bool edited = record && record->edited;
  Forget(&tree, item);
  for (wxEvent *event : reentry::EventsFrom(tree)) {
    auto *about = dynamic_cast<wxTreeEvent *>(event);
    if (about && about->GetItem() == item) about->Veto();
  }
  if (nativeTree::Unlink(tree, item)) detached[item.GetID()] = {&tree, &tree, edited};
}

void FreeDetached() {
  std::map<const wxTreeCtrl *, wxWeakRef<wxTreeCtrl>> trees;
  for (const auto &[item, place] : detached) trees.try_emplace(place.tree, place.tree);
  for (const auto &[address, tree] : trees) FreeDetachedFrom(tree);
}

bool IsDetached(const wxTreeItemId &item) { return detached.count(item.GetID()); }

void AnnounceDeletion(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (IsDetached(item) || std::exchange(Of(tree, item).announced, true)) return;
  wxTreeEvent event(wxEVT_TREE_DELETE_ITEM, &tree, item);
  announcement = &event;
  tree.GetEventHandler()->ProcessEvent(event);
  announcement = nullptr;
}

std::vector<wxTreeItemId> Descendants(const wxTreeCtrl &tree, const wxTreeItemId &item) {
  std::vector<wxTreeItemId> found;
  std::vector<std::pair<wxTreeItemId, wxTreeItemIdValue>> path{{item, nullptr}};
  while (!path.empty()) {
    auto &[parent, cookie] = path.back();
    const bool isFirst = found.empty() || found.back() == parent;
    const wxTreeItemId child = isFirst ? tree.GetFirstChild(parent, cookie) : tree.GetNextChild(parent, cookie);
    if (child.IsOk()) {
      found.push_back(child);
      path.emplace_back(child, nullptr);
    } else {
      path.pop_back();
    }
  }
  return found;
}

wxTreeItemId OfEvent(const wxTreeItemId &item) {
  const Record *record = Find(TreeOf(*static_cast<wxEvent *>(Call::Current()->Self()->object)), item);
  // A record that is younger than the event is that of another item at the same address.
  const bool isSame = record && objects::Find(record->handle)->birth < Call::Current()->Self()->birth;
  return isSame ? *record : wxTreeItemId();
}

void Write(Call &call, const wxTreeItemId &item) {
  static wxTreeItemId none;
  static const Handle noneHandle = objects::AddValue(ClassOf<wxTreeItemId>(), &none, Owner::Wx).handle;
  const Entry *self = call.Self();
  const auto *tree = self ? dynamic_cast<wxTreeCtrl *>(self->object) : nullptr;
  const Record *record = tree && item.IsOk() && !IsDetached(item) ? &Of(*tree, item) : Find(nullptr, item);
  call.WriteEntry(objects::Find(record ? record->handle : noneHandle));
}

}  // namespace wxts::treeItems
