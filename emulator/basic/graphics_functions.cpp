#include "emulator/basic/display.h"
#include "emulator/basic/phone_functions.h"
#include "emulator/basic/shapes.h"
#include "emulator/screen/image_file.h"

namespace mshell::basic {
namespace {

Display& displayOf(const Call& call) {
    return call.process().moduleState<Display>(Script::of(call).view().canvas());
}

/// For the commands that may touch every pixel.
Canvas& drawnCanvas(const Call& call) {
    Canvas& canvas = displayOf(call).draw();
    call.spend(canvas.pixelCount() / 16);
    return canvas;
}

QPoint pointArguments(const Call& call, int index) {
    return {intArgument(call, index), intArgument(call, index + 1)};
}

QRectF boxArguments(const Call& call, int index) {
    return {pointArguments(call, index), QSizeF(intArgument(call, index + 2), intArgument(call, index + 3))};
}

Value print(Call& call) {
    Script& script = Script::of(call);
    Display& display = displayOf(call);
    const QString text = textArgument(call, 0);
    script.write(unitsOf(QString(text + u'\n')));
    display.printLine(text);
    // In a shell the answer belongs under its question, on the console, until something is drawn.
    if (!script.isShell() || display.canvas().isShown()) {
        display.show();
    }
    return {};
}

Value clearScreen(Call& call) {
    call.spend(displayOf(call).canvas().pixelCount() / 16);
    displayOf(call).clear();
    Script::of(call).clearConsole();
    return {};
}

Value repaint(Call& call) {
    displayOf(call).show();
    return {};
}

Value reset(Call& call) {
    if (Script::of(call).view().existingCanvas() != nullptr) {
        displayOf(call).reset();
    }
    return {};
}

Value setColor(Call& call) {
    Rgb color = 0;
    for (int index = 0; const char* part : {"red", "green", "blue"}) {
        color = color << 8 | rangeArgument(call, index++, 0, 255, part);
    }
    displayOf(call).setColor(color);
    return {};
}

Value plot(Call& call) {
    Display& display = displayOf(call);
    display.draw().putPixel(pointArguments(call, 0), display.color());
    return {};
}

Value drawLine(Call& call) {
    displayOf(call).draw().drawLine(pointArguments(call, 0), pointArguments(call, 2));
    return {};
}

QPolygonF rectangleAt(const Call& call) {
    return rectangleOutline(boxArguments(call, 0));
}

QPolygonF roundedAt(const Call& call) {
    return roundedOutline(boxArguments(call, 0), boxArguments(call, 2).size());
}

QPolygonF arcAt(const Call& call) {
    const int sweep = intArgument(call, 5);
    return sweep == 0 ? QPolygonF() : arcOutline(boxArguments(call, 0), intArgument(call, 4), sweep);
}

QPolygonF sliceAt(const Call& call) {
    return arcAt(call) << boxArguments(call, 0).center();
}

template <QPolygonF (*Outline)(const Call&)>
Value strokeShape(Call& call) {
    if (boxArguments(call, 0).size().isValid()) {
        drawnCanvas(call).stroke(Outline(call), displayOf(call).color());
    }
    return {};
}

template <QPolygonF (*Outline)(const Call&)>
Value fillShape(Call& call) {
    if (!boxArguments(call, 0).isEmpty()) {
        drawnCanvas(call).fill(Outline(call), displayOf(call).color());
    }
    return {};
}

Value fillRectangle(Call& call) {
    if (const QRectF box = boxArguments(call, 0); !box.isEmpty()) {
        drawnCanvas(call).fill(box, displayOf(call).color());
    }
    return {};
}

Value drawString(Call& call) {
    Canvas& canvas = drawnCanvas(call);
    canvas.drawText(pointArguments(call, 1) + QPointF(0, canvas.textAscent()), textArgument(call, 0));
    return {};
}

Value blit(Call& call) {
    Canvas& canvas = drawnCanvas(call);
    const QRectF wanted = boxArguments(call, 0);
    if (const QRectF source = wanted & QRectF({}, canvas.size()); !wanted.isEmpty() && !source.isEmpty()) {
        canvas.putImage(pointArguments(call, 4) + source.topLeft() - wanted.topLeft(), displayOf(call).grab(source));
    }
    return {};
}

void setGel(const Call& call, const QImage& image) {
    call.spend(image.sizeInBytes());
    displayOf(call).sprites().setGel(textArgument(call, 0), image);
}

Value grabGel(Call& call) {
    constexpr int longestSide = 4096;
    const int width = rangeArgument(call, 3, 1, longestSide, "a gel's width");
    const int height = rangeArgument(call, 4, 1, longestSide, "a gel's height");
    setGel(call, displayOf(call).grab({pointArguments(call, 1), QSize(width, height)}));
    return {};
}

Value loadGel(Call& call) {
    if (call.has(2)) {
        return grabGel(call);
    }
    setGel(call, decodeImage(imageFileArgument(call, 1)).convertToFormat(QImage::Format_ARGB32_Premultiplied));
    return {};
}

void foreseeLoadGel(CallSite& site) {
    if (!site.has(2)) {
        site.reads(1);
    }
}

const QImage& gelArgument(const Call& call) {
    return displayOf(call).sprites().gel(textArgument(call, 0));
}

Value drawGel(Call& call) {
    const QImage& gel = gelArgument(call);
    drawnCanvas(call).putImage(pointArguments(call, 1), gel);
    return {};
}

Value deleteGel(Call& call) {
    displayOf(call).sprites().removeGel(textArgument(call, 0));
    return {};
}

Value dressSprite(Call& call) {
    displayOf(call).sprites().dress(textArgument(call, 0), textArgument(call, 1));
    return repaint(call);
}

Value moveSprite(Call& call) {
    displayOf(call).sprites().move(textArgument(call, 0), pointArguments(call, 1));
    return repaint(call);
}

Value deleteSprite(Call& call) {
    displayOf(call).sprites().remove(textArgument(call, 0));
    return repaint(call);
}

Value spritesHit(Call& call) {
    const QString first = textArgument(call, 0);
    return displayOf(call).sprites().overlap(first, textArgument(call, 1)) ? 1 : 0;
}

QSize screenSize(const Call& call) {
    return phoneOf(call).screen().skin().screenSize;
}

QSizeF stringSize(const Call& call) {
    return displayOf(call).canvas().textSize(textArgument(call, 0));
}

} // namespace

std::vector<NativeFunction> graphicsFunctions() {
    return {
        {"PRINT(text)", "", print},
        {"CLS()", "", clearScreen},
        {"REPAINT()", "", repaint},
        {"RESET()", "", reset},
        {"SETCOLOR(red, green, blue)", "", setColor},
        {"PLOT(x, y)", "", plot},
        {"DRAWLINE(fromX, fromY, toX, toY)", "", drawLine},
        {"DRAWRECT(x, y, width, height)", "", strokeShape<rectangleAt>},
        {"FILLRECT(x, y, width, height)", "", fillRectangle},
        {"DRAWROUNDRECT(x, y, width, height, arcWidth, arcHeight)", "", strokeShape<roundedAt>},
        {"FILLROUNDRECT(x, y, width, height, arcWidth, arcHeight)", "", fillShape<roundedAt>},
        {"DRAWARC(x, y, width, height, start, sweep)", "", strokeShape<arcAt>},
        {"FILLARC(x, y, width, height, start, sweep)", "", fillShape<sliceAt>},
        {"DRAWSTRING(text, x, y)", "", drawString},
        {"BLIT(fromX, fromY, width, height, toX, toY)", "", blit},
        {"GELGRAB(gel, x, y, width, height)", "", grabGel},
        {"GELLOAD(gel, file) | GELLOAD(gel, x, y, width, height)", "", loadGel,
         withForecast(readsFile, foreseeLoadGel)},
        {"GELWIDTH(gel)", "", [](Call& call) -> Value { return gelArgument(call).width(); }},
        {"GELHEIGHT(gel)", "", [](Call& call) -> Value { return gelArgument(call).height(); }},
        {"DRAWGEL(gel, x, y)", "", drawGel},
        {"DELGEL(gel)", "", deleteGel},
        {"SPRITEGEL(sprite, gel)", "", dressSprite},
        {"SPRITEMOVE(sprite, x, y)", "", moveSprite},
        {"SPRITEHIT(one, other)", "", spritesHit},
        {"DELSPRITE(sprite)", "", deleteSprite},
        {"SCREENWIDTH()", "", [](Call& call) -> Value { return screenSize(call).width(); }},
        {"SCREENHEIGHT()", "", [](Call& call) -> Value { return screenSize(call).height(); }},
        {"ISCOLOR()", "", [](Call& /*call*/) -> Value { return 1; }},
        {"NUMCOLORS()", "", [](Call& /*call*/) -> Value { return 1 << 24; }},
        {"STRINGWIDTH(text)", "", [](Call& call) -> Value { return stringSize(call).width(); }},
        {"STRINGHEIGHT(text)", "", [](Call& call) -> Value { return stringSize(call).height(); }},
    };
}

} // namespace mshell::basic
