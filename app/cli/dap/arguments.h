#pragma once

#include "emulator/phone/phone_error.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace mshell::dap {

/// An object of a request, checked as it is read. A member that is of the wrong type, or is missing and has no
/// fallback, throws UserError. Null counts as missing.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(mshell::dap::Arguments)

public:
    explicit Arguments(QJsonObject object) : object_(std::move(object)) {}

    bool has(const QString& key) const { return !object_[key].isUndefined() && !object_[key].isNull(); }
    bool isList(const QString& key) const { return object_[key].isArray(); }
    /// A string, or the digits of a number.
    QString textOrNumber(const QString& key) const {
        return object_[key].isDouble() ? QString::number(object_[key].toDouble()) : text(key);
    }

    QString text(const QString& key, const std::optional<QString>& fallback = {}) const {
        return !has(key) && fallback ? *fallback : expect(key, object_[key].isString(), tr("a string")).toString();
    }
    /// Never negative.
    int number(const QString& key, std::optional<int> fallback = {}) const {
        return !has(key) && fallback ? *fallback
                                     : expect(key, object_[key].toInt(-1) >= 0, tr("a whole number from 0 on")).toInt();
    }
    bool flag(const QString& key, bool fallback) const {
        return has(key) ? expect(key, object_[key].isBool(), tr("true or false")).toBool() : fallback;
    }
    /// Empty if it is missing.
    Arguments object(const QString& key) const {
        return Arguments(expect(key, !has(key) || object_[key].isObject(), tr("an object")).toObject());
    }
    /// Each element, as the only member of an object and under the list's key. Empty if it is missing.
    std::vector<Arguments> list(const QString& key) const {
        std::vector<Arguments> elements;
        for (const auto& element : expect(key, !has(key) || isList(key), tr("an array")).toArray()) {
            elements.emplace_back(QJsonObject{{key, element}});
        }
        return elements;
    }

private:
    QJsonValue expect(const QString& key, bool isRight, const QString& wanted) const {
        if (!isRight) {
            throw UserError((has(key) ? tr("`%1` must be %2") : tr("`%1` is missing; it is %2")).arg(key, wanted));
        }
        return object_[key];
    }

    QJsonObject object_;
};

} // namespace mshell::dap
