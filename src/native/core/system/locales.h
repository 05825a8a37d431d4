// Locales and translations, whose lifetimes wx expects to nest.
#pragma once

#include <wx/intl.h>
#include <wx/translation.h>

#include "runtime/ownership.h"

namespace wxts::locales {

// Nothing else tells the table that wx is about to delete these.
inline void Forget(wxTranslations *translations) {
  Entry *entry = translations ? objects::Find(ClassOf<wxTranslations>(), translations) : nullptr;
  if (entry) objects::Forget(*entry);
}

// May be deleted in any order.
class Locale : public wxLocale {
 public:
  using wxLocale::wxLocale;

  ~Locale() override {
    Forget(&m_translations);
    wxLocale *newer = wxGetLocale();
    while (newer && newer->m_pOldLocale != this) newer = newer->m_pOldLocale;
    if (!newer) return;
    // What this one would have restored is now the newer one's to restore.
    newer->m_pOldLocale = m_pOldLocale;
    newer->m_oldUILocale = m_oldUILocale;
    std::free(const_cast<char *>(std::exchange(newer->m_pszOldLocale, m_pszOldLocale)));
    if (wxTranslations::Get() == &m_translations) wxTranslations::SetNonOwned(&newer->m_translations);
    m_initialized = false;
  }
};

inline bool IsPartOfLocale(const wxTranslations *translations) {
  for (const wxLocale *locale = wxGetLocale(); locale; locale = locale->m_pOldLocale) {
    if (&locale->m_translations == translations) return true;
  }
  return false;
}

inline void SetTranslations(wxTranslations *translations) {
  wxTranslations *old = wxTranslations::Get();
  if (translations == old) return;
  if (translations) {
    Entry &entry = *objects::Find(ClassOf<wxTranslations>(), translations);
    Require(entry.owner == Owner::Script, "t already has an owner");
    ownership::Set(entry, Owner::Wx);
  }
  if (!IsPartOfLocale(old)) Forget(old);
  wxTranslations::Set(translations);
}

}  // namespace wxts::locales
