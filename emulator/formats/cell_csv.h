#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/cell_store.h"

// Tables of cells: OpenCellID's layouts, with or without a header, and lists that people keep in a spreadsheet.
namespace mshell {

bool isCellCsv(InputFile& file);
void readCellCsv(InputFile& file, const Sink<Cell>& sink);

QByteArray cellCsvHeader();
QByteArray cellCsvRow(const Cell& cell);

} // namespace mshell
