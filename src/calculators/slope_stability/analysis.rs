//! From the inputs to the critical slip of each case, with the improvement and without.

use std::rc::Rc;

use super::fields::*;
use super::ground::{self, Term};
use super::ground_fields::*;
use super::loading::Loading;
use super::results::*;
use super::works_fields::*;
use crate::framework::prelude::*;
use crate::mechanics::numeric::sort_by;
use crate::mechanics::slope::{
    Circle, Critical, Direction, Limits, Method, NoSlip, Outline, Slope, Study, Trial, tension_crack_depth, weak_seam,
};

/// An end this near to a limit, as a share of the section's width, may have been held back by it.
const NEAR_LIMIT: f64 = 0.01;
/// A log that is not known to end on firm ground is continued by this many times the slope's height.
const CONTINUED: f64 = 2.0;
/// Under an earthquake, a slip in level ground grows with the section, and its factor has all but settled at this multiple.
const LENGTHENED: f64 = 5.0;

/// The critical slip of one study, in the short term or the long.
pub struct Case {
    pub term: Term,
    pub slope: Slope,
    pub study: Study,
    pub critical: Critical,
}

/// The critical slips under one loading.
pub struct Slips {
    pub loading: Loading,
    /// Of the slips that were asked for. There is at least one, and the first governs.
    pub cases: Vec<Case>,
    /// The same for the search that checks a given slip, if there is to be a verdict.
    pub searched: Vec<Case>,
}

/// With the values as entered, and no partial factors.
pub struct Analysis {
    pub slips: Rc<Slips>,
    pub untreated: Option<Case>,
    /// Absent unless it was asked for, and lies from 0 to 1.
    pub yield_coefficient: Option<f64>,
}

impl Analysis {
    pub fn new(inputs: &Inputs, report: &Report, tell: &dyn Fn(f64)) -> Result<Self, Problem> {
        let (study, loading) = (study(inputs, chosen_trial(inputs)?), Loading::as_entered(inputs));
        let mut slips = Slips::of(inputs, &study, loading).map_err(|why| refusal(inputs, &study.trial, why))?;
        tell(0.3);
        if is_verified(inputs, report)
            || (has_criterion(inputs) && report.wants_any(&[&SEARCH_FACTOR, &GOVERNING_FACTOR]))
        {
            slips = slips.checked_by_search(inputs);
        }
        tell(0.4);
        let untreated_slopes = loading.slopes(inputs).filter_map(|(term, slope)| Some((term, slope.untreated()?)));
        let untreated = report.wants_any(&[&UNTREATED]).then(|| analyse(inputs, &study, untreated_slopes).ok());
        tell(0.6);
        // A slope that fails in the long term with no earthquake has no coefficient to spare.
        let yields = inputs.flag(&FIND_YIELD)
            && report.wants_any(&[&YIELD])
            && slips.cases.iter().all(|case| case.term == Term::Short || case.factor() >= 1.0);
        let short_term = || Some(with_crack(inputs, &study, ground::slope(inputs, Term::Short)?));
        Ok(Self {
            yield_coefficient: yields
                .then(|| study.yield_coefficient(&short_term()?, &slips.main().critical.found))
                .flatten(),
            untreated: untreated.flatten().and_then(|cases| cases.into_iter().next()),
            slips: Rc::new(slips),
        })
    }
}

fn has_criterion(inputs: &Inputs) -> bool {
    inputs.has(&REQUIRED_FACTOR) || inputs.is_factored()
}

/// Whether the slope is held to a factor of either kind, and the outcome is wanted.
pub fn is_verified(inputs: &Inputs, report: &Report) -> bool {
    has_criterion(inputs) && (report.wants_verdicts() || report.wants_any(&[UTILISATION, &DESIGN_FACTOR]))
}

impl Slips {
    fn of(inputs: &Inputs, study: &Study, loading: Loading) -> Result<Self, NoSlip> {
        Ok(Self { loading, cases: analyse(inputs, study, loading.slopes(inputs))?, searched: Vec::new() })
    }

    /// The slips that these were asked for, under another loading.
    pub fn under(&self, inputs: &Inputs, loading: Loading) -> Result<Self, NoSlip> {
        Self::of(inputs, &self.main().study, loading)
    }

    /// What a full search finds under `loading`, if these slips were given. None, if they were searched for.
    pub fn by_search(&self, inputs: &Inputs, loading: Loading) -> Option<Self> {
        let is_given = self.main().limits().is_none();
        is_given.then(|| Self::of(inputs, &full_search(inputs), loading).ok()).flatten()
    }

    pub fn checked_by_search(self, inputs: &Inputs) -> Self {
        Self { searched: self.by_search(inputs, self.loading).map(|found| found.cases).unwrap_or_default(), ..self }
    }

    /// The worst case of the slips that were asked for, which the results describe.
    pub fn main(&self) -> &Case {
        &self.cases[0]
    }

    /// The case that the check is made on.
    pub fn governing(&self) -> &Case {
        self.searched.first().filter(|found| found.factor() < self.main().factor()).unwrap_or(self.main())
    }

    /// The cases that come from a search, from the worst.
    pub fn searches(&self) -> impl Iterator<Item = &Case> {
        self.cases.iter().chain(&self.searched).filter(|case| case.limits().is_some())
    }

    /// Among the slope's layers, a thin weak one that a search of circles alone would overrate.
    pub fn seam(&self) -> Option<usize> {
        let mut circles_only = self.cases.iter().filter(|case| matches!(case.study.trial, Trial::Search(_)));
        circles_only.find_map(|case| weak_seam(&case.slope, case.critical.depth))
    }

    /// The worst case if the last layer went on deeper. None if the base is firm, or could make no difference.
    pub fn with_deeper_base(&self, inputs: &Inputs) -> Option<Case> {
        let is_undrained = ground::strength(inputs.rows(&LAYERS).last()?, Term::Short)?.1 == 0.0;
        if ground::has_firm_base(inputs) || !(is_undrained || self.searches().any(Case::reaches_the_base)) {
            return None;
        }
        let (mut deeper, slope) = (inputs.clone(), &self.main().slope);
        deeper.set_number(None, &BASE_LEVEL, slope.base_level - CONTINUED * slope.height());
        self.worst_of(&deeper)
    }

    /// The worst case if a quay's ground ran on much further. Only a shape's ground is known beyond its edges.
    pub fn with_longer_ground(&self, inputs: &Inputs) -> Option<Case> {
        let mut longer = inputs.clone();
        longer.set_number(None, &QUAY_MARGIN, LENGTHENED * ground::margin(inputs).filter(|_| ground::is_quay(inputs))?);
        self.worst_of(&longer)
    }

    /// Searches another section in the way that this one was.
    fn worst_of(&self, inputs: &Inputs) -> Option<Case> {
        let study = &self.main().study;
        let trial =
            if study.trial.limits().is_some() { chosen_trial(inputs).ok()? } else { Trial::All(limits(inputs)) };
        analyse(inputs, &Study { trial, ..study.clone() }, self.loading.slopes(inputs)).ok()?.into_iter().next()
    }
}

impl Case {
    pub const fn factor(&self) -> f64 {
        self.critical.found.factor
    }

    /// The x of the slip's upper end and of its lower.
    pub fn ends(&self) -> [f64; 2] {
        let found = &self.critical.found;
        [found.slip.entry, found.slip.exit].map(|x| found.direction.sign() * x)
    }

    pub fn weight(&self) -> f64 {
        self.critical.slices.iter().map(|slice| slice.weight).sum()
    }

    /// None, if the slope has no sheets.
    pub fn sheet_force(&self) -> Option<f64> {
        (!self.slope.sheets.is_empty()).then(|| self.critical.slices.iter().map(|slice| slice.pull).sum())
    }

    pub const fn limits(&self) -> Option<Limits> {
        self.study.trial.limits()
    }

    fn is_near(&self, x: f64, (from, to): (f64, f64)) -> bool {
        let (left, right) = self.slope.surface.span();
        (x - from).abs().min((x - to).abs()) < NEAR_LIMIT * (right - left)
    }

    pub fn is_at_the_edge(&self) -> bool {
        self.ends().iter().any(|&x| self.is_near(x, self.slope.surface.span()))
    }

    pub fn is_at_a_limit(&self) -> bool {
        let [entry, exit] = self.ends();
        self.limits().is_some_and(|limits| self.is_near(entry, limits.entry) || self.is_near(exit, limits.exit))
    }

    pub fn reaches_the_base(&self) -> bool {
        self.critical.found.slip.lowest() < self.slope.base_level + 0.1
    }
}

/// At least one case, from the least factor. One in which nothing drives a slip is left out.
fn analyse(inputs: &Inputs, study: &Study, slopes: impl Iterator<Item = (Term, Slope)>) -> Result<Vec<Case>, NoSlip> {
    let mut cases = Vec::new();
    for (term, slope) in slopes {
        let slope = with_crack(inputs, study, slope);
        match study.critical(&slope) {
            Ok(critical) => cases.push(Case { term, slope, study: study.clone(), critical }),
            Err(NoSlip::NotDriven) => {}
            Err(why) => return Err(why),
        }
    }
    sort_by(&mut cases, Case::factor);
    if cases.is_empty() { Err(NoSlip::NotDriven) } else { Ok(cases) }
}

/// Unless a depth was entered, a search assumes the crack that the soil can hold open.
fn with_crack(inputs: &Inputs, study: &Study, slope: Slope) -> Slope {
    let is_assumed = study.trial.limits().is_some() && !inputs.has(&CRACK_DEPTH);
    if is_assumed { Slope { crack_depth: tension_crack_depth(&slope), ..slope } } else { slope }
}

fn limits(inputs: &Inputs) -> Limits {
    let (left, right) = Outline::new(ground::surface(inputs)).span();
    let range =
        |from, to| (inputs.optional(from).unwrap_or(left).max(left), inputs.optional(to).unwrap_or(right).min(right));
    Limits {
        entry: range(&ENTRY_FROM, &ENTRY_TO),
        exit: range(&EXIT_FROM, &EXIT_TO),
        minimum_depth: inputs.number(&MINIMUM_DEPTH),
        reaches: None,
    }
}

fn chosen_trial(inputs: &Inputs) -> Result<Trial, Problem> {
    Ok(match inputs.choice(&SLIP) {
        SlipKind::Search => Trial::Search(limits(inputs)),
        SlipKind::Optimised => Trial::Optimised(limits(inputs)),
        SlipKind::Circle => Trial::Circle(Circle {
            centre: (inputs.needed(&CENTRE_X)?, inputs.needed(&CENTRE_Y)?),
            radius: inputs.needed(&RADIUS)?,
        }),
        SlipKind::Polyline => Trial::Polyline(Outline::new(inputs.points(&SLIP_SURFACE, &X, &Y))),
        SlipKind::All => Trial::All(limits(inputs)),
    })
}

fn full_search(inputs: &Inputs) -> Study {
    study(inputs, Trial::All(limits(inputs)))
}

fn study(inputs: &Inputs, trial: Trial) -> Study {
    let method = match (&trial, inputs.choice(&METHOD)) {
        (Trial::Optimised(_), _) | (_, SliceMethod::Spencer) => Method::Spencer,
        (_, SliceMethod::Fellenius) => Method::Fellenius,
        (_, SliceMethod::ModifiedFellenius) => Method::ModifiedFellenius,
        (_, SliceMethod::Bishop) => Method::Bishop,
    };
    let directions: &[_] = match inputs.choice(&DIRECTION) {
        Towards::Left => &[Direction::Left],
        Towards::Right => &[Direction::Right],
        Towards::Both => &[Direction::Right, Direction::Left],
    };
    Study { trial, method, slice_count: inputs.number(&SLICE_COUNT) as usize, directions }
}

fn refusal(inputs: &Inputs, trial: &Trial, why: NoSlip) -> Problem {
    let field: &Field = match trial {
        Trial::Circle(_) => &RADIUS,
        Trial::Polyline(_) => &SLIP_SURFACE,
        _ if why == NoSlip::NoRoom => &MINIMUM_DEPTH,
        _ if inputs.has(&HEIGHT) => &HEIGHT,
        _ => &SURFACE,
    };
    let (code, message) = match (why, trial.limits()) {
        (NoSlip::NoRoom, Some(_)) => (
            "no-room",
            t!(
                "No slip surface of this depth fits above the base and within the search limits. Reduce the \
                 minimum depth, or widen the limits.",
                "基盤面と探索範囲の中に、この深さのすべり面がありません。値を小さくするか、範囲を広げてください。",
            ),
        ),
        (NoSlip::NoRoom | NoSlip::MissesGround, _) => (
            "misses-the-ground",
            t!(
                "The slip surface must enter the ground and exit once, within the section. Move or resize the slip \
                 surface.",
                "すべり面は、断面の範囲内で地中に入り、再び地表面に出る必要があります。\
                 位置か大きさを変えてください。",
            ),
        ),
        (NoSlip::NotDriven, _) => (
            "not-driven",
            t!(
                "Nothing drives a slip here, so there is no factor of safety. Check the slope, the loads and the \
                 direction of sliding.",
                "すべりを起こす力がなく、安全率を求められません。地形・荷重・すべりの方向を確認してください。",
            ),
        ),
        (NoSlip::BelowBase, _) => (
            "below-the-base",
            t!(
                "The slip surface passes below the firm base. Raise the slip surface, or lower the base.",
                "すべり面が基盤面より下を通ります。すべり面を上げるか、基盤面を下げてください。",
            ),
        ),
        (NoSlip::NoRoot, _) => (
            "no-root",
            t!(
                "Spencer's method has no admissible solution for this slip surface. Add a tension crack, or make \
                 the ends less steep.",
                "このすべり面ではスペンサー法の妥当な解がありません。引張亀裂を設けるか、両端を緩くしてください。",
            ),
        ),
    };
    Problem::at(field, code, message)
}
