#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"
#include "tests/emulator/screen/test_screen.h"
#include "tests/support/registry.h"

#include <QBuffer>
#include <QPolygonF>
#include <QTest>

#include <limits>

using namespace mshell;
using namespace mshell::testing;

namespace {

constexpr Rgb white = 0xffffff;
constexpr Rgb red = 0xff0000;
constexpr Rgb green = 0x00ff00;
constexpr Rgb blue = 0x0000ff;
constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

struct TestCanvas : TestScreen {
    using TestScreen::TestScreen;

    /// The top left corner as text: `.` is white, `#` black, and `o` any other colour.
    QStringList picture(int width, int height) const {
        QStringList lines;
        for (const auto& row : canvas.pixels({0, 0}, width, height)) {
            lines << QString();
            for (const Rgb color : row) {
                lines.back() += color == white ? '.' : color == 0 ? '#' : 'o';
            }
        }
        return lines;
    }

    /// The smallest rectangle around all that is not white.
    QRect ink() const {
        const QImage image = canvas.image();
        QRect bounds;
        for (int i = 0; i < image.width() * image.height(); ++i) {
            const QPoint pixel(i % image.width(), i / image.width());
            if (image.pixelColor(pixel) != Qt::white) {
                bounds |= QRect(pixel, pixel);
            }
        }
        return bounds;
    }

    Rgb shown(int x, int y) const { return renderScreen(screen).pixel(x, y) & RGB_MASK; }

    Canvas& canvas = view.canvas();
    Canvas::Style& style = canvas.style();
};

} // namespace

class CanvasTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lineIncludesBothEndsInEitherDirection() {
        TestCanvas phone;
        phone.canvas.drawLine({0, 0}, {5, 2});
        phone.canvas.drawLine({7, 2}, {7, 0});
        phone.canvas.drawLine({9, 1}, {9, 1});
        QCOMPARE(phone.picture(10, 4), QStringList({"##.....#..", "..##...#.#", "....##.#..", ".........."}));
    }

    void rectangleIncludesItsFarEdgesWithOrWithoutPen() {
        TestCanvas phone;
        phone.style.brush = red;
        phone.canvas.drawRect({0, 0}, {3, 2});
        phone.style.pen.reset();
        phone.canvas.drawRect({8, 2}, {-3, -2});
        QCOMPARE(phone.picture(10, 4), QStringList({"####.oooo.", "#oo#.oooo.", "####.oooo.", ".........."}));
    }

    void smallCircleIsRound() {
        TestCanvas phone;
        phone.style.brush = red;
        phone.canvas.drawEllipse({0, 0}, {6, 6});
        QCOMPARE(phone.picture(7, 7),
                 QStringList({"..###..", ".#ooo#.", "#ooooo#", "#ooooo#", "#ooooo#", ".#ooo#.", "..###.."}));
    }

    void ellipseFillsItsBoxAndItsOutlineEnclosesTheFill() {
        TestCanvas phone;
        phone.canvas.resize({64, 64});
        phone.style.brush = red;
        for (int width = 2; width < 60; width += 3) {
            for (int height = 2; height < 60; height += 5) {
                phone.canvas.clear();
                phone.canvas.drawEllipse({1, 1}, QSizeF(width, height));
                const QString rows = phone.picture(64, 64).join("");
                QCOMPARE(phone.ink(), QRect(1, 1, width + 1, height + 1));
                for (qsizetype i = rows.indexOf('o'); i >= 0; i = rows.indexOf('o', i + 1)) {
                    QVERIFY(rows[i - 1] != '.' && rows[i + 1] != '.' && rows[i - 64] != '.' && rows[i + 64] != '.');
                }
            }
        }
    }

    void arcRunsCounterClockwiseAndIsAPieOnlyWithABrush() {
        TestCanvas phone;
        phone.canvas.drawArc({0, 0}, {100, 100}, 0, 90);
        QCOMPARE(phone.ink(), QRect(50, 0, 51, 51));
        QCOMPARE(phone.canvas.pixel({50, 50}), white);
        phone.style.brush = green;
        phone.canvas.drawArc({0, 0}, {100, 100}, 270, 180);
        QCOMPARE(phone.canvas.pixel({70, 70}), green);
        QCOMPARE(phone.canvas.pixel({30, 30}), green);
        QCOMPARE(phone.canvas.pixel({30, 70}), white);
    }

    void pieAnglesAreSeenFromTheCentreOfAFlatEllipse() {
        TestCanvas phone;
        phone.style.brush = green;
        phone.canvas.drawArc({0, 0}, {200, 60}, 0, 45);
        QCOMPARE(phone.canvas.pixel({120, 13}), green);
        QCOMPARE(phone.canvas.pixel({117, 10}), white);
    }

    void crossedPolygonFillsBothHalves() {
        TestCanvas phone;
        phone.style.brush = blue;
        phone.canvas.drawPolygon(QList<QPointF>{{0, 0}, {40, 40}, {40, 0}, {0, 40}});
        QCOMPARE(phone.canvas.pixel({5, 20}), blue);
        QCOMPARE(phone.canvas.pixel({35, 20}), blue);
        QCOMPARE(phone.canvas.pixel({20, 5}), white);
    }

    void backgroundShowsWhereverNothingIsDrawn() {
        TestCanvas phone;
        phone.canvas.putPixel({0, 0}, white);
        phone.style.background = green;
        QCOMPARE(phone.canvas.pixels({-1, 0}, 3), PixelRows({{green, white, green}}));
        phone.canvas.clear();
        QCOMPARE(phone.canvas.pixel({0, 0}), green);
    }

    void intensitiesAreRoundedAndLimited() {
        QCOMPARE(rgbFromIntensities(0.5, 0.2, 1), 0x8033ffU);
        QCOMPARE(rgbFromIntensities(-1, notANumber, infinity), blue);
    }

    void scaledSquareLiesAtTheTopAndIncludesItsBorders() {
        TestCanvas phone("uiq");
        phone.style.isScaled = true;
        QCOMPARE(phone.canvas.size(), QSizeF(1, 227.0 / 208));
        phone.canvas.drawRect({0, 0}, {1, 1});
        QCOMPARE(phone.ink(), QRect(0, 0, 208, 209));
        phone.canvas.resize({2, 1});
        phone.canvas.putPixel({0, 0}, red);
        QCOMPARE(phone.canvas.image().size(), QSize(416, 227));
        QCOMPARE(phone.canvas.image().pixelColor(0, 226), QColor(red));
    }

    void textRunsInThreeDirectionsWithNoAntiAliasing() {
        TestCanvas phone;
        phone.style.font = {"SwissA", 20, true};
        const auto inkOf = [&](Canvas::Direction direction) {
            phone.canvas.clear();
            phone.canvas.drawText({100, 100}, "HHH", direction);
            return phone.picture(240, 235).join("").contains('o') ? QRect() : phone.ink();
        };
        const QRect across = inkOf(Canvas::Direction::Across);
        QCOMPARE(across.bottom(), 99);
        QVERIFY(across.left() >= 100 && across.right() < 100 + phone.canvas.textSize("HHH").width());
        QVERIFY(QRect(80, 40, 21, 61).contains(inkOf(Canvas::Direction::Up)));
        QVERIFY(QRect(100, 100, 21, 61).contains(inkOf(Canvas::Direction::Down)));
    }

    void screenChangesOnlyAtShow() {
        TestCanvas phone;
        phone.style.isFullScreen = true;
        phone.canvas.resize({480, 640});
        phone.canvas.show();
        phone.canvas.putPixel({3, 4}, red);
        phone.canvas.putPixel({103, 204}, green);
        QCOMPARE(phone.shown(3, 4), white);
        phone.canvas.show();
        QCOMPARE(phone.shown(3, 4), red);
        phone.canvas.show(QPointF(100, 200));
        phone.canvas.show();
        QCOMPARE(phone.shown(3, 4), green);
        phone.style.isFullScreen = false;
        phone.canvas.show();
        QCOMPARE(phone.shown(3, 58 + 4), green);
        phone.canvas.hide();
        QCOMPARE(phone.shown(3, 58 + 4), white);
    }

    void scaledOriginCountsFromTheLowerLeft() {
        TestCanvas phone;
        phone.canvas.resize({480, 640});
        phone.canvas.putPixel({0, 639}, red);
        phone.style.isScaled = true;
        phone.canvas.show(QPointF(0, 0));
        QCOMPARE(phone.shown(0, phone.screen.consoleRect().bottom()), red);
    }

    void farCoordinatesAreClipped() {
        TestCanvas phone;
        phone.canvas.drawLine({0, 0}, {4e12, 2e12});
        QCOMPARE(phone.canvas.pixel({200, 100}), 0U);
        phone.style.brush = red;
        phone.canvas.drawEllipse({-1e12, -1e12}, {2e12, 2e12});
        QCOMPARE(phone.canvas.pixel({200, 100}), red);
        phone.style.brush = blue;
        phone.canvas.drawRect({10, 10}, {infinity, 1e300});
        phone.canvas.drawArc({1e300, 0}, {5, 5}, 1e300, -infinity);
        phone.canvas.drawText({-infinity, 3e9}, "far");
        phone.canvas.putPixels({4294967296.0, 0}, {{green}});
        QCOMPARE(phone.canvas.pixels({9, 50}, 3), PixelRows({{red, 0, blue}}));
        QCOMPARE(phone.canvas.pixel({0, 0}), red);
    }

    void badArgumentsThrow() {
        TestCanvas phone;
        Canvas& canvas = phone.canvas;
        QCOMPARE(tagOf([&] { canvas.drawLine({0, notANumber}, {1, 1}); }), "ErrArgument");
        QCOMPARE(tagOf([&] { canvas.drawArc({0, 0}, {9, 9}, 0, notANumber); }), "ErrArgument");
        QCOMPARE(tagOf([&] { canvas.resize({0, 5}); }), "ErrArgument");
        QCOMPARE(tagOf([&] { canvas.pixels({0, 0}, -1); }), "ErrArgument");
        QCOMPARE(tagOf([&] { canvas.pixels({0, 0}, 1e6, 1e6); }), "ErrNoMemory");
        QCOMPARE(tagOf([&] { Icon::fromPixels({{1, 2}}, PixelRows{{1}}); }), "ErrArgument");
        QCOMPARE(errorOf([&] {
                     canvas.putPixels({0, 0}, {{1, 2}, {3}});
                 }),
                 "ErrArgument: row 1 has 1 pixels, but row 0 has 2");
        QCOMPARE(phone.ink(), QRect());
    }

    void sizesAreLimited() {
        TestCanvas phone;
        QCOMPARE(tagOf([&] { phone.canvas.resize({4096, 4096}); }), "");
        QCOMPARE(tagOf([&] { phone.canvas.resize({4096, 4097}); }), "ErrNoMemory");
        QCOMPARE(tagOf([&] { phone.canvas.resize({maxImageSide, 1}); }), "");
        QCOMPARE(tagOf([&] { phone.canvas.resize({maxImageSide + 1, 1}); }), "ErrNoMemory");
        QCOMPARE(tagOf([&] { phone.canvas.drawText({}, QString(Canvas::maxTextLength, 'x')); }), "");
        QCOMPARE(tagOf([&] { phone.canvas.drawText({}, QString(Canvas::maxTextLength + 1, 'x')); }), "ErrTooBig");
    }

    void iconLeavesItsTransparentPixelsAlone() {
        TestCanvas phone;
        phone.style.background = green;
        const Icon keyed = Icon::fromPixels({{red, white}}, white);
        Icon masked = Icon::fromPixels({{red, blue}}, PixelRows{{0, 1}});
        const Icon copy = masked;
        masked.resize({4, 1});
        phone.canvas.putIcon({0, 0}, keyed);
        phone.canvas.putIcon({2, 0}, masked);
        QCOMPARE(phone.canvas.pixels({0, 0}, 6), PixelRows({{red, green, green, green, blue, blue}}));
        QCOMPARE(copy.size(), QSize(2, 1));
    }

    void savedPicturesLoadAgain() {
        TestCanvas phone;
        phone.canvas.putPixels({10, 10}, {{0x123456, 0xfedcba}});
        const QImage part = phone.canvas.image({10, 10}, {30, 20});
        for (const char* name : {"a.png", "A.GIF"}) {
            const Icon icon = Icon::decode(encodeImage(part, imageFormatFor(name)));
            QCOMPARE(icon.image().convertToFormat(QImage::Format_RGB32), part);
        }
        QCOMPARE(Icon::decode(encodeImage(part, imageFormatFor("a.jpg"))).size(), QSize(30, 20));
        QBuffer bitmap;
        QVERIFY(part.save(&bitmap, "bmp"));
        QCOMPARE(Icon::decode(bitmap.data(), white).image().pixel(2, 0), 0U);
        QCOMPARE(tagOf([] { imageFormatFor("a.bmp"); }), "ErrNotSupported");
    }

    void gifTakesMoreColoursThanItsPalette() {
        QImage image(64, 64, QImage::Format_RGB32);
        for (int i = 0; i < 64 * 64; ++i) {
            image.setPixel(i % 64, i / 64, qRgb(255 - i % 64, i / 64, 0));
        }
        const QImage loaded = decodeImage(encodeImage(image, ImageFormat::Gif));
        QCOMPARE(loaded.size(), image.size());
        QCOMPARE(loaded.pixelColor(0, 0), QColor(red));
    }

    void damagedOrEnormousFilesThrow() {
        const TestCanvas phone;
        QCOMPARE(tagOf([] { Icon::decode({}); }), "ErrCorrupt");
        QCOMPARE(tagOf([] { Icon::decode("<svg width='9' height='9'/>"); }), "ErrCorrupt");
        const QByteArray png = encodeImage(phone.canvas.image(), ImageFormat::Png);
        QCOMPARE(tagOf([&] { Icon::decode(png.left(png.size() / 2)); }), "ErrCorrupt");
        const QByteArray gif = encodeImage(phone.canvas.image(), ImageFormat::Gif);
        QCOMPARE(tagOf([&] { Icon::decode(gif.left(20)); }), "ErrCorrupt");
        QBuffer bitmap;
        QVERIFY(QImage(maxImageSide + 1, 1, QImage::Format_RGB32).save(&bitmap, "bmp"));
        QCOMPARE(tagOf([&] { Icon::decode(bitmap.data()); }), "ErrNoMemory");
    }
};

MSHELL_TEST(CanvasTest)

#include "canvas_test.moc"
