#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/contact.h"

namespace mshell {

/// Fits the entry of a richer address book into a contact, which has one value for each key.
/// A number, email or web address whose key is taken moves to a free place, and what is left over goes into the note.
class ContactBuilder {
public:
    /// Remarks are made on `line`, where the entry starts.
    ContactBuilder(InputFile& file, int line) : file_(file), line_(line) {}

    /// Empty text is ignored. A birthday is read from its text, and a picture from base64.
    void add(FieldKey key, const QString& text);
    /// `words` are lower-case labels such as `work` and `fax`, which choose the key.
    void addNumber(const QStringList& words, const QString& number);
    /// The parts of an address stay together: in one place, or in the note.
    void addAddress(Place place, const std::map<ContactField, QString>& parts);
    void addToNote(const QString& label, const QString& text);
    /// Counts only if the entry has no name in parts.
    void setFullName(const QString& name) { fullName_ = name; }
    /// Wins over whatever else the entry says.
    void setExactly(FieldKey key, const QString& text) { exact_[key] = text; }

    /// Hands the contact over, or reports it as skipped if nothing is in it.
    void finish(const Sink<Contact>& sink);

private:
    void count();
    void addBirthday(const QString& text);
    void addPicture(const QString& base64);
    void placeSurplus(FieldKey key, const QString& text);

    InputFile& file_;
    int line_;
    int values_ = 0;
    Contact contact_;
    std::map<FieldKey, QString> exact_;
    QString fullName_;
    std::vector<std::pair<FieldKey, QString>> surplus_;
    QStringList notes_;
    QStringList leftOvers_;
};

Place placeFrom(const QStringList& words);

/// A field in the form that `ContactBuilder::add` reads. Empty if the contact lacks it.
QString exportedText(const Contact& contact, FieldKey key);

} // namespace mshell
