#include "emulator/modules/binding.h"
#include "emulator/screen/image_file.h"
#include "interpreter/vm/operations.h"

#include <QPolygonF>

namespace mshell {
namespace {

struct IconObject : NativeObject {
    explicit IconObject(Icon picture) : icon(std::move(picture)) {}
    std::string_view typeName() const override { return "icon"; }
    std::size_t weight() const { return icon.image().sizeInBytes(); }

    Icon icon;
};

Canvas& canvasOf(const Call& call) {
    Canvas& canvas = Script::of(call).view().canvas();
    // Any call may touch every pixel.
    call.spend(canvas.pixelCount() / 16);
    return canvas;
}

QPointF pointAt(const Call& call, int index) {
    return {call.number(index), call.number(index + 1)};
}

QSizeF sizeAt(const Call& call, int index) {
    return {call.number(index), call.number(index + 1)};
}

Value sizeValue(const Call& call, QSizeF size) {
    return tupleOf(call, {size.width(), size.height()});
}

Rgb rgbOf(Value value) {
    return operations::bitsOf(numberOf(value)) & 0xffffff;
}

Rgb colorArgument(const Call& call, int index) {
    if (!call[index].isArray()) {
        return rgbOf(call.number(index));
    }
    const Array& parts = call.array(index);
    if (parts.length() != 3) {
        throwError(Error::ErrArgument, "a colour is 0xrrggbb, or [red, green, blue] with each from 0 to 1");
    }
    return rgbFromIntensities(numberOf(parts[0]), numberOf(parts[1]), numberOf(parts[2]));
}

Value colorValue(const Call& call, Rgb color) {
    return tupleOf(call, {qRed(color) / 255.0, qGreen(color) / 255.0, qBlue(color) / 255.0});
}

/// One pixel, one row or a matrix.
PixelRows pixelsArgument(const Call& call, int index) {
    const Value argument = call[index];
    if (!argument.isArray()) {
        return {{rgbOf(call.number(index))}};
    }
    const Array& outer = *argument.asArray();
    PixelRows rows;
    std::size_t count = 0;
    for (const Value row : outer.length() > 0 && outer[0].isArray() ? outer.elements() : std::span(&argument, 1)) {
        const std::span<const Value> pixels = arrayOf(row).elements();
        count += std::max<std::size_t>(pixels.size(), 1);
        if (count > maxImagePixels) {
            throwError(Error::ErrTooBig, QString("a picture may have %1 pixels").arg(maxImagePixels));
        }
        std::ranges::transform(pixels, std::back_inserter(rows.emplace_back()), rgbOf);
    }
    call.spend(count);
    return rows;
}

Value bg(Call& call) {
    Rgb& color = canvasOf(call).style().background;
    return colorValue(call, std::exchange(color, call.has(0) ? colorArgument(call, 0) : color));
}

template <std::optional<Rgb> Canvas::Style::*Tool>
Value tool(Call& call) {
    std::optional<Rgb>& color = canvasOf(call).style().*Tool;
    const Value before = color ? colorValue(call, *color) : Value::boolean(false);
    if (call.has(0)) {
        color = call[0].isFalse() ? std::nullopt : std::optional(colorArgument(call, 0));
    }
    return before;
}

Value font(Call& call) {
    FontSpec& current = canvasOf(call).style().font;
    return fontValue(call, std::exchange(current, call.has(0) ? fontArgument(call, 0, current) : current));
}

Value scale(Call& call) {
    bool& isScaled = canvasOf(call).style().isScaled;
    return Value::boolean(std::exchange(isScaled, call.has(0) ? call.boolean(0) : isScaled));
}

Value full(Call& call) {
    Canvas& canvas = canvasOf(call);
    if (call.has(0)) {
        canvas.style().isFullScreen = call.boolean(0);
    }
    return sizeValue(call, canvas.viewSize());
}

template <void (Canvas::*Function)()>
Value onCanvas(Call& call) {
    (canvasOf(call).*Function)();
    return {};
}

Value circle(Call& call) {
    canvasOf(call).drawEllipse(pointAt(call, 0), {call.number(2), call.number(2)});
    return {};
}

Value ellipse(Call& call) {
    if (call.has(4)) {
        canvasOf(call).drawArc(pointAt(call, 0), sizeAt(call, 2), call.number(4), call.number(5));
    } else {
        canvasOf(call).drawEllipse(pointAt(call, 0), sizeAt(call, 2));
    }
    return {};
}

Value line(Call& call) {
    canvasOf(call).drawLine(pointAt(call, 0), pointAt(call, 2));
    return {};
}

Value rect(Call& call) {
    canvasOf(call).drawRect(pointAt(call, 0), sizeAt(call, 2));
    return {};
}

Value poly(Call& call) {
    const Array& xs = call.array(0);
    const Array& ys = call.array(1);
    if (xs.length() != ys.length()) {
        throwError(Error::ErrArgument,
                   QString("there are %1 x and %2 y coordinates").arg(xs.length()).arg(ys.length()));
    }
    QPolygonF points;
    for (std::uint32_t position = 0; position < xs.length(); ++position) {
        points << QPointF(numberOf(xs[position]), numberOf(ys[position]));
    }
    constexpr std::size_t workPerEdge = 500;
    call.spend(points.size() * workPerEdge);
    canvasOf(call).drawPolygon(points);
    return {};
}

Value text(Call& call) {
    using enum Canvas::Direction;
    const double direction = call.number(3);
    canvasOf(call).drawText(pointAt(call, 0), textArgument(call, 2),
                            direction > 0 ? Up : (direction < 0 ? Down : Across));
    return {};
}

Value getPixels(Call& call) {
    const Canvas& canvas = canvasOf(call);
    if (!call.has(2)) {
        return canvas.pixel(pointAt(call, 0));
    }
    const PixelRows rows =
        canvas.pixels(pointAt(call, 0), call.number(2), call.has(3) ? std::optional(call.number(3)) : std::nullopt);
    if (!call.has(3)) {
        return listOf(call, rows.empty() ? std::vector<Rgb>() : rows.front());
    }
    Array* matrix = Array::create(call.heap(), rows.size());
    for (const std::vector<Rgb>& row : rows) {
        matrix->append(call.heap(), listOf(call, row));
    }
    return matrix;
}

Value put(Call& call) {
    const QPointF position = pointAt(call, 0);
    if (call[2].isNative()) {
        canvasOf(call).putIcon(position, call.native<IconObject>(2).icon);
    } else if (call[2].isArray()) {
        canvasOf(call).putPixels(position, pixelsArgument(call, 2));
    } else {
        canvasOf(call).putPixel(position, colorArgument(call, 2));
    }
    return {};
}

Icon iconFromArguments(const Call& call) {
    if (call[0].isNative()) {
        if (call.has(1)) {
            throwError(Error::ExcWrongParamCount, "a copy of an icon takes no second argument");
        }
        return call.native<IconObject>(0).icon;
    }
    if (!call[0].isString() && call[1].isArray()) {
        return Icon::fromPixels(pixelsArgument(call, 0), pixelsArgument(call, 1));
    }
    const auto transparent = call[1].isNull() ? std::nullopt : std::optional(colorArgument(call, 1));
    return call[0].isString() ? Icon::decode(imageFileArgument(call, 0), transparent)
                              : Icon::fromPixels(pixelsArgument(call, 0), transparent);
}

Value icon(Call& call) {
    auto object = std::make_unique<IconObject>(iconFromArguments(call));
    const std::size_t weight = object->weight();
    call.spend(weight);
    return Native::create(call.heap(), std::move(object), weight);
}

Value save(Call& call) {
    Phone& phone = phoneOf(call);
    const PhonePath path = writablePath(call, 0);
    const ImageFormat format = imageFormatFor(path.name());
    if (format == ImageFormat::Png && phone.isSonyEricsson()) {
        throwError(Error::ErrNotSupported, "UIQ phones cannot save PNG");
    }
    const Canvas& canvas = canvasOf(call);
    const QImage image = call.has(1) ? canvas.image(pointAt(call, 1), sizeAt(call, 3)) : canvas.image();
    call.spend(image.sizeInBytes());
    phone.files().writeWhole(path, encodeImage(image, format));
    return {};
}

void foreseeSave(CallSite& site) {
    site.writes(0);
    const auto isPng = [](const std::u16string& path) { return toQString(path).endsWith(".png", Qt::CaseInsensitive); };
    site.limitedIf(site.isOnSonyEricsson() && (site[0].mayBe<std::u16string>(isPng) || !site[0].beginnings.empty()),
                   "Sony Ericsson phones throw ErrNotSupported for a PNG file");
}

void foreseeFull(CallSite& site) {
    site.limitedIf(site.isOnSonyEricsson() && site[0].mayBe<bool>(std::identity()),
                   "on Sony Ericsson phones only the jog dial opens the menu of a full screen");
}

Value show(Call& call) {
    canvasOf(call).show(call.has(0) ? std::optional(pointAt(call, 0)) : std::nullopt);
    return {};
}

Value iconSize(Call& call, const Canvas& canvas) {
    auto& object = call.native<IconObject>(0);
    const QSizeF before = canvas.iconSize(object.icon);
    if (call.has(2)) {
        canvas.resizeIcon(object.icon, sizeAt(call, 1));
    } else if (call.has(1)) {
        object.icon.resize(QSizeF(object.icon.size()) * call.number(1));
    }
    call.spend(call.has(1) ? object.weight() : 0);
    call[0].asNative()->setWeight(call.heap(), object.weight());
    return sizeValue(call, before);
}

Value size(Call& call) {
    Canvas& canvas = canvasOf(call);
    if (call.count() == 1 && !call[0].isNative()) {
        return sizeValue(call, canvas.textSize(textArgument(call, 0)));
    }
    if (call[0].isNative() || call.has(2)) {
        return iconSize(call, canvas);
    }
    const QSizeF before = canvas.size();
    if (call.has(0)) {
        canvas.resize(sizeAt(call, 0));
    }
    return sizeValue(call, before);
}

} // namespace

NativeModule graphModule() {
    return {
        "graph",
        languageVersion,
        "Drawing on a canvas, which appears at `graph.show`. A colour is `0xrrggbb`, or three intensities from 0 to 1.",
        {
            {"bg() | bg(color)", "Returns the background colour, and with `color` then changes it.", bg},
            {"brush() | brush(color)",
             "Returns the colour that fills shapes, or false, and with `color` then changes it.",
             tool<&Canvas::Style::brush>},
            {"circle(x, y, diameter)", "Draws the circle inside the square with this corner.", circle},
            {"clear()", "Leaves only the background.", onCanvas<&Canvas::clear>},
            {"ellipse(x, y, w, h) | ellipse(x, y, w, h, alpha, beta)",
             "Draws the ellipse inside a rectangle. Between two angles it is a slice, or with no brush an arc.",
             ellipse},
            {"font() | font(font)", "Returns the font of `graph.text`, and with `font` then changes it.", font},
            {"full() | full(enabled)",
             "Lets the view cover the whole screen or only the console, and returns its size.",
             full,
             {.forecast = foreseeFull}},
            {"get(x, y) | get(x, y, w) | get(x, y, w, h)", "The colour of a pixel, of a row of them, or of a matrix.",
             getPixels},
            {"hide()", "Shows the console again.", onCanvas<&Canvas::hide>},
            {"icon(source, transparent=null)",
             "An icon from a file, from pixels or from another icon. `transparent` is a colour, or a mask in which "
             "black is.",
             icon, readsFile},
            {"line(x1, y1, x2, y2)", "Draws a line, with both its ends.", line},
            {"pen() | pen(color)", "Returns the colour of lines and text, or false, and with `color` then changes it.",
             tool<&Canvas::Style::pen>},
            {"poly(x, y)", "Draws the closed polygon with these two arrays of coordinates.", poly},
            {"put(x, y, pixels)", "Sets a pixel, a row or a matrix of them, or draws an icon.", put},
            {"rect(x, y, w, h)", "Draws a rectangle, with its far edges.", rect},
            {"save(path) | save(path, x, y, w, h)", "Saves the canvas, or a part, as `.gif`, `.jpg` or `.png`.", save,
             withForecast(writesFile, foreseeSave)},
            {"scale() | scale(scaled)",
             "Returns whether the unit is the canvas's shorter side with y upwards, and with `scaled` then changes it.",
             scale},
            {"show() | show(x, y)", "Puts the canvas on the screen, with this point in the view's corner.", show},
            {"size() | size(icon) | size(text) | size(w, h) | size(icon, scale) | size(icon, w, h)",
             "Returns the size of the canvas, an icon or a text, and with numbers then resizes the canvas or the icon.",
             size},
            {"text(x, y, text, direction=0)", "Writes a text whose baseline starts here.", text},
        },
        {
            {"black", double{0x000000}, "A colour."},
            {"white", double{0xffffff}, "A colour."},
            {"red", double{0xff0000}, "A colour."},
            {"green", double{0x00ff00}, "A colour."},
            {"blue", double{0x0000ff}, "A colour."},
            {"yellow", double{0xffff00}, "A colour."},
            {"cyan", double{0x00ffff}, "A colour."},
            {"magenta", double{0xff00ff}, "A colour."},
            {"up", 1.0, "Text that runs upwards."},
            {"down", -1.0, "Text that runs downwards."},
        }};
}

} // namespace mshell
