#pragma once

#include "emulator/skin/pc_keyboard.h"

#include <QImage>
#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <memory>

namespace mshell {

class Screen;
class SkinArt;

/// Shows a Screen inside its skin, and turns mouse and keyboard into InputEvents. It never changes the screen itself,
/// and every press that it reports is followed by one release.
class PhoneWidget : public QWidget {
    Q_OBJECT

public:
    /// The zoom at which the phone fills the widget.
    static constexpr double fitZoom = 0;

    explicit PhoneWidget(QWidget* parent = nullptr);
    ~PhoneWidget() override;

    /// Null, like a screen that has been destroyed, leaves the widget empty. Throws SkinError if the skin's art is
    /// faulty, and then keeps the screen that it had.
    void setPhoneScreen(const Screen* screen);
    const Screen* phoneScreen() const;

    double zoom() const { return zoom_; }
    void setZoom(double zoom);

    /// Where a pixel of the phone's screen lies in the widget. It needs a screen, and so does keyCenter().
    QPoint mapFromScreen(QPoint pixel) const;
    /// Where a key lies in the widget, if the skin has it.
    std::optional<QPoint> keyCenter(KeyId id) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void input(const mshell::InputEvent& event);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// Where the body lies, in device pixels.
    struct Placement {
        QPoint origin;
        double scale;
    };

    Placement placement() const;
    QTransform bodyToWidget() const;
    QRect screenInBody() const;
    QPoint screenPixelAt(QPointF position) const;
    std::optional<KeyId> keyAt(QPointF position) const;
    QSize sizeAt(double zoom) const;

    void scheduleFrame();
    void showFrame();
    void drawFrame(QPainter& painter, const Placement& placement) const;
    void report(KeyId id, KeyAction action);
    void releaseMouse();
    void releaseAll();

    QPointer<const Screen> screen_;
    std::unique_ptr<SkinArt> art_;
    double zoom_ = fitZoom;

    /// Null when it must be rendered again.
    QImage frame_;
    QString frameTime_;
    QTimer frameTimer_;
    QTimer minuteTimer_;

    PcKeyboard keyboard_;
    std::optional<KeyId> clickedKey_;
    QTimer repeatTimer_;
    std::optional<QPoint> penPosition_;
    int wheelAngle_ = 0;
};

} // namespace mshell
