#include "engine/geometry/support.h"

#include <optional>

namespace estiva {
namespace {

/// The centre is outside the hull exactly when all contact corners lie in an open half-plane through it.
/// So a wedge is widened corner by corner until it would span half a turn.
bool hullHoldsCentre(const Box& box, std::span<const Box> contacts) {
    using Ray = std::array<double, 2>;
    const auto cross = [](const Ray& a, const Ray& b) { return a[0] * b[1] - a[1] * b[0]; };
    std::optional<Ray> right;
    Ray left{};
    for (const Box& contact : contacts)
        for (const Coord x : {contact.lo[0], contact.hi[0]})
            for (const Coord y : {contact.lo[1], contact.hi[1]}) {
                const Ray ray{static_cast<double>(2 * x - box.lo[0] - box.hi[0]),
                              static_cast<double>(2 * y - box.lo[1] - box.hi[1])};
                if (ray == Ray{})
                    return true;
                if (!right) {
                    right = left = ray;
                    continue;
                }
                const double fromRight = cross(*right, ray);
                const double toLeft = cross(ray, left);
                if (fromRight > 0 && toLeft < 0)
                    left = ray;
                else if (fromRight < 0 && toLeft > 0)
                    right = ray;
                else if (fromRight < 0 || toLeft < 0 ||
                         (fromRight == 0 && ray[0] * (*right)[0] + ray[1] * (*right)[1] < 0))
                    return true;
            }
    return false;
}

} // namespace

bool isSupported(const Box& box, std::span<const Box> contacts, double share) {
    double area = 0;
    for (const Box& contact : contacts)
        area += baseArea(contact);
    const double base = baseArea(box);
    if (area < share * base * (1 - 1e-12))
        return false;
    // More than half of the base cannot lie to one side of its centre.
    return area > base / 2 || hullHoldsCentre(box, contacts);
}

} // namespace estiva
