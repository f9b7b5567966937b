#pragma once

#include "emulator/screen/fonts.h"
#include "emulator/screen/icon.h"

#include <functional>

namespace mshell {

class Screen;

/// What a script draws on: a layer of pixels over a background colour, with no anti-aliasing. The screen shows only
/// the copy that show() took, unless the canvas is live.
///
/// Positions and sizes are in the script's units: pixels from the top left corner, or, when scaled, fractions of the
/// canvas's shorter side with y upwards. What lies outside is clipped. NaN and impossible sizes throw ScriptError.
class Canvas {
    Q_DECLARE_TR_FUNCTIONS(mshell::Canvas)

public:
    enum class Direction : std::uint8_t { Across, Up, Down };

    struct Style {
        Rgb background = 0xffffff;
        std::optional<Rgb> pen = 0x000000;
        std::optional<Rgb> brush;
        FontSpec font;
        bool isScaled = false;
        /// Whether the next show() covers the whole screen, and not only the console.
        bool isFullScreen = false;
    };

    /// The picture on the screen, and its place there.
    struct Frame {
        QImage image;
        QRect area;
    };

    static constexpr int maxTextLength = 65'536;

    /// It starts as large as the console, and with the console's font.
    Canvas(const Screen& screen, std::function<void()> onChange);

    Style& style() { return style_; }
    const Style& style() const { return style_; }

    QSizeF size() const;
    std::size_t pixelCount() const { return std::size_t{1} * layer_.width() * layer_.height(); }
    /// Keeps the pixels at their distance from the top left corner. When scaled, it takes factors of the present size.
    void resize(QSizeF size);
    /// Of the part of the screen that show() would cover.
    QSizeF viewSize() const;
    QSizeF textSize(const QString& text) const;
    /// From the top of a text to its baseline.
    double textAscent() const;
    QSizeF iconSize(const Icon& icon) const;
    void resizeIcon(Icon& icon, QSizeF size) const;

    void clear();
    // Lines include both ends, and the other shapes their far edges, with or without a pen.
    void drawLine(QPointF from, QPointF to);
    void drawRect(QPointF corner, QSizeF size);
    void drawPolygon(const QPolygonF& points);
    void drawEllipse(QPointF corner, QSizeF size);
    /// A pie slice if there is a brush, otherwise an arc. It runs counter-clockwise between the angles, in degrees.
    void drawArc(QPointF corner, QSizeF size, double startAngle, double endAngle);
    void drawText(QPointF baseline, const QString& text, Direction direction = Direction::Across);

    // These four count in pixels, whatever the style.
    /// Through the centres of the pixels named, with both ends.
    void stroke(const QPolygonF& points, Rgb color);
    /// The pixels whose centres lie inside. Whole coordinates are the corners of pixels.
    void fill(const QPolygonF& outline, Rgb color);
    void fill(const QRectF& area, Rgb color);
    void putImage(QPointF topLeft, const QImage& image);

    void putPixel(QPointF position, Rgb color);
    void putPixels(QPointF topLeft, const PixelRows& rows);
    void putIcon(QPointF topLeft, const Icon& icon);
    /// Outside the canvas lies the background colour.
    Rgb pixel(QPointF position) const;
    /// One row if there is no height.
    PixelRows pixels(QPointF topLeft, double width, std::optional<double> height = {}) const;

    /// All that has been drawn so far, shown or not.
    QImage image() const;
    /// The part between `corner` and `corner + size`.
    QImage image(QPointF corner, QSizeF size) const;

    /// Puts the canvas on the screen. An origin moves the view on the canvas, where it then stays.
    void show(std::optional<QPointF> origin = {});
    void hide();
    bool isShown() const { return frame_.has_value(); }
    /// Null while the canvas is hidden.
    const Frame* frame() const;

    /// Makes the canvas live: it covers the whole screen, and its picture is what `compose` gives. That is asked for
    /// only when someone looks, so drawing that nobody sees costs no copy.
    void makeLive(std::function<QImage()> compose);
    bool isLive() const { return static_cast<bool>(compose_); }
    /// Shows a live canvas, and says that its picture has changed.
    void refresh();

private:
    double unit() const;
    double toLength(double length) const;
    QPointF toPixel(QPointF position) const;
    QRectF toBox(QPointF corner, QSizeF size) const;
    QRect viewArea() const;
    QImage flattened(const QRect& part) const;
    void drawOutlined(const QPolygonF& points, bool isClosed);

    const Screen& screen_;
    std::function<void()> onChange_;
    Style style_;
    /// Transparent where the background shows.
    QImage layer_;
    QPoint origin_;
    std::function<QImage()> compose_;
    /// A live canvas's has no image while that is out of date.
    mutable std::optional<Frame> frame_;
};

} // namespace mshell
