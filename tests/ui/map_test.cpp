#include "tests/ui/window_test.h"

#include "core/io/native/native.h"
#include "ui/export/artwork.h"

namespace luciole::testing {
namespace {

class Map : public WindowTest {
protected:
    void SetUp() override { open("town"); }

    Point ground(Point sheet) { return diagram().appearance().map.value().to_ground(sheet); }
    double metresInAPixel() { return diagram().appearance().map.value().metres().value(); }

    /// Far enough in for every symbol to show.
    void zoomOn(int number) {
        workspace().selection.set({bus(number)});
        diagram().zoomBy(4);
        workspace().selection.set({});
    }
};

TEST_F(Map, OpensWhereThereAreCoordinatesAndSharesTheSelectionWithTheSchematic) {
    EXPECT_TRUE(diagram().onMap());
    click(at(bus(57)));
    EXPECT_EQ(selected(), std::vector{bus(57)});
    click(find("show-schematic"));
    EXPECT_FALSE(diagram().onMap());
    EXPECT_EQ(selected(), std::vector{bus(57)});
    choose("map");
    EXPECT_TRUE(diagram().onMap());

    open("feeder33");
    EXPECT_FALSE(diagram().onMap());
    EXPECT_THROW(find("show-map"), std::runtime_error);
}

TEST_F(Map, ZoomingKeepsThePlaceAndASwitchCanBeOperated) {
    const QPoint before = pixelOf(at(bus(57)));
    zoomOn(57);
    EXPECT_LE((pixelOf(at(bus(57))) - before).manhattanLength(), 2);
    diagram().zoomToFit();
    const int tie = static_cast<int>(network().branches.size());
    click(switchOf(tie));
    EXPECT_TRUE(network().branches[tie - 1].closed);
}

TEST_F(Map, DraggingMovesASiteOrBendsARouteAndLeavesTheSchematicAndTheResults) {
    zoomOn(57);
    const Network before = network();
    const Point target = at(bus(57)) + Point{20, -30};
    drag(at(bus(57)), target);
    EXPECT_LT(distance(network().sites.at(bus(57)).place, ground(target)), 2 * metresInAPixel());
    const Id line = network().branches[56].id;
    const Path path = diagram().currentPicture().schematic().branches[56].path;
    const Point onLine = mark_along(path, 0.3 * distance(path[0], path[1]), 1).box.centre();
    drag(onLine, onLine + Point{0, 25});
    EXPECT_EQ(network().routes.at(line).bends.size(), path.size() - 1);
    EXPECT_EQ(network().busbars, before.busbars);
    EXPECT_EQ(network().branches, before.branches);
    undoStack().setIndex(0);
    EXPECT_EQ(network(), before);
}

TEST_F(Map, ALineDrawnOnItHasItsLengthOnTheGroundAndAPlaceOnTheSchematic) {
    const Point end = at(bus(57)) + Point{0, -50};
    diagram().setTool(ToolKind::line);
    drag(at(bus(57)), end);
    const Branch line = network().branches[network().branches.size() - 1];
    EXPECT_EQ(line.from, bus(57));
    EXPECT_NEAR(line.length_km, 50 * metresInAPixel() / 1000, 2 * metresInAPixel() / 1000);
    EXPECT_TRUE(network().busbars.contains(line.to));

    diagram().setTool(ToolKind::bus);
    click(at(bus(57)) + Point{0, -35});
    EXPECT_NEAR(network().branches.at(line.id).length_km / line.length_km, 0.7, 0.05);
}

TEST_F(Map, ACopyKeepsItsShapeBesideItsOriginal) {
    workspace().selection.set({bus(57), bus(58)});
    choose("duplicate");
    const auto place = [this](int number) { return network().sites.at(bus(number)).place; };
    EXPECT_LT(distance(place(122) - place(121), place(58) - place(57)), 1e-6);
    EXPECT_LT(place(121).y, place(57).y - 100);
}

TEST_F(Map, TakesAPictureWithItsWorldFileAndExportsIt) {
    QImage picture(40, 10, QImage::Format_RGB32);
    picture.fill(Qt::magenta);
    picture.save(scratchFile("plan.png"));
    folder.write("plan.pgw", "1000\n0\n0\n-1000\n-19500\n4500\n");
    chooseNextFile(scratchFile("plan.png"));
    choose("backdrop");
    waitUntil([this] { return !network().backdrops.empty(); });
    settle();
    EXPECT_EQ(network().backdrops[0].south_west, (Point{-20e3, -5e3}));
    EXPECT_EQ(network().backdrops[0].north_east, (Point{20e3, 5e3}));
    const QColor corner = toImage(diagramArtwork(workspace().frame(), diagram().appearance())).pixelColor(80, 80);
    EXPECT_GT(corner.red(), corner.green() + 100);
    EXPECT_EQ(from_native(to_native(network()), "a").backdrops[0].picture, network().backdrops[0].picture);
    choose("remove-backdrop");
    EXPECT_TRUE(network().backdrops.empty());
}

} // namespace
} // namespace luciole::testing
