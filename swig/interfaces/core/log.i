// Messages for the user, and where they go. A message is plain text, never a format.
%{
#include "core/system/logs.h"
%}

enum wxLogLevelValues { wxLOG_FatalError, wxLOG_Error, wxLOG_Warning, wxLOG_Message, wxLOG_Status, wxLOG_Info,
  wxLOG_Debug, wxLOG_Trace, wxLOG_Progress, wxLOG_User, wxLOG_Max };

%doc(wxLogRecordInfo, "When a message was logged.")
%value(wxLogRecordInfo)
%headless(wxLogRecordInfo)
class wxLogRecordInfo {
public:
  wxLogRecordInfo();
  time_t timestamp;
  long long timestampMS;
};

%doc(wxLogFormatter, "Turns a message, its level and its time into a line of text.")
%owned_by_wx(wxLogFormatter)
%headless(wxLogFormatter)
class wxLogFormatter {
public:
  wxLogFormatter();
  virtual AnyString Format(unsigned long level, const AnyString &msg, const wxLogRecordInfo &info) const;
  virtual wxString FormatTime(time_t time) const;
};

%doc(wxLog, "Where messages go. Override DoLogText, DoLogTextAtLevel or DoLogRecord to make a target of your own.")
%owned_by_wx(wxLog)
%headless(wxLog)
class wxLog {
public:
  wxLog();
  static void AddTraceMask(const wxString &mask);
  static void ClearTraceMasks();
  static const wxArrayString &GetTraceMasks();
  static bool IsAllowedTraceMask(const wxString &mask);
  static void RemoveTraceMask(const wxString &mask);
  static void DontCreateOnDemand();
  static wxLog *GetActiveTarget();
  static wxLog *SetActiveTarget(Nullable<wxLog> logtarget);
  static void FlushActive();
  static void Resume();
  static void Suspend();
  static unsigned long GetLogLevel();
  static bool IsLevelEnabled(unsigned long level, const wxString &component);
  static void SetComponentLevel(const wxString &component, unsigned long level);
  static void SetLogLevel(unsigned long logLevel);
  static bool EnableLogging(bool enable = true);
  static bool IsEnabled();
  static bool GetRepetitionCounting();
  static void SetRepetitionCounting(bool repetCounting = true);
  static wxString GetTimestamp();
  static void SetTimestamp(const wxString &format);
  static void DisableTimestamp();
  static bool GetVerbose();
  static void SetVerbose(bool verbose = true);
  wxLogFormatter *SetFormatter(Nullable<wxLogFormatter> formatter);
  virtual void Flush();
  void LogRecord(unsigned long level, const AnyString &msg, const wxLogRecordInfo &info);
  virtual void DoLogRecord(unsigned long level, const AnyString &msg, const wxLogRecordInfo &info);
  virtual void DoLogTextAtLevel(unsigned long level, const AnyString &msg);
  virtual void DoLogText(const AnyString &msg);
};

%doc(wxLogBuffer, "Collects messages, and prints them when it is flushed.")
%properties(wxLogBuffer, "Buffer")
class wxLogBuffer : public wxLog {
public:
  wxLogBuffer();
  wxString GetBuffer() const;
};

%doc(wxLogGui, "Shows messages in a dialog at idle time. It is the target to begin with.")
class wxLogGui : public wxLog {
public:
  wxLogGui();
};

%doc(wxLogStderr, "Prints messages on the standard error stream.")
class wxLogStderr : public wxLog {
public:
  wxLogStderr();
};

%doc(wxLogTextCtrl, "Appends messages to a text control.")
%implementation(wxLogTextCtrl, logs::TextCtrl)
class wxLogTextCtrl : public wxLog {
public:
  wxLogTextCtrl(wxTextCtrl *pTextCtrl);
};

%doc(wxLogChain, "Becomes the active target, and passes messages to both the previous one and a new one.")
%properties(wxLogChain, "OldLog")
class wxLogChain : public wxLog {
public:
  wxLogChain(Nullable<wxLog> logger);
  void DetachOldLog();
  wxLog *GetOldLog() const;
  bool IsPassingMessages() const;
  void PassMessages(bool passMessages);
  %extend {
    void SetLog(Nullable<wxLog> logger) {
      Require(logger == $self || !logs::PassesTo(logger, $self), "logger passes its messages back to this chain");
      $self->m_logNew = logger;
    }
  }
};

%doc(wxLogInterposer, "Becomes the active target, and passes messages to the previous one too.")
class wxLogInterposer : public wxLogChain {
public:
  wxLogInterposer();
};

%doc(wxLogInterposerTemp, "Becomes the active target, and forgets the previous one.")
class wxLogInterposerTemp : public wxLogChain {
public:
  wxLogInterposerTemp();
};

%doc(wxLogWindow, "Becomes the active target, and shows messages in a frame of their own.")
%properties(wxLogWindow, "Frame")
%needs_app(wxLogWindow)
class wxLogWindow : public wxLogInterposer {
public:
  wxLogWindow(Nullable<wxWindow> pParent, const wxString &szTitle, bool show = true, bool passToOld = true);
  wxFrame *GetFrame() const;
  virtual bool OnFrameClose(wxFrame *frame);
  %guard(Show, Require(self->GetFrame(), "its frame has been destroyed"))
  void Show(bool show = true);
};

%doc(wxLogNull, "Drops all messages until it is disposed of.")
%headless(wxLogNull)
class wxLogNull {
public:
  wxLogNull();
};

%headless(LogGeneric)
%headless(LogError)
%headless(LogWarning)
%headless(LogMessage)
%headless(LogInfo)
%headless(LogDebug)
%headless(LogStatus)
%headless(LogVerbose)
%inline %{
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
%}
