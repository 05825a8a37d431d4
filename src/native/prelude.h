// Everything that generated wrappers may assume. It is precompiled.
#pragma once

#include <wx/wx.h>

#include "client_data.h"
#include "codecs.h"
#include "module.h"
#include "overrides.h"
#include "sizers.h"
#include "windows.h"

using namespace wxts;
