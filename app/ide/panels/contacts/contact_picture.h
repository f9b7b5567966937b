#pragma once

#include <QToolButton>

namespace mshell {

/// Shows a contact's picture, and has a menu that chooses or removes it.
class ContactPicture : public QToolButton {
    Q_OBJECT

public:
    explicit ContactPicture(QWidget* parent);

    /// Takes the bytes of an image file, or none.
    void setPicture(const QByteArray& bytes);
    /// Reads an image file, and announces it as a phone would keep it: a JPEG of modest size.
    void load(const QString& path);
    static bool isPictureFile(const QString& path);

Q_SIGNALS:
    /// Empty if the picture is to be removed.
    void chosen(const QByteArray& bytes);
    void troubled(const QString& text);

private:
    void choose();
    void showPicture();

    QByteArray bytes_;
    QAction* remove_;
};

} // namespace mshell
