//! Linear ground. In the Laplace domain each stratum has an exact solution, so there is no mesh and no time step.
//!
//! The response to a ramp is inverted at times a factor of √2 apart, as they are needed, and interpolated between.
//! Each settlement is then a few polynomials: the cost is that of the strata plus that of the times, not their product.

use std::cell::{OnceCell, RefCell};
use std::f64::consts::SQRT_2;
use std::ops::Range;

use num_complex::Complex64;

use super::loading::{Change, Loading};
use super::{Ground, Sample, Soil, Stratum, StressHistory, contour};
use crate::mechanics::overburden::{Level, UnitWeights, WaterTable};

/// Knots to a window: as many as one contour serves.
const WINDOW: i32 = 12;
/// From 10⁻¹⁸ to 10³⁶ days, which holds every time that the inputs' limits allow.
const KNOTS: Range<i32> = -120..240;

struct Slab {
    stratum: Stratum,
    mv: f64,
    cv: f64,
    weights: UnitWeights,
    /// The rate of decay by flow to the drains.
    radial: f64,
    is_free_draining: bool,
}

/// A slab at one s, as a circuit: a conductance through it, and at each face a shunt to the pressure that it would
/// have if it were endless. In this form elimination never subtracts, so any contrast between slabs is harmless.
#[derive(Clone, Copy, Default)]
struct Element {
    decay: Complex64,
    #[cfg(test)]
    through: Complex64,
    #[cfg(test)]
    shunt: Complex64,
    endless: Complex64,
    /// tanh(qh/2)/q: the depth over which a face's pressure is felt.
    reach: Complex64,
    /// The pressure at the top face is `offset + gain × that at the bottom`.
    offset: Complex64,
    gain: Complex64,
    faces: [Complex64; 2],
}

/// The response to a unit ramp, with its first two derivatives: the step and the impulse response.
type Knot = [f64; 3];

pub struct Linear {
    slabs: Vec<Slab>,
    drained: [bool; 2],
    initial_stress: f64,
    water: WaterTable,
    loading: Loading,
    changes: Vec<Change>,
    pub finals: Vec<f64>,
    windows: RefCell<Vec<(i32, [Knot; WINDOW as usize])>>,
    pieces: Vec<OnceCell<Box<[f64; 6]>>>,
}

/// Of a number off the negative real axis. The general root goes by way of an angle, at several times the cost.
fn sqrt(z: Complex64) -> Complex64 {
    let larger = f64::midpoint(z.norm_sqr().sqrt(), z.re.abs()).sqrt();
    let smaller = z.im.abs() / (2.0 * larger);
    if z.re >= 0.0 {
        Complex64::new(larger, smaller.copysign(z.im))
    } else {
        Complex64::new(smaller, larger.copysign(z.im))
    }
}

fn exp(z: Complex64) -> Complex64 {
    if z.re < -36.0 {
        return Complex64::ZERO;
    }
    let (sin, cos) = libm::sincos(z.im);
    Complex64::new(cos, sin) * z.re.exp()
}

/// 1 − exp(−x), given exp(−x).
fn complement(x: Complex64, decayed: Complex64) -> Complex64 {
    if x.l1_norm() < 1e-3 { x * (1.0 - x / 2.0 * (1.0 - x / 3.0)) } else { 1.0 - decayed }
}

impl Linear {
    /// `None` unless every layer is linear, the load is wide and does not depend on the settlement, and any drains are
    /// in place before it.
    pub fn new(ground: &Ground) -> Option<Self> {
        let is_late = ground.drains.zip(ground.loading.start()).is_some_and(|(drains, start)| drains.installed > start);
        if is_late || ground.fill_unit_weight.is_some() || ground.footprint.is_some() || ground.loading.has_vacuum() {
            return None;
        }
        let slab = |stratum: Stratum| {
            let layer = &ground.layers[stratum.layer];
            let Soil::Linear { mv, cv, weights, .. } = layer.soil else { return None };
            Some(Slab {
                stratum,
                mv,
                cv,
                weights,
                radial: cv * layer.anisotropy * stratum.sink,
                is_free_draining: layer.is_free_draining,
            })
        };
        let slabs: Vec<_> = ground.strata().into_iter().map(slab).collect::<Option<_>>()?;
        let mut finals = vec![0.0; ground.layers.len()];
        for Slab { stratum, mv, .. } in &slabs {
            finals[stratum.layer] += mv * stratum.thickness * stratum.load_share * ground.loading.last();
        }
        let (drained, loading) = ([ground.top_drained, ground.bottom_drained], ground.loading.clone());
        Some(Self {
            slabs,
            drained,
            initial_stress: ground.initial_stress,
            water: ground.water(),
            changes: loading.changes().collect(),
            loading,
            finals,
            windows: RefCell::default(),
            pieces: KNOTS.map(|_| OnceCell::new()).collect(),
        })
    }

    /// Pore pressure over load at `s`, written into `elements`.
    fn solve(&self, s: Complex64, elements: &mut [Element]) {
        // What lies above a face, as an admittance and a source.
        let (mut admittance, mut source) = (Complex64::ZERO, Complex64::ZERO);
        let mut is_open_above = self.drained[0];
        for (slab, element) in self.slabs.iter().zip(&mut *elements) {
            let decay = sqrt((s + slab.radial) / slab.cv);
            let (across, stiffness) = (decay * slab.stratum.thickness, decay * (slab.cv * slab.mv));
            let decayed = exp(-across);
            let (less, over_more) = (complement(across, decayed), (1.0 + decayed).inv());
            let (through, shunt) = (2.0 * stiffness * decayed * over_more / less, stiffness * less * over_more);
            let share = if slab.is_free_draining { 0.0 } else { slab.stratum.load_share };
            let endless = share * if slab.radial > 0.0 { s / (s + slab.radial) } else { Complex64::ONE };
            let (offset, gain, passed) = if is_open_above || slab.is_free_draining {
                (Complex64::ZERO, Complex64::ZERO, through)
            } else {
                let over_total = (admittance + shunt + through).inv();
                (
                    (source + shunt * endless) * over_total,
                    through * over_total,
                    through * (admittance + shunt) * over_total,
                )
            };
            is_open_above = slab.is_free_draining;
            (admittance, source) = (shunt + passed, shunt * endless + through * offset);
            *element = Element {
                decay,
                #[cfg(test)]
                through,
                #[cfg(test)]
                shunt,
                endless,
                reach: less * over_more / decay,
                offset,
                gain,
                faces: element.faces,
            };
        }
        let mut below = if self.drained[1] || is_open_above { Complex64::ZERO } else { source / admittance };
        for element in elements.iter_mut().rev() {
            element.faces = [element.offset + element.gain * below, below];
            below = element.faces[0];
        }
    }

    /// Settlement over load.
    fn transfer(&self, s: Complex64, elements: &mut [Element]) -> Complex64 {
        self.solve(s, elements);
        let settled = |(Slab { stratum, mv, .. }, e): (&Slab, &Element)| {
            mv * (stratum.thickness * (stratum.load_share - e.endless)
                + (2.0 * e.endless - e.faces[0] - e.faces[1]) * e.reach)
        };
        self.slabs.iter().zip(&*elements).map(settled).sum()
    }

    fn window(&self, index: i32) -> [Knot; WINDOW as usize] {
        let start = 2_f64.powi(index * WINDOW / 2);
        let (mut knots, mut elements) = ([[0.0; 3]; WINDOW as usize], vec![Element::default(); self.slabs.len()]);
        for (s, weight) in contour::WIDE.nodes(start * SQRT_2.powi(WINDOW - 1)) {
            let impulse = weight * self.transfer(s, &mut elements);
            let over_s = s.inv();
            let kernels = [impulse * over_s * over_s, impulse * over_s, impulse];
            // Twice the time is the square of the exponential.
            let mut powers = [exp(s * start), exp(s * start * SQRT_2)];
            for (at, knot) in knots.iter_mut().enumerate() {
                let power = &mut powers[at % 2];
                for (sum, kernel) in knot.iter_mut().zip(kernels) {
                    *sum += kernel.re * power.re - kernel.im * power.im;
                }
                // Held off zero, near which arithmetic slows.
                *power = if power.l1_norm() < 1e-16 { Complex64::ZERO } else { *power * *power };
            }
        }
        knots
    }

    fn knot(&self, index: i32) -> Knot {
        let (window, at) = (index.div_euclid(WINDOW), index.rem_euclid(WINDOW) as usize);
        let mut windows = self.windows.borrow_mut();
        let found = windows.iter().position(|(known, _)| *known == window).unwrap_or_else(|| {
            windows.push((window, self.window(window)));
            windows.len() - 1
        });
        windows[found].1[at]
    }

    /// The quintic from knot `index` to the next, in powers of the share of the way.
    fn quintic(&self, index: i32, width: f64) -> [f64; 6] {
        let scaled = |[value, slope, bend]: Knot| [value, slope * width, bend * width * width / 2.0];
        let ([a0, a1, a2], [b0, b1, b2]) = (scaled(self.knot(index)), scaled(self.knot(index + 1)));
        let (gap, turn, bend) = (b0 - a0 - a1 - a2, b1 - a1 - 2.0 * a2, b2 - a2);
        [
            a0,
            a1,
            a2,
            10.0 * gap - 4.0 * turn + bend,
            -15.0 * gap + 7.0 * turn - 2.0 * bend,
            6.0 * gap - 3.0 * turn + bend,
        ]
    }

    /// The settlement under a unit ramp, or else a unit step, `age` after it starts.
    fn response(&self, age: f64, is_ramp: bool) -> f64 {
        // A number's exponent is its octave.
        let exponent = age.to_bits() >> 52;
        let octave = f64::from_bits(exponent << 52);
        let upper = age >= SQRT_2 * octave;
        let (index, start) =
            (2 * (exponent as i32 - 1023) + i32::from(upper), if upper { SQRT_2 * octave } else { octave });
        let Ok(slot) = usize::try_from(index - KNOTS.start) else { return 0.0 };
        let Some(piece) = self.pieces.get(slot) else { return f64::NAN };
        let width = (SQRT_2 - 1.0) * start;
        let (&[a0, a1, a2, a3, a4, a5], x) =
            (&**piece.get_or_init(|| Box::new(self.quintic(index, width))), (age - start) / width);
        if is_ramp {
            a0 + x * (a1 + x * (a2 + x * (a3 + x * (a4 + x * a5))))
        } else {
            (a1 + x * (2.0 * a2 + x * (3.0 * a3 + x * (4.0 * a4 + x * 5.0 * a5)))) / width
        }
    }

    /// The load up to `time` as ramps and steps from zero: each one's age, size, and whether it is a ramp.
    fn superposed(&self, time: f64, mut add: impl FnMut(f64, f64, bool)) {
        for &Change { start, end, by, .. } in self.changes.iter().take_while(|change| change.start < time) {
            // Seen from long after, a ramp is a step, and the difference of two ramps would be all rounding.
            if end - start < 1e-3 * (time - start) {
                add(time - start.midpoint(end), by, false);
            } else {
                add(time - start, by / (end - start), true);
                if time > end {
                    add(time - end, -by / (end - start), true);
                }
            }
        }
    }

    pub fn settlement(&self, time: f64) -> f64 {
        let mut total = 0.0;
        self.superposed(time, |age, size, is_ramp| total += size * self.response(age, is_ramp));
        total
    }

    /// Means over slices of each slab, so that they add up to the settlement exactly. Each slice's present stress is
    /// taken as its peak, which holds while the load has never fallen.
    pub fn profile(&self, time: f64) -> Vec<Sample> {
        let depth: f64 = self.slabs.iter().map(|slab| slab.stratum.thickness).sum();
        let slices = |slab: &Slab| (48.0 * slab.stratum.thickness / depth).ceil() as usize;
        let mut dissipated: Vec<_> = self.slabs.iter().map(|slab| vec![0.0; slices(slab)]).collect();
        let mut elements = vec![Element::default(); self.slabs.len()];
        self.superposed(time, |age, size, is_ramp| {
            for (s, weight) in contour::NARROW.nodes(age.max(1e-18)) {
                self.solve(s, &mut elements);
                let factor = size * weight * exp(s * age) / if is_ramp { s * s } else { s };
                for ((slab, element), sums) in self.slabs.iter().zip(&elements).zip(&mut dissipated) {
                    add_slices(&slab.stratum, element, factor, sums);
                }
            }
        });
        let (mut samples, mut top) = (Vec::new(), Level { effective: self.initial_stress, ..Level::default() });
        for (&Slab { stratum, mv, weights, .. }, gains) in self.slabs.iter().zip(dissipated) {
            let thickness = stratum.thickness / gains.len() as f64;
            samples.extend(gains.iter().enumerate().map(|(index, &gain)| {
                let middle = top.under((index as f64 + 0.5) * thickness, weights, self.water);
                let present = middle.effective + gain;
                Sample {
                    layer: stratum.layer,
                    depth: middle.depth,
                    thickness,
                    pore_pressure: stratum.load_share * self.loading.at(time) - gain,
                    settlement: mv * thickness * gain,
                    stresses: StressHistory { initial_yield: middle.effective, peak: present, present },
                    void_ratio: None,
                }
            }));
            top = top.under(stratum.thickness, weights, self.water);
        }
        samples
    }

    /// Water leaving by the faces and the drains, over load, less the settlement. Zero, if water is conserved.
    #[cfg(test)]
    pub fn imbalance(&self, s: Complex64) -> f64 {
        let mut elements = vec![Element::default(); self.slabs.len()];
        let settled = self.transfer(s, &mut elements);
        let by_face = |e: &Element, face: usize| {
            e.shunt * (e.endless - e.faces[face]) + e.through * (e.faces[1 - face] - e.faces[face])
        };
        let held = |slab: &Slab, e: &Element| {
            slab.stratum.thickness * e.endless + (e.faces[0] + e.faces[1] - 2.0 * e.endless) * e.reach
        };
        let by_drains: Complex64 =
            self.slabs.iter().zip(&elements).map(|(slab, e)| slab.mv * slab.radial * held(slab, e)).sum();
        ((by_face(&elements[0], 0) + by_face(&elements[elements.len() - 1], 1) + by_drains) / (s * settled) - 1.0)
            .norm()
    }
}

/// Adds `factor` times the mean gain of effective stress in each of a slab's equal slices.
fn add_slices(stratum: &Stratum, element: &Element, factor: Complex64, sums: &mut [f64]) {
    let (whole, slice) = (element.decay * stratum.thickness, element.decay * stratum.thickness / sums.len() as f64);
    let (decayed, per_slice) = (exp(-whole), exp(-slice));
    let [top, bottom] = element.faces.map(|face| face - element.endless);
    // One wave decays from each face.
    let scale = factor * complement(slice, per_slice) / (slice * complement(2.0 * whole, decayed * decayed));
    let (mut downward, mut upward) = (scale * (top - decayed * bottom), scale * (bottom - decayed * top));
    let (uniform, count) = ((factor * (stratum.load_share - element.endless)).re, sums.len());
    for index in 0..count {
        sums[index] += uniform - downward.re;
        sums[count - 1 - index] -= upward.re;
        (downward, upward) = (downward * per_slice, upward * per_slice);
    }
}
