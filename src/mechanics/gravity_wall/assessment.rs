//! A load case at one width, held to all that is required of it.

use super::{Case, Factored, Factoring, GravityWall, Loading, Mode, Stability, Totals};

pub struct Assessment<'a> {
    pub unfactored: Stability<'a>,
    /// Every arrangement of every combination. With none, the case keeps its global factors.
    pub factored: Vec<Stability<'a>>,
}

impl GravityWall {
    pub fn assess<'a>(&'a self, case: &'a Case, width: f64) -> Assessment<'a> {
        let (unfactored, mut factored) = (self.stability(case, width), Vec::new());
        for Factored { factors, wall, loadings } in &case.factored {
            match loadings {
                Ok(loadings) => {
                    for Loading { case, arrangements } in loadings {
                        let forces = wall.forces(case, width);
                        factored.extend(arrangements.iter().map(|arrangement| {
                            let workings = Totals::of(&forces, |action| arrangement.factor_on(action));
                            Stability { wall, case, width, workings, factoring: Factoring::By(factors, arrangement) }
                        }));
                    }
                }
                Err(failure) => {
                    factored.push(Stability { factoring: Factoring::Collapse(factors, failure), ..unfactored });
                }
            }
        }
        Assessment { unfactored, factored }
    }
}

impl<'a> Assessment<'a> {
    /// The unfactored one is last, so that a combination governs in a tie.
    pub fn all(&self) -> impl Iterator<Item = Stability<'a>> {
        self.factored.iter().copied().chain([self.unfactored])
    }

    /// Those that give a check its utilisation, one for each combination or else the one under global factors.
    pub fn by_combination(&self, mode: Mode) -> impl Iterator<Item = Stability<'a>> {
        let is_unfactored = self.factored.is_empty() || mode == Mode::Pressure;
        let stabilities = if is_unfactored { std::slice::from_ref(&self.unfactored) } else { &self.factored };
        let combinations = stabilities.chunk_by(|a, b| a.combination_name() == b.combination_name());
        let worst = combinations.filter_map(move |alike| greatest(alike.iter().copied(), |each| each.usage(mode)));
        worst.filter(move |worst| worst.limit(mode).is_some())
    }

    pub fn passes(&self, mode: Mode) -> bool {
        self.all().all(|stability| stability.passes(mode))
    }

    /// The one with the check that is nearest its limit.
    pub fn governing(&self) -> Stability<'a> {
        greatest(self.all(), |stability| stability.governing().1).unwrap_or(self.unfactored)
    }

    /// The share of its limit that this check takes.
    pub fn usage(&self) -> f64 {
        self.all().map(|stability| stability.governing().1).fold(0.0, f64::max)
    }
}

/// The first, in a tie.
pub fn greatest<T>(items: impl IntoIterator<Item = T>, size: impl Fn(&T) -> f64) -> Option<T> {
    let sized = items.into_iter().map(|item| (size(&item), item));
    sized.reduce(|most, next| if next.0 > most.0 { next } else { most }).map(|(_, item)| item)
}
