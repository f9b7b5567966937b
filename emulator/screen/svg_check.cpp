#include "emulator/screen/svg_check.h"

#include <QFile>
#include <QMultiHash>
#include <QXmlStreamReader>

#include <algorithm>
#include <vector>

namespace mshell {
namespace {

/// Which elements draw which. They are numbered in the file's order.
class SvgOutline {
public:
    void open(const QXmlStreamReader& xml) {
        const std::size_t number = elements_.size();
        Element& element = elements_.emplace_back();
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            if (attribute.name() == u"id") {
                byId_.insert(attribute.value().toString(), number);
            } else if (attribute.name() == u"href" && xml.name() == u"use") {
                element.used << attribute.value().mid(1).toString();
            }
        }
        if (!open_.empty()) {
            elements_[open_.back()].children.push_back(number);
        }
        open_.push_back(number);
    }

    void close() { open_.pop_back(); }
    bool wantsMore() const { return !open_.empty() && elements_.size() <= mostSvgElements; }

    bool fits(std::size_t number, int depth, int& budget) const {
        const auto partFits = [&](std::size_t part) { return fits(part, depth + 1, budget); };
        const auto usedFits = [&](const QString& id) { return std::ranges::all_of(byId_.values(id), partFits); };
        return --budget >= 0 && depth <= mostSvgDepth && std::ranges::all_of(elements_[number].children, partFits) &&
               std::ranges::all_of(elements_[number].used, usedFits);
    }

private:
    struct Element {
        std::vector<std::size_t> children;
        QStringList used;
    };

    std::vector<Element> elements_;
    QMultiHash<QString, std::size_t> byId_;
    std::vector<std::size_t> open_;
};

} // namespace

SvgVerdict checkSvg(const QString& path) {
    QFile file(path);
    QXmlStreamReader xml(&file);
    if (!file.open(QIODevice::ReadOnly) || !xml.readNextStartElement() || xml.name() != u"svg") {
        return SvgVerdict::NoSvg;
    }
    SvgOutline outline;
    outline.open(xml);
    while (outline.wantsMore() && xml.readNext() != QXmlStreamReader::Invalid) {
        if (xml.isStartElement()) {
            outline.open(xml);
        } else if (xml.isEndElement()) {
            outline.close();
        }
    }
    if (xml.hasError()) {
        return SvgVerdict::NoSvg;
    }
    int budget = mostSvgElements;
    return outline.fits(0, 1, budget) ? SvgVerdict::Sound : SvgVerdict::TooComplex;
}

} // namespace mshell
