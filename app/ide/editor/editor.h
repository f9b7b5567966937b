#pragma once

#include "app/ide/project/text_file.h"
#include "interpreter/vm/diagnostic.h"

#include <Qsci/qsciscintilla.h>

namespace mshell {

/// Edits one file. It keeps the file's encoding and line ends, and shows errors in place until the text changes.
class Editor : public QsciScintilla {
    Q_OBJECT

public:
    explicit Editor(QWidget* parent = nullptr);

    /// Throws UserError.
    void load(const QString& path);
    /// Gives an editor that has no file its text, and a name to suggest for it.
    void setContents(const std::string& utf8, const QString& suggestedName = {});
    std::string contents() const;
    /// Throws as TextFile::save does, and then keeps the path and the format that it had.
    void saveAs(const TextFile& file);

    const TextFile& file() const { return file_; }
    /// The file's name, or a stand-in.
    QString displayName() const;

    /// Underlines the place, and writes the message below its line.
    void showError(const Diagnostic& error);
    void clearErrors();
    void goTo(Position position);
    void goToCharacter(qint64 index);

Q_SIGNALS:
    void fileChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitLineNumbers();
    long offsetOf(Position position) const;

    TextFile file_;
    QString suggestedName_;
    bool hasErrors_ = false;
};

} // namespace mshell
