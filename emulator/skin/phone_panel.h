#pragma once

#include <QWidget>

class QComboBox;
class QToolBar;

namespace mshell {

class PhoneWidget;
class Screen;

/// The phone under a small toolbar for zoom and screenshots. It scrolls when it is zoomed beyond the room there is.
class PhonePanel : public QWidget {
    Q_OBJECT

public:
    explicit PhonePanel(QWidget* parent = nullptr);

    PhoneWidget& phone() const { return *phone_; }
    /// For the window to add to, such as a choice of models.
    QToolBar& toolBar() const { return *toolBar_; }

    /// As PhoneWidget::setPhoneScreen().
    void setPhoneScreen(const Screen* screen);
    /// Takes `PhoneWidget::fitZoom` or a factor that the toolbar offers, and fits the phone for any other.
    void setZoom(double zoom);

    QSize sizeHint() const override;

Q_SIGNALS:
    /// For a status bar: where a screenshot went.
    void notice(const QString& message);

private:
    void saveScreenshot();
    void copyScreenshot();
    void write(const QImage& image, const QString& path);

    PhoneWidget* phone_;
    QToolBar* toolBar_;
    QComboBox* zoomBox_;
};

} // namespace mshell
