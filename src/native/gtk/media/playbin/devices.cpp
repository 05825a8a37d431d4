#include "devices.h"

#include "chain.h"
#include "messages.h"

namespace wxts::playbin {

std::vector<std::tuple<wxString, wxString, bool>> ListAudioDevices() {
  std::vector<std::tuple<wxString, wxString, bool>> found;
  g_autoptr(GstDeviceProvider) provider = gst_device_provider_factory_get_by_name("pulsedeviceprovider");
  // Only a provider that has been started knows which is the default.
  if (!provider || !gst_device_provider_start(provider)) return found;
  GList *devices = gst_device_provider_get_devices(provider);
  gst_device_provider_stop(provider);
  for (GList *each = devices; each; each = each->next) {
    auto *device = static_cast<GstDevice *>(each->data);
    if (!gst_device_has_classes(device, "Audio/Sink")) continue;
    g_autofree char *id = nullptr;
    g_object_get(device, "internal-name", &id, nullptr);
    g_autofree char *name = gst_device_get_display_name(device);
    g_autoptr(GstStructure) properties = gst_device_get_properties(device);
    gboolean isDefault = false;
    if (properties) gst_structure_get_boolean(properties, "is-default", &isDefault);
    found.emplace_back(Text(id), Text(name), isDefault);
  }
  g_list_free_full(devices, gst_object_unref);
  return found;
}

}  // namespace wxts::playbin
