#include "port/launch.h"

#include <gio/gio.h>
#include <wx/filename.h>
#include <wx/uri.h>

namespace wxts::launch {

bool Document(const wxString &path) {
  // GIO would take what comes before a colon in a file's name for a scheme.
  GFile *file = (wxFileName::Exists(path) ? g_file_new_for_path : g_file_new_for_commandline_arg)(path.utf8_str());
  char *uri = g_file_get_uri(file);
  const bool launched = !path.empty() && g_app_info_launch_default_for_uri(uri, nullptr, nullptr);
  g_free(uri);
  g_object_unref(file);
  return launched;
}

bool Address(const wxString &url) {
  if (url.empty() || wxFileName::Exists(url)) return Document(url);
  return g_app_info_launch_default_for_uri((wxURI(url).HasScheme() ? url : "http://" + url).utf8_str(), nullptr,
                                           nullptr);
}

}  // namespace wxts::launch
