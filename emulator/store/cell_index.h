#pragma once

#include <QtGlobal>

#include <array>
#include <optional>
#include <unordered_set>
#include <vector>

namespace mshell {

/// Finds the nearest of many discs on the globe that covers a position.
///
/// It is a k-d tree over points on the unit sphere, where the poles and the date line are places like any other.
/// Each node knows the longest reach below it, so a search passes over what is too far to reach the position as well
/// as what is farther than its best find. An R*Tree in the database could only list all discs that cover the
/// position, and in a city those are thousands.
class CellIndex {
public:
    using Vector = std::array<double, 3>;

    /// Metres. It is the one with which QGeoCoordinate measures.
    static constexpr double earthRadius = 6371007.2;

    static Vector onUnitSphere(double latitude, double longitude);

    struct Disc {
        Disc(qint64 id, double latitude, double longitude, double metres);

        qint64 id;
        Vector centre;
        /// The square of the chord from the centre to the rim. Chords order points as distances on the surface do.
        double reach;
    };

    explicit CellIndex(std::vector<Disc> discs);

    // Edits are kept beside the tree, and slow each search a little until the index is built anew.
    void put(const Disc& disc);
    void erase(qint64 id);
    bool isWorthRebuilding() const;

    /// Of discs that are equally near, the one with the lowest id.
    std::optional<qint64> nearestCovering(double latitude, double longitude) const;
    /// For drawing: the discs whose centres lie in an area. Of a crowd that is less than `grain` metres across, one
    /// stands for all, so the work depends on the picture's size and not on the number of discs.
    std::vector<Disc> sample(const Disc& area, double grain) const;
    /// The discs that overlap an area or just miss it, unless they are more than `most`.
    std::optional<std::vector<Disc>> overlapping(const Disc& area, std::size_t most) const;

private:
    struct Node {
        Vector low;
        Vector high;
        double reach;
        qint64 lowestId;
    };
    /// A node and its discs. The children of node `n` are `2n + 1` and `2n + 2`, and each has half of the discs.
    struct Branch;
    struct Search;

    void build(const Branch& branch);
    void descend(const Branch& branch, Search& search) const;
    /// Visits the discs, passing over nodes that `enters` refuses. Of a node that `isCrowd` it visits only one.
    template <class Enters, class IsCrowd, class Visit>
    void walk(const Branch& branch, const Enters& enters, const IsCrowd& isCrowd, const Visit& visit) const;

    std::vector<Disc> discs_;
    std::vector<Node> nodes_;
    std::unordered_set<qint64> outdated_;
    std::vector<Disc> edited_;
};

} // namespace mshell
