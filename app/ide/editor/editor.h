#pragma once

#include "app/ide/project/text_file.h"
#include "interpreter/vm/diagnostic.h"

#include <Qsci/qsciscintilla.h>

#include <functional>
#include <optional>

namespace mshell {

/// Edits one file, and keeps its encoding and line ends. Offsets count bytes of UTF-8, as Scintilla's positions do.
/// Features attach from outside, and share Scintilla so:
///
///                margins   markers        indicators
///     editor     0, 2      10-19, 25-31   8-19
///     debugger   1         0-9
///     search                              20-23
class Editor : public QsciScintilla {
    Q_OBJECT

public:
    /// Returns rich text about the character at an offset, or nothing.
    using HoverProvider = std::function<QString(long offset)>;

    explicit Editor(QWidget* parent = nullptr);

    /// Gives an editor that has no file its text, and a name to suggest for it.
    void setContents(const std::string& utf8, const QString& suggestedName = {});
    /// Changes only what differs, as one undo step, so the cursor, the scrolling and the lines' markers stay.
    void replaceText(std::string_view utf8);
    void replaceSpan(Span span, std::string_view utf8);
    std::string contents() const { return std::string(view()); }
    /// Good until the text changes.
    std::string_view view(Span span) const;
    std::string_view view() const { return view({0, static_cast<std::uint32_t>(length())}); }
    /// Its text has been loaded from this file or saved to it, or the file has moved.
    void setFile(const TextFile& file);

    const TextFile& file() const { return file_; }
    /// The file's name, or a stand-in.
    QString displayName() const;
    /// What a Source with this text is called: the file's path, or the stand-in.
    QString sourcePath() const { return file_.path.isEmpty() ? displayName() : file_.path; }

    std::uint32_t cursorOffset() const { return SendScintilla(SCI_GETCURRENTPOS); }
    void setCursorOffset(std::size_t offset);
    std::uint32_t offsetOf(Position position) const;
    Position positionOf(std::uint32_t offset) const;
    /// Lines count from 0 here, as in Scintilla.
    int lineAt(std::uint32_t offset) const { return SendScintilla(SCI_LINEFROMPOSITION, static_cast<long>(offset)); }
    /// Without its line end.
    Span lineSpan(int line) const;
    /// Of the character at this point of the viewport, if there is one.
    std::optional<std::uint32_t> offsetAt(QPoint point) const;
    /// In the viewport. The span lies in one line.
    QRect rectOf(Span span) const;

    /// Writes the message below its line, until the text changes.
    void showError(const Diagnostic& error);
    void clearErrors();
    void goTo(Position position);
    void goToCharacter(qint64 index);

    /// It is asked first, and the help only if it has nothing to say.
    void setHoverProvider(HoverProvider provider) { hoverProvider_ = std::move(provider); }
    void setHelpProvider(HoverProvider provider) { helpProvider_ = std::move(provider); }

Q_SIGNALS:
    void fileChanged();
    /// The editor has taken the colours of a new palette.
    void lookChanged();
    /// Something for the status bar.
    void notice(const QString& text);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void fitLineNumbers();
    void noteNumbering(bool hadRoom);
    void showHover(QPoint point);

    TextFile file_;
    QString suggestedName_;
    HoverProvider hoverProvider_;
    HoverProvider helpProvider_;
    bool hasErrors_ = false;
};

} // namespace mshell
