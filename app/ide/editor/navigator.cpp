#include "app/ide/editor/navigator.h"

#include "app/ide/editor/analyst.h"
#include "app/ide/editor/editor_look.h"
#include "app/ide/project/editor_tabs.h"

#include <QMouseEvent>

namespace mshell {

void Navigator::attach(Editor& editor) {
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
}

std::optional<Mention> Navigator::mentionAt(const Editor& editor, std::uint32_t offset) {
    const Insight* insight = analyst_.insightInto(editor);
    return insight != nullptr ? insight->mentionAt(offset) : std::nullopt;
}

void Navigator::goToDefinition() {
    const std::optional<Mention> mention = mentionAt(tabs_.current(), tabs_.current().cursorOffset());
    if (!mention) {
        Q_EMIT notice(tr("There is no known name at the cursor."));
    } else if (mention->symbol.declaration) {
        goTo(*mention->symbol.declaration);
    } else {
        Q_EMIT referenceWanted(mention->symbol);
    }
}

Navigator::Place Navigator::here() const {
    Editor& editor = tabs_.current();
    return {&editor, editor.file().path, editor.positionOf(editor.cursorOffset())};
}

Editor* Navigator::goTo(const Location& location) {
    const Place start = here();
    Editor* editor = start.editor;
    // Several editors with no file may have the same name.
    if (editor->sourcePath().toStdString() == location.source->path()) {
        editor->goTo(location.position());
    } else {
        editor = tabs_.goTo(location);
    }
    if (editor != nullptr && (editor != start.editor || here().position.line != start.position.line)) {
        back_.push_back(start);
        forward_.clear();
        Q_EMIT historyChanged();
    }
    return editor;
}

void Navigator::travel(std::vector<Place>& from, std::vector<Place>& to) {
    const Place start = here();
    for (Editor* editor = nullptr; editor == nullptr && !from.empty();) {
        const Place place = from.back();
        from.pop_back();
        const bool isOpen = tabs_.editors().contains(place.editor);
        editor = isOpen ? place.editor.data() : QFileInfo::exists(place.path) ? tabs_.open(place.path) : nullptr;
        if (editor != nullptr) {
            tabs_.setCurrentWidget(editor);
            editor->goTo(place.position);
            to.push_back(start);
        }
    }
    Q_EMIT historyChanged();
}

void Navigator::showLink(Editor& editor, std::optional<QPoint> pointer) {
    // Scintilla's number for the pointing hand, which its headers do not name.
    constexpr int handCursor = 8;
    const std::optional<std::uint32_t> offset = pointer ? editor.offsetAt(*pointer) : std::nullopt;
    const std::optional<Mention> mention = offset ? mentionAt(editor, *offset) : std::nullopt;
    const bool isLink = mention && *offset < mention->span.end;
    if (std::exchange(showsLink_, isLink) || isLink) {
        clearOverlay(editor, Overlay::Link);
        editor.SendScintilla(Editor::SCI_SETCURSOR, isLink ? handCursor : static_cast<int>(Editor::SC_CURSORNORMAL));
    }
    if (isLink) {
        addOverlay(editor, Overlay::Link, mention->span);
    }
}

bool Navigator::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyRelease || type == QEvent::FocusOut) {
        if (auto* editor = qobject_cast<Editor*>(watched)) {
            showLink(*editor, std::nullopt);
        }
        return false;
    }
    const bool isPress = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick;
    auto* editor = isPress || type == QEvent::MouseMove ? qobject_cast<Editor*>(watched->parent()) : nullptr;
    if (editor == nullptr) {
        return false;
    }
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    const bool mayFollow = mouse.modifiers() == Qt::ControlModifier && (isPress || mouse.buttons() == Qt::NoButton);
    showLink(*editor, mayFollow ? std::optional(mouse.pos()) : std::nullopt);
    if (mouse.button() == Qt::LeftButton && showsLink_) {
        showLink(*editor, std::nullopt);
        editor->goTo(editor->positionOf(editor->offsetAt(mouse.pos()).value_or(0)));
        goToDefinition();
    } else if (mouse.button() == Qt::BackButton) {
        goBack();
    } else if (mouse.button() == Qt::ForwardButton) {
        goForward();
    } else {
        return false;
    }
    return true;
}

} // namespace mshell
