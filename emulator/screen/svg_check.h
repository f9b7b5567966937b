#pragma once

#include <QString>

namespace mshell {

constexpr int mostSvgElements = 100'000;
constexpr int mostSvgDepth = 200;

enum class SvgVerdict { Sound, NoSvg, TooComplex };

/// Reads a file without drawing it. An element counts again for each `use` of it, by which a small file can stand for
/// more than could ever be drawn.
SvgVerdict checkSvg(const QString& path);

} // namespace mshell
