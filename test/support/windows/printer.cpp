// Gives Wine a printer, on its own PostScript driver: `printer NAME PPD` adds it as the default, `printer NAME` removes
// it.
#include <windows.h>
// After Windows's main header.
#include <winspool.h>

#include <cstdio>

static bool Remove(wchar_t *name) {
  HANDLE printer;
  return OpenPrinterW(name, &printer, nullptr) && DeletePrinter(printer) && ClosePrinter(printer);
}

static bool Add(wchar_t *name, wchar_t *description) {
  wchar_t file[] = L"wineps.drv", type[] = L"RAW", port[] = L"FILE:", processor[] = L"WinPrint", none[] = L"";
  DRIVER_INFO_3W driver{};
  driver.cVersion = 3;
  driver.pName = name;
  driver.pDriverPath = driver.pConfigFile = file;
  driver.pDataFile = description;
  driver.pDefaultDataType = type;
  if (!AddPrinterDriverExW(nullptr, 3, reinterpret_cast<BYTE *>(&driver),
                           APD_COPY_ALL_FILES | APD_COPY_FROM_DIRECTORY)) {
    return false;
  }
  PRINTER_INFO_2W printer{};
  printer.pPrinterName = printer.pDriverName = name;
  printer.pPortName = port;
  printer.pDatatype = type;
  printer.pPrintProcessor = processor;
  printer.pComment = printer.pLocation = printer.pParameters = printer.pShareName = printer.pSepFile = none;
  const HANDLE added = AddPrinterW(nullptr, 2, reinterpret_cast<BYTE *>(&printer));
  return added && ClosePrinter(added) && SetDefaultPrinterW(name);
}

int wmain(int count, wchar_t **arguments) {
  if (count == 3 ? Add(arguments[1], arguments[2]) : count == 2 && Remove(arguments[1])) return 0;
  std::fprintf(stderr, "error %lu\n", GetLastError());
  return 1;
}
