#include "emulator/store/cell_index.h"

#include <QtMath>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace mshell {
namespace {

using Vector = CellIndex::Vector;

constexpr std::ptrdiff_t leafSize = 16;
constexpr std::size_t mostEdits = 4096;

double squaredDistanceToBox(const Vector& point, const Vector& low, const Vector& high) {
    double sum = 0;
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
        const double gap = point[axis] - std::clamp(point[axis], low[axis], high[axis]);
        sum += gap * gap;
    }
    return sum;
}

double squaredChord(double metres) {
    // Rounding must not leave out a position that lies on the rim.
    constexpr double slack = 1e-6;
    const double angle = (metres + slack) / CellIndex::earthRadius;
    return angle >= std::numbers::pi ? std::numeric_limits<double>::infinity() : std::pow(2 * std::sin(angle / 2), 2);
}

} // namespace

struct CellIndex::Branch {
    std::size_t node;
    std::ptrdiff_t begin;
    std::ptrdiff_t end;

    bool isLeaf() const { return end - begin <= leafSize; }
    std::ptrdiff_t middle() const { return begin + (end - begin) / 2; }
    Branch left() const { return {2 * node + 1, begin, middle()}; }
    Branch right() const { return {2 * node + 2, middle(), end}; }
};

struct CellIndex::Search {
    /// The squared distance, and the id that breaks a tie.
    using Rank = std::pair<double, qint64>;

    Vector position;
    std::optional<Rank> best;

    Rank rankOf(const Disc& disc) const { return {squaredDistanceToBox(position, disc.centre, disc.centre), disc.id}; }
    /// No disc below the node ranks better than this.
    Rank rankOf(const Node& node) const { return {squaredDistanceToBox(position, node.low, node.high), node.lowestId}; }
    bool isImprovedBy(const Rank& rank, double reach) const { return rank.first <= reach && (!best || rank < *best); }
};

Vector CellIndex::onUnitSphere(double latitude, double longitude) {
    // A place with several names must be one point, or rounding would decide ties.
    const double phi = qDegreesToRadians(latitude);
    const double lambda = qDegreesToRadians(longitude == -180 ? 180 : longitude);
    const double fromAxis = std::abs(latitude) == 90 ? 0 : std::cos(phi);
    return {fromAxis * std::cos(lambda), fromAxis * std::sin(lambda), std::sin(phi)};
}

CellIndex::Disc::Disc(qint64 id, double latitude, double longitude, double metres)
    : id(id), centre(onUnitSphere(latitude, longitude)), reach(squaredChord(metres)) {}

CellIndex::CellIndex(std::vector<Disc> discs) : discs_(std::move(discs)) {
    if (!discs_.empty()) {
        build({0, 0, std::ssize(discs_)});
    }
}

void CellIndex::build(const Branch& branch) {
    const auto first = discs_.begin() + branch.begin;
    const auto last = discs_.begin() + branch.end;
    Node node{first->centre, first->centre, first->reach, first->id};
    for (auto disc = first; disc != last; ++disc) {
        for (std::size_t axis = 0; axis < node.low.size(); ++axis) {
            node.low[axis] = std::min(node.low[axis], disc->centre[axis]);
            node.high[axis] = std::max(node.high[axis], disc->centre[axis]);
        }
        node.reach = std::max(node.reach, disc->reach);
        node.lowestId = std::min(node.lowestId, disc->id);
    }
    nodes_.resize(std::max(nodes_.size(), branch.node + 1));
    nodes_[branch.node] = node;
    if (branch.isLeaf()) {
        return;
    }
    const std::size_t widest = std::max({0, 1, 2}, [&](int left, int right) {
        return node.high[left] - node.low[left] < node.high[right] - node.low[right];
    });
    std::nth_element(first, discs_.begin() + branch.middle(), last, [widest](const Disc& left, const Disc& right) {
        return left.centre[widest] < right.centre[widest];
    });
    build(branch.left());
    build(branch.right());
}

void CellIndex::put(const Disc& disc) {
    erase(disc.id);
    edited_.push_back(disc);
}

void CellIndex::erase(qint64 id) {
    if (!outdated_.insert(id).second) {
        std::erase_if(edited_, [id](const Disc& disc) { return disc.id == id; });
    }
}

bool CellIndex::isWorthRebuilding() const {
    return outdated_.size() > mostEdits;
}

std::optional<qint64> CellIndex::nearestCovering(double latitude, double longitude) const {
    Search search{onUnitSphere(latitude, longitude)};
    for (const Disc& disc : edited_) {
        if (const auto rank = search.rankOf(disc); search.isImprovedBy(rank, disc.reach)) {
            search.best = rank;
        }
    }
    if (!discs_.empty()) {
        descend({0, 0, std::ssize(discs_)}, search);
    }
    return search.best ? std::optional(search.best->second) : std::nullopt;
}

void CellIndex::descend(const Branch& branch, Search& search) const {
    if (branch.isLeaf()) {
        for (std::ptrdiff_t index = branch.begin; index < branch.end; ++index) {
            const Disc& disc = discs_[index];
            const auto rank = search.rankOf(disc);
            if (search.isImprovedBy(rank, disc.reach) && !outdated_.contains(disc.id)) {
                search.best = rank;
            }
        }
        return;
    }
    const auto ranked = [&](const Branch& child) { return std::pair(search.rankOf(nodes_[child.node]), child); };
    std::array children{ranked(branch.left()), ranked(branch.right())};
    if (children[1].first < children[0].first) {
        std::swap(children[0], children[1]);
    }
    for (const auto& [rank, child] : children) {
        if (search.isImprovedBy(rank, nodes_[child.node].reach)) {
            descend(child, search);
        }
    }
}

template <class Enters, class IsCrowd, class Visit>
void CellIndex::walk(const Branch& branch, const Enters& enters, const IsCrowd& isCrowd, const Visit& visit) const {
    if (branch.begin == branch.end || !enters(nodes_[branch.node])) {
        return;
    }
    const bool isOneEnough = isCrowd(nodes_[branch.node]);
    if (!isOneEnough && !branch.isLeaf()) {
        walk(branch.left(), enters, isCrowd, visit);
        walk(branch.right(), enters, isCrowd, visit);
        return;
    }
    for (std::ptrdiff_t index = branch.begin; index < branch.end; ++index) {
        if (!outdated_.contains(discs_[index].id)) {
            visit(discs_[index]);
            if (isOneEnough) {
                return;
            }
        }
    }
}

std::vector<CellIndex::Disc> CellIndex::sample(const Disc& area, double grain) const {
    std::vector<Disc> found;
    const auto touches = [&](const Vector& low, const Vector& high) {
        return squaredDistanceToBox(area.centre, low, high) <= area.reach;
    };
    const auto visit = [&](const Disc& disc) {
        if (touches(disc.centre, disc.centre)) {
            found.push_back(disc);
        }
    };
    const auto isCrowd = [across = squaredChord(grain)](const Node& node) {
        return squaredDistanceToBox(node.low, node.high, node.high) < across;
    };
    walk(
        {0, 0, std::ssize(discs_)}, [&](const Node& node) { return touches(node.low, node.high); }, isCrowd, visit);
    std::ranges::for_each(edited_, visit);
    return found;
}

std::optional<std::vector<CellIndex::Disc>> CellIndex::overlapping(const Disc& area, std::size_t most) const {
    std::vector<Disc> found;
    const auto touches = [&, radius = std::sqrt(area.reach)](const Vector& low, const Vector& high, double reach) {
        return found.size() <= most &&
               std::sqrt(squaredDistanceToBox(area.centre, low, high)) <= radius + std::sqrt(reach);
    };
    const auto visit = [&](const Disc& disc) {
        if (touches(disc.centre, disc.centre, disc.reach)) {
            found.push_back(disc);
        }
    };
    walk(
        {0, 0, std::ssize(discs_)}, [&](const Node& node) { return touches(node.low, node.high, node.reach); },
        [](const Node& /*node*/) { return false; }, visit);
    std::ranges::for_each(edited_, visit);
    return found.size() <= most ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace mshell
