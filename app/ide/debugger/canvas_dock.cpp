#include "app/ide/debugger/canvas_dock.h"

#include <QPainter>

namespace mshell {

class CanvasDock::Picture : public QWidget {
public:
    explicit Picture(CanvasDock& dock) : QWidget(&dock), image_(dock.image_) {
        setAccessibleName(CanvasDock::tr("The canvas as drawn so far"));
        setMinimumSize(64, 64);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        const QRect room = rect().adjusted(6, 6, -6, -6);
        if (image_.isNull()) {
            painter.drawText(room, Qt::AlignCenter | Qt::TextWordWrap,
                             CanvasDock::tr("While a script that draws is paused, its canvas shows here."));
            return;
        }
        // Enlarged only by whole factors, so that each pixel stays a square.
        const double fit = std::min(1.0 * room.width() / image_.width(), 1.0 * room.height() / image_.height());
        QRect place({}, image_.size() * (fit < 1 ? fit : std::floor(fit)));
        place.moveCenter(room.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform, fit < 1);
        painter.drawImage(place, image_);
        painter.drawRect(place.adjusted(-1, -1, 0, 0));
    }

private:
    const QImage& image_;
};

CanvasDock::CanvasDock(Inspection& inspection, QWidget* parent) : QDockWidget(tr("Canvas"), parent) {
    setObjectName("canvas");
    setWidget(new Picture(*this));
    connect(&inspection, &Inspection::valuesChanged, this, [this, &inspection] {
        image_ = inspection.frame() ? inspection.debugger().canvas(inspection.frame()->script) : QImage();
        widget()->update();
    });
}

} // namespace mshell
