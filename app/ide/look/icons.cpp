#include "app/ide/look/icons.h"

#include "app/ide/look/theme.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace mshell {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    explicit ThemedIconEngine(QString name) : name_(std::move(name)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QGuiApplication::palette();
        const QString key = QString("icon %1 %2 %3 %4 %5")
                                .arg(name_)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(mode)
                                .arg(palette.cacheKey());
        QPixmap picture;
        if (!size.isEmpty() && !QPixmapCache::find(key, &picture)) {
            picture = QPixmap(size);
            picture.fill(Qt::transparent);
            QPainter painter(&picture);
            QSvgRenderer(drawing(palette, mode)).render(&painter);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QByteArray drawing(const QPalette& palette, QIcon::Mode mode) const {
        QFile file(":/icons/" + name_ + ".svg");
        if (!file.open(QFile::ReadOnly)) {
            qWarning("there is no icon %s", qPrintable(name_));
        }
        QByteArray svg = file.readAll();
        for (const auto& [word, tone] : {std::pair{"currentColor", Tone::Muted},
                                         {"errorColor", Tone::Error},
                                         {"warningColor", Tone::Warning},
                                         {"successColor", Tone::Success},
                                         {"accentColor", Tone::Accent}}) {
            const QColor color = mode == QIcon::Disabled   ? palette.color(QPalette::Disabled, QPalette::Text)
                                 : mode == QIcon::Selected ? palette.color(QPalette::HighlightedText)
                                                           : colorOf(tone, palette);
            svg.replace(word, color.name().toLatin1());
        }
        return svg;
    }

    QString name_;
};

} // namespace

QIcon themedIcon(const QString& name) {
    return QIcon(new ThemedIconEngine(name));
}

} // namespace mshell
