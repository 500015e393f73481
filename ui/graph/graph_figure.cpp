#include "ui/graph/graph_figure.h"

#include "ui/graph/arrangement.h"
#include "ui/graph/graph_painting.h"

#include <QPainter>

namespace whoknew::ui {
namespace {

constexpr std::size_t printedWholeUpTo = 24;
constexpr std::size_t printedOfLarge = 12;

/// Agents picked from a large graph may be far apart or in a huddle. This keeps their order from left to right and
/// from top to bottom, and evens out the gaps.
void evenOut(std::vector<QPointF>& places) {
    const std::vector<QPointF> original = places;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const auto before = [&](double (QPointF::*coordinate)() const) {
            double count = 0;
            for (std::size_t j = 0; j < original.size(); ++j) {
                count += std::pair((original[j].*coordinate)(), j) < std::pair((original[i].*coordinate)(), i) ? 1 : 0;
            }
            return count / static_cast<double>(std::max<std::size_t>(original.size() - 1, 1));
        };
        places[i] = QPointF(4 * before(&QPointF::x), 3 * before(&QPointF::y)) * agentSpacing;
    }
}

} // namespace

struct GraphFigure::State {
    /// A figure in the pixels of its ink, before it is fitted to a height.
    struct Sketch {
        Frame frame;
        std::vector<QPointF> places;
        Legend legend;
        double footHeight = 0;
    };

    Sketch sketch(double width, const FigureRequest& wanted, const Ink& ink) const {
        const bool whole = index.trace.agents().size() <= printedWholeUpTo;
        FrameRequest request{wanted.step, wanted.focus, wanted.violators, {}, wanted.litNotes, wanted.litCalls};
        request.focus.insert(request.focus.end(), wanted.violators.begin(), wanted.violators.end());
        request.mostNodes = whole ? printedWholeUpTo : printedOfLarge;
        request.mostEdges = 120;
        Sketch made{composeFrame(index, request, ink), {}, graphLegend(index, request)};
        for (Frame::Node& node : made.frame.nodes) {
            node.focused = false;
            made.places.push_back(node.place);
        }
        if (!whole) {
            evenOut(made.places);
        }
        made.footHeight = legendHeight(made.legend, ink, width) + (made.frame.remarks.empty() ? 0 : Ink::lineHeight);
        return made;
    }

    GraphIndex index;
};

GraphFigure::GraphFigure(const Result& result) : state_(new State{GraphIndex(result, Findings(result))}) {}

GraphFigure::~GraphFigure() = default;

double GraphFigure::heightFor(double width, const FigureRequest& request) const {
    const double unit = request.fontSize / Ink::fontSize;
    const State::Sketch sketch = state_->sketch(width / unit, request, Ink(Theme::light));
    const QRectF bounds = boundsOf(sketch.places);
    const double tallest = sketch.places.size() <= ringUpTo ? 290 : 410;
    return unit *
           (std::min(tallest, bounds.height() * scaleToFit(bounds, {width / unit, tallest}) + 116) + sketch.footHeight);
}

void GraphFigure::paint(QPainter& painter, const QRectF& area, const FigureRequest& request) const {
    const double unit = request.fontSize / Ink::fontSize;
    const Ink ink(Theme::light);
    const QSizeF size = area.size() / unit;
    State::Sketch sketch = state_->sketch(size.width(), request, ink);
    const QRectF picture(0, 0, size.width(), size.height() - sketch.footHeight);
    const QRectF bounds = boundsOf(sketch.places);
    const double scale = scaleToFit(bounds, picture.size());
    // A page is wider than most layouts, and the labels can use the room.
    const double across =
        std::clamp(scaleToFit({bounds.topLeft(), QSizeF(bounds.width(), 0)}, picture.size()), scale, 1.7 * scale);
    for (QPointF& place : sketch.places) {
        place -= bounds.center();
        place = picture.center() + QPointF(place.x() * across, place.y() * scale);
    }
    const Drawing drawing(std::move(sketch.frame), sketch.places, scale, picture, ink);

    painter.save();
    painter.translate(area.topLeft());
    painter.scale(unit, unit);
    painter.setClipRect(QRectF({}, size), Qt::IntersectClip);
    paintDrawing(painter, ink, drawing);
    drawLegend(painter, ink, sketch.legend, {picture.bottomLeft(), QSizeF(size.width(), sketch.footHeight)});
    drawLine(painter, {0, size.height() - Ink::lineHeight, size.width(), Ink::lineHeight},
             drawing.frame.remarks.join(QStringLiteral(" · ")), ink.detail, ink(Tone::muted));
    painter.restore();
}

} // namespace whoknew::ui
