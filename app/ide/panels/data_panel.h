#pragma once

#include "app/ide/panels/edit_history.h"
#include "app/ide/panels/file_transfer.h"
#include "app/ide/panels/notice_bar.h"
#include "app/ide/panels/record_view.h"

class QBoxLayout;
class QLineEdit;
class QSplitter;

namespace mshell {

/// What the panels of messages, contacts and cells share: a table of one store's records under a row of tools that
/// search, add, delete, undo, import and export. Files can be dropped on it. While the keyboard is in the panel, its
/// keys come before those of the window's menus.
class DataPanel : public QWidget {
    Q_OBJECT

public:
    ~DataPanel() override;

    RecordView& view() const { return *view_; }
    EditHistory& history() const { return *history_; }
    NoticeBar& notice() const { return *notice_; }

    virtual void importFiles(const QStringList& paths);
    /// Selects these records, and gives up a search that hides the first.
    void reveal(const QList<RecordId>& ids);

protected:
    DataPanel(const PhoneStores& stores, DataKind kind, QWidget* parent);

    /// To be called once, by the constructor.
    void setRecords(RecordModel& records);
    /// Puts a widget at the right of the tools and the table.
    void addSideWidget(QWidget* widget, int stretch);
    /// Where the keyboard goes when the panel is given it. At first that is the table.
    void setFirstFocus(QWidget* widget) { firstFocus_ = widget; }
    /// Puts a widget after the search field.
    void addTool(QWidget* widget);
    /// Adds an entry to the table's context menu. It is enabled while rows are selected, and its key works in the
    /// table.
    QAction* addRowAction(const QString& text, const QKeySequence& key, const std::function<void()>& act);

    /// Both go through `history()`.
    virtual void addRecord() = 0;
    virtual void removeRecords(const QList<RecordId>& ids) = 0;

    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addSearch();
    void addButtons();
    QAction* addButton(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                       const std::function<void()>& act);
    QAction* actionFor(const QKeyEvent& key) const;
    void removeSelected();
    void step(void (QUndoStack::*undoOrRedo)());
    void showState();

    DataKind kind_;
    RecordModel* records_ = nullptr;
    EditHistory* history_;
    QSplitter* splitter_;
    QLineEdit* search_;
    RecordView* view_;
    NoticeBar* notice_;
    QLabel* count_;
    QBoxLayout* tools_;
    FileTransfer transfer_;
    QTimer searchDelay_;
    QWidget* firstFocus_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    QList<QAction*> panelActions_;
    QList<QAction*> rowActions_;
};

} // namespace mshell
