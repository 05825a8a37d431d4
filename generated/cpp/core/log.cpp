// Generated from swig/interfaces/core/log.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/logs.h"
static void wxLogChain_SetLog(wxLogChain *self,Nullable< wxLog > logger){
      Require(logger == self || !logs::PassesTo(logger, self), "logger passes its messages back to this chain");
      self->m_logNew = logger;
    }
static void LogGeneric(unsigned long level, const AnyString &message) { logs::Write(level, message); }
static void LogError(const AnyString &message) { logs::Write(wxLOG_Error, message); }
static void LogWarning(const AnyString &message) { logs::Write(wxLOG_Warning, message); }
static void LogMessage(const AnyString &message) { logs::Write(wxLOG_Message, message); }
static void LogInfo(const AnyString &message) { logs::Write(wxLOG_Info, message); }
static void LogDebug(const AnyString &message) { logs::Write(wxLOG_Debug, message); }
static void LogStatus(const AnyString &message) { logs::Write(wxLOG_Status, message); }
static void LogVerbose(const AnyString &message) { wxLogVerbose("%s", message); }
static void LogStatus(wxFrame *frame, const AnyString &message) {
  // Counting repeats would keep a pointer to the frame.
  const bool wasCounting = wxLog::GetRepetitionCounting();
  wxLog::SetRepetitionCounting(false);
  wxLogStatus(frame, "%s", message);
  wxLog::SetRepetitionCounting(wasCounting);
}

static void _wrap_new_wxLogRecordInfo(Call &args) {
  wxLogRecordInfo *result;
  result = (wxLogRecordInfo *)new wxLogRecordInfo();
  args.WriteNew(result);
}

static void _wrap_wxLogRecordInfo_timestamp_set([[maybe_unused]] Call &args) {
  wxLogRecordInfo *arg1 = (wxLogRecordInfo *) 0 ;
  time_t arg2{};
  arg1 = args.ReadSelf<wxLogRecordInfo>();
  if (args.Next()) arg2 = args.Read<time_t>();
  if (arg1) (arg1)->timestamp = arg2;
}

static void _wrap_wxLogRecordInfo_timestamp_get([[maybe_unused]] Call &args) {
  wxLogRecordInfo *arg1 = (wxLogRecordInfo *) 0 ;
  arg1 = args.ReadSelf<wxLogRecordInfo>();
  time_t result =  ((arg1)->timestamp);
  args.Write(result);
}

static void _wrap_wxLogRecordInfo_timestampMS_set([[maybe_unused]] Call &args) {
  wxLogRecordInfo *arg1 = (wxLogRecordInfo *) 0 ;
  long long arg2{};
  arg1 = args.ReadSelf<wxLogRecordInfo>();
  if (args.Next()) arg2 = args.Read<long long>();
  if (arg1) (arg1)->timestampMS = arg2;
}

static void _wrap_wxLogRecordInfo_timestampMS_get([[maybe_unused]] Call &args) {
  wxLogRecordInfo *arg1 = (wxLogRecordInfo *) 0 ;
  arg1 = args.ReadSelf<wxLogRecordInfo>();
  long long result = (long long) ((arg1)->timestampMS);
  args.Write(result);
}

namespace {
struct ScriptLogFormatter final : wxLogFormatter, Overridable {
  using Base = wxLogFormatter;
  using Base::Base;
  AnyString Format(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) const override { AnyString answer{}; if (!AskScript(0, std::tie(answer), std::as_const(level), msg, info)) return Base::Format(level, msg, info); return answer; }
  wxString FormatTime(time_t time) const override { wxString answer{}; if (!AskScript(1, std::tie(answer), std::as_const(time))) return Base::FormatTime(time); return answer; }
};
}
static void _wrap_new_wxLogFormatter(Call &args) {
  wxLogFormatter *result;
  result = (wxLogFormatter *)new ScriptLogFormatter();
  args.WriteNew(result);
}

static void _wrap_wxLogFormatter_Format([[maybe_unused]] Call &args) {
  wxLogFormatter *arg1 = (wxLogFormatter *) 0 ;
  unsigned long arg2{};
  AnyString *arg3 = 0 ;
  wxLogRecordInfo *arg4 = 0 ;
  Referent< AnyString > referent3 ;
  Referent< wxLogRecordInfo > referent4 ;
  arg1 = args.ReadSelf<wxLogFormatter>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  AnyString result = ((wxLogFormatter const *)arg1)->Format(arg2,(AnyString const &)*arg3,(wxLogRecordInfo const &)*arg4);
  args.Write(result);
}

static void _wrap_wxLogFormatter_FormatTime([[maybe_unused]] Call &args) {
  wxLogFormatter *arg1 = (wxLogFormatter *) 0 ;
  time_t arg2{};
  arg1 = args.ReadSelf<wxLogFormatter>();
  if (args.Next()) arg2 = args.Read<time_t>();
  wxString result = ((wxLogFormatter const *)arg1)->FormatTime(arg2);
  args.Write(result);
}

namespace {
struct ScriptLog final : wxLog, Overridable {
  using Base = wxLog;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLog(Call &args) {
  wxLog *result;
  result = (wxLog *)new ScriptLog();
  args.WriteNew(result);
}

static void _wrap_wxLog_AddTraceMask([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxLog::AddTraceMask((wxString const &)*arg1);
}

static void _wrap_wxLog_ClearTraceMasks([[maybe_unused]] Call &args) {
  wxLog::ClearTraceMasks();
}

static void _wrap_wxLog_GetTraceMasks([[maybe_unused]] Call &args) {
  wxArrayString *result = 0 ;
  result = (wxArrayString *) &wxLog::GetTraceMasks();
  args.Write(*result);
}

static void _wrap_wxLog_IsAllowedTraceMask([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxLog::IsAllowedTraceMask((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxLog_RemoveTraceMask([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxLog::RemoveTraceMask((wxString const &)*arg1);
}

static void _wrap_wxLog_DontCreateOnDemand([[maybe_unused]] Call &args) {
  wxLog::DontCreateOnDemand();
}

static void _wrap_wxLog_GetActiveTarget([[maybe_unused]] Call &args) {
  wxLog *result = 0 ;
  result = (wxLog *)wxLog::GetActiveTarget();
  args.Write(result);
}

static void _wrap_wxLog_SetActiveTarget([[maybe_unused]] Call &args) {
  Nullable< wxLog > arg1{};
  wxLog *result = 0 ;
  if (args.Next()) arg1 = args.Read<Nullable< wxLog >>();
  result = (wxLog *)wxLog::SetActiveTarget(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxLog_FlushActive([[maybe_unused]] Call &args) {
  wxLog::FlushActive();
}

static void _wrap_wxLog_Resume([[maybe_unused]] Call &args) {
  wxLog::Resume();
}

static void _wrap_wxLog_Suspend([[maybe_unused]] Call &args) {
  wxLog::Suspend();
}

static void _wrap_wxLog_GetLogLevel([[maybe_unused]] Call &args) {
  unsigned long result = (unsigned long)wxLog::GetLogLevel();
  args.Write(result);
}

static void _wrap_wxLog_IsLevelEnabled([[maybe_unused]] Call &args) {
  unsigned long arg1{};
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = args.Read<unsigned long>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxLog::IsLevelEnabled(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxLog_SetComponentLevel([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  unsigned long arg2{};
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<unsigned long>();
  wxLog::SetComponentLevel((wxString const &)*arg1,arg2);
}

static void _wrap_wxLog_SetLogLevel([[maybe_unused]] Call &args) {
  unsigned long arg1{};
  if (args.Next()) arg1 = args.Read<unsigned long>();
  wxLog::SetLogLevel(arg1);
}

static void _wrap_wxLog_EnableLogging([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  if (args.Next()) arg1 = args.Read<bool>();
  bool result = (bool)wxLog::EnableLogging(arg1);
  args.Write(result);
}

static void _wrap_wxLog_IsEnabled([[maybe_unused]] Call &args) {
  bool result = (bool)wxLog::IsEnabled();
  args.Write(result);
}

static void _wrap_wxLog_GetRepetitionCounting([[maybe_unused]] Call &args) {
  bool result = (bool)wxLog::GetRepetitionCounting();
  args.Write(result);
}

static void _wrap_wxLog_SetRepetitionCounting([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  if (args.Next()) arg1 = args.Read<bool>();
  wxLog::SetRepetitionCounting(arg1);
}

static void _wrap_wxLog_GetTimestamp([[maybe_unused]] Call &args) {
  wxString result = wxLog::GetTimestamp();
  args.Write(result);
}

static void _wrap_wxLog_SetTimestamp([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxLog::SetTimestamp((wxString const &)*arg1);
}

static void _wrap_wxLog_DisableTimestamp([[maybe_unused]] Call &args) {
  wxLog::DisableTimestamp();
}

static void _wrap_wxLog_GetVerbose([[maybe_unused]] Call &args) {
  bool result = (bool)wxLog::GetVerbose();
  args.Write(result);
}

static void _wrap_wxLog_SetVerbose([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  if (args.Next()) arg1 = args.Read<bool>();
  wxLog::SetVerbose(arg1);
}

static void _wrap_wxLog_SetFormatter([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  Nullable< wxLogFormatter > arg2{};
  wxLogFormatter *result = 0 ;
  arg1 = args.ReadSelf<wxLog>();
  if (args.Next()) arg2 = args.Read<Nullable< wxLogFormatter >>();
  result = (wxLogFormatter *)(arg1)->SetFormatter(arg2);
  args.Write(result);
}

static void _wrap_wxLog_Flush([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  arg1 = args.ReadSelf<wxLog>();
  (arg1)->Flush();
}

static void _wrap_wxLog_LogRecord([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  unsigned long arg2{};
  AnyString *arg3 = 0 ;
  wxLogRecordInfo *arg4 = 0 ;
  Referent< AnyString > referent3 ;
  Referent< wxLogRecordInfo > referent4 ;
  arg1 = args.ReadSelf<wxLog>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  (arg1)->LogRecord(arg2,(AnyString const &)*arg3,(wxLogRecordInfo const &)*arg4);
}

static void _wrap_wxLog_DoLogRecord([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  unsigned long arg2{};
  AnyString *arg3 = 0 ;
  wxLogRecordInfo *arg4 = 0 ;
  Referent< AnyString > referent3 ;
  Referent< wxLogRecordInfo > referent4 ;
  arg1 = args.ReadSelf<wxLog>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  (arg1)->DoLogRecord(arg2,(AnyString const &)*arg3,(wxLogRecordInfo const &)*arg4);
}

static void _wrap_wxLog_DoLogTextAtLevel([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  unsigned long arg2{};
  AnyString *arg3 = 0 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxLog>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DoLogTextAtLevel(arg2,(AnyString const &)*arg3);
}

static void _wrap_wxLog_DoLogText([[maybe_unused]] Call &args) {
  wxLog *arg1 = (wxLog *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxLog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DoLogText((AnyString const &)*arg2);
}

namespace {
struct ScriptLogBuffer final : wxLogBuffer, Overridable {
  using Base = wxLogBuffer;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogBuffer(Call &args) {
  wxLogBuffer *result;
  result = (wxLogBuffer *)new ScriptLogBuffer();
  args.WriteNew(result);
}

static void _wrap_wxLogBuffer_GetBuffer([[maybe_unused]] Call &args) {
  wxLogBuffer *arg1 = (wxLogBuffer *) 0 ;
  arg1 = args.ReadSelf<wxLogBuffer>();
  wxString result = ((wxLogBuffer const *)arg1)->GetBuffer();
  args.Write(result);
}

namespace {
struct ScriptLogGui final : wxLogGui, Overridable {
  using Base = wxLogGui;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogGui(Call &args) {
  wxLogGui *result;
  result = (wxLogGui *)new ScriptLogGui();
  args.WriteNew(result);
}

namespace {
struct ScriptLogStderr final : wxLogStderr, Overridable {
  using Base = wxLogStderr;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogStderr(Call &args) {
  wxLogStderr *result;
  result = (wxLogStderr *)new ScriptLogStderr();
  args.WriteNew(result);
}

namespace {
struct ScriptLogTextCtrl final : logs::TextCtrl, Overridable {
  using Base = logs::TextCtrl;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogTextCtrl(Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxLogTextCtrl *result;
  if (args.Next()) arg1 = args.Read<wxTextCtrl *>();
  result = (wxLogTextCtrl *)new ScriptLogTextCtrl(arg1);
  args.WriteNew(result);
}

namespace {
struct ScriptLogChain final : wxLogChain, Overridable {
  using Base = wxLogChain;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogChain(Call &args) {
  Nullable< wxLog > arg1{};
  wxLogChain *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxLog >>();
  result = (wxLogChain *)new ScriptLogChain(arg1);
  args.WriteNew(result);
}

static void _wrap_wxLogChain_DetachOldLog([[maybe_unused]] Call &args) {
  wxLogChain *arg1 = (wxLogChain *) 0 ;
  arg1 = args.ReadSelf<wxLogChain>();
  (arg1)->DetachOldLog();
}

static void _wrap_wxLogChain_GetOldLog([[maybe_unused]] Call &args) {
  wxLogChain *arg1 = (wxLogChain *) 0 ;
  wxLog *result = 0 ;
  arg1 = args.ReadSelf<wxLogChain>();
  result = (wxLog *)((wxLogChain const *)arg1)->GetOldLog();
  args.Write(result);
}

static void _wrap_wxLogChain_IsPassingMessages([[maybe_unused]] Call &args) {
  wxLogChain *arg1 = (wxLogChain *) 0 ;
  arg1 = args.ReadSelf<wxLogChain>();
  bool result = (bool)((wxLogChain const *)arg1)->IsPassingMessages();
  args.Write(result);
}

static void _wrap_wxLogChain_PassMessages([[maybe_unused]] Call &args) {
  wxLogChain *arg1 = (wxLogChain *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxLogChain>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->PassMessages(arg2);
}

static void _wrap_wxLogChain_SetLog([[maybe_unused]] Call &args) {
  wxLogChain *arg1 = (wxLogChain *) 0 ;
  Nullable< wxLog > arg2{};
  arg1 = args.ReadSelf<wxLogChain>();
  if (args.Next()) arg2 = args.Read<Nullable< wxLog >>();
  wxLogChain_SetLog(arg1,std::move(arg2));
}

namespace {
struct ScriptLogInterposer final : wxLogInterposer, Overridable {
  using Base = wxLogInterposer;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogInterposer(Call &args) {
  wxLogInterposer *result;
  result = (wxLogInterposer *)new ScriptLogInterposer();
  args.WriteNew(result);
}

namespace {
struct ScriptLogInterposerTemp final : wxLogInterposerTemp, Overridable {
  using Base = wxLogInterposerTemp;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
};
}
static void _wrap_new_wxLogInterposerTemp(Call &args) {
  wxLogInterposerTemp *result;
  result = (wxLogInterposerTemp *)new ScriptLogInterposerTemp();
  args.WriteNew(result);
}

namespace {
struct ScriptLogWindow final : wxLogWindow, Overridable {
  using Base = wxLogWindow;
  using Base::Base;
  void Flush() override { if (!AskScript(0, std::tie())) return Base::Flush(); }
  void DoLogRecord(unsigned long level, const AnyString & msg, const wxLogRecordInfo & info) override { if (!AskScript(1, std::tie(), std::as_const(level), msg, info)) return Base::DoLogRecord(level, msg, info); }
  void DoLogTextAtLevel(unsigned long level, const AnyString & msg) override { if (!AskScript(2, std::tie(), std::as_const(level), msg)) return Base::DoLogTextAtLevel(level, msg); }
  void DoLogText(const AnyString & msg) override { if (!AskScript(3, std::tie(), msg)) return Base::DoLogText(msg); }
  bool OnFrameClose(wxFrame * frame) override { bool answer{}; if (!AskScript(4, std::tie(answer), frame)) return Base::OnFrameClose(frame); return answer; }
};
}
static void _wrap_new_wxLogWindow(Call &args) {
  Nullable< wxWindow > arg1{};
  wxString *arg2 = 0 ;
  bool arg3 = (bool) true ;
  bool arg4 = (bool) true ;
  Referent< wxString > referent2 ;
  wxLogWindow *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<bool>();
  result = (wxLogWindow *)new ScriptLogWindow(arg1,(wxString const &)*arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxLogWindow_GetFrame([[maybe_unused]] Call &args) {
  wxLogWindow *arg1 = (wxLogWindow *) 0 ;
  wxFrame *result = 0 ;
  arg1 = args.ReadSelf<wxLogWindow>();
  result = (wxFrame *)((wxLogWindow const *)arg1)->GetFrame();
  args.Write(result);
}

static void _wrap_wxLogWindow_OnFrameClose([[maybe_unused]] Call &args) {
  wxLogWindow *arg1 = (wxLogWindow *) 0 ;
  wxFrame *arg2 = (wxFrame *) 0 ;
  arg1 = args.ReadSelf<wxLogWindow>();
  if (args.Next()) arg2 = args.Read<wxFrame *>();
  bool result = (bool)(arg1)->OnFrameClose(arg2);
  args.Write(result);
}

static void _wrap_wxLogWindow_Show([[maybe_unused]] Call &args) {
  wxLogWindow *arg1 = (wxLogWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxLogWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->GetFrame(), "its frame has been destroyed");
    (arg1)->Show(arg2);
  }
}

static void _wrap_new_wxLogNull(Call &args) {
  wxLogNull *result;
  result = (wxLogNull *)new wxLogNull();
  args.WriteNew(result);
}

static void _wrap_LogGeneric([[maybe_unused]] Call &args) {
  unsigned long arg1{};
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  if (args.Next()) arg1 = args.Read<unsigned long>();
  if (args.Next()) arg2 = referent2.Read(args);
  LogGeneric(arg1,(AnyString const &)*arg2);
}

static void _wrap_LogError([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogError((AnyString const &)*arg1);
}

static void _wrap_LogWarning([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogWarning((AnyString const &)*arg1);
}

static void _wrap_LogMessage([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogMessage((AnyString const &)*arg1);
}

static void _wrap_LogInfo([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogInfo((AnyString const &)*arg1);
}

static void _wrap_LogDebug([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogDebug((AnyString const &)*arg1);
}

static void _wrap_LogStatus__SWIG_0([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogStatus((AnyString const &)*arg1);
}

static void _wrap_LogVerbose([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  LogVerbose((AnyString const &)*arg1);
}

static void _wrap_LogStatus__SWIG_1([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  if (args.Next()) arg1 = args.Read<wxFrame *>();
  if (args.Next()) arg2 = referent2.Read(args);
  LogStatus(arg1,(AnyString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"LogRecordInfo.constructor#0", _wrap_new_wxLogRecordInfo},
  {"LogRecordInfo.timestamp#0", _wrap_wxLogRecordInfo_timestamp_get},
  {"LogRecordInfo.timestamp=#0", _wrap_wxLogRecordInfo_timestamp_set},
  {"LogRecordInfo.timestampMS#0", _wrap_wxLogRecordInfo_timestampMS_get},
  {"LogRecordInfo.timestampMS=#0", _wrap_wxLogRecordInfo_timestampMS_set},
  {"LogFormatter.constructor#0", _wrap_new_wxLogFormatter},
  {"LogFormatter.Format#0", _wrap_wxLogFormatter_Format},
  {"LogFormatter.FormatTime#0", _wrap_wxLogFormatter_FormatTime},
  {"Log.constructor#0", _wrap_new_wxLog},
  {"Log.AddTraceMask#0", _wrap_wxLog_AddTraceMask},
  {"Log.ClearTraceMasks#0", _wrap_wxLog_ClearTraceMasks},
  {"Log.GetTraceMasks#0", _wrap_wxLog_GetTraceMasks},
  {"Log.IsAllowedTraceMask#0", _wrap_wxLog_IsAllowedTraceMask},
  {"Log.RemoveTraceMask#0", _wrap_wxLog_RemoveTraceMask},
  {"Log.DontCreateOnDemand#0", _wrap_wxLog_DontCreateOnDemand},
  {"Log.GetActiveTarget#0", _wrap_wxLog_GetActiveTarget},
  {"Log.SetActiveTarget#0", _wrap_wxLog_SetActiveTarget},
  {"Log.FlushActive#0", _wrap_wxLog_FlushActive},
  {"Log.Resume#0", _wrap_wxLog_Resume},
  {"Log.Suspend#0", _wrap_wxLog_Suspend},
  {"Log.GetLogLevel#0", _wrap_wxLog_GetLogLevel},
  {"Log.IsLevelEnabled#0", _wrap_wxLog_IsLevelEnabled},
  {"Log.SetComponentLevel#0", _wrap_wxLog_SetComponentLevel},
  {"Log.SetLogLevel#0", _wrap_wxLog_SetLogLevel},
  {"Log.EnableLogging#0", _wrap_wxLog_EnableLogging},
  {"Log.IsEnabled#0", _wrap_wxLog_IsEnabled},
  {"Log.GetRepetitionCounting#0", _wrap_wxLog_GetRepetitionCounting},
  {"Log.SetRepetitionCounting#0", _wrap_wxLog_SetRepetitionCounting},
  {"Log.GetTimestamp#0", _wrap_wxLog_GetTimestamp},
  {"Log.SetTimestamp#0", _wrap_wxLog_SetTimestamp},
  {"Log.DisableTimestamp#0", _wrap_wxLog_DisableTimestamp},
  {"Log.GetVerbose#0", _wrap_wxLog_GetVerbose},
  {"Log.SetVerbose#0", _wrap_wxLog_SetVerbose},
  {"Log.SetFormatter#0", _wrap_wxLog_SetFormatter},
  {"Log.Flush#0", _wrap_wxLog_Flush},
  {"Log.LogRecord#0", _wrap_wxLog_LogRecord},
  {"Log.DoLogRecord#0", _wrap_wxLog_DoLogRecord},
  {"Log.DoLogTextAtLevel#0", _wrap_wxLog_DoLogTextAtLevel},
  {"Log.DoLogText#0", _wrap_wxLog_DoLogText},
  {"LogBuffer.constructor#0", _wrap_new_wxLogBuffer},
  {"LogBuffer.GetBuffer#0", _wrap_wxLogBuffer_GetBuffer},
  {"LogGui.constructor#0", _wrap_new_wxLogGui},
  {"LogStderr.constructor#0", _wrap_new_wxLogStderr},
  {"LogTextCtrl.constructor#0", _wrap_new_wxLogTextCtrl},
  {"LogChain.constructor#0", _wrap_new_wxLogChain},
  {"LogChain.DetachOldLog#0", _wrap_wxLogChain_DetachOldLog},
  {"LogChain.GetOldLog#0", _wrap_wxLogChain_GetOldLog},
  {"LogChain.IsPassingMessages#0", _wrap_wxLogChain_IsPassingMessages},
  {"LogChain.PassMessages#0", _wrap_wxLogChain_PassMessages},
  {"LogChain.SetLog#0", _wrap_wxLogChain_SetLog},
  {"LogInterposer.constructor#0", _wrap_new_wxLogInterposer},
  {"LogInterposerTemp.constructor#0", _wrap_new_wxLogInterposerTemp},
  {"LogWindow.constructor#0", _wrap_new_wxLogWindow},
  {"LogWindow.GetFrame#0", _wrap_wxLogWindow_GetFrame},
  {"LogWindow.OnFrameClose#0", _wrap_wxLogWindow_OnFrameClose},
  {"LogWindow.Show#0", _wrap_wxLogWindow_Show},
  {"LogNull.constructor#0", _wrap_new_wxLogNull},
  {"LogGeneric#0", _wrap_LogGeneric},
  {"LogError#0", _wrap_LogError},
  {"LogWarning#0", _wrap_LogWarning},
  {"LogMessage#0", _wrap_LogMessage},
  {"LogInfo#0", _wrap_LogInfo},
  {"LogDebug#0", _wrap_LogDebug},
  {"LogStatus#0", _wrap_LogStatus__SWIG_0},
  {"LogStatus#1", _wrap_LogStatus__SWIG_1},
  {"LogVerbose#0", _wrap_LogVerbose},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxLogRecordInfo>("LogRecordInfo");
  DescribeValue<wxLogRecordInfo>();
  DescribeClass<wxLogFormatter>("LogFormatter");
  DescribeClass<wxLog>("Log");
  DescribeClass<wxLogBuffer, wxLog>("LogBuffer");
  DescribeClass<wxLogGui, wxLog>("LogGui");
  DescribeClass<wxLogStderr, wxLog>("LogStderr");
  DescribeClass<wxLogTextCtrl, wxLog>("LogTextCtrl");
  DescribeClass<wxLogChain, wxLog>("LogChain");
  DescribeClass<wxLogInterposer, wxLogChain>("LogInterposer");
  DescribeClass<wxLogInterposerTemp, wxLogChain>("LogInterposerTemp");
  DescribeClass<wxLogWindow, wxLogInterposer>("LogWindow");
  DescribeClass<wxLogNull>("LogNull");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxLOG_FatalError),
    ConstantValue(wxLOG_Error),
    ConstantValue(wxLOG_Warning),
    ConstantValue(wxLOG_Message),
    ConstantValue(wxLOG_Status),
    ConstantValue(wxLOG_Info),
    ConstantValue(wxLOG_Debug),
    ConstantValue(wxLOG_Trace),
    ConstantValue(wxLOG_Progress),
    ConstantValue(wxLOG_User),
    ConstantValue(wxLOG_Max),};
  list.strings = {};
}

static const WrapperFile file("log", wrappers, DescribeClasses, ListConstants);
