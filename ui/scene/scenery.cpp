#include "ui/scene/scenery.h"

#include "ui/scene/annotations.h"
#include "ui/scene/palette.h"

#include <cmath>
#include <numbers>

namespace estiva {
namespace {

/// A round length in the list's unit that gives a few lines across the bin.
float gridStep(const QVector3D& size, LengthUnit unit) {
    const bool imperial = unit == LengthUnit::Inch || unit == LengthUnit::Foot;
    const float least = std::max(std::min(size.x(), size.y()) / 6, std::max(size.x(), size.y()) / 40);
    const float base = !imperial ? 1 : toScene(oneOf(least > 0.13F ? LengthUnit::Foot : LengthUnit::Inch));
    const float decade = base * std::pow(10.F, std::floor(std::log10(least / base)));
    for (const float factor : {1.F, 2.F, 5.F})
        if (decade * factor >= least)
            return decade * factor;
    return decade * 10;
}

class SceneryMaker {
public:
    SceneryMaker(const Camera& camera, const SceneTheme& theme) : camera_(camera), theme_(theme) {}

    void addBin(const SceneBin& bin, LengthUnit unit) {
        // In an overview of many bins the fine lines would run together.
        const bool large = bin.body().size().length() > 120 * camera_.pixelSize(bin.origin);
        if (large)
            addShadow(bin);
        if (bin.type.deck) {
            outline(bin.space(), translucent(theme_.frame, 130), 1);
        } else {
            if (bin.type.axles)
                addAxles(bin);
            addShell(bin, large ? std::optional(gridStep(bin.space().size(), unit)) : std::nullopt);
        }
        if (bin.type.sideLoading)
            outline(bin.space().face({1, true}), theme_.door, large ? 3 : 1.5F);
        else if (bin.type.door)
            addDoor(bin.space(), *bin.type.door, large ? 3 : 1.5F);
        if (bin.cut)
            addCuts(bin.space(), *bin.cut);
    }

    void addVolume(const Volume& volume) {
        const QColor color = colorOf(volume.kind);
        const int alpha = volume.kind == VolumeKind::Waste ? 120 : 40;
        for (const Quad& quad : volume.surface)
            addPane(scenery_.glass, quad, shaded(translucent(color, alpha), normalOf(quad)));
        for (const Segment& edge : volume.edges)
            scenery_.glass.strokes.push_back({edge, color, 1.8F});
    }

    /// A little smaller than its gap, so that it lies in no plane with a box.
    void addFiller(const Block& gap) {
        const QVector3D size = gap.size();
        const QVector3D inset = QVector3D(1, 1, 1) * std::min({size.x(), size.y(), size.z(), 0.2F}) * 0.06F;
        const Block block{gap.lo + inset, gap.hi - inset};
        addBlock(scenery_.glass, block, translucent(mixed(theme_.advice, Qt::white, 0.55F), 120));
        outline(block, theme_.advice, 1.3F);
    }

    /// A net, just clear of the last boxes.
    void addBarrier(const Block& barrier) {
        constexpr int meshesAcross = 10;
        const QVector3D size = barrier.size();
        const Quad face = barrier.moved({size.y() / 200, 0, 0}).face({0, true});
        scenery_.glass.panes.push_back({face, translucent(theme_.advice, 24)});
        const int meshesUp = qRound(std::min(size.z() / size.y(), 4.F) * meshesAcross);
        for (const auto& [axis, meshes] : {std::pair(1, meshesAcross), std::pair(2, meshesUp)})
            for (int cord = 1; cord < meshes; ++cord) {
                Segment segment{face[0], face[2]};
                segment[0][axis] = segment[1][axis] =
                    face[0][axis] + size[axis] * static_cast<float>(cord) / static_cast<float>(meshes);
                scenery_.glass.strokes.push_back({segment, translucent(theme_.advice, 190), 1});
            }
        outline(face, theme_.advice, 2.5F);
    }

    void addGhost(const Ghost& ghost) {
        const QColor color = colorOf(ghost.kind, theme_);
        addBlock(scenery_.glass, ghost.block, translucent(color, 150));
        outline(ghost.block, color, 2);
    }

    Scenery take() { return std::move(scenery_); }

private:
    void addPane(Layer& layer, const Quad& quad, const QColor& color) {
        if (camera_.faces(quad[0], normalOf(quad)))
            layer.panes.push_back({quad, color});
    }

    void addBlock(Layer& layer, const Block& block, const QColor& color) {
        for (const Side side : allSides)
            addPane(layer, block.face(side), shaded(color, side.normal()));
    }

    void outline(const Block& block, const QColor& color, float width) {
        for (const Segment& edge : block.edges())
            scenery_.glass.strokes.push_back({edge, color, width});
    }

    void outline(const Quad& quad, const QColor& color, float width) {
        for (std::size_t corner = 0; corner < 4; ++corner)
            scenery_.glass.strokes.push_back({{quad[corner], quad[(corner + 1) % 4]}, color, width});
    }

    /// Rings that fade outward; whole sheets would paint the floor's pixels many times over.
    void addShadow(const SceneBin& bin) {
        if (theme_.sky == theme_.ground || bin.type.axles)
            return;
        constexpr int rings = 8;
        const Block base = bin.base();
        const float spread = std::min(base.size().x(), base.size().y()) * 0.012F;
        const auto ring = [&](int index) {
            const QVector3D out = QVector3D(spread, spread, 0) * static_cast<float>(index);
            return Block{base.lo - out, base.hi + out}.face({2, false});
        };
        if (const Quad below = ring(0); bin.type.deck)
            addPane(scenery_.under, {below[3], below[2], below[1], below[0]}, QColor(0, 0, 0, 60));
        for (int index = 0; index < rings; ++index) {
            const Quad inner = ring(index);
            const Quad outer = ring(index + 1);
            const QColor shade(0, 0, 0, 44 * (rings - index) * (rings - index) / (rings * rings) + 1);
            for (std::size_t a = 0; a < 4; ++a)
                addPane(scenery_.under, {inner[a], inner[(a + 1) % 4], outer[(a + 1) % 4], outer[a]}, shade);
        }
    }

    void addShell(const SceneBin& bin, std::optional<float> step) {
        const Block space = bin.space();
        addBlock(scenery_.under, bin.base(), theme_.floor);
        for (const Side side : allSides) {
            const Quad face = space.face(side);
            const bool open =
                side.high && (side.axis == 2 || (side.axis == bin.type.wayOut() && bin.type.isEntered()));
            if (open || !camera_.faces(face[0], -side.normal()))
                continue;
            const bool floor = side.axis == 2;
            if (!floor)
                scenery_.under.panes.push_back(
                    {face, mixed(theme_.wall, theme_.floor, side.axis == 0 ? 0.4F : 0)});
            for (const int axis : {0, 1})
                if (step && axis != side.axis)
                    addGrid(face, axis, *step, translucent(theme_.grid, floor ? 255 : 110));
        }
        outline(space, translucent(theme_.frame, 200), 1.2F);
    }

    /// Lines across a face, a step apart along `axis`.
    void addGrid(const Quad& face, int axis, float step, const QColor& color) {
        for (int line = 1; face[0][axis] + static_cast<float>(line) * step < face[2][axis]; ++line) {
            Segment segment{face[0], face[2]};
            segment[0][axis] = segment[1][axis] = face[0][axis] + static_cast<float>(line) * step;
            scenery_.under.strokes.push_back({segment, color});
        }
    }

    void addDoor(const Block& space, const Door& door, float width) {
        const float jamb = std::max(0.F, space.size().y() - toScene(door.width)) / 2;
        Block opening{space.lo + QVector3D(0, jamb, 0), space.hi - QVector3D(0, jamb, 0)};
        opening.hi.setZ(std::min(space.hi.z(), space.lo.z() + toScene(door.height)));
        Block header = opening;
        header.lo.setZ(opening.hi.z());
        header.hi.setZ(space.hi.z());
        Block left = space;
        left.hi.setY(opening.lo.y());
        Block right = space;
        right.lo.setY(opening.hi.y());
        // Seen from either side, so not culled.
        for (const Block& part : {header, left, right})
            if (part.size().y() > 0 && part.size().z() > 0)
                scenery_.glass.panes.push_back({part.face({0, true}), translucent(theme_.door, 90)});
        outline(opening.face({0, true}), theme_.door, width);
    }

    void addAxles(const SceneBin& bin) {
        const Axles& axles = *bin.type.axles;
        const Block front = bin.wheels(axles.front);
        const QVector3D inset = front.size() * QVector3D(0.4F, 0.46F, 0);
        // No kingpin is ahead of the front wall: those are the wheels of a rigid truck or a van.
        if (axles.front.position < Length()) {
            const QVector3D beam = front.size() * QVector3D(0, 0.3F, 0.08F);
            const QVector3D hub = front.centre();
            addBlock(scenery_.under,
                     {hub - beam, QVector3D(bin.wheels(axles.rear).centre().x(), hub.y(), hub.z()) + beam},
                     theme_.grid);
            addWheels(front);
        } else {
            addBlock(scenery_.under,
                     {front.lo + inset + QVector3D(0, 0, front.size().z() / 2), front.hi - inset},
                     theme_.frame);
        }
        addWheels(bin.wheels(axles.rear));
    }

    void addWheels(const Block& axle) {
        const float radius = axle.size().z() / 2;
        const float toViewer = camera_.toViewer(axle.centre()).y() > 0 ? 1 : -1;
        const auto across = [&](float share) {
            return axle.centre() + QVector3D(0, axle.size().y() * share * toViewer, 0);
        };
        for (const float outer : {-0.36F, 0.5F}) {
            addCylinder(across(outer - 0.14F), across(outer), radius, QColor(0x3a404a));
            addCylinder(across(outer), across(outer), radius * 0.52F, QColor(0xb7bfca));
        }
    }

    /// Along y, with only its near end closed.
    void addCylinder(const QVector3D& back, const QVector3D& front, float radius, const QColor& color) {
        constexpr int facets = 24;
        const auto spoke = [&](int facet) {
            const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(facet) / facets;
            return QVector3D(std::cos(angle), 0, std::sin(angle)) * radius;
        };
        for (int facet = 0; facet < facets; ++facet)
            scenery_.under.panes.push_back({{back + spoke(facet), back + spoke(facet + 1),
                                             front + spoke(facet + 1), front + spoke(facet)},
                                            mixed(color, Qt::black, 0.3F)});
        // These overlap, or smoothing would show the seams between them.
        for (int facet = 0; facet < facets / 2; ++facet)
            scenery_.under.panes.push_back({{front + spoke(facet), front + spoke(facet + 1),
                                             front - spoke(facet), front - spoke(facet + 1)},
                                            color});
    }

    void addCuts(const Block& space, const QVector3D& cut) {
        for (const int axis : {0, 2})
            if (space.hi[axis] - cut[axis] > space.size()[axis] * 1e-4F)
                outline(Block{space.lo, cut}.face({axis, true}), theme_.accent, 1.6F);
    }

    const Camera& camera_;
    const SceneTheme& theme_;
    Scenery scenery_;
};

} // namespace

Scenery sceneryOf(const SceneContent& content, const Camera& camera, const SceneTheme& theme) {
    // Nothing in the lower layer has depth, so the further bins come first.
    std::vector<const SceneBin*> bins;
    for (const SceneBin& bin : content.bins)
        bins.push_back(&bin);
    std::ranges::sort(bins, std::greater(), [&](const SceneBin* bin) { return camera.depth(bin->origin); });

    SceneryMaker maker(camera, theme);
    for (const SceneBin* bin : bins)
        maker.addBin(*bin, content.unit);
    for (const Restraint& restraint : content.restraints)
        restraint.kind == Restraint::Kind::Filler ? maker.addFiller(restraint.block)
                                                  : maker.addBarrier(restraint.block);
    for (const Volume& volume : content.volumes)
        maker.addVolume(volume);
    for (const Ghost& ghost : content.ghosts)
        maker.addGhost(ghost);
    return maker.take();
}

} // namespace estiva
