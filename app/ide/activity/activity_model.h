#pragma once

#include "emulator/phone/clock.h"

#include <QAbstractTableModel>
#include <QTimer>

#include <deque>

namespace mshell {

/// The latest things that happened, oldest first. Rows show a moment after they were added, many at a time.
class ActivityModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int mostRows = 10'000;

    enum class Kind { Message, Network, Device, Dialog, Sound, Refusal, Script };
    enum Column { Time, What, Detail, ColumnCount };
    static constexpr int kindRole = Qt::UserRole;

    explicit ActivityModel(const Clock& clock, QObject* parent = nullptr);

    static QString nameOf(Kind kind);

    void add(Kind kind, const QString& what, const QString& detail = {});
    void clear();

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Entry {
        /// The phone's local time.
        double time;
        Kind kind;
        QString what;
        QString detail;
    };

    void flush();

    const Clock& clock_;
    std::deque<Entry> entries_;
    std::deque<Entry> pending_;
    QTimer flushTimer_;
};

} // namespace mshell
