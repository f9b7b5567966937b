#pragma once

#include "app/ide/debugger/inspection.h"

#include <QDockWidget>

namespace mshell {

/// Shows all that the chosen script has drawn, which the phone's screen does only once the script shows it.
class CanvasDock : public QDockWidget {
    Q_OBJECT

public:
    CanvasDock(Inspection& inspection, QWidget* parent);

    /// Null if no script is paused, or if it has no canvas.
    const QImage& image() const { return image_; }

private:
    class Picture;

    QImage image_;
};

} // namespace mshell
