//! From the inputs to the critical slip, with the improvement and without.

use super::*;
use crate::mechanics::slope::{Circle, Direction, Limits, NoSlip, Study, weak_seam};

/// An end this near to a limit, as a share of the section's width, may have been held back by it.
const NEAR_LIMIT: f64 = 0.01;

pub struct Analysis {
    pub slope: Slope,
    pub study: Study,
    pub critical: Critical,
    pub untreated: Option<Critical>,
    /// Absent unless it was asked for, and lies from 0 to 1.
    pub yield_coefficient: Option<f64>,
    /// Among the slope's layers, a thin weak one that a search of circles would overrate.
    pub seam: Option<usize>,
}

impl Analysis {
    pub fn new(inputs: &Record) -> Result<Self, Problem> {
        let slope = ground::slope(inputs);
        let study = study(inputs, &slope);
        let critical = study.critical(&slope).map_err(|why| refusal(inputs, &study.trial, why))?;
        Ok(Self {
            untreated: slope.untreated().and_then(|untreated| study.critical(&untreated).ok()),
            yield_coefficient: inputs.flag(&FIND_YIELD).then(|| study.yield_coefficient(&slope)).flatten(),
            seam: matches!(study.trial, Trial::Search(_)).then(|| weak_seam(&slope, critical.depth)).flatten(),
            slope,
            study,
            critical,
        })
    }

    pub const fn factor(&self) -> f64 {
        self.critical.found.factor
    }

    /// The x of the slip's upper end and of its lower.
    pub fn ends(&self) -> [f64; 2] {
        let found = &self.critical.found;
        [found.slip.entry, found.slip.exit].map(|x| found.direction.sign() * x)
    }

    pub const fn limits(&self) -> Option<Limits> {
        if let Trial::Search(limits) | Trial::Optimised(limits) = self.study.trial { Some(limits) } else { None }
    }

    fn is_near(&self, x: f64, (from, to): (f64, f64)) -> bool {
        let (left, right) = self.slope.surface.span();
        (x - from).abs().min((x - to).abs()) < NEAR_LIMIT * (right - left)
    }

    /// Whether a search's slip ends at the edge of the section.
    pub fn is_at_the_edge(&self) -> bool {
        self.limits().is_some() && self.ends().iter().any(|&x| self.is_near(x, self.slope.surface.span()))
    }

    pub fn is_at_a_limit(&self) -> bool {
        let [entry, exit] = self.ends();
        self.limits().is_some_and(|limits| self.is_near(entry, limits.entry) || self.is_near(exit, limits.exit))
    }
}

fn study(inputs: &Record, slope: &Slope) -> Study {
    let (left, right) = slope.surface.span();
    let range =
        |from, to| (inputs.optional(from).unwrap_or(left).max(left), inputs.optional(to).unwrap_or(right).min(right));
    let limits = Limits {
        entry: range(&ENTRY_FROM, &ENTRY_TO),
        exit: range(&EXIT_FROM, &EXIT_TO),
        minimum_depth: inputs.number(&MINIMUM_DEPTH),
        reaches: None,
    };
    let trial = match inputs.choice(&SLIP) {
        "optimised" => Trial::Optimised(limits),
        "circle" => Trial::Circle(Circle {
            centre: (inputs.number(&CENTRE_X), inputs.number(&CENTRE_Y)),
            radius: inputs.number(&RADIUS),
        }),
        "polyline" => Trial::Polyline(Outline::new(inputs.points(&SLIP_SURFACE, &X, &Y))),
        _ => Trial::Search(limits),
    };
    let method = match (&trial, inputs.choice(&METHOD)) {
        (Trial::Optimised(_), _) | (_, "spencer") => Method::Spencer,
        (_, "fellenius") => Method::Fellenius,
        (_, "modified-fellenius") => Method::ModifiedFellenius,
        _ => Method::Bishop,
    };
    let directions: &[_] = match inputs.choice(&DIRECTION) {
        "left" => &[Direction::Left],
        "right" => &[Direction::Right],
        _ => &[Direction::Right, Direction::Left],
    };
    Study { trial, method, slice_count: inputs.number(&SLICE_COUNT) as usize, directions }
}

fn refusal(inputs: &Record, trial: &Trial, why: NoSlip) -> Problem {
    let field = match trial {
        Trial::Circle(_) => &RADIUS,
        Trial::Polyline(_) => &SLIP_SURFACE,
        _ if why == NoSlip::NoRoom => &MINIMUM_DEPTH,
        _ if inputs.has(&HEIGHT) => &HEIGHT,
        _ => &SURFACE,
    };
    let (code, message) = match (why, trial) {
        (NoSlip::NoRoom, Trial::Search(_) | Trial::Optimised(_)) => (
            "no-room",
            t!(
                "No slip this deep fits above the base and within the limits. Lessen it, or widen them.",
                "基盤面と探索範囲の中に、この深さのすべり面がありません。値を小さくするか、範囲を広げてください。",
            ),
        ),
        (NoSlip::NoRoom | NoSlip::MissesGround, _) => (
            "misses-the-ground",
            t!(
                "The slip must go into the ground and come out again, once, within the section. Move it or resize it.",
                "すべり面は、断面の範囲内で地中に入り、再び地表面に出る必要があります。位置か大きさを変えてください。",
            ),
        ),
        (NoSlip::NotDriven, _) => (
            "not-driven",
            t!(
                "Nothing drives a slip here, so there is no factor. Check the slope, the loads and the direction of sliding.",
                "すべりを起こす力がなく、安全率を求められません。地形・荷重・すべりの方向を確認してください。",
            ),
        ),
        (NoSlip::BelowBase, _) => (
            "below-the-base",
            t!(
                "The slip passes below the firm base. Raise it, or lower the base.",
                "すべり面が基盤面より下を通ります。すべり面を上げるか、基盤面を下げてください。"
            ),
        ),
        (NoSlip::NoRoot, _) => (
            "no-root",
            t!(
                "Spencer's equations have no sound root for this slip. Add a tension crack, or make its ends less steep.",
                "このすべり面ではスペンサー法の妥当な解がありません。引張亀裂を設けるか、両端を緩くしてください。",
            ),
        ),
    };
    Problem::at(field, code, message)
}
