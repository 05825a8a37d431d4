#include "tree_items.h"

#include <wx/eventfilter.h>
#include <wx/weakref.h>

#include <algorithm>
#include <unordered_map>

#include "core/windows/reentry.h"
#include "port/tree_ctrl.h"

namespace wxts::treeItems {
namespace {

struct DetachedItem {
  wxWeakRef<wxTreeCtrl> tree;
  bool edited;
};

auto &records = *new std::unordered_map<void *, Record>;
auto &detached = *new std::unordered_map<void *, DetachedItem>;
const wxEvent *announcement = nullptr;

void Forget(const wxTreeItemId &item) {
  const Record *record = Find(item);
  if (!record) return;
  if (Entry *entry = objects::Find(record->handle)) objects::Forget(*entry);
  records.erase(item.GetID());
}

void FreeDetached() {
  // Ending an edit moves the focus, which can run handlers that detach more.
  std::vector<void *> items;
  for (const auto &place : detached) items.push_back(place.first);
  for (void *item : items) {
    const DetachedItem place = detached.at(item);
    if (place.tree && place.edited) place.tree->EndEditLabel(item, true);
  }
  for (void *item : items) {
    if (wxTreeCtrl *tree = detached.at(item).tree) nativeTree::DropPointers(*tree, item);
    detached.erase(item);
    nativeTree::Free(item);
  }
}

wxTreeCtrl *TreeOf(const wxEvent &event) {
  const Entry *source = events::Verify(event.GetEventObject(), nullptr);
  return source ? dynamic_cast<wxTreeCtrl *>(source->object) : nullptr;
}

// A queued event may name an item that is long gone, so an unknown one is looked for before it gets a record.
bool Recognise(const wxEvent &event, const wxTreeItemId &item) {
  if (Find(item)) return true;
  const wxTreeCtrl *tree = item.IsOk() && !IsDetached(item) ? TreeOf(event) : nullptr;
  if (!tree || tree->IsEmpty()) return false;
  const std::vector<wxTreeItemId> all = Descendants(*tree, tree->GetRootItem());
  if (item != tree->GetRootItem() && std::find(all.begin(), all.end(), item) == all.end()) return false;
  Of(item);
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
    if (type == wxEVT_TREE_DELETE_ITEM && &event != announcement && !objects::FindAt(&event)) {
      if (wxTreeCtrl *tree = TreeOf(event)) nativeTree::DropPointers(*tree, item);
      Forget(item);
      return Event_Processed;
    }
    Recognise(event, event.GetOldItem());
    if (!Recognise(event, item) && (item.IsOk() || NeedsItem(type))) {
      event.Veto();
      return Event_Processed;
    }
    if (Record *record = Find(item); record && type == wxEVT_TREE_BEGIN_LABEL_EDIT) record->edited = true;
    if (Record *record = Find(item); record && type == wxEVT_TREE_END_LABEL_EDIT) record->edited = false;
    return Event_Skip;
  }
};

[[maybe_unused]] const Watcher *watcher = new Watcher;

}  // namespace

Record *Find(const wxTreeItemId &item) {
  const auto found = records.find(item.GetID());
  return found == records.end() ? nullptr : &found->second;
}

Record &Of(const wxTreeItemId &item) {
  Record &record = records[item.GetID()];
  if (record.handle) return record;
  record.m_pItem = item.GetID();
  record.handle = objects::AddValue(ClassOf<wxTreeItemId>(), static_cast<wxTreeItemId *>(&record), Owner::Wx).handle;
  return record;
}

void Detach(wxTreeCtrl &tree, const wxTreeItemId &item) {
  const Record *record = Find(item);
  detached[item.GetID()] = {&tree, record && record->edited};
  Forget(item);
  for (wxEvent *event : reentry::EventsFrom(tree)) {
    auto *about = dynamic_cast<wxTreeEvent *>(event);
    if (about && about->GetItem() == item) about->Veto();
  }
  nativeTree::Unlink(tree, item);
}

bool IsDetached(const wxTreeItemId &item) { return detached.count(item.GetID()); }

void AnnounceDeletion(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (IsDetached(item) || std::exchange(Of(item).announced, true)) return;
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
  const Record *record = Find(item);
  // A record that is younger than the event is that of another item at the same address.
  const bool isSame = record && objects::Find(record->handle)->birth < Call::Current()->Self()->birth;
  return isSame ? item : wxTreeItemId();
}

void Write(Call &call, const wxTreeItemId &item) {
  static wxTreeItemId none;
  static const Handle noneHandle = objects::AddValue(ClassOf<wxTreeItemId>(), &none, Owner::Wx).handle;
  call.WriteEntry(objects::Find(item.IsOk() && !IsDetached(item) ? Of(item).handle : noneHandle));
}

}  // namespace wxts::treeItems
