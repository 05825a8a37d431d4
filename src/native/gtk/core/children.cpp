// Child processes, in a process whose SIGCHLD is libuv's.
#include "port/children.h"

#include <dirent.h>
#include <fcntl.h>
#include <glib.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wx/cmdline.h>
#include <wx/tokenzr.h>
#include <wx/utils.h>

#include <charconv>
#include <cstring>
#include <memory>

namespace wxts {
namespace {

// This runs between fork and exec, where nothing may be allocated. Whoever forked then opens up what the child is to
// get.
void CloseAllOnExec() {
  const int folder = open("/proc/self/fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  alignas(dirent64) char entries[4096];
  for (ssize_t size; (size = getdents64(folder, entries, sizeof entries)) > 0;) {
    for (ssize_t at = 0; at < size;) {
      const auto *entry = reinterpret_cast<const dirent64 *>(entries + at);
      int descriptor = -1;
      std::from_chars(entry->d_name, entry->d_name + std::strlen(entry->d_name), descriptor);
      if (descriptor > STDERR_FILENO) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
      at += entry->d_reclen;
    }
  }
  close(folder);
}

using Words = std::unique_ptr<char *, decltype(&g_strfreev)>;

Words ToWords(const wxArrayString &strings) {
  char **words = g_new0(char *, strings.size() + 1);
  for (size_t i = 0; i < strings.size(); i++) words[i] = g_strdup(strings[i].utf8_str());
  return {words, g_strfreev};
}

Words Split(const wxString &command) {
  return ToWords(wxCmdLineParser::ConvertStringToArgs(command, wxCMD_LINE_SPLIT_UNIX));
}

void AppendLines(wxArrayString *lines, char *text) {
  for (wxStringTokenizer each(wxString::FromUTF8(text), "\n", wxTOKEN_RET_EMPTY); lines && each.HasMoreTokens();) {
    lines->push_back(each.GetNextToken());
  }
  g_free(text);
}

// The exit code, or -1. GLib waits for that one child, with no signal handler.
long RunToEnd(char **words, wxArrayString *output, wxArrayString *errors) {
  char *outputText = nullptr, *errorText = nullptr;
  int status;
  if (!words[0] || !g_spawn_sync(nullptr, words, nullptr, G_SPAWN_SEARCH_PATH, nullptr, nullptr,
                                 output ? &outputText : nullptr, errors ? &errorText : nullptr, &status, nullptr)) {
    return -1;
  }
  AppendLines(output, outputText);
  AppendLines(errors, errorText);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

// Unless it waits, this gives the id of a process that GLib has detached from ours, or 0.
long Run(char **words, int flags) {
  if (flags & wxEXEC_SYNC) return RunToEnd(words, nullptr, nullptr);
  GPid pid;
  return words[0] && g_spawn_async(nullptr, words, nullptr, G_SPAWN_SEARCH_PATH, nullptr, nullptr, &pid, nullptr) ? pid
                                                                                                                  : 0;
}

}  // namespace

// Node starts its children with fork, which runs this handler. Its manual does not promise that.
void KeepDescriptorsFromChildren() { pthread_atfork(nullptr, nullptr, CloseAllOnExec); }

}  // namespace wxts

// wx runs programs by itself, for links and for printing, and its wxExecute takes SIGCHLD for good: Node would hear of
// no child's end again. The dynamic linker looks in the addon before wx's libraries, so these get all of those calls.
// None of them comes with a wxProcess or an environment.

long wxExecute(const char *const *argv, int flags, wxProcess *, const wxExecuteEnv *) {
  return wxts::Run(const_cast<char **>(argv), flags);
}

long wxExecute(const wchar_t *const *argv, int flags, wxProcess *, const wxExecuteEnv *) {
  wxArrayString words;
  while (*argv) words.push_back(*argv++);
  return wxts::Run(wxts::ToWords(words).get(), flags);
}

long wxExecute(const wxString &command, int flags, wxProcess *, const wxExecuteEnv *) {
  return wxts::Run(wxts::Split(command).get(), flags);
}

long wxExecute(const wxString &command, wxArrayString &output, int, const wxExecuteEnv *) {
  return wxts::RunToEnd(wxts::Split(command).get(), &output, nullptr);
}

long wxExecute(const wxString &command, wxArrayString &output, wxArrayString &errors, int, const wxExecuteEnv *) {
  return wxts::RunToEnd(wxts::Split(command).get(), &output, &errors);
}
