//! Fill, settlement and factor of safety on one axis of time, where the stages can be dragged.

use super::analysis::Analysis;
use super::animation::Frame;
use super::fields::*;
use super::outcome::Outcome;
use super::results::*;
use super::{own_plan, site, suggestions, trials, update};
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::calculators::parts::settlement_plate;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Condition, Embankment};
use crate::mechanics::numeric::{Point, extent};

/// The handles of more stages than this would cover each other.
const MOST_HANDLES: usize = 16;
const GROUP: Text = t!("Construction stages", "施工工程");

/// Turns a time into a place on the axis, which has dates if there is a start date.
#[derive(Clone, Copy)]
pub struct Clock {
    pub scale: Scale,
    pub start: f64,
    pub end: f64,
}

impl Clock {
    pub fn new(page: &Explanation, inputs: &Inputs, horizon: f64) -> Self {
        let (start, end) = (inputs.optional(&START_DATE), page.axis_end(Days, horizon));
        let scale = start.map_or(Scale::linear(TIME.label, Days), |_| Scale::linear(t!("Date", "日付"), Date));
        let start = start.unwrap_or(0.0);
        Self { scale: scale.from(start).to(start + end), start, end }
    }

    /// The settlement of `centre` under the stages of `embankment`, with its creep.
    pub fn curve(self, embankment: &Embankment, centre: &dyn Settles) -> Vec<Point> {
        let mut times: Vec<_> =
            spaced(0.0, self.end, 100).chain(embankment.stages.iter().map(|stage| stage.time)).collect();
        times.sort_by(f64::total_cmp);
        times.into_iter().map(|time| self.at((time, centre.with_creep(time)))).collect()
    }

    pub fn plot_readings(self, inputs: &Inputs, plot: &mut Plot) {
        // Their notes were raised when they were compared with the design.
        let mut plate = settlement_plate::since_start(inputs, &START_DATE, &mut Report::default());
        plate.delay(self.start);
        plate.plot(plot);
    }

    pub fn at(self, (time, value): Point) -> Point {
        (self.start + time, value)
    }
}

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis, frames: &[Frame]) {
    let clock = Clock::new(page, inputs, analysis.horizon);
    let mut plots = vec![
        fill(page, inputs, analysis, clock),
        settlement(page, inputs, analysis, clock),
        factor(page, inputs, analysis, frames, clock),
    ];
    for plot in &mut plots {
        plot.guide(
            HANDOVER.label,
            Pen::Line,
            Tone::Warning,
            Plot::vertical(clock.start + analysis.embankment.handover),
        );
    }
    page.panels(
        "history",
        t!("Fill thickness, settlement and factor of safety against time", "盛土厚・沈下量・安全率の経時変化"),
        1,
        plots,
    );
    page.caption(t!(
        "Settlement is on the centre line. Each dot is the result of a full search, and the line follows the critical circle between the dots. A dot below the line is a non-circular slip surface.",
        "沈下量は盛土中央の値です。点は全探索による値、線はその間の円弧すべりを追跡した値です。線より下の点は非円弧すべりです。",
    ));
    page.hint(t!(
        "Drag a stage to change its time or fill thickness. The later stages move with it.",
        "工程の点をドラッグできます。それ以降の工程は間隔を保って動きます。",
    ));
}

fn fill(page: &Explanation, inputs: &Inputs, analysis: &Analysis, clock: Clock) -> Plot {
    let (embankment, stages) = (&analysis.embankment, &analysis.embankment.stages);
    let top = page.axis_end(Length, 1.15 * embankment.greatest_thickness());
    let mut plot = page.plot(clock.scale, Scale::linear(THICKNESS.label, Length).from(0.0).to(top));
    for pair in stages.windows(2).filter(|pair| pair[0].vacuum + pair[1].vacuum > 0.0) {
        let band = Plot::vertical_band(clock.start + pair[0].time, clock.start + pair[1].time);
        plot.guide(VACUUM.label, Pen::Tint, Tone::Water, band);
    }
    let rows = stages.iter().map(|stage| (stage.time, stage.thickness));
    let line = [(stages[0].time, 0.0)].into_iter().chain(rows).chain([(clock.end, embankment.last().thickness)]);
    plot.draw(Pen::Tint, Tone::Muted, line.clone().chain([(clock.end, 0.0)]).map(|point| clock.at(point)));
    plot.series(GROUP, Pen::Line, Tone::Ink, line.map(|point| clock.at(point)));
    if let Some(programme) = &analysis.programme {
        let line = programme.stages.iter().map(|stage| clock.at((stage.time, stage.thickness)));
        plot.series(PROGRAMME.title, Pen::Dashed, Tone::Accent, line);
    }
    handles(&mut plot, inputs, embankment, clock);
    let programme = match &analysis.programme {
        Some(_) if analysis.update.is_some() => None,
        Some(programme) => suggestions::adopt(embankment, programme),
        None => Some(suggestions::find_programme(embankment)),
    };
    let compare = (!trials::are_wanted(inputs)).then(suggestions::compare);
    // A rest might fall among the stages that have been built.
    let rest = analysis.update.is_none().then(|| suggestions::add_rest(embankment));
    let plan = own_plan::offer(inputs, embankment);
    for suggestion in [
        update::suggestion(inputs, analysis),
        plan,
        programme,
        compare,
        rest,
        suggestions::add_surcharge(inputs, embankment),
    ]
    .into_iter()
    .flatten()
    {
        plot.suggest(GROUP, suggestion);
    }
    plot
}

fn handles(plot: &mut Plot, inputs: &Inputs, embankment: &Embankment, clock: Clock) {
    let (stages, last) = (&embankment.stages, embankment.last());
    let path = |row: usize, field: &Field| STAGES.cell(row, field);
    // What has been built cannot be dragged.
    let built = site::as_built(inputs).map_or(0, |built| stages.partition_point(|stage| stage.time <= built.now.0));
    let is_as_written = built == 0 && !inputs.has(&SURCHARGE);
    let waits = inputs.has(&HANDOVER) && (embankment.handover > last.time || is_as_written);
    let has_room = stages.len() - built <= MOST_HANDLES;
    for (row, stage) in stages.iter().enumerate().skip(built).filter(|(_, stage)| has_room && stage.thickness > 0.0) {
        let label = t!("Stage {number}", "段階 {number}").with("number", row + 1);
        let earliest = row.checked_sub(1).map_or(0.0, |before| stages[before].time);
        let mut handle = DragHandle::new(GROUP, label, clock.at((stage.time, stage.thickness)))
            .across_to(clock.start + earliest, f64::INFINITY)
            .up_to(0.01, f64::INFINITY);
        for (later, stage) in stages.iter().enumerate().skip(row) {
            handle = handle.across(path(later, &TIME), stage.time);
        }
        // A rest stays level.
        let is_level = |other: &usize| (stages[*other].thickness - stage.thickness).abs() < 1e-9;
        for level in (built..row).rev().take_while(is_level).chain((row..stages.len()).take_while(is_level)) {
            handle = handle.up(path(level, &THICKNESS), stage.thickness);
        }
        if waits {
            handle = handle.across(HANDOVER.key, embankment.handover);
        }
        plot.handle(if is_as_written {
            handle
        } else {
            handle.after(suggestions::with_stages(SuggestedEdit::new(Text::NONE), embankment))
        });
    }
    let handover = DragHandle::new(GROUP, HANDOVER.label, clock.at((embankment.handover, 0.0)));
    plot.handle(handover.across(HANDOVER.key, embankment.handover).across_to(clock.start + last.time, f64::INFINITY));
}

fn settlement(
    page: &Explanation,
    inputs: &Inputs,
    Analysis { embankment, outcome, .. }: &Analysis,
    clock: Clock,
) -> Plot {
    let centre = &outcome.settlement.solution;
    let mut plot = page.plot(clock.scale, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    plot.series(
        CENTRE.label,
        Pen::Dotted,
        Tone::Accent,
        [0.0, clock.end].map(|time| clock.at((time, centre.final_settlement()))),
    );
    plot.series(SETTLEMENT_NAME, Pen::Bold, Tone::Accent, clock.curve(embankment, centre));
    clock.plot_readings(inputs, &mut plot);
    plot
}

/// What the unfactored factors of safety must reach.
struct Limits {
    label: Text,
    /// Against time, if it differs from stage to stage.
    stages: Vec<Point>,
    /// At the end of construction, and in service.
    required: [f64; 2],
}

impl Limits {
    fn of(inputs: &Inputs, outcome: &Outcome) -> Self {
        let factored = |condition| outcome.verification(condition).filter(|it| it.is_factored());
        let Some((building, in_service)) = factored(Condition::Construction).zip(factored(Condition::Service)) else {
            let required = [&REQUIRED_FACTOR, &REQUIRED_IN_SERVICE].map(|field| inputs.number(field));
            return Self { label: t!("Required factor of safety", "所要安全率"), stages: Vec::new(), required };
        };
        let stages: Vec<_> = building.equivalent_limits().map(|(at, limit)| (at.instant.time, limit)).collect();
        // The chart has one dot in service, which stands for the undrained and the drained analysis alike.
        let service = in_service.equivalent_limits().map(|(at, limit)| limit / at.factor()).fold(0.0, f64::max);
        let last = stages.last().map_or(1.0, |stage| stage.1);
        let required = [last, (service * outcome.stability.service().factor()).max(1.0)];
        Self {
            label: t!("Equivalent required factor of safety", "部分係数に相当する所要安全率"), stages, required
        }
    }
}

fn factor(
    page: &Explanation,
    inputs: &Inputs,
    Analysis { embankment, outcome, .. }: &Analysis,
    frames: &[Frame],
    clock: Clock,
) -> Plot {
    let (stability, handover) = (&outcome.stability, embankment.handover);
    let Limits { label, stages, required: [building, in_service] } = Limits::of(inputs, outcome);
    let ends = [stability.least().factor(), stability.service().factor(), building, in_service];
    let (least, most) = extent(ends.into_iter().chain(stages.iter().map(|stage| stage.1)));
    let scale = Scale::linear(FACTOR.label, Ratio).from(((10.0 * least).floor() / 10.0 - 0.2).max(0.0));
    let mut plot = page.plot(clock.scale, scale.to((10.0 * 1.4 * most).ceil() / 10.0));
    let first = stages.first().map_or(building, |stage| stage.1);
    let after = [(handover, building), (handover, in_service), (clock.end, in_service)];
    let limit = [(0.0, first)].into_iter().chain(stages).chain(after);
    plot.guide(label, Pen::Dashed, Tone::Warning, limit.map(|point| clock.at(point)));
    let followed =
        frames.iter().filter_map(|frame| Some(clock.at((frame.instant.time, frame.circle.as_ref()?.factor))));
    plot.series(t!("Critical circle", "円弧すべり"), Pen::Line, Tone::Water, followed);
    let checked = stability.stages.iter().chain([stability.service()]);
    plot.series(
        t!("Full search", "照査点"),
        Pen::Dots,
        Tone::Water,
        checked.map(|at| clock.at((at.instant.time, at.factor()))),
    );
    plot
}
