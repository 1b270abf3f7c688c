//! Which boundaries between layers matter to a slip.

use super::{Layer, Outline, Slope};
use crate::mechanics::numeric::{positive, sort_by};

const MUCH_STRONGER: f64 = 1.5;
const MOST_WEAK_FLOORS: usize = 3;

impl Layer {
    /// At `depth` below its top, under `overburden`. It is only for telling one layer from another.
    fn rough_strength(&self, depth: f64, overburden: f64) -> f64 {
        self.cohesion + self.cohesion_gradient * depth + overburden * self.friction * (1.0 - self.pore_pressure_ratio)
    }

    /// Whether it is `above` going on, as when a layer is entered as two.
    fn continues(&self, above: &Self, span: (f64, f64)) -> bool {
        let soil = |layer: &Self| {
            [
                layer.weights.bulk,
                layer.weights.saturated,
                layer.friction,
                layer.cohesion_gradient,
                layer.pore_pressure_ratio,
            ]
        };
        let datum = |layer: &Self, x| layer.cohesion_datum.unwrap_or_else(|| layer.top.at(x));
        let cohesion = |layer: &Self, x| layer.cohesion + layer.cohesion_gradient * (datum(layer, x) - self.top.at(x));
        let xs = || self.top.points().iter().chain(above.top.points()).map(|point| point.0.clamp(span.0, span.1));
        soil(self).map(f64::to_bits) == soil(above).map(f64::to_bits)
            && xs().all(|x| (cohesion(self, x) - cohesion(above, x)).abs() < 1e-9 && datum(self, x) >= self.top.at(x))
    }
}

impl Slope {
    /// The same ground with no boundary between like soils, so that a search cannot depend on how it was divided.
    pub(super) fn merged(mut self) -> Self {
        let (surface, span) = (&self.surface, self.surface.span());
        let is_within =
            |layer: &Layer, above: &Layer| above.top.cut(span).depth_under(&surface.lower_of(&layer.top)) < 1e-9;
        self.layers.dedup_by(|layer, above| layer.continues(above, span) && is_within(layer, above));
        self
    }

    /// The tops of all but the first layer, from the one across which the strength changes most.
    pub(super) fn boundaries(&self) -> impl Iterator<Item = &Outline> {
        self.contrasts().into_iter().map(|(_, top)| top)
    }

    /// The few on which a much weaker layer lies.
    pub(super) fn weak_floors(&self) -> impl Iterator<Item = &Outline> {
        self.contrasts()
            .into_iter()
            .filter(|(ratio, _)| *ratio > MUCH_STRONGER)
            .map(|(_, top)| top)
            .take(MOST_WEAK_FLOORS)
    }

    /// Each boundary, with the strength below it over that above.
    fn contrasts(&self) -> Vec<(f64, &Outline)> {
        let (toe, crest) = self.surface.levels();
        let middle = |layer: &Layer| {
            let (lowest, highest) = layer.top.levels();
            lowest.midpoint(highest)
        };
        let contrast = |pair: &[Layer]| {
            let level = middle(&pair[1]);
            let overburden = pair[0].weights.bulk * (positive(crest - level) + positive(toe - level)).max(1.0) / 2.0;
            let above = pair[0].rough_strength(positive(middle(&pair[0]) - level), overburden);
            (pair[1].rough_strength(0.0, overburden) + 0.1) / (above + 0.1)
        };
        let mut contrasts: Vec<_> = self.layers.windows(2).map(|pair| (contrast(pair), &pair[1].top)).collect();
        sort_by(&mut contrasts, |(ratio, _)| -ratio.ln().abs());
        contrasts
    }
}
