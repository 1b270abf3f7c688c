//! Matsuo and Kawamura's chart of how near a fill is to failure, from its settlement S and its toe's movement δ.
//!
//! Only the first contour was seen in a source; the others, and S being in metres, are recalled and unverified.

/// q/qf, and a, b and c of S = a exp(b x² + c x), where x is δ/S.
const CONTOURS: [(f64, [f64; 3]); 5] = [
    (1.0, [5.93, 1.28, -3.41]),
    (0.9, [2.80, 0.40, -2.49]),
    (0.8, [2.94, 4.52, -6.37]),
    (0.7, [2.66, 9.63, -9.97]),
    (0.6, [0.98, 5.93, -7.37]),
];

/// Each contour's q/qf and its S at `x`. As printed they turn upward and cross, so each is held at its least and kept
/// under the one before.
pub fn settlements(x: f64) -> [(f64, f64); 5] {
    let mut above = f64::INFINITY;
    CONTOURS.map(|(ratio, [a, b, c])| {
        let x = x.min(-c / (2.0 * b));
        above = above.min(a * (b * x * x + c * x).exp());
        (ratio, above)
    })
}

/// q/qf, from 0.6 to 1. It is no safety factor.
pub fn load_ratio(settlement: f64, x: f64) -> f64 {
    let contours = settlements(x);
    match contours.iter().position(|contour| settlement >= contour.1) {
        None => 0.6,
        Some(0) => 1.0,
        Some(reached) => {
            let ((ratio, low), (_, high)) = (contours[reached], contours[reached - 1]);
            ratio + 0.1 * (settlement / low).ln() / (high / low).ln()
        }
    }
}
