#pragma once

#include <QHash>
#include <QImage>

#include <vector>

namespace mshell::basic {

/// A program's gels, which are pictures with names, and its sprites, which show gels above the canvas in the order in
/// which they were made. A sprite keeps the picture that it was given, whatever becomes of that gel. Unknown names
/// and passed limits are Mobile BASIC's errors.
class Sprites {
public:
    static constexpr int mostNames = 10'000;
    static constexpr qint64 mostPixels = 4096 * 4096;

    void setGel(const QString& name, const QImage& image);
    const QImage& gel(const QString& name) const;
    void removeGel(const QString& name);

    /// Makes the sprite, in the top left corner, if there is none of that name.
    void dress(const QString& name, const QString& gelName);
    void move(const QString& name, QPoint topLeft);
    void remove(const QString& name);
    /// Whether their rectangles have a pixel in common.
    bool overlap(const QString& one, const QString& other) const;

    void drawOver(QImage& picture) const;

private:
    struct Sprite {
        QRectF area() const { return {topLeft, image.size()}; }

        QImage image;
        QPoint topLeft;
    };

    std::size_t indexOf(const QString& name) const;
    /// Counts a picture in place of another.
    void account(const QImage& before, const QImage& after);

    QHash<QString, QImage> gels_;
    std::vector<Sprite> sprites_;
    QHash<QString, std::size_t> indices_;
    /// How many gels and sprites share each picture, by its cache key.
    QHash<qint64, int> uses_;
    qint64 pixels_ = 0;
};

} // namespace mshell::basic
