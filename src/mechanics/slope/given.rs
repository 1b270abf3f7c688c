//! The part of a given circle or polyline that is a slip.

use super::equilibrium::Judge;
use super::outline::{distance, through, towards};
use super::{Circle, NoSlip, Outline, Shape, Slip, Slope};

/// Points this near the ground or the base are on it, since coordinates are typed to the centimetre.
const NEAR: f64 = 0.01;
const LEAST_DEPTH: f64 = 0.05;

type Judged = Result<Vec<(f64, Slip)>, NoSlip>;

/// The worst of the circle's arcs that run underground between two points of the ground.
pub fn circle(judge: &mut Judge, circle: Circle) -> Judged {
    let slope = &judge.section.slope;
    let ground = &slope.surface;
    let (left, right) = (circle.centre.0 - circle.radius, circle.centre.0 + circle.radius);
    let touches = |point| (distance(circle.centre, point) - circle.radius).abs() <= NEAR && point.1 <= circle.centre.1;
    let mut ends: Vec<_> = ground.points().iter().filter(|point| touches(**point)).map(|point| point.0).collect();
    for (from, to) in ground.segments() {
        ends.extend(circle.crossings(through(from, to)).into_iter().flatten().filter(|x| (from.0..=to.0).contains(x)));
    }
    ends.extend([left, right].into_iter().filter(|&x| ground.distance_to((x, circle.centre.1)) <= NEAR));
    let (first, last) = (left.max(ground.span().0), right.min(ground.span().1));
    let is_tip_in_crack = left >= first && (0.0..=slope.crack_depth).contains(&(ground.at(left) - circle.centre.1));
    let entries = ends.iter().copied().chain(is_tip_in_crack.then_some(left));

    let (mut least, mut why): (Option<(f64, Slip)>, _) = (None, NoSlip::MissesGround);
    for (entry, exit) in entries.flat_map(|entry| ends.iter().map(move |exit| (entry.max(first), exit.min(last)))) {
        let arc = Slip { shape: Shape::Arc(circle), entry, exit, cracked: false };
        let is_buried = |&(x, y): &(f64, f64)| circle.at(x) <= y || touches((x, y));
        if entry >= exit || !ground.between(entry, exit).iter().all(is_buried) || arc.depth(ground) <= LEAST_DEPTH {
            continue;
        }
        match judged(judge, arc) {
            Ok(found) => least = least.filter(|least| least.0 <= found.0).or(Some(found)),
            Err(reason) => why = why.max(reason),
        }
    }
    least.map(|least| vec![least]).ok_or(why)
}

pub fn polyline(judge: &mut Judge, path: &Outline) -> Judged {
    let slip = underground(&judge.section.slope.surface, path).ok_or(NoSlip::MissesGround)?;
    Ok(vec![judged(judge, slip)?])
}

/// How hard a polyline is driven to the right.
pub fn drive_along(judge: &mut Judge, path: &Outline) -> f64 {
    let slope = &judge.section.slope;
    underground(&slope.surface, path).map_or(0.0, |slip| judge.drive(&cracked(slope, slip)))
}

fn judged(judge: &mut Judge, slip: Slip) -> Result<(f64, Slip), NoSlip> {
    let slope = &judge.section.slope;
    let slip = cracked(slope, slip);
    if slip.lowest() < slope.base_level - NEAR {
        return Err(NoSlip::BelowBase);
    }
    Ok((judge.factor(&slip)?, slip))
}

/// From where it first gets as deep as the crack, if it ever does.
fn cracked(slope: &Slope, slip: Slip) -> Slip {
    if slope.crack_depth == 0.0 {
        return slip;
    }
    let mut foot = f64::INFINITY;
    for (from, to) in slope.surface.raised(-slope.crack_depth).segments() {
        let span = (from.0.max(slip.entry), to.0.min(slip.exit));
        slip.cross(through(from, to), span, |x, _| foot = foot.min(x));
    }
    if foot < slip.exit { Slip { entry: foot, cracked: true, ..slip } } else { slip }
}

/// Its one stretch underground, if it has just one and both of its ends reach the ground.
fn underground(ground: &Outline, path: &Outline) -> Option<Slip> {
    let path = lengthened(path);
    let (left, right) = (path.span().0.max(ground.span().0), path.span().1.min(ground.span().1));
    let crossings = path.crossings(ground).into_iter().filter(|x| (left..right).contains(x));
    let ends: Vec<_> = [left].into_iter().chain(crossings).chain([right]).collect();
    let slip =
        |ends: &[f64]| Slip { shape: Shape::Polyline(path.clone()), entry: ends[0], exit: ends[1], cracked: false };
    let mut buried =
        ends.windows(2).map(slip).filter(|slip| slip.entry < slip.exit && slip.depth(ground) > NEAR + 1e-9);
    let only = buried.next().filter(|_| buried.next().is_none())?;
    [only.entry, only.exit].iter().all(|&x| ground.distance_to((x, path.at(x))) <= NEAR + 1e-9).then_some(only)
}

/// A little at each end, so that one which ends on a vertical face passes through it.
fn lengthened(path: &Outline) -> Outline {
    let mut points = path.points().to_vec();
    for (end, inner) in [(0, 1), (points.len() - 1, points.len() - 2)] {
        points[end] = towards(points[end], points[inner], -0.002 / (points[end].0 - points[inner].0).abs());
    }
    Outline::new(points)
}
