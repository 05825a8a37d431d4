// Everything that generated wrappers may assume. It is precompiled.
#pragma once

#include <wx/wx.h>

#include "runtime/client_data.h"
#include "runtime/codecs.h"
#include "runtime/module.h"
#include "runtime/overrides.h"
#include "sizers/sizers.h"
#include "windows/windows.h"

using namespace wxts;
