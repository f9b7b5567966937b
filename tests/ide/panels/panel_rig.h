#pragma once

#include "app/ide/panels/contacts/contact_directory.h"
#include "app/ide/panels/contacts/contacts_panel.h"
#include "app/ide/panels/messages/messages_panel.h"
#include "emulator/phone/phone.h"

#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTest>
#include <QToolButton>

namespace mshell::testing {

inline Contact cardWith(const std::map<QString, QString>& texts) {
    Contact contact;
    for (const auto& [key, text] : texts) {
        contact[FieldKey::parse(key)] = text;
    }
    return contact;
}

/// A MessagesPanel or a ContactsPanel alone in an active window, over an empty phone with a virtual clock.
template <class Panel>
struct PanelRig {
    /// `prepare` fills the phone before the panel opens.
    explicit PanelRig(const std::function<void(const PhoneStores&)>& prepare = {}) {
        if (prepare) {
            prepare(phone.stores());
        }
        open();
    }

    void open() {
        panel.reset();
        directory = std::make_unique<ContactDirectory>(phone.stores());
        if constexpr (std::is_same_v<Panel, MessagesPanel>) {
            panel = std::make_unique<Panel>(phone, *directory);
        } else {
            panel = std::make_unique<Panel>(phone.stores(), *directory);
        }
        panel->resize(1050, 250);
        panel->show();
        if (!QTest::qWaitForWindowActive(panel.get())) {
            qFatal("the panel does not become active");
        }
        model().catchUp();
        panel->setFocus();
    }

    template <class Type = QWidget>
    Type& find(const QString& name) const {
        auto* found = panel->template findChild<Type*>(name);
        if (found == nullptr) {
            qFatal("the panel has no `%s`", qPrintable(name));
        }
        return *found;
    }

    RecordView& view() const { return panel->view(); }
    RecordModel& model() const { return *static_cast<RecordModel*>(view().model()); }
    QString notice() const { return panel->notice().text(); }

    /// The texts of a column, joined by `|`.
    QString column(int number) const {
        QStringList texts;
        for (int row = 0; row < model().rowCount(); ++row) {
            texts << model().index(row, number).data().toString();
        }
        return texts.join(u'|');
    }

    /// These go to where the keyboard is.
    static QWidget* keyboard() {
        return QApplication::activePopupWidget() != nullptr ? QApplication::activePopupWidget()
                                                            : QApplication::focusWidget();
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const { QTest::keyClick(keyboard(), key, modifiers); }
    void type(const QString& text) const {
        for (const QChar character : text) {
            QTest::sendKeyEvent(QTest::Click, keyboard(), Qt::Key(character.toUpper().unicode()), character, {});
        }
    }
    void undo() const { press(Qt::Key_Z, Qt::ControlModifier); }
    void redo() const { press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier); }

    void click(const QString& name) const { QTest::mouseClick(&find(name), Qt::LeftButton); }
    void clickCell(int row, int column, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(view().viewport(), Qt::LeftButton, modifiers,
                          view().visualRect(model().index(row, column)).center());
    }
    /// Clicks a field, and types over its text.
    void fill(const QString& name, const QString& text) const {
        click(name);
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
    }

    void drop(const QStringList& paths) const {
        QMimeData data;
        QList<QUrl> urls;
        for (const QString& path : paths) {
            urls << QUrl::fromLocalFile(path);
        }
        data.setUrls(urls);
        QDragEnterEvent enter({20, 80}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(panel.get(), &enter);
        QDropEvent drop({20, 80}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(panel.get(), &drop);
    }

    Phone phone{{.folder = {}, .clock = Clock::Kind::Virtual}};
    ContactStore& contacts = phone.stores().contacts;
    MessageStore& messages = phone.stores().messages;
    std::unique_ptr<ContactDirectory> directory;
    std::unique_ptr<Panel> panel;
};

} // namespace mshell::testing
