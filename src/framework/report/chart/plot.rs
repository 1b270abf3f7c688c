//! Builds a chart's panel from values in base units.

use super::contours::{Grid, round_levels};
use super::{Align, Axis, DragHandle, Fit, Group, Label, Panel, Pen, Region, Spacing, Tone, Trace};
use crate::framework::{Field, Locale, Message, Output, Rounding, SuggestedEdit};
use crate::text::Text;
use crate::units::Measure;

/// `count` values from `first` to `last`, evenly spaced. Both ends are exact, since either may be a limit.
pub fn spaced(first: f64, last: f64, count: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..count).map(
        move |index| {
            if index + 1 == count { last } else { first + (last - first) * (index as f64 / (count - 1) as f64) }
        },
    )
}

pub fn log_spaced(first: f64, last: f64, count: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    spaced(first.ln(), last.ln(), count).map(f64::exp)
}

/// An axis as a calculator asks for it.
#[derive(Clone, Copy)]
pub struct Scale {
    label: Text,
    measure: Measure,
    /// What a plotted value is multiplied by to give the base unit.
    to_base: f64,
    spacing: Spacing,
    reversed: bool,
    min: Option<f64>,
    max: Option<f64>,
}

impl Scale {
    pub const fn linear(label: Text, measure: Measure) -> Self {
        Self {
            label,
            measure,
            to_base: 1.0,
            spacing: if matches!(measure, Measure::Date) { Spacing::Dates } else { Spacing::Linear },
            reversed: false,
            min: None,
            max: None,
        }
    }

    /// Fractions, shown as percentages.
    pub const fn fraction(label: Text) -> Self {
        Self { to_base: crate::framework::percent::PERCENT_IN_ONE, ..Self::linear(label, Measure::Percent) }
    }

    pub const fn log(label: Text, measure: Measure) -> Self {
        Self { spacing: Spacing::Log, ..Self::linear(label, measure) }
    }

    pub const fn root(label: Text, measure: Measure) -> Self {
        Self { spacing: Spacing::Root, ..Self::linear(label, measure) }
    }

    pub const fn reversed(self) -> Self {
        Self { reversed: true, ..self }
    }

    pub const fn from(self, min: f64) -> Self {
        Self { min: Some(min), ..self }
    }

    pub const fn to(self, max: f64) -> Self {
        Self { max: Some(max), ..self }
    }

    fn axis(self, locale: Locale) -> (Axis, f64) {
        let factor = self.to_base * self.measure.display_factor(locale.units);
        let shown = |end: Option<f64>| end.map(|end| end * factor).filter(|end| end.is_finite());
        let (label, unit) = (locale.say(self.label), locale.unit(self.measure).to_owned());
        let Self { spacing, reversed, .. } = self;
        (Axis { label, unit, spacing, reversed, min: shown(self.min), max: shown(self.max) }, factor)
    }
}

type Point = (f64, f64);

/// Beyond any axis: guides run this far and are clipped.
const FAR: f64 = 1e30;

pub struct Plot {
    locale: Locale,
    factors: Point,
    panel: Panel,
}

impl Plot {
    pub(in crate::framework) fn new(locale: Locale, x: Scale, y: Scale) -> Self {
        let ((x, x_factor), (y, y_factor)) = (x.axis(locale), y.axis(locale));
        Self { locale, factors: (x_factor, y_factor), panel: Panel { x, y, ..Panel::default() } }
    }

    pub(in crate::framework) fn sketch(locale: Locale) -> Self {
        let length = Scale::linear(Text::NONE, Measure::Length);
        Self::new(locale, length, length.reversed()).margins([12.0; 4])
    }

    /// Pixels kept clear around a sketch for its labels: left, top, right, bottom.
    pub fn margins(mut self, margins: [f64; 4]) -> Self {
        self.panel.margins = Some(margins);
        self
    }

    /// Both axes are lengths with both ends given. One of them is lengthened to fit.
    pub fn at_one_scale(mut self) -> Self {
        self.panel.to_scale = true;
        self
    }

    /// Names the money in which the y axis is a cost.
    pub fn in_currency(mut self, currency: &str) -> Self {
        self.panel.y.unit.insert_str(0, currency);
        self
    }

    pub fn short(mut self) -> Self {
        self.panel.short = true;
        self
    }

    pub(in crate::framework) fn finish(self) -> Panel {
        self.panel
    }

    /// Data, named in the legend.
    pub fn series(&mut self, name: impl Into<Message>, pen: Pen, tone: Tone, points: impl IntoIterator<Item = Point>) {
        self.push(name.into(), pen, tone, &mut points.into_iter()).data = true;
    }

    /// Rows of an input table, each with its index, which a touch can leave out or take back. Of a logger's
    /// thousands, only as many are drawn as can be told apart.
    pub fn readings(&mut self, name: Text, pen: Pen, tone: Tone, table: &Field, rows: &[(usize, Point)]) {
        const MOST: usize = 400;
        // Closer at the start, where root and logarithmic axes spread the readings out.
        let stride = |index: usize| 1 + 2 * (index * rows.len()).isqrt() / MOST * usize::from(rows.len() > MOST);
        let shown =
            std::iter::successors(Some(0), |index| Some(index + stride(*index))).map_while(|index| rows.get(index));
        let shown: Vec<_> = shown.filter(|(_, (x, y))| x.is_finite() && y.is_finite()).collect();
        let trace = self.push(name.into(), pen, tone, &mut shown.iter().map(|row| row.1));
        (trace.data, trace.rows) = (true, Some((table.key.to_owned(), shown.iter().map(|row| row.0).collect())));
    }

    /// A touch on the readings drawn so far sets `flag`, and leaves the rest of their rows in use.
    pub fn exclude_by(&mut self, flag: &Field) {
        for trace in self.panel.traces.iter_mut().filter(|trace| trace.rows.is_some()) {
            trace.exclusion = Some(flag.key.to_owned());
        }
    }

    /// Counts of `values` between round edges. Returns the width of a bar.
    pub fn histogram(&mut self, name: Text, values: &[f64]) -> f64 {
        let (low, high) =
            values.iter().fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(*value), high.max(*value)));
        let bars = (2 * values.len().isqrt()).clamp(6, 40);
        let [first, second, ..] = round_levels(low * self.factors.0, high * self.factors.0, bars)[..] else {
            return 0.0;
        };
        let width = (second - first) / self.factors.0;
        let start = (low / width).floor() * width;
        let mut counts = vec![0.0; ((high - start) / width) as usize + 1];
        for value in values {
            counts[((value - start) / width) as usize] += 1.0;
        }
        let edge = |bar: usize| start + bar as f64 * width;
        let tops = counts.iter().enumerate().flat_map(|(bar, &count)| [(edge(bar), count), (edge(bar + 1), count)]);
        let outline = || [(start, 0.0)].into_iter().chain(tops.clone()).chain([(edge(counts.len()), 0.0)]);
        self.draw(Pen::Tint, Tone::Muted, outline());
        self.series(name, Pen::Line, Tone::Muted, outline());
        width
    }

    /// A handle that slides along the x axis, and sets `field` to where it is.
    pub fn sliding_handle(&mut self, field: &Field, (x, y): Point) {
        if x.is_finite() && y.is_finite() {
            self.handle(DragHandle::new(Text::NONE, field.label, (x, y)).across(field.key, x).sliding());
        }
    }

    /// Fixes the order of groups, which otherwise come as they are first used. An empty one is not shown.
    pub fn order_groups(&mut self, names: &[Text]) {
        for &name in names {
            self.group(name);
        }
    }

    /// Drag handles snap to round steps, so they need linear axes.
    pub fn handles(&mut self, handles: impl IntoIterator<Item = DragHandle>) {
        for handle in handles {
            let (group, placed) = (handle.group, handle.placed(self.locale, self.factors.into()));
            self.group(group).handles.push(placed);
        }
    }

    pub fn handle(&mut self, handle: DragHandle) {
        self.handles([handle]);
    }

    /// A button that is shown with the handles of `group`.
    pub fn suggest(&mut self, group: Text, suggestion: SuggestedEdit) {
        let button = suggestion.button(self.locale);
        self.group(group).buttons.push(button);
    }

    fn group(&mut self, name: Text) -> &mut Group {
        let (name, groups) = (self.locale.text(name), &mut self.panel.groups);
        let index = groups.iter().position(|group| group.name == name).unwrap_or_else(|| {
            groups.push(Group { name: name.to_owned(), handles: Vec::new(), buttons: Vec::new() });
            groups.len() - 1
        });
        &mut groups[index]
    }

    /// An area that gives `values` when it is touched.
    pub fn region<'a>(&mut self, name: Message, corners: &[Point], values: impl Iterator<Item = (&'a Output, f64)>) {
        let (locale, (across, up)) = (self.locale, self.factors);
        let line = |(output, value): (&Output, f64)| {
            format!("{} {}", locale.text(output.label), locale.say(output.shown(value)))
        };
        let corners = corners.iter().map(|(x, y)| [x * across, y * up]).collect();
        self.panel.regions.push(Region { name: locale.say(name), corners, values: values.map(line).collect() });
    }

    /// One of a family of curves, named on the line at the point `along` it, from 0 to 1.
    pub fn contour(
        &mut self,
        name: impl Into<Message>,
        tone: Tone,
        along: f64,
        points: impl IntoIterator<Item = Point>,
    ) {
        let trace = self.push(name.into(), Pen::Thin, tone, &mut points.into_iter());
        (trace.data, trace.inline) = (true, true);
        let (text, points): (_, Vec<_>) = (trace.name.clone(), trace.points().collect());
        let visible: Vec<_> =
            points.into_iter().filter(|&(x, y)| self.panel.x.holds(x) && self.panel.y.holds(y)).collect();
        if let Some(&(x, y)) = visible.get((along * (visible.len() as f64 - 1.0)).round() as usize) {
            self.panel.labels.push(Label { text, x, y, align: Align::Centre, tone, fit: Fit::Free });
        }
    }

    /// Says in the legend what the contours of one tone show, and in what unit.
    pub fn name_contours(&mut self, name: impl Into<Message>, measure: Measure, tone: Tone) {
        let (label, unit) = (self.locale.say(name), self.locale.unit(measure).to_owned());
        self.panel.contours.push((Axis { label, unit, ..Axis::default() }.title(), tone));
    }

    /// A contour of `grid` for each of `levels`, labelled with its value.
    pub fn contours(&mut self, name: Text, grid: &Grid, levels: &[f64], measure: Measure, tone: Tone) {
        if !levels.is_empty() {
            self.name_contours(name, measure, tone);
        }
        for (index, &level) in levels.iter().enumerate() {
            for line in grid.contour(level) {
                // Staggered, so that the labels of close lines miss each other.
                self.contour(self.locale.number(measure.of(level)).as_str(), tone, [0.25, 0.7][index % 2], line);
            }
        }
    }

    /// Shading or a construction line, named in the legend.
    pub fn guide(&mut self, name: impl Into<Message>, pen: Pen, tone: Tone, points: impl IntoIterator<Item = Point>) {
        self.push(name.into(), pen, tone, &mut points.into_iter());
    }

    /// Anything that needs no name.
    pub fn draw(&mut self, pen: Pen, tone: Tone, points: impl IntoIterator<Item = Point>) {
        self.guide(Text::NONE, pen, tone, points);
    }

    /// An area of soil or concrete. The legend gives its `description`, unless a label does.
    pub fn soil(&mut self, description: Message, tone: Tone, corners: &[Point]) {
        let name = self.locale.say(description.clone());
        let alike = || self.panel.traces.iter().filter(|trace| trace.tone == tone);
        let known = alike().find(|trace| trace.name == name).and_then(|trace| trace.shade);
        let shade = known.or_else(|| alike().filter_map(|trace| trace.shade).max().map(|last| last + 1));
        let pen = if tone == Tone::Treated { Pen::Hatched } else { Pen::Solid };
        self.push(description, pen, tone, &mut corners.iter().copied()).shade = Some(shade.unwrap_or(0));
    }

    /// The label of a soil, within the box that has opposite corners `from` and `to`. It lies `align` of `from`.
    pub fn soil_label(&mut self, name: Message, description: Message, [from, to]: [Point; 2], align: Align) {
        let size = [(to.0 - from.0).abs() * self.factors.0, (to.1 - from.1).abs() * self.factors.1];
        let x = if align == Align::Centre { from.0.midpoint(to.0) } else { from.0 };
        let fit = Fit::Soil { size, name: self.locale.say(name) };
        self.push_label(description, (x, from.1.midpoint(to.1)), align, Tone::Ink, fit);
    }

    pub fn label(&mut self, text: impl Into<Message>, at: Point, align: Align, tone: Tone) {
        self.push_label(text.into(), at, align, tone, Fit::Free);
    }

    /// A label that is shown even when its point is off the drawing.
    pub fn pinned_label(&mut self, text: Message, at: Point, align: Align, tone: Tone) {
        self.push_label(text, at, align, tone, Fit::Pinned);
    }

    fn push_label(&mut self, text: Message, (x, y): Point, align: Align, tone: Tone, fit: Fit) {
        let (x, y) = (x * self.factors.0, y * self.factors.1);
        if x.is_finite() && y.is_finite() {
            self.panel.labels.push(Label { text: self.locale.say(text), x, y, align, tone, fit });
        }
    }

    /// `value` with the digits of `output` and no unit, for a crowded drawing.
    pub fn number(&self, output: &Output, value: f64) -> String {
        Rounding::default().round(output.measure.of(value), output.digits, self.locale).1
    }

    /// A dimension line with its text beside it, at the middle of the part that is within the x axis.
    pub fn dimension(&mut self, text: impl Into<Message>, from: Point, to: Point, align: Align) {
        self.draw(Pen::Span, Tone::Muted, [from, to]);
        let Axis { min, max, .. } = self.panel.x;
        let shown = |x: f64| (x * self.factors.0).max(min.unwrap_or(-FAR)).min(max.unwrap_or(FAR)) / self.factors.0;
        self.label(text, (shown(from.0).midpoint(shown(to.0)), from.1.midpoint(to.1)), align, Tone::Ink);
    }

    pub fn rectangle((left, top): Point, (right, bottom): Point) -> [Point; 4] {
        [(left, top), (right, top), (right, bottom), (left, bottom)]
    }

    pub fn circle((x, y): Point, diameter: f64, sides: usize) -> impl Iterator<Item = Point> {
        let radius = diameter / 2.0;
        spaced(0.0, std::f64::consts::TAU, sides + 1).map(move |a| (x + radius * a.cos(), y + radius * a.sin()))
    }

    pub fn vertical(x: f64) -> [Point; 2] {
        [(x, -FAR), (x, FAR)]
    }

    pub fn horizontal(y: f64) -> [Point; 2] {
        [(-FAR, y), (FAR, y)]
    }

    pub fn vertical_band(left: f64, right: f64) -> [Point; 4] {
        Self::rectangle((left, -FAR), (right, FAR))
    }

    fn push(&mut self, name: Message, pen: Pen, tone: Tone, points: &mut dyn Iterator<Item = Point>) -> &mut Trace {
        let shown = points.map(|(x, y)| (x * self.factors.0, y * self.factors.1));
        let (x, y) = shown.filter(|(x, y)| x.is_finite() && y.is_finite()).unzip();
        let index = self.panel.traces.len();
        self.panel.traces.push(Trace {
            name: self.locale.say(name),
            pen,
            tone,
            shade: None,
            data: false,
            inline: false,
            rows: None,
            exclusion: None,
            x,
            y,
        });
        &mut self.panel.traces[index]
    }
}

impl Axis {
    fn holds(&self, value: f64) -> bool {
        self.min.is_none_or(|min| value >= min) && self.max.is_none_or(|max| value <= max)
    }
}
