%file_only_on("Windows")
%{
#include <undefined.h>
%}

enum { wxSTOOL_LEGS };

%doc(wxStool, "A class of another platform.")
%manual(wxStool, none)
class wxStool {
public:
  wxStool();
  static int Count();
};
