#pragma once

#include "app/ide/workbench.h"

namespace mshell {

class EditorArea;

/// Adds finding and replacing, in a file and in the folder, and going to a file or a line, to the Edit menu.
class SearchPart : public QObject {
    Q_OBJECT

public:
    SearchPart(const Workbench& bench, EditorArea& area);
};

} // namespace mshell
