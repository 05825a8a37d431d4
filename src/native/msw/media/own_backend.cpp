// Both of wx's backends put an ActiveX player in a container, which is a child of the control, and push an event
// handler on the control. They delete both, and never end the player's connection to the container.
#include "port/media/own_backend.h"

#include <wx/msw/ole/activex.h>
#include <wx/msw/private/comptr.h>

#include <map>
#include <vector>

namespace wxts::media {
namespace {

struct Parts {
  wxWindow *control = nullptr;
  wxEvtHandler *handler = nullptr;
  wxActiveXContainer *container = nullptr;
};

auto &partsOf = *new std::map<const wxMediaBackend *, Parts>;

void EndConnections(IConnectionPoint &point) {
  wxCOMPtr<IEnumConnections> connections;
  if (FAILED(point.EnumConnections(&connections))) return;
  std::vector<DWORD> cookies;
  CONNECTDATA connection;
  for (ULONG count = 0; connections->Next(1, &connection, &count) == S_OK;) {
    cookies.push_back(connection.dwCookie);
    if (connection.pUnk) connection.pUnk->Release();
  }
  for (const DWORD cookie : cookies) point.Unadvise(cookie);
}

// The interface through which the player sends its events.
bool FindEventInterface(IUnknown &player, IID &found) {
  wxCOMPtr<IProvideClassInfo> provider;
  wxCOMPtr<ITypeInfo> type;
  if (FAILED(player.QueryInterface(IID_IProvideClassInfo, reinterpret_cast<void **>(&provider)))) return false;
  if (FAILED(provider->GetClassInfo(&type))) return false;
  constexpr int wanted = IMPLTYPEFLAG_FDEFAULT | IMPLTYPEFLAG_FSOURCE;
  int flags = 0;
  for (UINT index = 0; SUCCEEDED(type->GetImplTypeFlags(index, &flags)); index++) {
    HREFTYPE reference;
    wxCOMPtr<ITypeInfo> events;
    TYPEATTR *attributes;
    if ((flags & wanted) != wanted || FAILED(type->GetRefTypeOfImplType(index, &reference))) continue;
    if (FAILED(type->GetRefTypeInfo(reference, &events)) || FAILED(events->GetTypeAttr(&attributes))) continue;
    found = attributes->guid;
    events->ReleaseTypeAttr(attributes);
    return true;
  }
  return false;
}

void Disconnect(wxActiveXContainer &container) {
  // For a player that cannot list its connections.
  container.SetEvtHandlerEnabled(false);
  IUnknown *player = container.m_ActiveX;
  IID events;
  wxCOMPtr<IConnectionPointContainer> points;
  wxCOMPtr<IConnectionPoint> point;
  if (!player || !FindEventInterface(*player, events)) return;
  if (FAILED(player->QueryInterface(IID_IConnectionPointContainer, reinterpret_cast<void **>(&points)))) return;
  if (SUCCEEDED(points->FindConnectionPoint(events, &point))) EndConnections(*point);
}

}  // namespace

// The container and the handler are put out of the script's reach, or it could delete them before the backend does.
void CreateOwnBackend(const std::function<wxMediaBackend *()> &create) {
  wxMediaBackend *backend = create();
  if (!backend) return;
  Parts &parts = partsOf[backend];
  wxWindow *control = parts.control = static_cast<wxMediaBackendCommonBase *>(backend)->m_ctrl;
  // It handles nothing in the chain: the container calls it directly.
  if (control->GetEventHandler() != control) parts.handler = control->PopEventHandler();
  for (wxWindow *child : control->GetChildren()) {
    if (auto *container = dynamic_cast<wxActiveXContainer *>(child)) parts.container = container;
  }
  if (parts.container) control->GetChildren().DeleteObject(parts.container);
}

void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &) {
  const auto known = partsOf.find(&backend);
  if (known != partsOf.end() && known->second.container) Disconnect(*known->second.container);
}

void DeleteBackend(wxMediaBackend *backend) {
  if (const auto known = partsOf.extract(backend)) {
    const auto [control, handler, container] = known.mapped();
    // Again, for a control that a handler destroyed before its parts were known.
    if (container) Disconnect(*container);
    if (handler) control->PushEventHandler(handler);
  }
  delete backend;
}

}  // namespace wxts::media
