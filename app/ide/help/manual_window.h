#pragma once

#include <QDialog>

class QTextBrowser;

namespace mshell {

/// Shows the README and the pages under docs/, which are compiled in.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// `page` is a path in the source tree, and may end in `#` and the anchor of a heading.
    void showPage(const QString& page);

private:
    void follow(const QUrl& link);
    void dressPage();

    QTextBrowser* text_;
};

} // namespace mshell
